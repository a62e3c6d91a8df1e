package org.limen.register;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.limen.app.cli.Cli;
import org.limen.register.sql.Database;
import org.limen.testing.Postgres;

/** The contract on PostgreSQL. */
class PostgresRegisterIT extends RegisterContract {
    private Postgres schema;

    @BeforeEach
    void makeASchema() {
        schema = new Postgres();
    }

    @AfterEach
    void dropIt() {
        if (schema != null) {
            schema.close();
        }
    }

    @Override
    String location() {
        return schema.address();
    }

    @Override
    void dropGuards(Database database) {
        database.script("DROP FUNCTION IF EXISTS refuse_change CASCADE");
    }

    @Test
    void anotherProgramsTablesAreLeftAloneAndNoPasswordIsShown() {
        assertThat(register("list").err()).contains("no such register");
        tamper("CREATE TABLE other (a INTEGER)");
        assertThat(Cli.decide(EXAMPLE, "codex-export", "--register", location() + "&sslpassword=secret")
                        .err())
                .contains("not a register")
                .doesNotContain("secret");
    }
}
