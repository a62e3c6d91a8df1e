package org.limen.register;

import static org.limen.problem.Message.message;

import java.util.Optional;

/** Copies a register's records with their hashes, as a backup or to another kind of database. */
public final class RegisterCopy {
    private RegisterCopy() {}

    /**
     * Adds to the target what it lacks of the source, all or nothing, and returns the check of the target. The source
     * may be in use meanwhile. The target must be empty or an earlier copy.
     */
    public static Verification copy(Register source, Register target) {
        source.database()
                .snapshot(() -> target.transaction(() -> {
                    Optional<RegisterRecord> head = target.head();
                    if (head.isPresent() && !head.equals(source.find(head.get().id()))) {
                        throw target.database().problem(message("register.notAnEarlierCopy", source.name()));
                    }
                    for (long id = target.size() + 1, last = source.size(); id <= last; id++) {
                        RegisterRecord record = source.get(id);
                        if (!source.isIntact(record)) {
                            throw source.database().problem(message("register.alteredRecord", id));
                        }
                        record.allHashes()
                                .filter(hash -> !target.files().has(hash))
                                .forEach(hash ->
                                        target.files().keep(source.files().open(source.name(), hash)));
                        target.insert(record, source.items(id));
                    }
                    return target.reindex();
                }));
        return Verification.of(target, "");
    }
}
