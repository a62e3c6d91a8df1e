package org.limen.app.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.cli.Cli;
import org.limen.engine.policy.Packs;

class AuthoringIT {

    @TempDir
    Path folder;

    @Test
    void aDeletedSituationRuleIsAGapWithAnInput() throws IOException {
        Path rules = Packs.copy(folder);
        Packs.edit(rules.resolve("codex/situations.drl"), "(?s)rule \"Situation iii.*?\nend", "");
        Cli run = Cli.run("rules", "check", rules.resolve("codex-import"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("gap: no rule gives residue a situation", "Shown by: result 0.7, limit 1.0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lower > limit|result 2.0, limit 1.0",
                "value > limit|result 1.0, limit 1.0",
                "upper > limit|result 0.8, limit 1.0, uncertainty 0.2"
            })
    void aBoundaryThatIsClaimedTwiceIsAConflictWithAnInput(String condition, String input) throws IOException {
        Path rules = Packs.copy(folder);
        Packs.edit(rules.resolve("codex/situations.drl"), condition, condition.replace(">", ">="));
        Cli run = Cli.run("rules", "check", rules.resolve("codex-import"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("conflict: rule", "Shown by: " + input);
    }

    @Test
    void aGapForOneAnalyteInOnePeriodIsFound() {
        Path pack = Packs.extending(
                folder,
                Packs.rule(
                        "Verdict in situation iv",
                        "$c : Classification(situation == Situation.IV,"
                                + " subject.analyte != \"Tin\" || subject.parameter(\"era\") == \"old\")",
                        "insert(new Verdict($c, Outcome.COMPLIANT, \"situation-iv\"));"));
        Cli.write(
                pack,
                "pack.yaml",
                "name: d\nversion: '1'\nextends: codex-import\nparameters: { era: [{value: old,"
                        + " source: a}, {value: new, from: 2030-01-01, source: b}] }");

        assertThat(Cli.run("rules", "check", pack).out()).contains("analyte Tin, date 2030-01-01", "FAILED");
    }

    @Test
    void theLintNamesWhatProbingMayNotReach() {
        Path pack = Packs.extending(folder, """
                rule "Unsourced"
                when
                    $m : Measurement(sample == "never", value.doubleValue() > 1, lower > 0.3)
                then
                    insert(new Action($m, "rejekt"));
                    insert(new Warning($m, "unheard-of"));
                    insert(new Warning($m, "missing-parts"));
                end
                """);
        Cli.write(pack, "messages.properties", "situation-1 = Too much.");

        assertThat(Cli.run("rules", "check", pack).out())
                .contains(
                        "policy.drl:1: rule \"Unsourced\": it cites no source",
                        "policy.drl:3",
                        "did you mean 'reject'",
                        "'unheard-of' is missing",
                        "{parts}",
                        "bare number",
                        "'situation-1'",
                        "FAILED");
    }

    @ParameterizedTest
    @CsvSource({
        "codex-export,is ≈0.6667 ×",
        "codex-import,is 1 ×",
        "eu-pesticides,is 1.25 ×",
        "japan-pesticides,is just below 1.05 ×",
        "ilac-g8,is 0.8 ×"
    })
    void theMapGivesTheHighestResultThatClears(String pack, String highest) {
        assertThat(Cli.run("rules", "check", pack).out()).contains("the highest result that clears " + highest);
    }

    @ParameterizedTest
    @ValueSource(strings = {"codex-export", "ilac-g8", "japan-pesticides"})
    void aNewPackPassesAndIsNeverWrittenOver(String parent) {
        Path pack = folder.resolve("my: policy");

        assertThat(Stream.of(
                                List.of("new", pack, "--from", parent),
                                List.of("test", pack),
                                List.of("check", pack),
                                List.of("new", pack, "--from", parent))
                        .map(arguments -> Cli.run("rules", arguments).status()))
                .containsExactly(0, 0, 0, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            cases: [] | there are no cases
            cases: [{ name: n, given: { result: 1, limit: 9 }, expect: { action: reject } }] | action: expected \
            reject, but it is accept
            cases: [{ name: n, given: { result: 1, limit: 9 }, expect: { acton: accept } }] | did you mean 'action'
            cases: [{ name: n, given: { result: 1, limt: 9 }, expect: { action: review } }] | did you mean 'limit'
            cases: [{ name: n, given: { result: 1, limit: 9 }, expekt: { action: accept } }] | did you mean 'expect'
            cases: [{ name: n, given: { result: 1, limit: 9 }, expect: {} }] | expects nothing
            """)
    void aCaseThatProvesNothingFails(String cases, String message) throws IOException {
        Path pack = Packs.extending(
                folder, Packs.rule("Idle", "$m : Measurement(value > 100)", "insert(new Action($m, \"reject\"));"));
        Cli.write(pack, "tests/cases.yaml", cases);
        Cli run = Cli.run("rules", "test", pack, "--junit", folder.resolve("junit.xml"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains(message, "Never fired: rule \"Idle\"");
        assertThat(Files.readString(folder.resolve("junit.xml"))).contains("failures=\"1\"");
    }

    @Test
    void aComparisonNamesTheRuleThatChangesADecision() {
        Path draft = Packs.extending(
                folder,
                Packs.rule(
                        "Action in situation iii",
                        "$v : Verdict(situation == Situation.III)",
                        "insert(new Action($v.getSubject(), \"review\"));"));
        JsonNode changes = Cli.run(
                        "compare",
                        "fixtures/consignments.csv",
                        "--policy",
                        "codex-import",
                        "--policy",
                        draft,
                        "--format",
                        "json")
                .json()
                .get("changes");

        assertThat(changes.findValuesAsText("sample")).containsExactly("EX-104");
        assertThat(changes.at("/0/decisions/1/because"))
                .extracting(JsonNode::asText)
                .containsExactly("rule \"Action in situation iii\"");
    }

    @Test
    void aComparisonNamesTheResidueThatClosesEachMarket() {
        assertThat(Cli.run(
                                "compare",
                                "fixtures/markets/results.csv",
                                "--groups",
                                "fixtures/markets/groups.csv",
                                "--policy",
                                "eu-pesticides=fixtures/markets/limits-a.csv",
                                "--policy",
                                "japan-pesticides=fixtures/markets/limits-b.csv")
                        .out())
                .containsPattern("MK-1 +accept +reject \\(Captan\\)");
    }
}
