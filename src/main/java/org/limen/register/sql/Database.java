package org.limen.register.sql;

import static org.limen.problem.Message.message;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/**
 * A pool of connections, whose failures are problems for the user. A transaction belongs to the thread that began it.
 * Writers queue before they take a connection, so that none that waits keeps a reader from one.
 */
public final class Database implements AutoCloseable {
    private static final int MOST_CONNECTIONS = 8;
    private final String name;
    private final Dialect dialect;
    private final Duration patience;
    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final ReentrantLock writer = new ReentrantLock(true);

    /** Reads one row of a query. */
    @FunctionalInterface
    public interface RowReader<T> {
        /** Reads the row at hand. */
        T read(ResultSet row) throws SQLException;
    }

    /**
     * Connects.
     *
     * @param location an SQLite file or a PostgreSQL address
     * @param name what messages call it
     * @param patience how long to wait for another's lock
     */
    public Database(String location, String name, Duration patience) {
        this.name = name;
        this.dialect = Dialect.of(location);
        this.patience = patience;
        HikariConfig settings = dialect.pool(location, patience);
        settings.setMaximumPoolSize(MOST_CONNECTIONS);
        settings.setMinimumIdle(1);
        settings.setConnectionTimeout(patience.toMillis());
        try {
            this.pool = new HikariDataSource(settings);
        } catch (RuntimeException e) {
            throw e.getCause() instanceof SQLException cause ? failure(cause) : problem(message("register.badAddress"));
        }
        this.jdbi = Jdbi.create(pool);
    }

    /** Returns which database it is. */
    public Dialect dialect() {
        return dialect;
    }

    /** Returns the rows of a query. */
    public <T> List<T> query(String sql, RowReader<T> reader, Object... arguments) {
        return connected(handle -> handle.select(sql, arguments)
                .map((row, statement) -> reader.read(row))
                .list());
    }

    /** Combines the rows of a query one by one, without keeping them. */
    public <T> T fold(String sql, RowReader<T> reader, T start, BinaryOperator<T> combine) {
        return snapshot(() -> {
            if (dialect == Dialect.SQLITE) {
                return connected(handle -> handle.select(sql)
                        .map((row, statement) -> reader.read(row))
                        .reduce(start, combine));
            }
            // PostgreSQL's driver would fetch all rows first. It remembers a statement's columns by its text, so each
            // query's cursor has a name of its own.
            String cursor = "rows_" + Integer.toHexString(sql.hashCode());
            script("DECLARE " + cursor + " CURSOR FOR " + sql);
            T combined = Stream.generate(() -> query("FETCH 5000 FROM " + cursor, reader))
                    .takeWhile(rows -> !rows.isEmpty())
                    .flatMap(List::stream)
                    .reduce(start, combine);
            script("CLOSE " + cursor);
            return combined;
        });
    }

    /** Returns the first row of a query, if it has one. */
    public <T> Optional<T> first(String sql, RowReader<T> reader, Object... arguments) {
        return query(sql, reader, arguments).stream().findFirst();
    }

    /** Returns the number that a query gives, or 0 if it gives none. */
    public long number(String sql, Object... arguments) {
        return first(sql, row -> row.getLong(1), arguments).orElse(0L);
    }

    /** Runs one statement that changes rows, and returns how many it changed. */
    public int update(String sql, Object... arguments) {
        return connected(handle -> handle.execute(sql, arguments));
    }

    /** Inserts a row, given as its columns in the table's order. */
    public void insert(String table, Object... columns) {
        update(insertion(table, columns.length), columns);
    }

    /** Starts inserting many rows, within the caller's transaction. */
    public Inserts inserts() {
        return new Inserts();
    }

    /** Rows that go to the database some thousands at a time, and at the latest when this is closed. */
    public final class Inserts implements AutoCloseable {
        private static final int ROWS_AT_ONCE = 2_000;
        private final Map<String, List<Object[]>> waiting = new LinkedHashMap<>();

        private Inserts() {}

        /** Adds a row, given as its columns in the table's order. */
        public void add(String table, Object... columns) {
            List<Object[]> rows = waiting.computeIfAbsent(table, absent -> new ArrayList<>());
            rows.add(columns);
            if (rows.size() == ROWS_AT_ONCE) {
                send();
            }
        }

        @Override
        public void close() {
            send();
        }

        private void send() {
            waiting.forEach((table, rows) -> connected(handle -> {
                try (PreparedBatch batch = handle.prepareBatch(insertion(table, rows.get(0).length))) {
                    rows.forEach(batch::add);
                    return batch.execute();
                }
            }));
            waiting.clear();
        }
    }

    /** Runs statements that have no arguments. The database itself tells them apart, since a trigger holds several. */
    public void script(String sql) {
        connected(handle -> {
            try (Statement statement = handle.getConnection().createStatement()) {
                return statement.executeUpdate(sql);
            }
        });
    }

    /**
     * Does all of some work or none of it, with no other writer in between. Within a transaction, it joins that one.
     */
    public <T> T transaction(Supplier<T> work) {
        try {
            if (!writer.tryLock(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw busy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw busy();
        }
        try {
            return within(dialect.beginWriting(), work);
        } finally {
            writer.unlock();
        }
    }

    /** Reads as if nobody wrote meanwhile, and keeps nobody from writing. */
    public <T> T snapshot(Supplier<T> reading) {
        return within(dialect.beginReading(), reading);
    }

    /** Returns a problem with this database. */
    public ProblemException problem(Message message) {
        return new ProblemException(name, 0, message);
    }

    @Override
    public void close() {
        pool.close();
    }

    private <T> T within(String begin, Supplier<T> work) {
        if (jdbi.getHandleScope().get() != null) {
            return work.get();
        }
        return connected(handle -> {
            try {
                script(begin);
                T answer = work.get();
                script("COMMIT");
                return answer;
            } catch (RuntimeException | Error e) {
                try {
                    script("ROLLBACK");
                } catch (ProblemException | RegisterBusyException alreadyEnded) {
                    e.addSuppressed(alreadyEnded);
                }
                throw e;
            }
        });
    }

    /** Jdbi gives work within other work the same connection, and so the same transaction. */
    private <T> T connected(HandleCallback<T, SQLException> work) {
        try {
            return jdbi.withHandle(work);
        } catch (SQLException e) {
            throw failure(e);
        } catch (JdbiException e) {
            throw e.getCause() instanceof SQLException cause ? failure(cause) : e;
        }
    }

    private static String insertion(String table, int columns) {
        return "INSERT INTO " + table + " VALUES (" + String.join(", ", Collections.nCopies(columns, "?")) + ")";
    }

    private RuntimeException failure(SQLException cause) {
        String reason = String.valueOf(cause.getMessage()).replaceFirst("^\\[\\w+]\\s*", "");
        if (dialect.isOutOfReach(cause)) {
            return new RegisterBusyException(message("register.unreachable", name, reason));
        }
        if (dialect.isLocked(cause) || cause instanceof SQLTransientConnectionException) {
            return busy();
        }
        ProblemException problem = problem(message(
                "register.unusable",
                reason,
                dialect == Dialect.SQLITE ? message("register.checkTheDisk") : message("register.checkTheAddress")));
        problem.initCause(cause);
        return problem;
    }

    private RegisterBusyException busy() {
        return new RegisterBusyException(message("register.busy", name));
    }
}
