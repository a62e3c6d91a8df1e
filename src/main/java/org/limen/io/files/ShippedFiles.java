package org.limen.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The files that come with Limen beside its packs. A copy in one of the folders of {@code LIMEN_RULES} takes the place
 * of the one in the jar, so that an edit needs no build.
 */
public final class ShippedFiles {
    private static final String PREFIX = "(shipped) ";

    /** The names of the vocabulary's files, in the order in which they are read. */
    public static final List<String> VOCABULARY = Stream.of("groups", "foods", "substances")
            .map(file -> PREFIX + "vocabulary/" + file + ".csv")
            .toList();

    private ShippedFiles() {}

    /** Tells whether a name is that of a shipped file. */
    public static boolean holds(String name) {
        return VOCABULARY.contains(name);
    }

    /** Returns the folders that an environment variable lists. */
    public static List<Path> folders(String variable) {
        return Arrays.stream(requireNonNullElse(System.getenv(variable), "").split(File.pathSeparator))
                .filter(name -> !name.isEmpty())
                .map(Path::of)
                .toList();
    }

    static Source open(String name) {
        String inRules = name.substring(PREFIX.length());
        return folders("LIMEN_RULES").stream()
                .map(folder -> folder.resolve(inRules))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(file -> Source.of(file.toString()))
                .orElseGet(() -> Source.of(
                        name,
                        Resources.text(ShippedFiles.class, "/org/limen/rules/" + inRules)
                                .getBytes(UTF_8)));
    }
}
