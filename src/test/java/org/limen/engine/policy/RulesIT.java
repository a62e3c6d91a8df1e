package org.limen.engine.policy;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.cli.Cli;
import org.limen.decision.Decisions;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;

/** What happens when a policy officer's DRL is right, wrong, or a trap. */
class RulesIT {

    private static final String REJECT = "insert(new Action($m, \"reject\"));";

    @TempDir
    Path folder;

    private Cli decide(Path pack) {
        return Cli.decide(
                Cli.write(
                        folder,
                        "r.csv",
                        "sample,analyte,result,unit,limit,origin\nA,Chlorpyrifos,0.30,mg/kg,0.9,\n"
                                + "B,b,0.3000000000000000001,mg/kg,0.9,Peru\n"),
                pack);
    }

    private Cli decide(String when, String then) {
        return decide(Packs.extending(folder, Packs.rule("Mine", when, then)));
    }

    @Test
    void oneEditedLineChangesTheActionWithNoBuild() throws IOException {
        Path pack = Packs.copy(folder).resolve("codex-export");
        Decisions before = Cli.decide("fixtures/consignments.csv", pack).decisions();
        Packs.edit(pack.resolve("policy.drl"), "(?s)(Situation.III\\).*?)\"block-export\"", "$1\"certify\"");
        Decisions after = Cli.decide("fixtures/consignments.csv", pack).decisions();

        assertThat(List.of(before, after))
                .extracting(decisions -> decisions.samples().get(3).action())
                .containsExactly("block-export", "certify");
        assertThat(before.policy())
                .isEqualTo(Cli.decide("fixtures/consignments.csv", "codex-export")
                        .decisions()
                        .policy())
                .isNotEqualTo(after.policy());
    }

