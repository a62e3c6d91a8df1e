package org.limen.input.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.limen.domain.text.Digest;
import org.limen.domain.text.Packer;
import org.limen.domain.text.Unpacker;

/**
 * Files that can be made again, kept for each user under a key that says all they depend on. One that fails its
 * checksum or stands under another key is ignored, as is a folder that others can write. No failure here fails a run.
 */
public final class UserCache {
    private static final int WRITTEN_AT_ONCE = 1 << 20;
    private final Path folder;
    private final String suffix;
    private final int mostFiles;

    /** Keeps at most so many files of one kind in a folder. */
    public UserCache(Path folder, String kind, int mostFiles) {
        this.folder = folder;
        this.suffix = "." + kind;
        this.mostFiles = mostFiles;
    }

    /** Returns the folder that {@code LIMEN_CACHE} names, or else Limen's in the user's cache folder. */
    public static Path standardFolder() {
        return variable("LIMEN_CACHE")
                .orElseGet(() -> variable("XDG_CACHE_HOME")
                        .or(() -> variable("LOCALAPPDATA"))
                        .orElseGet(() -> variable("HOME")
                                .orElse(Path.of(System.getProperty("user.home")))
                                .resolve(".cache"))
                        .resolve("limen"));
    }

    /** Returns the key for something that this build makes of some inputs. */
    public static String key(List<String> inputs) {
        Digest digest = new Digest().add(BuildVersion.id()).add(System.getProperty("java.specification.version"));
        inputs.forEach(digest::add);
        return digest.hex();
    }

    /** Returns what was kept under a key, if it is sound. */
    public <T> Optional<T> read(String key, Function<Unpacker, T> unpack) {
        try {
            Path file = folder.resolve(key + suffix);
            if (!Files.isRegularFile(file) || !isPrivate()) {
                return Optional.empty();
            }
            ByteBuffer stored = ByteBuffer.wrap(Files.readAllBytes(file));
            boolean isSound = stored.getLong() == checksum(key, stored.duplicate());
            return isSound ? Optional.of(unpack.apply(new Unpacker(stored))) : Optional.empty();
        } catch (IOException | RuntimeException e) {
            return Optional.empty();
        }
    }

    /** Keeps something under a key, and tells whether that was possible. */
    public boolean write(String key, Consumer<Packer> pack) {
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
            Packer content = new Packer();
            pack.accept(content);
            try (WholeFile file = new WholeFile(folder.resolve(key + suffix))) {
                OutputStream out = file.fromStart();
                out.write(ByteBuffer.allocate(Long.BYTES)
                        .putLong(checksum(key, content.bytes()))
                        .array());
                ByteBuffer bytes = content.bytes();
                for (int start = 0; start < bytes.limit(); start += WRITTEN_AT_ONCE) {
                    out.write(
                            bytes.array(),
                            bytes.arrayOffset() + start,
                            Math.min(WRITTEN_AT_ONCE, bytes.limit() - start));
                }
                file.commit();
            }
            evictOldest();
            return true;
        } catch (IOException | RuntimeException e) {
            return false;
        }
    }

    /** Two checksums with different polynomials, which are quick enough for a table of many megabytes. */
    private static long checksum(String key, ByteBuffer content) {
        long both = 0;
        for (Checksum sum : List.of(new CRC32(), new CRC32C())) {
            sum.update(key.getBytes(UTF_8));
            sum.update(content.duplicate());
            both = both << Integer.SIZE | sum.getValue();
        }
        return both;
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    private void evictOldest() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path old : files.filter(file -> file.toString().endsWith(suffix))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .skip(mostFiles)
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
}
