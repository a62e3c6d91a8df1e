package org.limen.engine.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.cli.Cli;
import org.limen.decision.Decisions;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.facts.Outcome;

class LimitsAndSumsTest {

    private static final String ROWS = "sample,commodity,analyte,result,unit,date\n";
    private static final String LIMITS = """
            analyte,aliases,commodity,limit,unit,valid_from,valid_to,source
            Captan,Orthocide; RF-0061,Fruits,1,mg/kg,,,
            Captan,,Pome fruits,2,mg/kg,,,
            Captan,,Pears,3,mg/kg,,2025-12-31,Old decree
            Captan,,Pears,4000,µg/kg,2026-01-01,,New decree
            Folpet,,Apples,5,mg/kg,,,
            Folpet,,Apples,6,mg/kg,,,
            Folpet,,Rice,seven,mg/kg,,,
            Folpet,,Tea,,mg/kg,,,
            Sulfur,,*,exempt,,,,
            Lindane,,Cheese,0.1 (fat),mg/kg,,,
            Lindane,,Hay,2 mg/kg dry matter,,,,
            """;
    private static final String SUM =
            "definition,component,factor,correlation\nTotal,a,1,%s\nTotal,b,0.5,\nTotal,c,2,\n";

    @TempDir
    Path folder;

    private Cli lookUp(String rows) {
        return Cli.decide(
                Cli.write(folder, "r.csv", rows),
                "eu-pesticides",
                "--limits",
                Cli.write(folder, "limits.csv", LIMITS),
                "--groups",
                "fixtures/markets/groups.csv");
    }

    private Cli sum(String rows, String correlation, Object... options) {
        return Cli.decide(
                Cli.write(folder, "r.csv", "sample,analyte,result,unit,uncertainty,limit\n" + rows),
                "codex-import",
                "--definitions",
                Cli.write(folder, "d.csv", SUM.formatted(correlation)),
                "--limits",
                Cli.write(folder, "l.csv", "analyte,limit,unit\nTotal,1,mg/kg\n"),
                List.of(options));
    }

    @ParameterizedTest
    @CsvSource({
        "Apples,Captan,,2,limits.csv:3",
        "APPLES,orthocide,,2,Pome fruits",
        "Fruits,RF-0061,,1,limits.csv:2",
        "Pears,Captan,2025-12-31,3,Old decree",
        "Pears,Captan,2026-01-01,4,New decree",
        "Pears,Folpet,,0.01,Article 18"
    })
    void theMostSpecificEntryInForceWinsAndIsCited(
            String commodity, String analyte, String date, BigDecimal limit, String cited) {
        ResultDecision result = lookUp(
                        ROWS + String.join(",", "S", commodity, analyte, "0.001", "mg/kg", Objects.toString(date, "")))
                .result();

        assertThat(result.limit()).isEqualByComparingTo(limit);
        assertThat(result.limitSource()).contains(cited);
    }

    @ParameterizedTest
    @CsvSource({
        "Apples,Captann,nearest: Captan",
        "Aples,Captan,nearest: Apples",
        "'',Captan,commodity is blank",
        "Tea,Folpet,gives no number",
        "Cheese,Lindane,fat or moisture"
    })
    void theDefaultLimitNeverCoversASlipOrABlank(String commodity, String analyte, String message) {
        ResultDecision result = lookUp(ROWS + "S," + commodity + "," + analyte + ",0.001,mg/kg,")
                .result();

        assertThat(result.verdict()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(result.statement()).contains(message);
    }

    @Test
    void aConflictOrABadEntryTroublesOnlyTheResultsThatNeedIt() {
        Decisions decisions = lookUp(ROWS
                        + "A,Apples,Folpet,1,mg/kg,\nB,Rice,Folpet,1,mg/kg,\n"
                        + "C,Apples,Captan,1,mg/kg,\nC,Apples,Sulfur,9,mg/kg,\n")
                .decisions();

        assertThat(decisions.samples()).extracting(SampleDecision::cleared).containsExactly(false, false, true);
        assertThat(decisions.problems().toString()).contains("lines 6 and 7", "limits.csv:8", "'seven'");
    }

    @Test
    void aResultIsBroughtToTheLimitsBasis() {
        Cli run = lookUp("""
                sample,commodity,analyte,result,unit,fat,moisture,basis,limit
                A,Cheese,Lindane,0.02,mg/kg,25,,,
                B,Cheese,Lindane,0.02,mg/kg fat,,,,
                C,Hay,Lindane,0.9,mg/kg,,10%,,
                D,Apples,Captan,1,mg/kg,,80,dry,
                E,Apples,Captan,1,mg/kg,,,,0.30
                """);

        assertThat(run.results())
                .extracting(result -> result.value().stripTrailingZeros() + " against " + result.limit())
                .containsExactly(
                        "0.08 against 0.1", "0.02 against 0.1", "1 against 2", "0.2 against 2", "1 against 0.30");
    }

    @Test
    void aSumIsJudgedWithItsCombinedUncertainty() {
        String rows = "S,a,0.4,mg/kg,0.03,\nS,b,600,µg/kg,80,\n";
        List<ResultDecision> results = sum(rows, "").results();
        ResultDecision total = results.get(2);

        assertThat(results)
                .extracting(ResultDecision::verdict)
                .containsExactly(Outcome.NOT_EVALUATED, Outcome.NOT_EVALUATED, Outcome.COMPLIANT);
        assertThat(total.value()).isEqualByComparingTo("0.7");
        assertThat(total.expandedUncertainty()).isEqualByComparingTo("0.07");
        assertThat(total.warnings()).singleElement().asString().endsWith("not measured: c.");
        assertThat(sum(rows, "0").results().get(2).expandedUncertainty()).isEqualByComparingTo("0.05");
    }

    @Test
    void thePackSaysWhatAnUnquantifiedPartCountsAs() {
        String rows = "S,a,0.4,mg/kg,,\nS,c,<0.1,mg/kg,,\n";
        assertThat(sum(rows, "").results().get(2).value()).isEqualByComparingTo("0.4");
        assertThat(sum(rows, "", "--set=unquantified=50%").results().get(2).value())
                .isEqualByComparingTo("0.5");
        assertThat(sum("S,a,<0.1,mg/kg,,\nS,c,<0.1,mg/kg,,\n", "")
                        .results()
                        .get(2)
                        .reportingLimit())
                .isEqualByComparingTo("0.2");
    }

    @Test
    void aReportedSumIsNotCountedTwiceAndARepeatedPartIsAProblem() {
        assertThat(sum("S,a,0.4,mg/kg,,\nS,total,0.4,mg/kg,,\n", "").results())
                .extracting(ResultDecision::verdict)
                .containsExactly(Outcome.NOT_EVALUATED, Outcome.COMPLIANT);
        Decisions twice = sum("S,a,0.4,mg/kg,,\nS,a,0.5,mg/kg,,\n", "").decisions();
        assertThat(twice.problems().toString()).contains("stands twice");
        assertThat(twice.summary().allCleared()).isFalse();
    }
}
