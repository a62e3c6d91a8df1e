package org.limen.policy.drools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.limen.io.files.BuildVersion;
import org.limen.io.files.WholeFile;
import org.limen.text.Digest;

/**
 * Compiled rules on disk, keyed by their text and the engine's build.
 *
 * <p>The files hold code, so only a folder that belongs to the user and that nobody else can write is used. A file
 * counts only if its checksum, which covers its key, is right. Any failure just means compiling again.
 */
final class CompiledRuleCache {

    private static final int CHECKSUM_LENGTH = 64;
    private static final int MOST_FILES = 200;
    private static final String SUFFIX = ".rules";

    private final Path folder;

    CompiledRuleCache(Path folder) {
        this.folder = folder;
    }

    /** Returns the cache in {@code LIMEN_CACHE}, else in the system's place for a user's caches. */
    static CompiledRuleCache standard() {
        return new CompiledRuleCache(variable("LIMEN_CACHE")
                .orElseGet(() -> variable("XDG_CACHE_HOME")
                        .or(() -> variable("LOCALAPPDATA"))
                        .orElseGet(() -> variable("HOME")
                                .orElse(Path.of(System.getProperty("user.home")))
                                .resolve(".cache"))
                        .resolve("limen")));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    static String key(List<String> drl) {
        Digest digest = new Digest().add(BuildVersion.id()).add(System.getProperty("java.specification.version"));
        drl.forEach(digest::add);
        return digest.hex();
    }

    Optional<Map<String, byte[]>> read(String key) {
        try {
            Path file = folder.resolve(key + SUFFIX);
            if (!Files.isRegularFile(file) || !isPrivate()) {
                return Optional.empty();
            }
            byte[] stored = Files.readAllBytes(file);
            byte[] content = Arrays.copyOfRange(stored, CHECKSUM_LENGTH, stored.length);
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(content));
            if (!Digest.of(content).equals(new String(stored, 0, CHECKSUM_LENGTH, UTF_8))
                    || !in.readUTF().equals(key)) {
                return Optional.empty();
            }
            Map<String, byte[]> classes = new TreeMap<>();
            while (in.available() > 0) {
                classes.put(in.readUTF(), in.readNBytes(in.readInt()));
            }
            return Optional.of(classes);
        } catch (IOException | RuntimeException e) {
            return Optional.empty();
        }
    }

    /** Stores compiled rules, and tells whether that worked. */
    boolean write(String key, Map<String, byte[]> classes) {
        try {
            if (isPosix()) {
                Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectories(folder);
            }
            if (!isPrivate()) {
                return false;
            }
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(content);
            out.writeUTF(key);
            for (Map.Entry<String, byte[]> compiled : classes.entrySet()) {
                out.writeUTF(compiled.getKey());
                out.writeInt(compiled.getValue().length);
                out.write(compiled.getValue());
            }
            ByteArrayOutputStream stored = new ByteArrayOutputStream();
            stored.writeBytes(Digest.of(content.toByteArray()).getBytes(UTF_8));
            content.writeTo(stored);
            WholeFile.write(folder.resolve(key + SUFFIX), stored.toByteArray());
            evictOldest();
            return true;
        } catch (IOException | RuntimeException e) {
            return false;
        }
    }

    private void evictOldest() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path old : files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .skip(MOST_FILES)
                    .toList()) {
                Files.deleteIfExists(old);
            }
        }
    }

    private boolean isPosix() {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private boolean isPrivate() throws IOException {
        if (!isPosix()) {
            return true;
        }
        PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
        return attributes.owner().getName().equals(System.getProperty("user.name"))
                && Collections.disjoint(
                        attributes.permissions(),
                        Set.of(PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE));
    }

    Path folder() {
        return folder;
    }
}
