package org.limen.vocabulary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limen.text.Names;

/** Commodities and the groups that hold them, by name or by code. */
public final class CommodityGroups {

    private final NameIndex vocabulary = new NameIndex();
    private final Map<String, Set<String>> synonyms = new HashMap<>();
    private final Map<String, Set<String>> parents = new HashMap<>();

    /** A commodity and the name or code of its group, which is empty at the top. */
    public record Membership(Term commodity, String parent) {}

    public CommodityGroups(List<Term> listed, List<Membership> members) {
        listed.forEach(this::add);
        for (Membership member : members) {
            add(member.commodity);
            if (!member.parent.isEmpty()) {
                parents.computeIfAbsent(member.commodity.key(), key -> new LinkedHashSet<>())
                        .add(member.parent);
            }
        }
        for (Membership member : members) {
            if (vocabulary.meanings(member.parent).isEmpty()) {
                add(Term.of(member.parent));
            }
        }
    }

    private void add(Term term) {
        for (String name : term.names()) {
            vocabulary.add(term.key(), name);
            synonyms.computeIfAbsent(term.key(), key -> new LinkedHashSet<>()).add(name);
        }
    }

    public NameIndex vocabulary() {
        return vocabulary;
    }

    /** Returns the keys of a commodity, then of its groups, then of theirs; nothing for an unknown name. */
    public List<Set<String>> lineage(String name) {
        List<Set<String>> generations = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Collection<String> names = List.of(name);
        while (true) {
            Set<String> keys = new LinkedHashSet<>();
            names.forEach(each -> keys.addAll(keys(each)));
            keys.removeAll(seen);
            if (keys.isEmpty()) {
                return generations;
            }
            seen.addAll(keys);
            generations.add(keys);
            names = keys.stream()
                    .flatMap(key -> parents.getOrDefault(key, Set.of()).stream())
                    .toList();
        }
    }

    /** One table may know a commodity by code and name, and another by the name alone: both are the same commodity. */
    private Set<String> keys(String name) {
        Set<String> keys = new LinkedHashSet<>(vocabulary.meanings(name));
        for (String key : vocabulary.meanings(name)) {
            synonyms.getOrDefault(key, Set.of()).stream()
                    .map(Names::fold)
                    .filter(synonyms::containsKey)
                    .forEach(keys::add);
        }
        return keys;
    }
}
