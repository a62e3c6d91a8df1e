package org.limen.testing;

import java.time.Duration;
import java.util.UUID;
import org.limen.register.sql.Database;

/** The PostgreSQL server that {@code LIMEN_TEST_POSTGRES} names, on which each test gets a schema of its own. */
public final class Postgres implements AutoCloseable {
    private static final String SERVER = System.getenv().getOrDefault("LIMEN_TEST_POSTGRES", "");
    private final String schema = "limen_test_" + UUID.randomUUID().toString().replace("-", "");

    /** Makes an empty schema, or skips the test if there is no server. */
    public Postgres() {
        Tools.require(!SERVER.isEmpty(), "LIMEN_TEST_POSTGRES does not give the jdbc:postgresql: address of a server");
        run("CREATE SCHEMA " + schema);
    }

    public String address() {
        return SERVER + (SERVER.contains("?") ? "&" : "?") + "currentSchema=" + schema;
    }

    @Override
    public void close() {
        run("DROP SCHEMA " + schema + " CASCADE");
    }

    private static void run(String sql) {
        try (Database server = new Database(SERVER, "the test server", Duration.ofSeconds(30))) {
            server.script(sql);
        }
    }
}
