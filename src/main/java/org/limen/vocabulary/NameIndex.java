package org.limen.vocabulary;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limen.problem.Problem;
import org.limen.text.Memo;
import org.limen.text.Names;

/** Things that go by several names, such as a name, a code and aliases. */
public final class NameIndex {

    private final Map<String, Set<String>> things = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Memo<String, List<String>> suggestions = new Memo<>(name -> Names.nearest(name, spellings.values()));

    /** Records that a name means the thing with the given key. */
    public void add(String key, String name) {
        if (!name.isEmpty()) {
            things.computeIfAbsent(Names.fold(name), folded -> new LinkedHashSet<>())
                    .add(key);
            spellings.putIfAbsent(Names.fold(name), name);
        }
    }

    /** Returns the keys of the things that go by a name. */
    public Set<String> meanings(String name) {
        return things.getOrDefault(Names.fold(name), Set.of());
    }

    /** Returns the known names that an unknown one may be a slip for. */
    public List<String> nearest(String name) {
        return suggestions.get(name);
    }

    /** Says that a name is not in a table, and offers the nearest that are. */
    public String notListed(String name, String table) {
        List<String> near = nearest(name);
        return Problem.quote(name) + " is not in " + table
                + (near.isEmpty() ? "" : " (nearest: " + String.join(", ", near) + ")");
    }
}
