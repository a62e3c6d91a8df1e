package org.limen.register;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.cli.Cli;
import org.limen.app.export.ExportOffice;
import org.limen.engine.policy.Packs;
import org.limen.register.index.ConsignmentSearch;
import org.limen.register.index.Criteria;
import org.limen.register.index.Facet;
import org.limen.register.sql.Database;
import org.limen.register.sql.RegisterBusyException;

/** What a register does on any database. */
abstract class RegisterContract {
    static final String EXAMPLE = "fixtures/consignments.csv";

    @TempDir
    Path folder;

    /** Returns the place of this test's own register, which is empty at first. */
    abstract String location();

    /** Removes what keeps the tables from being changed. */
    abstract void dropGuards(Database database);

    Database connect() {
        return new Database(location(), "test", Duration.ofSeconds(1));
    }

    Cli record(Object results, Object policy, Object... options) {
        return Cli.decide(results, policy, "--register", location(), List.of(options));
    }

    Cli register(Object... arguments) {
        return Cli.run("register", List.of(arguments), "--register", location());
    }

    void tamper(String sql) {
        try (Database database = connect()) {
            dropGuards(database);
            database.script(sql);
        }
    }

    @Test
    void aDeclaredConsignmentIsKeptVerifiedReplayedAndIndexedAgain() {
        try (ExportOffice office = new ExportOffice(folder, location())) {
            office.declare("PE-1").send(ExportOffice.cleanReport()).certify();
            ExportOffice.Goods beyondTheLot = office.declare("PE-2").send(ExportOffice.cleanReport());
            assertThat(register("reindex").status()).isZero();
            assertThatThrownBy(beyondTheLot::certify).hasMessageContaining("18 t are certified already");
        }
        assertThat(register("verify").out()).contains("10 records intact");
        assertThat(register("replay").out()).contains("5 of 5");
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
        assertThat(Cli.decide(
                                EXAMPLE,
                                pack,
                                "--methods",
                                methods,
                                "--set",
                                "rounding=2 figures",
                                "--register",
                                location())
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
                .contains("Statement of conformity")
                .doesNotContain("Withdrawn");
        assertThat(Cli.decide(EXAMPLE, "codex-import", "--register", location(), "--supersedes", 1)
                        .err())
                .contains("needs its reason");
        Cli.decide(EXAMPLE, "codex-import", "--register", location(), "--supersedes", 1, "--reason", "wrong policy");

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
        try (Database database = connect()) {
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
    void storiesSearchesAndTotalsComeFromTheIndex() {
        record(EXAMPLE, "codex-export", "--detail", "exporter=Sunward Ltd");
        record(
                Cli.write(folder, "again.csv", Cli.HEADER + "B,Acetamiprid,0.1,mg/kg,0.3"),
                "codex-export",
                "--retest",
                "1:EX-102");
        assertThat(register("issue", 2, "B").err()).contains("needs a second person");
        assertThat(register(
                                "list",
                                "--exporter",
                                "sunward",
                                "--analyte",
                                "acetamiprid",
                                "--from",
                                "2026-03",
                                "--format",
                                "json")
                        .json()
                        .findValuesAsText("sample"))
                .containsExactly("B", "EX-102");
        try (Register register = Register.open(location())) {
            ConsignmentSearch search = register.consignments();
            assertThat(search.list(Criteria.NONE, 0, 2))
                    .map(one -> one.goods().name() + " " + one.state())
                    .containsExactly("B to-approve", "EX-105 to-review");
            assertThat(search.count(new Criteria(Map.of(), "ex 101", "", "", Set.of())))
                    .isOne();
            assertThat(register.stories().ofRun(1, "certify", "x-10", 1, 9))
                    .map(one -> one.goods().name())
                    .containsExactly("EX-106");
            for (Criteria all : List.of(
                    Criteria.NONE,
                    Criteria.NONE.with(Facet.EXPORTER, "SUNWARD"),
                    new Criteria(Map.of(), "", "2026", "2026-06", Set.of()),
                    new Criteria(Map.of(), "", "2026-03-02", "", Set.of()))) {
                assertThat(search.totals(all, 9).get(Facet.ACTION))
                        .map(total -> total.label() + " " + total.total())
                        .containsExactly("block-export 2", "hold 1", "certify 3");
            }
        }
        assertThat(register("verify").status()).isZero();
    }

    @Test
    void theTotalsOfOneOriginInOnePeriodFollowAReTest() {
        String header = "sample,origin,date,analyte,result,unit,limit\n";
        record(Cli.write(folder, "a.csv", header + """
        A,Peru,2025-12-31,a,5,mg/kg,1
        B,Peru,2026-01-01,a,5,mg/kg,1
        C,PERU,2026-02-10,a,0.1,mg/kg,1
        D,Chile,2026-02-10,a,5,mg/kg,1
        E,Peru,2026-02-28,a,5,mg/kg,1
        """), "codex-export");
        record(Cli.write(folder, "b.csv", header + "E,Peru,2026-03-01,a,0.1,mg/kg,1"), "codex-export");
        try (Register register = Register.open(location())) {
            Map.of(
                            "2026 2026",
                            "3 1",
                            "2025 2026-02",
                            "3 2",
                            " 2025",
                            "1 1",
                            "2026-02 ",
                            "2 0",
                            "2026-01-01 2026-02-28",
                            "2 1",
                            " ",
                            "4 2")
                    .forEach((period, expected) -> {
                        String[] ends = period.split(" ", 2);
                        Criteria ofPeru = new Criteria(Map.of(Facet.ORIGIN, "peru"), "", ends[0], ends[1], Set.of());
                        assertThat(register.consignments().totals(ofPeru, 9).get(Facet.ORIGIN))
                                .as(period)
                                .map(total -> total.total() + " " + total.stopped())
                                .containsExactly(expected);
                    });
        }
    }

    @Test
    void aLargeFileIsStoredOnceInPartsAndCheckedWhenItIsRead() throws IOException {
        String rows = IntStream.range(0, 60_000)
                .mapToObj(i -> "A" + i % 300 + ",F" + i / 300 + ",1,mg/kg,Regulation " + "x".repeat(60) + "\n")
                .collect(joining());
        Path limits = Cli.write(folder, "limits.csv", "analyte,commodity,limit,unit,source\n" + rows);
        Path results = Cli.write(folder, "results.csv", "sample,commodity,analyte,result,unit\nS,F7,A7,0.1,mg/kg");
        Stream.of("codex-export", "codex-import").forEach(policy -> record(results, policy, "--limits", limits));
        assertThat(register("show", 2, "--file", limits).bytes()).isEqualTo(Files.readAllBytes(limits));
        assertThat(register("replay").status()).isZero();
        try (Database database = connect()) {
            assertThat(database.number("SELECT sum(length(content)) FROM file_part"))
                    .isEqualTo(Files.size(limits));
        }
        tamper("UPDATE file_part SET content = 'x' WHERE position = 1");
        assertThat(register("verify").out()).contains("ALTERED", "record 1");
        assertThat(register("show", 2, "--file", limits).status()).isEqualTo(2);
    }

    @Test
    void aCopyHasTheSameHashesIsBroughtUpToDateAndReplacesNoOtherRegister() {
        Path copy = folder.resolve("copy.db");
        record(EXAMPLE, "codex-export");
        register("backup", "-o", copy);
        register("issue", 1, "EX-101");
        assertThat(register("backup", "-o", copy).out())
                .contains(
                        "2 records intact",
                        register("verify", "--format", "json")
                                .json()
                                .get("head")
                                .asText());
        Cli.decide(EXAMPLE, "codex-import", "--register", copy);
        assertThat(register("backup", "-o", copy).err()).contains("another register");
    }

    @Test
    void aRegisterOfFormatOneMovesHereWithItsHashes() throws IOException {
        Path old = Files.copy(Path.of("src/test/resources/released/register-format-1.db"), folder.resolve("old.db"));
        assertThat(Cli.run("register", "copy", "--register", old, "-o", location())
                        .status())
                .isZero();
        assertThat(register("verify").out())
                .isEqualTo(Cli.run("register", "verify", "--register", old).out())
                .contains("5 records intact");
        assertThat(register("replay").out()).contains("4 of 4");
    }

    @Test
    void whileAnotherWritesReadersGoOnAndAWriterIsToldThatItIsBusy() {
        record(EXAMPLE, "codex-export");
        try (Database other = connect();
                Register register = Register.connect(location(), false, Duration.ofSeconds(2))) {
            other.transaction(() -> {
                CompletableFuture<Long> waiting = CompletableFuture.supplyAsync(register::reindex);
                assertThat(Verification.of(register, "").intact()).isTrue();
                assertThatThrownBy(waiting::join)
                        .hasCauseInstanceOf(RegisterBusyException.class)
                        .hasMessageContaining("busy");
                return waiting;
            });
            assertThat(register.reindex()).isOne();
        }
    }
}
