package org.limen.domain.vocabulary;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.problem.Problem;

/** Things that go by several names, such as a name, a code and aliases. */
public final class NameIndex {
    private final Map<String, Set<String>> things = new HashMap<>();
    private final Map<String, Set<String>> namesByKey = new HashMap<>();
    private final Map<String, Set<String>> codeShapesByKey = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Memo<String, List<String>> suggestions = new Memo<>(name -> Names.nearest(name, spellings.values()));

    /** Records that a term's names mean the thing with the given key. */
    void add(String key, Term term) {
        for (String name : term.names()) {
            String folded = Names.fold(name);
            things.computeIfAbsent(folded, absent -> new LinkedHashSet<>()).add(key);
            namesByKey.computeIfAbsent(key, absent -> new LinkedHashSet<>()).add(folded);
            spellings.putIfAbsent(folded, name);
        }
        if (!term.code().isEmpty()) {
            codeShapesByKey.computeIfAbsent(key, absent -> new HashSet<>()).add(Resemblance.shapeOf(term.code()));
        }
    }

    /** Tells whether there are no names. */
    public boolean isEmpty() {
        return things.isEmpty();
    }

    /** Tells whether anything goes by a name. */
    public boolean knows(String name) {
        return things.containsKey(Names.fold(name));
    }

    /** Returns the keys of the things that go by a name. */
    public Set<String> meanings(String name) {
        return things.getOrDefault(Names.fold(name), Set.of());
    }

    /** Returns the folded names of the thing with a key. */
    public Set<String> namesOf(String key) {
        return namesByKey.getOrDefault(key, Set.of());
    }

    /** Tells whether the thing with a name has a code that is built like the given one, and so of the same system. */
    boolean hasCodeLike(String name, String code) {
        return meanings(name).stream()
                .anyMatch(key -> codeShapesByKey.getOrDefault(key, Set.of()).contains(Resemblance.shapeOf(code)));
    }

    /** Returns the known names that another may be a slip for. */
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
