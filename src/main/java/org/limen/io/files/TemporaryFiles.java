package org.limen.io.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Temporary files that must not outlive the process, even when it is interrupted. */
final class TemporaryFiles {

    private static final Set<Path> FILES = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> FILES.forEach(TemporaryFiles::delete)));
    }

    private TemporaryFiles() {}

    static void deleteAtExit(Path file) {
        FILES.add(file);
    }

    /** Deletes a file now if it can; otherwise it is tried again at exit. */
    static void delete(Path file) {
        if (file.toFile().delete() || Files.notExists(file)) {
            FILES.remove(file);
        }
    }
}
