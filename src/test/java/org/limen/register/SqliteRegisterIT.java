package org.limen.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.limen.app.cli.Cli;
import org.limen.input.files.BuildVersion;
import org.limen.output.certificate.pdf.SealCheck;
import org.limen.register.sql.Database;
import org.limen.register.sql.RegisterBusyException;

/** The contract on SQLite, and what only a file can do or suffer. */
class SqliteRegisterIT extends RegisterContract {

    private Path file;

    @BeforeEach
    void nameTheRegister() {
        file = folder.resolve("desk? #1.db");
    }

    @Test
    void oneChangedByteIsFound() throws IOException {
        record(EXAMPLE, "codex-export");
        byte[] bytes = Files.readAllBytes(file);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("Acetamiprid,0.87") + 14] = '1';
        Files.write(file, bytes);

        assertThat(register("verify").out()).contains("ALTERED", "record 1");
        assertThat(register("replay").status()).isEqualTo(1);
    }

    @Test
    void whatIsNoRegisterIsLeftAlone() throws IOException {
        assertThat(register("list").err()).contains("no such register");
        assertThat(file).doesNotExist();
        tamper("CREATE TABLE other (a)");
        assertThat(record(EXAMPLE, "codex-export").err()).contains("not a register");
        Files.writeString(file, "a user's own text, long enough to fill a header of the database");
        assertThat(record(EXAMPLE, "codex-export").status()).isEqualTo(2);
        assertThat(file).content().startsWith("a user's");
    }

    @Test
    void aRegisterFromALaterReleaseIsRefused() {
        record(EXAMPLE, "codex-export");
        tamper("PRAGMA user_version = 99");

        assertThat(register("list").err()).contains("later release");
    }

    /**
     * Written by the first release and never to be regenerated: it stands for what users have stored, packs included.
     */
    @Test
    void aRegisterOfFormatOneOpensWhole() throws IOException {
        Files.copy(Path.of("src/test/resources/released/register-format-1.db"), file);

        assertThat(register("verify").out()).contains("5 records intact");
        assertThat(register("replay").out()).isEqualTo("4 of 4 runs decided as stored\n");
        assertThat(register("show", 5, "--format", "html").out()).contains("Certificate of conformity");
    }

    /**
     * The first release certified EX-9 beside a failing ex-9 in record 1. Record 2 was right, though worded otherwise.
     */
    @Test
    void replayShowsACorrectedDecisionWithBothEnginesAndLeavesTheRecord() throws IOException {
        Files.copy(Path.of("src/test/resources/released/register-format-1-wrong-clearance.db"), file);

        Cli replay = register("replay");

        assertThat(replay.status()).isEqualTo(1);
        assertThat(replay.out())
                .contains(
                        "record 1 was decided by Limen 1.0.0 (built 2026-12-20",
                        "now by Limen " + BuildVersion.id(),
                        "sample EX-9: stored certify (cleared); now hold (not cleared)",
                        "1 of 2 runs decided as stored");
        assertThat(register("replay", 2).status()).isZero();
        assertThat(register("verify").status()).isZero();
    }

    @Test
    void oldRunsAreSearchableAfterAMigrationThatChangesNoHash() throws IOException {
        Files.copy(Path.of("src/test/resources/released/register-format-1.db"), file);
        String head;
        try (Database old = new Database(file.toString(), "test", Duration.ofSeconds(1))) {
            head = old.query("SELECT hash FROM record WHERE id = 5", row -> row.getString(1))
                    .get(0);
        }
        assertThat(register("list", "--commodity", "sweet pepper", "--analyte", "acetamiprid", "--format", "json")
                        .json()
                        .findValuesAsText("sample"))
                .contains("EX-102")
                .doesNotContain("EX-101");
        assertThat(register("verify", "--head", head).out()).contains("INTACT", head);
    }

    @Test
    void aMigrationThatBreaksOffLeavesTheRegisterAsItWas() throws IOException {
        Files.copy(Path.of("src/test/resources/released/register-format-1.db"), file);
        try (Database old = new Database(file.toString(), "test", Duration.ofSeconds(1))) {
            assertThatThrownBy(() -> Schema.migrate(old, () -> {
                        throw new IllegalStateException("cut off");
                    }))
                    .hasMessage("cut off");
            assertThat(Schema.format(old)).isOne();
        }
        assertThat(register("verify").out()).contains("5 records intact");
    }

    @Test
    void aLockedRegisterIsBusyAndNeverAltered() {
        record(EXAMPLE, "codex-export");
        try (Database other = new Database(file.toString(), "test", Duration.ofSeconds(1))) {
            other.script("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE");
            assertThatThrownBy(() -> Register.connect(file.toString(), false, Duration.ofMillis(300)))
                    .isInstanceOf(RegisterBusyException.class)
                    .hasMessageContaining("busy");
        }
    }

    @Override
    String location() {
        return file.toString();
    }

    @Override
    void dropGuards(Database database) {
        database.query("SELECT name FROM sqlite_master WHERE type = 'trigger'", row -> row.getString(1))
                .forEach(trigger -> database.script("DROP TRIGGER " + trigger));
    }

    /**
     * It has a sealed certificate in two languages, a re-test, a refusal and a withdrawal, and is never to be
     * regenerated.
     */
    @Test
    void aRegisterOfFormatTwoOpensWhole() throws IOException {
        Files.copy(Path.of("src/test/resources/released/register-format-2.db"), file);
        assertThat(register("verify").out()).contains("6 records intact");
        assertThat(register("replay").out()).isEqualTo("2 of 2 runs decided as stored\n");
        assertThat(register("show", 2, "--format", "json").json().get("status").asText())
                .isEqualTo("withdrawn");
        assertThat(SealCheck.of(register("show", 3, "--file", "es.pdf").bytes()).seal())
                .isEqualTo(SealCheck.SealState.VALID);
    }
}
