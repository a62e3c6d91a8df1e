package org.limen.limits;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limen.problem.Problem;
import org.limen.text.Memo;
import org.limen.text.Names;

/** Things that go by several names, such as a name, a code and aliases. */
final class Vocabulary {

    private final Map<String, Set<String>> things = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Memo<String, List<String>> suggestions = new Memo<>(name -> Names.nearest(name, spellings.values()));

    /** Records that a name means the thing with the given key. */
    void add(String key, String name) {
        if (!name.isEmpty()) {
            things.computeIfAbsent(Names.fold(name), folded -> new LinkedHashSet<>())
                    .add(key);
            spellings.putIfAbsent(Names.fold(name), name);
        }
    }

    /** Returns the keys of the things that go by a name. */
    Set<String> meanings(String name) {
        return things.getOrDefault(Names.fold(name), Set.of());
    }

    /** Returns the known names that an unknown one may be a slip for. */
    List<String> nearest(String name) {
        return suggestions.get(name);
    }

    /** Returns the answer for a name that is not known, with the nearest ones. */
    Limit unknown(String name, String table) {
        List<String> near = nearest(name);
        return new Limit.Unknown(Problem.quote(name) + " is not in " + table
                + (near.isEmpty() ? "" : " (nearest: " + String.join(", ", near) + ")"));
    }
}
