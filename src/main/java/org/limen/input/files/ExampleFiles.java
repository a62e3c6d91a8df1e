package org.limen.input.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limen.domain.text.Digest;
import org.limen.domain.text.Memo;

/** The invented tables that come with Limen, known by their content wherever they were copied. */
public final class ExampleFiles {
    private static final String FOLDER = "/org/limen/examples";
    private static final Supplier<Set<String>> DIGESTS =
            Memo.once(() -> Resources.inFolder(FOLDER, ExampleFiles::digestsIn));

    private ExampleFiles() {}

    /** Returns the results with which a newcomer tries the desk. */
    public static byte[] consignments() {
        return Resources.bytes(ExampleFiles.class, FOLDER + "/consignments.csv");
    }

    /** Tells whether a file with this SHA-256 is one of them. */
    public static boolean holds(String digest) {
        return DIGESTS.get().contains(digest);
    }

    private static Set<String> digestsIn(Path folder) {
        Set<String> digests = new HashSet<>();
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                digests.add(Digest.of(Files.readAllBytes(file)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return digests;
    }
}
