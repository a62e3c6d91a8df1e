package org.limen.register;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.limen.problem.ProblemException;
import org.sqlite.SQLiteConfig;

/** One connection, used by one thread at a time, whose failures are problems for the user. */
final class Database implements AutoCloseable {

    private static final int BUSY_MILLISECONDS = 60_000;

    private final Path file;
    private final Connection connection;

    /** Reads one row of a query. */
    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /**
     * A rollback journal keeps the register in one file, which can be copied; EXTRA makes a commit survive a power cut.
     */
    Database(Path file) {
        this.file = file;
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLISECONDS);
        try {
            this.connection = config.createConnection(
                    "jdbc:sqlite:" + file.toAbsolutePath().toUri());
        } catch (SQLException e) {
            throw failure(e);
        }
        // Without secure_delete, a page that splits keeps a stale copy of its rows, which no hash covers.
        script("PRAGMA synchronous = EXTRA; PRAGMA secure_delete = ON");
    }

    synchronized <T> List<T> query(String sql, RowReader<T> reader, Object... arguments) {
        try (PreparedStatement statement = prepare(sql, Arrays.asList(arguments));
                ResultSet rows = statement.executeQuery()) {
            List<T> values = new ArrayList<>();
            while (rows.next()) {
                values.add(reader.read(rows));
            }
            return values;
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    long number(String sql) {
        return query(sql, row -> row.getLong(1)).get(0);
    }

    /** Inserts a row, given as its columns in the table's order. */
    synchronized void insert(String verb, String table, List<?> columns) {
        String sql = verb + " INTO " + table + " VALUES (" + String.join(", ", Collections.nCopies(columns.size(), "?"))
                + ")";
        try (PreparedStatement statement = prepare(sql, columns)) {
            statement.executeUpdate();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    synchronized void script(String sql) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** Does all of some work or none of it, with no other writer in between. */
    synchronized <T> T transaction(Supplier<T> work) {
        script("BEGIN IMMEDIATE");
        try {
            T answer = work.get();
            script("COMMIT");
            return answer;
        } catch (RuntimeException | Error e) {
            try {
                script("ROLLBACK");
            } catch (ProblemException alreadyRolledBack) {
                e.addSuppressed(alreadyRolledBack);
            }
            throw e;
        }
    }

    ProblemException problem(String message) {
        return new ProblemException(file.toString(), 0, message);
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private PreparedStatement prepare(String sql, List<?> arguments) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < arguments.size(); i++) {
            statement.setObject(i + 1, arguments.get(i));
        }
        return statement;
    }

    private ProblemException failure(SQLException cause) {
        ProblemException problem = problem("the register cannot be used: "
                + String.valueOf(cause.getMessage()).replaceFirst("^\\[\\w+]\\s*", "")
                + "; check the file, its folder and the free space");
        problem.initCause(cause);
        return problem;
    }
}
