package org.limen.input.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    public static final List<String> VOCABULARY = Stream.of("groups", "foods", "substances", "national-groups", "sums")
            .map(file -> PREFIX + "vocabulary/" + file + ".csv")
            .toList();

    private static final String IN_THE_JAR = "/org/limen/rules/";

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

    /** Returns a shipped text as the jar has it, and then each edited copy, the one that counts most last. */
    public static List<Source> versions(String inRules) {
        List<Source> versions = new ArrayList<>();
        editedCopies(inRules).forEach(copy -> versions.add(0, copy));
        if (ShippedFiles.class.getResource(IN_THE_JAR + inRules) != null) {
            versions.add(
                    0,
                    Source.of(
                            PREFIX + inRules,
                            Resources.text(ShippedFiles.class, IN_THE_JAR + inRules)
                                    .getBytes(UTF_8)));
        }
        return versions;
    }

    static Source open(String name) {
        String inRules = name.substring(PREFIX.length());
        return editedCopies(inRules)
                .findFirst()
                .orElseGet(() -> versions(inRules).get(0));
    }

    private static Stream<Source> editedCopies(String inRules) {
        return folders("LIMEN_RULES").stream()
                .map(folder -> folder.resolve(inRules))
                .filter(Files::isRegularFile)
                .map(file -> Source.of(file.toString()));
    }
}
