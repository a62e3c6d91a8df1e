package org.limen.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.decision.Summary;

class MarketsIT {
    private static final String EXPORTS = "fixtures/markets/exports.csv";
    private static final String HEADER = "analyte,commodity,limit,unit,valid_from\n";

    @TempDir
    private Path folder;

    private Path market(String date) {
        Cli.write(folder, "m/tables/a.csv", HEADER + "Acetamiprid,Grapes,1,mg/kg,\n");
        Cli.write(folder, "m/tables/b.csv", HEADER + "Boscalid,Fruits,3,mg/kg,\n");
        Cli.write(
                folder,
                "m/market.yaml",
                "name: Westland\npack: codex-import\nlimits: { file: tables, publisher: Nobody, date: " + date + " }");
        return folder.resolve("m");
    }

    /** Northland's 0.08 fails 0.21 − 50 %; Eastland's 1 fails 2.6; Southland allows both. */
    @Test
    void aComparisonSaysWhereEachSampleMayGoAndOnWhichTables() {
        JsonNode json = Cli.run(
                        "compare",
                        EXPORTS,
                        "--format=json",
                        Stream.of("northland", "southland", "eastland")
                                .map(name -> "--market=fixtures/markets/" + name)
                                .toList())
                .json();

        assertThat(json.get("samples"))
                .map(sample -> sample.findValuesAsText("cleared").toString())
                .containsExactly("[false, true, true]", "[true, true, false]", "[true, true, true]");
        assertThat(json.get("markets").get(0).toString())
                .contains("Northland (invented)", "Northland Food Agency, 2026-09-01");
    }

    @Test
    void aPackWithoutItsOwnLimitsIsNotPassedOffAsAMarket() {
        Cli run = Cli.run(
                "compare",
                EXPORTS,
                "--policy=eu-pesticides",
                "--policy=us-pesticides",
                "--limits=fixtures/markets/southland/limits.csv");

        assertThat(run.out()).contains("eu-pesticides (rule only)", "limits from limits.csv");
        assertThat(run.err()).contains("eu-pesticides, us-pesticides: no table of its own");
    }

    @Test
    void aDecisionNamesItsMarketAndWarnsOfAnOldTable() {
        Cli fresh = Cli.run("decide", EXPORTS, "--market", market("2025-06-01"));
        Cli old = Cli.run("decide", EXPORTS, "--market", market("2025-05-31"), "--format=html");

        assertThat(fresh.out()).contains("Westland", "limits from tables (Nobody, 2025-06-01)");
        assertThat(fresh.err()).doesNotContain("is old");
        assertThat(old.out()).contains("Westland", "2025-05-31, old");
        assertThat(old.err()).contains("this table of Westland is old");
    }

    @Test
    void aMarketTakesNoOtherPackOrLimits() {
        Path market = market("2026-01-01");

        assertThat(Cli.run("decide", EXPORTS, "--market", market, "--policy=eu-pesticides")
                        .err())
                .contains("its own pack");
        assertThat(Cli.run("decide", EXPORTS, "--market", market, "--limits", EXPORTS)
                        .err())
                .contains("its own limits");
        assertThat(Cli.run("decide", EXPORTS, "--market", market("last year")).err())
                .contains("market.yaml:3");
    }

    @Test
    void aMarketsRunIsReplayedFromItsRecordAlone() throws IOException {
        Path register = folder.resolve("r.db");
        Cli.run("decide", EXPORTS, "--market", market("2026-01-01"), "--register", register);
        Files.delete(folder.resolve("m/tables/b.csv"));

        assertThat(Cli.run("register", "replay", "--register", register).status())
                .isZero();
        assertThat(Cli.run("register", "show", "1", "--register", register).out())
                .contains("Westland");
    }

