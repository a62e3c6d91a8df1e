package org.limen.register;

import java.util.List;
import org.limen.io.files.Resources;

/**
 * The register's tables. To change them, add a step to {@link #MIGRATIONS}; the version of a file is the number of
 * steps that it has had. No step may alter a stored value, since the hashes cover them all.
 */
final class Schema {

    /** "LIMN", by which a register is told from any other SQLite file. */
    private static final int APPLICATION_ID = 0x4C494D4E;

    private static final List<String> MIGRATIONS = List.of("schema-1.sql");

    private Schema() {}

    static boolean isCurrent(Database database) {
        return database.number("PRAGMA application_id") == APPLICATION_ID
                && database.number("PRAGMA user_version") == MIGRATIONS.size();
    }

    /** Brings a new or older file up to date, within the caller's transaction. */
    static void migrate(Database database) {
        long version = database.number("PRAGMA user_version");
        if (database.number("PRAGMA application_id") != APPLICATION_ID
                && database.number("SELECT count(*) FROM sqlite_master") > 0) {
            throw database.problem("this database is not a register of Limen's; name another file");
        }
        if (version < 0 || version > MIGRATIONS.size()) {
            throw database.problem(
                    "this register has format " + version + ", from a later release; use that release of Limen");
        }
        MIGRATIONS.stream().skip(version).forEach(step -> database.script(Resources.text(Schema.class, step)));
        database.script("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + MIGRATIONS.size());
    }
}
