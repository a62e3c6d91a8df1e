package org.limen.input.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.function.Function;

/** Files that travel in the jar. */
public final class Resources {

    private Resources() {}

    /** Returns a UTF-8 text that lies beside a class. */
    public static String text(Class<?> owner, String name) {
        return new String(bytes(owner, name), UTF_8);
    }

    /** Returns a file that lies beside a class. */
    public static byte[] bytes(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Does some work in a folder of the jar. */
    public static <T> T inFolder(String folder, Function<Path, T> work) {
        try {
            URL root = requireNonNull(Resources.class.getResource(folder), folder);
            if (!(root.openConnection() instanceof JarURLConnection jar)) {
                return work.apply(Path.of(root.toURI()));
            }
            try (FileSystem inside =
                    FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
                return work.apply(inside.getPath(jar.getEntryName()));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(folder + " cannot be read from the jar", e);
        }
    }
}