    @Test
    void namesThatWereNotResolvedAreListedOnceAndCanBePassedBack() throws IOException {
        Path limits = Cli.write(folder, "l.csv", HEADER + "Chlorpyrifos,Apples,1,mg/kg,\n");
        Path results = Cli.write(folder, "r.csv", """
                sample,commodity,analyte,result (mg/kg)
                A,Reinette,Chlorpyrifs,0.1
                B,Reinette,CHLORPYRIFS,0.1
                """);
        Path form = folder.resolve("names.csv");

        Cli first = Cli.decide(results, "codex-export", "--limits", limits, "--unresolved", form);
        assertThat(first.err()).containsOnlyOnce("2 names not resolved");
        assertThat(Files.readAllLines(form)).hasSize(3).last().isEqualTo("substance,CHLORPYRIFS,,Chlorpyrifos");
        assertThat(Cli.decide(results, "codex-export", "--limits", limits, "--names", form)
                        .decisions()
                        .summary()
                        .samplesCleared())
                .isZero();

        Files.writeString(
                form,
                Files.readString(form).replace("Reinette,", "Reinette,Apples").replace("IFS,", "IFS,Chlorpyrifos"));
        Summary second = Cli.decide(results, "codex-export", "--limits", limits, "--names", form)
                .decisions()
                .summary();
        assertThat(second.samplesCleared()).isEqualTo(2);
        assertThat(second.unresolved()).isEmpty();
    }

    @Test
    void findShowsThePath() {
        assertThat(Cli.run("limits", "find", "acetamiprid", "Uvas de mesa", "--market=fixtures/markets/eastland")
                        .out())
                .contains(
                        ": 2 mg/kg", "is in the table's group Small fruits", "leaves out strawberries", "limits.csv:2");
    }

    @Test
    void checkListsWhatIsNotUnderstood() {
        Path table = Cli.write(folder, "l.csv", HEADER + """
                Captan,Apples,1,mg/kg,
                Captan,Pears,about 2,mg/kg,
                Folpet,Apples,1,mg/kg,
                Folpet,Apples,2,mg/kg,2026-01-01
                """);
        Cli run = Cli.run("limits", "check", table, "--fail");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("1 limit", "1 × it cannot be read", "'about 2'", "2 × another entry");
    }

    @Test
    void diffTellsWhatChangedAndWhen() {
        Path older = Cli.write(folder, "old.csv", HEADER + """
                Captan,Apples,1,mg/kg,
                Captan,Pears,1,mg/kg,
                Folpet (F),Apples,2,mg/kg,
                Thiram,Apples,2,mg/kg,
                """);
        Path newer = Cli.write(folder, "new.csv", HEADER + """
                Folpet,Apple,2000,µg/kg,
                Captan,Pears,3,mg/kg,
                Captan,Apples,0.5,mg/kg,
                Ziram,Apples,1,mg/kg,2027-01-01
                """);

        assertThat(Cli.run("limits", "diff", older, newer).out().lines())
                .containsExactly(
                        "lowered  Captan in Apples: 1 mg/kg → 0.5 mg/kg",
                        "removed  Thiram in Apples: 2 mg/kg → no entry",
                        "raised   Captan in Pears: 1 mg/kg → 3 mg/kg",
                        "added    Ziram in Apples: no entry → 1 mg/kg, from 2027-01-01",
                        "",
                        "1 lowered, 1 removed, 1 raised, 1 added");
        assertThat(Cli.run("limits", "diff", older, older, "--fail").status()).isZero();
    }

    @Test
    void aMarketsNameIsNeitherGuessedFromACodePageNorLeftEmpty() throws IOException {
        Path manifest = market("2026-01-01").resolve("market.yaml");
        String text = Files.readString(manifest);

        Files.writeString(manifest, text.replace("Westland", "한국"), Charset.forName("x-windows-949"));
        assertThat(Cli.run("decide", EXPORTS, "--market", manifest.getParent()).err())
                .contains("save it as UTF-8");
        Files.writeString(manifest, text.replace("Westland", "Perú"), Charset.forName("windows-1252"));
        assertThat(Cli.run("decide", EXPORTS, "--market", manifest.getParent()).out())
                .contains("Perú");
        Files.writeString(manifest, text.replace("Westland", "''"));
        assertThat(Cli.run("decide", EXPORTS, "--market", manifest.getParent()).err())
                .contains("needs a name");
    }
}
