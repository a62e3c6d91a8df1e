package org.limen.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.cli.Cli;
import org.limen.io.files.BuildVersion;
import org.limen.policy.Packs;
import org.limen.register.sql.Database;
import org.limen.register.sql.RegisterBusyException;

class RegisterTest {

    private static final String EXAMPLE = "fixtures/consignments.csv";

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void nameTheRegister() {
        file = folder.resolve("desk? #1.db");
    }

    private Cli record(Object results, Object policy) {
        return Cli.decide(results, policy, "--register", file);
    }

    private Cli register(Object... arguments) {
        return Cli.run("register", List.of(arguments), "--register", file);
    }

    private void tamper(String sql) {
        try (Database database = new Database(file.toString(), "test", Duration.ofSeconds(1))) {
            database.query("SELECT name FROM sqlite_master WHERE type = 'trigger'", row -> row.getString(1))
                    .forEach(trigger -> database.script("DROP TRIGGER " + trigger));
            database.script(sql);
        }
    }

    @Test
    void recordingDoesNotChangeTheOutputAndKeepsTheInput() throws IOException {
        assertThat(record(EXAMPLE, "codex-export").out())
                .isEqualTo(Cli.decide(EXAMPLE, "codex-export").out());
        assertThat(register("show", 1, "--file", EXAMPLE).bytes()).isEqualTo(Files.readAllBytes(Path.of(EXAMPLE)));
        assertThat(register("show", 1).out())
                .contains("2026-06-01T10:00:00Z", System.getProperty("user.name"), "x − U = 0.52");
    }

    @ParameterizedTest
    @CsvSource({
        "--sample,ex-102,1",
        "--lot,HZ-7,3",
        "--action,block-export,3",
        "--date,2026-03-04,2",
        "--date,2026-06,12",
        "--sample,x' OR 1=1 --,0"
    })
    void theListFindsBySampleLotActionAndDate(String option, String value, int lines) {
        record(EXAMPLE, "codex-export");
        record("fixtures/lots/hazelnuts.csv", "eu-mycotoxins");

        assertThat(register("list", option, value, "--format", "json").json().get("records"))
                .hasSize(lines);
    }

    @Test
    void replayAgreesAfterThePackAndEveryFileHaveChanged() throws IOException {
        Path pack = Packs.copy(folder).resolve("codex-export");
        Path methods = Cli.write(folder, "lab/m.yaml", "methods: [{id: m, procedure: duplicates, data: pairs.csv}]");
        Files.copy(Path.of("fixtures/laboratory/pairs.csv"), folder.resolve("lab/pairs.csv"));
        assertThat(Cli.decide(EXAMPLE, pack, "--methods", methods, "--set", "rounding=2 figures", "--register", file)
                        .status())
                .isZero();

        Packs.edit(pack.resolve("policy.drl"), "\"block-export\"", "\"certify\"");
        Files.delete(folder.resolve("lab/pairs.csv"));
        Files.delete(methods);

        assertThat(register("replay").out()).isEqualTo("1 of 1 run decided as stored\n");
    }

    @Test
    void aCorrectionSupersedesAndErasesNothing() {
        record(EXAMPLE, "codex-export");
        assertThat(register("issue", 1, "EX-101").out())
                .contains("Certificate of conformity")
                .doesNotContain("Withdrawn");
        assertThat(Cli.decide(EXAMPLE, "codex-import", "--register", file, "--supersedes", 1)
                        .err())
                .contains("needs its reason");
        Cli.decide(EXAMPLE, "codex-import", "--register", file, "--supersedes", 1, "--reason", "wrong policy");

        assertThat(register("show", 1, "--format", "json")
                        .json()
                        .get("supersededBy")
                        .asInt())
                .isEqualTo(3);
        assertThat(register("show", 2, "--format", "html").out()).contains("Withdrawn: superseded by record 3");
        assertThat(register("issue", 1, "EX-106").err()).contains("superseded; use record 3");
        assertThat(register("verify").out()).contains("3 records intact");
    }

    @Test
    void theDatabaseItselfRefusesAChange() {
        record(EXAMPLE, "codex-export");
        try (Database database = new Database(file.toString(), "test", Duration.ofSeconds(1))) {
            assertThatThrownBy(() -> database.script("DELETE FROM record")).hasMessageContaining("append-only");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE record SET recorded_by = 'x' WHERE id = 2",
                "UPDATE item SET action = 'accept' WHERE record = 2",
                "DELETE FROM item WHERE record = 2 AND position = 0",
                "DELETE FROM record WHERE id = 2",
                "UPDATE file SET content = 'x' WHERE hash = (SELECT pack FROM record WHERE id = 2)",
                "UPDATE record SET files = 'x' WHERE id = 2"
            })
    void verifyNamesTheFirstAlteredRecord(String sql) {
        Stream.of("codex-export", "codex-import", "codex-import").forEach(policy -> record(EXAMPLE, policy));
        tamper(sql);
        Cli run = register("verify");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("record 2 ");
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
    void aKeptHeadShowsThatTheLatestRecordWasRemoved() {
        record(EXAMPLE, "codex-export");
        record(EXAMPLE, "codex-export");
        String head = register("verify", "--format", "json").json().get("head").asText();
        tamper("DELETE FROM record WHERE id = 2; DELETE FROM item WHERE record = 2");
        assertThat(register("verify").out()).contains("index was altered");
        register("reindex");

        assertThat(List.of(
                        register("verify").status(),
                        register("verify", "--head", head).status()))
                .containsExactly(0, 1);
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

    /** Written by release 1.0.0 and never to be regenerated: it stands for what users have stored, packs included. */
    @Test
    void aRegisterOfFormatOneOpensWhole() throws IOException {
        Files.copy(Path.of("src/test/resources/released/register-format-1.db"), file);

        assertThat(register("verify").out()).contains("5 records intact");
        assertThat(register("replay").out()).isEqualTo("4 of 4 runs decided as stored\n");
        assertThat(register("show", 5, "--format", "html").out()).contains("Certificate of conformity");
    }

    /** Release 1.0.0 certified EX-9 beside a failing ex-9 in record 1. Record 2 was right, though worded otherwise. */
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
}
