package org.limen.vocabulary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limen.text.Memo;

/** Commodities and the groups that hold them, by name or by code. */
public final class CommodityGroups {
    private final NameIndex index = new NameIndex();
    private final Map<String, Set<String>> parents = new HashMap<>();
    private final Set<String> groups = new HashSet<>();
    private final Memo<String, List<Set<String>>> lineages = new Memo<>(this::climb);

    /** A commodity and the name or code of its group, which is empty at the top. */
    public record Membership(Term commodity, String parent) {}

    CommodityGroups(List<Term> listed, List<Membership> members) {
        listed.forEach(term -> index.add(term.key(), term));
        for (Membership member : members) {
            index.add(member.commodity.key(), member.commodity);
            if (!member.parent.isEmpty()) {
                parents.computeIfAbsent(member.commodity.key(), key -> new LinkedHashSet<>())
                        .add(member.parent);
            }
        }
        for (Membership member : members) {
            if (!index.knows(member.parent)) {
                Term group = Term.of(member.parent);
                index.add(group.key(), group);
            }
            groups.addAll(index.meanings(member.parent));
        }
    }

    /** Returns the names of the commodities and groups. */
    public NameIndex index() {
        return index;
    }

    /** Returns the keys of a commodity, then of its groups, then of theirs; nothing for an unknown name. */
    public List<Set<String>> lineage(String name) {
        return lineages.get(name);
    }

    /** Tells whether the commodity with a key is known to be a group. */
    public boolean hasMembers(String key) {
        return groups.contains(key);
    }

    /** Tells whether one name means the same commodity as another, or one of its groups. */
    boolean covers(String broad, String narrow) {
        return lineage(narrow).stream().anyMatch(generation -> !Collections.disjoint(generation, keys(broad)));
    }

    private List<Set<String>> climb(String name) {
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
        Set<String> keys = new LinkedHashSet<>(index.meanings(name));
        for (String key : index.meanings(name)) {
            index.namesOf(key).stream()
                    .filter(other -> !index.namesOf(other).isEmpty())
                    .forEach(keys::add);
        }
        return keys;
    }
}
