package org.limen.input.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.limen.domain.text.Names;
import org.limen.input.files.YamlNode;

/**
 * How one authority's table of limits is meant.
 *
 * @param language the language of its commodities, or empty
 * @param traits what holds for it as a whole
 * @param marks what its own marks beside a limit mean
 * @param sameAs the other names that it has for one commodity
 * @param groups the members that it implies for a group
 * @param possibleGroups the members that a group may have
 */
public record LimitConventions(
        String language,
        Set<Trait> traits,
        Map<String, String> marks,
        Map<String, String> sameAs,
        Map<String, List<String>> groups,
        Map<String, List<String>> possibleGroups) {

    /** No conventions. */
    public static final LimitConventions NONE =
            new LimitConventions("", Set.of(), Map.of(), Map.of(), Map.of(), Map.of());

    static final List<String> KEYS = List.of("language", "traits", "marks", "sameAs", "groups", "possibleGroups");

    /** Something that holds for a whole table. */
    public enum Trait {
        /** The zeros at the end of its figures are filling, and no digits. */
        PADDED_FIGURES,
        /** Whatever a residue's name ends with in brackets is its definition. */
        DEFINITIONS_IN_BRACKETS,
        /** An entry has no last day, and holds until the next one starts. */
        HOLDS_UNTIL_THE_NEXT,
        /** The law has an entry for every food, so a missing one is not "no limit". */
        ENTRY_FOR_EVERY_FOOD,
        /** A whole download ends with a line break. */
        ENDS_WITH_A_LINE_BREAK
    }

    static LimitConventions read(YamlNode layout) {
        return new LimitConventions(
                layout.text("language", ""),
                layout.list("traits").stream()
                        .map(trait -> trait.as(name -> Names.constant(Trait.class, name)))
                        .collect(Collectors.toSet()),
                layout.find("marks").map(Layout::texts).orElse(Map.of()),
                layout.find("sameAs").map(Layout::texts).orElse(Map.of()),
                lists(layout, "groups"),
                lists(layout, "possibleGroups"));
    }

    /** Tells whether the table has a trait. */
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    private static Map<String, List<String>> lists(YamlNode layout, String key) {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        layout.find(key).ifPresent(map -> map.fields().keySet().forEach(name -> lists.put(name, map.texts(name))));
        return lists;
    }
}
