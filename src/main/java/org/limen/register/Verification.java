package org.limen.register;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.input.files.TemporaryFiles;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;
import org.limen.register.index.IndexTables;
import org.limen.register.sql.Database;
import org.limen.register.sql.Dialect;

/**
 * Whether a register is as it was written.
 *
 * @param records the number of records found intact, from the first
 * @param head the hash of the last of them, to be kept elsewhere
 * @param firstAltered the first record that is altered or missing, where the damage lies in one
 */
public record Verification(
        boolean intact, long records, String head, @Nullable Long firstAltered, String message) {

    /**
     * Checks every record, every stored file, the index and the database's own structure.
     *
     * @param keptHead a head hash from an earlier check, or empty; only it can show that the latest records were
     *     removed, or that the whole chain was rewritten
     */
    public static Verification of(Register register, String keptHead) {
        return register.database().snapshot(() -> check(register, keptHead));
    }

    private static Verification check(Register register, String keptHead) {
        Set<String> checkedFiles = new HashSet<>();
        String head = "";
        boolean headSeen = keptHead.isEmpty();
        long id = 1;
        try {
            for (long last = register.size(); id <= last; id++) {
                RegisterRecord record = register.find(id).orElse(null);
                if (record == null || !record.previous().equals(head) || !register.isIntact(record)) {
                    return new Verification(
                            false,
                            id - 1,
                            head,
                            id,
                            "record " + id + (record == null ? " is missing" : " was altered"));
                }
                record.allHashes().filter(checkedFiles::add).forEach(register.files()::checked);
                head = record.hash();
                headSeen |= head.equals(keptHead);
            }
        } catch (ProblemException | BadValueException e) {
            return new Verification(
                    false,
                    id - 1,
                    head,
                    id,
                    "record " + id + " was altered: it, or a file stored with it, does not read as written");
        }
        if (!isSound(register.database())) {
            return new Verification(
                    false,
                    id - 1,
                    head,
                    null,
                    "the records are intact, but the database around them is damaged; restore a copy");
        }
        if (!hasItsIndex(register)) {
            return new Verification(
                    false,
                    id - 1,
                    head,
                    null,
                    "the records are intact, but their index was altered; run 'limen register reindex'");
        }
        return new Verification(
                headSeen,
                id - 1,
                head,
                null,
                headSeen
                        ? Names.count(id - 1, "record") + " intact"
                        : "no record has the kept hash: the latest records"
                                + " were removed, or the register was rewritten");
    }

    private static boolean isSound(Database database) {
        try {
            return database.dialect() != Dialect.SQLITE
                    || database.query("PRAGMA integrity_check", row -> row.getString(1))
                            .equals(List.of("ok"));
        } catch (ProblemException e) {
            return false;
        }
    }

    /** The index decides whether a certificate may be issued, so it is made again elsewhere and compared. */
    private static boolean hasItsIndex(Register register) {
        Path file;
        try {
            file = TemporaryFiles.create();
        } catch (IOException e) {
            throw ProblemException.of("the folder for temporary files", e);
        }
        try (Database fresh = new Database(file.toString(), file.toString(), Duration.ofSeconds(1))) {
            BigInteger expected = fresh.transaction(() -> {
                new RecordIndexer(register, fresh).rebuild();
                return IndexTables.checksum(fresh);
            });
            return checksumOf(register.database()).equals(Optional.of(expected));
        } finally {
            TemporaryFiles.delete(file);
        }
    }

    private static Optional<BigInteger> checksumOf(Database database) {
        try {
            return Optional.of(IndexTables.checksum(database));
        } catch (ProblemException tableMissing) {
            return Optional.empty();
        }
    }
}
