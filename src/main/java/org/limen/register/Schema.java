package org.limen.register;

import static org.limen.problem.Message.message;

import java.util.List;
import org.limen.input.files.Resources;
import org.limen.register.sql.Database;
import org.limen.register.sql.Dialect;

/**
 * The register's tables. To change them, add a step to {@link #MIGRATIONS}; the format of a register is the number of
 * steps that it has had. No step may alter a stored value, since the hashes cover them all. The index is made anew
 * after any migration.
 */
final class Schema {
    /** "LIMN", by which a register is told from any other SQLite file. */
    private static final int APPLICATION_ID = 0x4C494D4E;

    private static final List<String> MIGRATIONS = List.of("schema-1.sql", "schema-2.sql");

    /** The tables that a PostgreSQL address leads to. */
    private static final String OWN_TABLES = "SELECT count(*) FROM pg_tables WHERE schemaname = current_schema()";

    private Schema() {}

    /** Returns a register's format, or 0 for an empty database. Anything else is refused. */
    static long format(Database database) {
        return database.snapshot(() -> {
            boolean isAFile = database.dialect() == Dialect.SQLITE;
            if (database.number(isAFile ? "SELECT count(*) FROM sqlite_master" : OWN_TABLES) == 0) {
                return 0L;
            }
            if (isAFile
                    ? database.number("PRAGMA application_id") != APPLICATION_ID
                    : database.number(OWN_TABLES + " AND tablename = 'register_format'") == 0) {
                throw database.problem(
                        message("register.foreignDatabase", isAFile ? "file" : message("register.databaseOrSchema")));
            }
            long format = database.number(isAFile ? "PRAGMA user_version" : "SELECT version FROM register_format");
            if (format < 1 || format > MIGRATIONS.size()) {
                throw database.problem(message("register.laterFormat", format));
            }
            return format;
        });
    }

    /** Brings a new or older register up to date in one transaction, so that an interruption leaves it as it was. */
    static void migrate(Database database, Runnable index) {
        if (format(database) < MIGRATIONS.size()) {
            database.transaction(() -> {
                long format = format(database);
                if (format < MIGRATIONS.size()) {
                    apply(database, format);
                    index.run();
                }
                return format;
            });
        }
        // With a write-ahead log, readers never wait for a writer. The log is folded into the file when the last user
        // leaves.
        if (database.dialect() == Dialect.SQLITE) {
            database.first("PRAGMA journal_mode = WAL", row -> row.getString(1));
        }
    }

    private static void apply(Database database, long format) {
        // A register on PostgreSQL starts at format 2, so it has no steps of its own yet.
        if (database.dialect() == Dialect.POSTGRESQL) {
            database.script(Resources.text(Schema.class, "schema-postgresql.sql"));
            database.insert("register_format", MIGRATIONS.size());
            return;
        }
        MIGRATIONS.stream().skip(format).forEach(step -> database.script(Resources.text(Schema.class, step)));
        database.script("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + MIGRATIONS.size());
    }
}