    @Test
    void aBareDecimalIsExactWhereverItStands() {
        List<String> conditions = List.of(
                "value > 0.3",
                "value > .3",
                "value > 3e-1",
                "value > 0.3B",
                "value > 0.3d",
                "0.3 < value",
                "value != 0.3",
                "value not in (0.3, 1)",
                "value > limit / 3",
                "value - 0.6 > -0.3",
                "limit * 0.3 + 0.03 < value",
                "value > amount(\"300 µg/kg\")",
                "analyte != \"CHLORPYRIFOS\"",
                "analyte not matches \"Chlor.*\"",
                "analyte not contains \"Pyri\"",
                "analyte.startsWith(\"B\")",
                "resultUnit == \"mg/kg\", value > 30%",
                "column(\"Origin\") == \"PERÚ\"",
                "analyte not in (\"x\", \"Chlorpyrifos\")");
        String drl = IntStream.range(0, conditions.size())
                .mapToObj(i -> Packs.rule("r" + i, "$m : Measurement(" + conditions.get(i) + ") // 0.3", REJECT))
                .collect(joining());

        assertThat(decide(Packs.extending(folder, "package mine;\nimport org.limen.facts.Action;\n" + drl))
                        .results())
                .extracting(result -> result.rules().stream()
                        .filter(rule -> rule.name().matches("r\\d+"))
                        .count())
                .containsExactly(0L, (long) conditions.size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            $m : Measurement(value > 1 / 2 * limit) | | 3 | drops the remainder
            $m : Measurement($half : limit * 0.5, value > $half) | | 3 | bound to arithmetic
            $m : Measurement(value > 0,5) | | 3 | decimal comma
            $m : Measurement(value > 0.5 mg/kg) | | 3 | amount(
            $m : Measurement(unit == "ppm") | | 3 | resultUnit
            $m : Measurement(date > "2027-01-01") | | 3 | LocalDate.of
            $m : Verdict(situation == "ii") | | 3 | Situation.II
            $m : Verdict() | | 5 | getSubject
            $m : Measurement(vale > limit) | | 3 | vale
            $m : Measurment(value > limit) | | 3 | Measurment
            $m : Measurement(value > limit | | 4 | mismatched input
            $m : Measurement() | insert(new Acton($m, "reject")); | 5 | Acton
            $m : Measurement() | insert(new Action($n, "reject")); | 5 | $n
            $m : Measurement() | insert(new Action($m, "reject")) | 5 | consequence
            """)
    void aFaultInTheRulesNamesItsFileAndLine(String when, String then, int line, String message) {
        Cli run = decide(when, Objects.requireNonNullElse(then, REJECT));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("policy.drl:" + line + ":", message);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            $m : Measurement(sample == "A") | insert(new Verdict($m, Outcome.NON_COMPLIANT, "situation-i")); | conflict
            $m : Measurement(sample == "A") | insert(new Classification($m, Situation.I)); | conflict
            $m : Measurement(sample == "A") | throw new IllegalStateException("boom"); | boom
            $m : Measurement(sample == "A", numberColumn("absent") > 1) | insert(new Action($m, "reject")); | not a \
            number
            $m : Measurement(sample == "A") | insert(new Action($m, "destroy")); | not declared
            $m : Measurement(sample == "A") | insert(new Warning($m, "unheard-of")); | is missing
            """)
    void aRuleThatGoesWrongIsNamedAndItsSampleIsNotCleared(String when, String then, String message) {
        Cli run = decide(when, then);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("r.csv:2", "\"Mine\"", message);
        assertThat(run.decisions().samples())
                .extracting(SampleDecision::cleared)
                .containsExactly(false, true);
    }

    @Test
    void aSampleHasAColumnThatOneOfItsRowsFillsAndItsActionNamesTheRule() {
        Path rows = Cli.write(folder, "r.csv", "sample,analyte,result,limit,origin\nA,a,1 ppm,9,\nA,b,1 ppm,9,Peru\n");
        SampleDecision sample = Cli.decide(
                        rows,
                        Packs.extending(
                                folder, Packs.rule("Mine", "$m : Sample(column(\"origin\") == \"Peru\")", REJECT)))
                .decisions()
                .samples()
                .get(0);

        assertThat(sample.statements()).containsExactly("reject: Mine.");
    }

    @Test
    void aNameThatIsAlmostRightIsPointedOut() {
        assertThat(decide("$m : Measurement(yes(\"orign\"))", REJECT).err()).contains("'orign'", "'origin'");
        assertThat(decide(Packs.extending(folder, Packs.rule("Action in situation III", "$m : Sample()", REJECT)))
                        .err())
                .contains("policy.drl:1", "almost");
    }

    @Test
    void aResultThatNoRuleDecidesIsNotCleared() {
        Path pack =
                Packs.extending(folder, Packs.rule("Verdict in situation iv", "$m : Measurement(value < 0)", REJECT));
        Cli run = decide(pack);

        assertThat(run.err()).contains("r.csv:2", "gap", "Chlorpyrifos");
        assertThat(run.decisions().summary().samplesCleared()).isZero();
    }

    @Test
    void aRuleThatFiresForEverStopsTheRun() {
        Cli run = decide("$a : Action()", "insert(new Action($a.getSubject(), \"accept\"));");

        assertThat(run.err()).contains("policy.drl:1", "\"Mine\"", "fires for ever");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aRuleThatNeverReturnsStopsTheRun() {
        Cli run = decide("$m : Measurement()", "while ($m != null) { Thread.sleep(1000); }");

        assertThat(run.err()).contains("\"Mine\"", "does not return");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aDatedParameterFollowsTheSampleThenTheOptionThenToday() {
        Path pack = Packs.extending(folder, "");
        Cli.write(pack, "pack.yaml", """
                name: draft
                version: '1'
                extends: codex-import
                parameters:
                  defaultUncertainty:
                    - { value: 30%, from: 2026-06-01, until: 2026-12-31, source: a }
                    - { value: 10%, from: 2028-01-01, source: b }
                """);
        Path rows = Cli.write(
                folder,
                "r.csv",
                "sample,analyte,result,unit,limit,date\nA,a,1,mg/kg,9,2027-01-01\nA,b,1,mg/kg,9,\nB,a,1,mg/kg,9,\n");
        Function<ResultDecision, String> used = result -> result.date() + " " + result.expandedUncertainty();

        assertThat(Cli.decide(rows, pack).results())
                .map(used)
                .containsExactly("2027-01-01 0.5", "2027-01-01 0.5", "2026-06-01 0.3");
        assertThat(Cli.decide(rows, pack, "--date", "2028-01-01").results())
                .map(used)
                .endsWith("2028-01-01 0.1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            paramters: {} | did you mean 'parameters'
            parameters: { defaultUncertanty: 5% } | did you mean 'defaultUncertainty'
            parameters: { defaultUncertainty: 0.5 } | needs its %
            disable: [Verdict in situation v] | no inherited rule
            onProblem: accept | do not clear
            actions: [{ name: review }, { name: accept, clears: yes }] | from the mildest
            """)
    void aFaultInTheManifestIsLocated(String line, String message) {
        Path pack = Packs.extending(folder, "");
        Cli.write(pack, "pack.yaml", "name: draft\nversion: '1'\nextends: codex-import\n" + line);

        assertThat(decide(pack).err()).contains("pack.yaml:4", message);
    }

    @Test
    void packsThatExtendEachOtherAreRefused() {
        Cli.write(folder, "a/pack.yaml", "name: a\nversion: '1'\nextends: b");
        Cli.write(folder, "b/pack.yaml", "name: b\nversion: '1'\nextends: a");

        assertThat(decide(folder.resolve("a")).err()).contains("leads back");
    }
}
