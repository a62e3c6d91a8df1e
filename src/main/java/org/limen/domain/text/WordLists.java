package org.limen.domain.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Lists of words, from a file that lies beside a class. Its lines read {@code name = first, second}; a name may recur.
 */
public final class WordLists {

    private final Map<String, List<String>> lists = new LinkedHashMap<>();

    /** Reads a file. */
    public WordLists(Class<?> owner, String file) {
        try (Scanner lines = new Scanner(requireNonNull(owner.getResourceAsStream(file), file), UTF_8)) {
            lines.findAll("(?m)^([^#=\\n]+)=(.*)")
                    .forEach(line -> lists.computeIfAbsent(line.group(1).strip(), absent -> new ArrayList<>())
                            .addAll(List.of(line.group(2).strip().split("\\s*,\\s*"))));
        }
    }

    /** Returns the words of a list in their order; none if the file has no such list. */
    public List<String> get(String name) {
        return lists.getOrDefault(name, List.of());
    }

    /** Returns every list by its name. */
    public Map<String, List<String>> all() {
        return Collections.unmodifiableMap(lists);
    }

    /** Returns a regular expression for any one word of a list. */
    public String anyOf(String name) {
        return get(name).stream().map(Pattern::quote).collect(Collectors.joining("|", "(?:", ")"));
    }

    /** Returns the name of each word's list. */
    public Map<String, String> namesByWord() {
        Map<String, String> names = new LinkedHashMap<>();
        lists.forEach((name, words) -> words.forEach(word -> names.put(word, name)));
        return names;
    }
}
