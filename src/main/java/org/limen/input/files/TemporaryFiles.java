package org.limen.input.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Temporary files that must not outlive the process, even when it is interrupted. */
public final class TemporaryFiles {

    private static final Set<Path> FILES = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> FILES.forEach(TemporaryFiles::delete)));
    }

    private TemporaryFiles() {}

    /** Returns a new empty file that only this user can read. */
    public static Path create() throws IOException {
        Path file = Files.createTempFile("limen-", ".tmp");
        deleteAtExit(file);
        return file;
    }

    /** Has a file deleted when the process ends. */
    public static void deleteAtExit(Path file) {
        FILES.add(file);
    }

    /** Deletes a file now if it can; otherwise it is tried again at exit. */
    public static void delete(Path file) {
        if (file.toFile().delete() || Files.notExists(file)) {
            FILES.remove(file);
        }
    }
}
