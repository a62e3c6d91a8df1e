package org.limen.input.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.limen.domain.limits.TableTrait;
import org.limen.domain.text.Names;
import org.limen.input.files.YamlNode;

/**
 * How one authority's table of limits is meant.
 *
 * @param law the name under which the vocabulary has its groups and sums, or empty
 * @param language the language of its commodities, or empty
 * @param traits what holds for it as a whole
 * @param marks what its own marks beside a limit mean
 * @param sameAs the other names that it has for one commodity
 * @param groups the members that it implies for a group
 * @param possibleGroups the members that a group may have
 */
public record LimitConventions(
        String law,
        String language,
        Set<TableTrait> traits,
        Map<String, String> marks,
        Map<String, String> sameAs,
        Map<String, List<String>> groups,
        Map<String, List<String>> possibleGroups) {

    /** No conventions. */
    public static final LimitConventions NONE =
            new LimitConventions("", "", Set.of(), Map.of(), Map.of(), Map.of(), Map.of());

    static final List<String> KEYS =
            List.of("law", "language", "traits", "marks", "sameAs", "groups", "possibleGroups");

    static LimitConventions read(YamlNode layout) {
        return new LimitConventions(
                layout.text("law", ""),
                layout.text("language", ""),
                layout.list("traits").stream()
                        .map(trait -> trait.as(name -> Names.constant(TableTrait.class, name)))
                        .collect(Collectors.toSet()),
                layout.find("marks").map(Layout::texts).orElse(Map.of()),
                layout.find("sameAs").map(Layout::texts).orElse(Map.of()),
                lists(layout, "groups"),
                lists(layout, "possibleGroups"));
    }

    /** Tells whether the table has a trait. */
    public boolean has(TableTrait trait) {
        return traits.contains(trait);
    }

    private static Map<String, List<String>> lists(YamlNode layout, String key) {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        layout.find(key).ifPresent(map -> map.fields().keySet().forEach(name -> lists.put(name, map.texts(name))));
        return lists;
    }
}
