package org.limen.register.sql;

import static org.limen.problem.BadValueException.require;

import com.zaxxer.hikari.HikariConfig;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Set;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** What differs between the two databases. */
public enum Dialect {
    SQLITE("BEGIN IMMEDIATE", "BEGIN"),
    /** The advisory lock, which is "LIMN" as a number, lets one writer at a time add to the chain. */
    POSTGRESQL(
            "BEGIN; DO $$ BEGIN PERFORM pg_advisory_xact_lock(1279872334); END $$",
            "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");

    private static final Set<Integer> SQLITE_BUSY_OR_LOCKED = Set.of(5, 6);
    private static final int SQLITE_CACHE_KIBIBYTES = 32 << 10;
    private static final int SQLITE_PRIMARY_CODE = 0xFF;
    private static final String POSTGRESQL_LOCK_NOT_AVAILABLE = "55P03";
    private final String beginWriting;
    private final String beginReading;

    Dialect(String beginWriting, String beginReading) {
        this.beginWriting = beginWriting;
        this.beginReading = beginReading;
    }

    /** Returns the dialect of a register's file or address. */
    public static Dialect of(String location) {
        require(
                !location.startsWith("jdbc:") || location.startsWith("jdbc:postgresql:"),
                "register.neitherFileNorAddress");
        return location.startsWith("jdbc:") ? POSTGRESQL : SQLITE;
    }

    String beginWriting() {
        return beginWriting;
    }

    String beginReading() {
        return beginReading;
    }

    /** Returns the settings of a pool whose connections wait for a lock no longer than the given time. */
    HikariConfig pool(String location, Duration patience) {
        HikariConfig pool = new HikariConfig();
        if (this == POSTGRESQL) {
            pool.setDriverClassName("org.postgresql.Driver");
            pool.setJdbcUrl(location);
            pool.setConnectionInitSql("SET lock_timeout = " + patience.toMillis());
            return pool;
        }
        SQLiteConfig settings = new SQLiteConfig();
        settings.setBusyTimeout((int) patience.toMillis());
        settings.setGetGeneratedKeys(false);
        settings.setCacheSize(-SQLITE_CACHE_KIBIBYTES);
        // EXTRA makes a commit survive a power cut.
        settings.setPragma(SQLiteConfig.Pragma.SYNCHRONOUS, "EXTRA");
        // Without this, a page that splits keeps a stale copy of its rows, which no hash covers.
        settings.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        SQLiteDataSource file = new SQLiteDataSource(settings);
        file.setUrl("jdbc:sqlite:" + Path.of(location).toAbsolutePath().toUri());
        pool.setDataSource(file);
        return pool;
    }

    boolean isLocked(SQLException failure) {
        return this == SQLITE
                ? SQLITE_BUSY_OR_LOCKED.contains(failure.getErrorCode() & SQLITE_PRIMARY_CODE)
                : POSTGRESQL_LOCK_NOT_AVAILABLE.equals(failure.getSQLState());
    }

    /** The states are those of a lost connection and of a server that is shutting down or starting. */
    boolean isOutOfReach(SQLException failure) {
        return this == POSTGRESQL && String.valueOf(failure.getSQLState()).matches("08...|57P0.");
    }
}
