package org.limen.input.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.limen.domain.text.Unpacker;

/**
 * The SHA-256 of large files. Hashing the EU's download takes seconds, so a digest is remembered under the file's
 * change time. Unlike the time of modification, that cannot be set back, and any write moves it.
 */
final class FileDigests {
    private static final int MOST_FILES = 200;

    /** Those that are known to keep a true change time. On any other, a file is hashed each time. */
    private static final Set<String> TRUSTED_FILE_SYSTEMS =
            Set.of("ext3", "ext4", "xfs", "btrfs", "zfs", "apfs", "tmpfs", "overlay");

    /** A second write within the clock's tick would leave the change time as it was. */
    private static final Duration SETTLED = Duration.ofSeconds(2);

    private FileDigests() {}

    static String of(Path file, Supplier<String> hashing) {
        try {
            Map<String, Object> before = stateOf(file);
            UserCache cache = new UserCache(UserCache.standardFolder(), "digest", MOST_FILES);
            String key = UserCache.key(List.of(file.toRealPath().toString(), before.toString()));
            Optional<String> known = cache.read(key, Unpacker::text);
            if (known.isPresent()) {
                return known.get();
            }
            boolean isSettled = ((FileTime) requireNonNull(before.get("ctime")))
                    .toInstant()
                    .plus(SETTLED)
                    .isBefore(Instant.now());
            String digest = hashing.get();
            if (isSettled
                    && before.equals(stateOf(file))
                    && TRUSTED_FILE_SYSTEMS.contains(Files.getFileStore(file).type())) {
                cache.write(key, out -> out.text(digest));
            }
            return digest;
        } catch (IOException | UnsupportedOperationException noChangeTime) {
            return hashing.get();
        }
    }

    private static Map<String, Object> stateOf(Path file) throws IOException {
        return new TreeMap<>(Files.readAttributes(file, "unix:dev,ino,size,lastModifiedTime,ctime"));
    }
}
