package org.limen.register;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;
import org.limen.text.Names;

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
     * Checks every record, every stored file and the database's own structure.
     *
     * @param keptHead a head hash from an earlier check, or empty; only it can show that the latest records were
     *     removed, or that the whole chain was rewritten
     */
    public static Verification of(Register register, String keptHead) {
        Set<String> checkedFiles = new HashSet<>(Set.of(""));
        String head = "";
        boolean headSeen = keptHead.isEmpty();
        long id = 1;
        try {
            for (long last = register.head().map(RegisterRecord::id).orElse(0L); id <= last; id++) {
                RegisterRecord record = register.find(id).orElse(null);
                if (record == null || !record.previous().equals(head) || !register.isIntact(record)) {
                    return new Verification(
                            false,
                            id - 1,
                            head,
                            id,
                            "record " + id + (record == null ? " is missing" : " was altered"));
                }
                Stream.concat(
                                record.fileHashes().values().stream(),
                                Stream.of(
                                        record.contents().pack(),
                                        record.contents().content()))
                        .filter(checkedFiles::add)
                        .forEach(register::file);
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
            return database.query("PRAGMA integrity_check", row -> row.getString(1))
                    .equals(List.of("ok"));
        } catch (ProblemException e) {
            return false;
        }
    }
}
