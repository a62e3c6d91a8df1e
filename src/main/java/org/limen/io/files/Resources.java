package org.limen.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Files that travel in the jar. */
public final class Resources {

    private Resources() {}

    /** Returns a UTF-8 text that lies beside a class. */
    public static String text(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the word lists of a file whose lines read {@code name = first, second}; a name may recur. */
    public static Map<String, List<String>> lists(Class<?> owner, String name) {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        text(owner, name)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .forEach(line -> {
                    String[] sides = line.split("=", 2);
                    List<String> words = lists.computeIfAbsent(sides[0].strip(), key -> new ArrayList<>());
                    Arrays.stream(sides[1].split(",")).map(String::strip).forEach(words::add);
                });
        return lists;
    }
}
