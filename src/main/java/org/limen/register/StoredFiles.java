package org.limen.register;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.Message.message;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.collections4.IteratorUtils;
import org.limen.domain.text.Digest;
import org.limen.domain.text.Memo;
import org.limen.input.files.Source;
import org.limen.problem.ProblemException;
import org.limen.register.sql.Database;

/**
 * The files that records name by their SHA-256. Each is kept once, in parts if it is large, and checked whenever it is
 * read.
 */
final class StoredFiles {
    private static final int PART_BYTES = Source.LARGE_BYTES;
    private final Database database;

    StoredFiles(Database database) {
        this.database = database;
    }

    /** Stores a file within the caller's transaction, and returns its hash. */
    String keep(byte[] content) {
        return keep(Source.of("", content));
    }

    /** Stores a file of any size, which must not change meanwhile. */
    String keep(Source file) {
        String hash = file.digest();
        if (has(hash)) {
            return hash;
        }
        MessageDigest stored = DigestUtils.getSha256Digest();
        try (InputStream in = new DigestInputStream(file.open(), stored)) {
            byte[] part = in.readNBytes(PART_BYTES);
            boolean isWhole = part.length < PART_BYTES;
            database.insert("file", hash, isWhole ? part : new byte[0]);
            for (int position = 0; !isWhole && part.length > 0; position++) {
                database.insert("file_part", hash, position, part);
                part = in.readNBytes(PART_BYTES);
            }
        } catch (IOException e) {
            throw ProblemException.of(file.name(), e);
        }
        if (!HexFormat.of().formatHex(stored.digest()).equals(hash)) {
            throw file.changed();
        }
        return hash;
    }

    boolean has(String hash) {
        return database.number("SELECT count(*) FROM file WHERE hash = ?", hash) > 0;
    }

    /** Returns a file that fits in memory. */
    byte[] bytes(String hash) {
        try (InputStream in = read(hash)) {
            byte[] content = in.readAllBytes();
            requireSame(hash, Digest.of(content));
            return content;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a file of any size. A large one is checked when it is first opened, which a cached table never needs. */
    Source open(String name, String hash) {
        if (partsOf(hash) == 0) {
            return Source.of(name, bytes(hash));
        }
        Supplier<String> checked = Memo.once(() -> checked(hash));
        return Source.stored(name, hash, () -> {
            return read(checked.get());
        });
    }

    /** Returns a file's hash, and refuses one that is missing or altered. */
    String checked(String hash) {
        requireSame(hash, Source.opening(hash, () -> read(hash)).readDigest());
        return hash;
    }

    private long partsOf(String hash) {
        return database.number("SELECT count(*) FROM file_part WHERE hash = ?", hash);
    }

    private InputStream read(String hash) {
        long parts = partsOf(hash);
        if (parts == 0) {
            return content("SELECT content FROM file WHERE hash = ?", hash);
        }
        return new SequenceInputStream(IteratorUtils.asEnumeration(LongStream.range(0, parts)
                .mapToObj(position ->
                        content("SELECT content FROM file_part WHERE hash = ? AND position = ?", hash, position))
                .iterator()));
    }

    private InputStream content(String sql, Object... key) {
        return new ByteArrayInputStream(
                database.first(sql, row -> requireNonNullElse(row.getBytes(1), new byte[0]), key)
                        .orElseThrow(this::altered));
    }

    private void requireSame(String hash, String found) {
        if (!found.equals(hash)) {
            throw altered();
        }
    }

    private ProblemException altered() {
        return database.problem(message("register.storedFileAltered"));
    }
}
