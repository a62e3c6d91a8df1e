package org.limen.domain.uncertainty;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.cli.Cli;
import org.limen.facts.DoubtKind;
import org.limen.facts.Situation;
import org.limen.facts.UncertaintySource;
import org.limen.testing.DecisionsAssert;
import org.limen.testing.RowBuilder;

/**
 * Real validation data. Expected values are published ones, or GTC's, or were worked by hand where a comment shows how.
 */
class PublishedExamplesTest {

    private static final String BIAS =
            "procedure: bias, precision: 5%, referenceValue: 1.00, reference: 1.00 ± 0.20, unit: mg/kg, results: ";
    private static final String ROUNDS = """
            round,analyte,result,assigned,qn,participants,recovery
            10,Acetamiprid,0.337,0.419,0.18,85,85
            10,Boscalid,0.139,0.238,0.22,74,100
            10,Diazinon,0.600,0.603,0.24,125,115
            10,Endosulfan sulfate,0.062,0.102,0.29,110,100
            """;

    @TempDir
    Path folder;

    private static String methods(String... entries) {
        return Stream.of(entries).map(entry -> "  - { " + entry + " }\n").collect(joining("", "methods:\n", ""));
    }

    private Cli run(String methods, Object... options) {
        return Cli.run("uncertainty", Cli.write(folder, "m.yaml", methods), List.of(options));
    }

    private JsonNode estimate(String entry) {
        Cli run = run(methods("id: m, " + entry), "--format", "json");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("methods")).hasSize(1);
        return run.json().at("/methods/0");
    }

    private String table(String text) {
        return ", data: '" + Cli.write(folder, "d.csv", text) + "'";
    }

    private static String published(String name) {
        return ", data: '" + Cli.reference("published/" + name) + "'";
    }

    /** Expects a figure to the digits with which it is written. */
    private static void assertPrints(JsonNode actual, String expected) {
        assertThat(actual.decimalValue().setScale(new BigDecimal(expected).scale(), RoundingMode.HALF_UP))
                .isEqualTo(expected);
    }

    private static DecisionsAssert decide(String pack, String entry, RowBuilder row) {
        return under(pack).methods(methods("id: m, " + entry)).given(row).sample("S");
    }

    @Test
    void aReferenceMaterialHasAnUncertaintyToo() {
        String low = BIAS + "[0.68, 0.72, 0.66, 0.74, 0.70, 0.69, 0.71, 0.67, 0.73, 0.70]";
        assertPrints(estimate(low).get("relativeExpanded"), "0.2248");
        assertThat(decide("codex-export", low, row("S", "X", "0.80").limit(1))
                        .result("X")
                        .situation())
                .isEqualTo(Situation.II);
        decide(
                        "codex-export",
                        BIAS + "[0.79, 0.83, 0.77, 0.85, 0.81, 0.80, 0.82, 0.78, 0.84, 0.81]",
                        row("S", "X", "0.90").limit(1))
                .isStopped();
    }

    @Test
    void proficiencyRoundsArePooledForAnalytesThatAreNotListedToo() {
        String entry = "procedure: proficiency, precision: 15%" + table(ROUNDS);
        assertPrints(estimate(entry).get("relativeExpanded"), "0.677");
        assertThat(decide("codex-import", entry, row("S", "Captan", "0.45").limit("0.3"))
                        .result("Captan")
                        .uncertaintySource())
                .isEqualTo(UncertaintySource.METHOD);
        // √(450 / 3) / 100
        assertPrints(estimate("procedure: proficiency" + table(ROUNDS)).at("/statistics/precision"), "0.12247");
    }

    @Test
    void anAnalyteWithEnoughRoundsHasItsOwnEstimate() {
        assertThat(run(
                                methods("id: m, procedure: proficiency, precision: 15%"
                                        + table(ROUNDS + "11,Captan,0.9,1,0.2,50,100\n".repeat(31))),
                                "--format",
                                "json")
                        .json()
                        .findValuesAsText("id"))
                .containsExactly("m", "m/Captan");
    }

    @Test
    void duplicatesMayBeWrittenHigherFirstAndUnderOtherHeaders() {
        JsonNode method = estimate("procedure: duplicates, columns: { first: misura1, second: misura2 }"
                + table("misura1,misura2\n" + "1.04,0.96\n1.06,0.94\n".repeat(2) + "1.05,0.95\n".repeat(6)));
        assertPrints(method.get("relativeStandard"), "0.0713");
        assertThat(method.get("warnings").toString()).contains("do not centre on zero");
    }

    @Test
    void theControlChartOfIso11352() {
        String entry = "procedure: control-chart" + published("iso11352-b1.csv");
        JsonNode method = estimate(entry);
        assertPrints(method.get("relativeStandard"), "0.0521");
        assertThat(method.at("/statistics/beyondWarningLines").asInt()).isEqualTo(2);
        assertThat(Jsoup.parse(run(methods("id: m, " + entry), "--format", "html")
                                .out())
                        .select("figure circle, figure .guide"))
                .extracting(Element::className)
                .hasSize(35)
                .filteredOn("beyond"::equals)
                .hasSize(2);
    }

    @Test
    void theUncertaintyOfAMeanIsNoneForASingleResult() {
        String entry = "procedure: small-series, unit: mg/kg, mean: 2.3363, standardDeviation: 0.12175, count: 30";
        // 2 × 0.12175 / 2.3363 × 2.40, and for the mean itself 2 × 0.12175 / √30
        assertThat(decide("codex-import", entry, row("S", "X", "2.40").limit("2.3"))
                        .isOpen()
                        .result("X")
                        .expandedUncertainty())
                .isCloseTo(new BigDecimal("0.2501"), within(new BigDecimal("0.0001")));
        assertThat(decide("codex-import", entry, row("S", "X", "2.3363").limit(9))
                        .result("X")
                        .expandedUncertainty())
                .isCloseTo(new BigDecimal("0.0445"), within(new BigDecimal("0.0001")));
    }

    @ParameterizedTest
    @CsvSource({"5%, 1, 4, 1, 0.2776", "10%, -1, 9, 0.9, 0.1012"})
    void correlatedTermsShareTheirDegreesOfFreedom(
            String size, int sensitivity, int degrees, String correlation, String expanded) {
        assertPrints(
                estimate(("procedure: components, correlations: [{ between: [a, b], coefficient: %4$s }],"
                                        + " components: [{ name: a, relative: %1$s, degreesOfFreedom: %3$d },"
                                        + " { name: b, relative: %1$s, sensitivity: %2$d, degreesOfFreedom: %3$d }]")
                                .formatted(size, sensitivity, degrees, correlation))
                        .get("relativeExpanded"),
                expanded);
    }

    @Test
    void aBudgetOfOtherEstimatesAppliesInTheirPlace() {
        String methods = methods(
                "id: all, procedure: components, components: [{ name: p, method: precision }, { name: c,"
                        + " relative: 5% }]",
                "id: precision, procedure: fixed, expanded: 24%");
        assertThat(under("codex-import")
                        .methods(methods)
                        .given(row("S", "X", 1).limit(9))
                        .sample("S")
                        .result("X")
                        .expandedUncertainty())
                .isEqualByComparingTo("0.26");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "procedure: recovery, reference: 0%, recoveries: [99%, 101%]",
                "procedure: recovery, reference: 0%, recoveries: [99%, 101%, 100%, 99%, 101%, 100%, 99%, 101%,"
                        + " 100%, 100%]",
                "procedure: collaborative, reproducibility: 4%, repeatability: 2%, ownRepeatability: 20%"
            })
    void aWeakEstimateStopsOnlyWhatItCouldChange(String entry) {
        decide("codex-import", entry, row("S", "X", "0.4").limit("0.3")).isOpenFor(DoubtKind.WEAK_ESTIMATE);
        decide("codex-export", entry, row("S", "X", "0.25").limit("0.3")).isOpenFor(DoubtKind.WEAK_ESTIMATE);
        decide("codex-export", entry, row("S", "X", "0.1").limit("0.3")).isCleared();
        decide("codex-import", entry, row("S", "X", "0.9").limit("0.3")).isCondemned();
    }

    @Test
    void dataAtDifferentLevelsIsNotPooledUnremarked() {
        assertThat(estimate("procedure: control-chart" + table("result\n" + "1.0\n1.02\n2.0\n2.03\n".repeat(6)))
                        .get("warnings")
                        .toString())
                .contains("different levels");
        assertThat(estimate("procedure: recovery, reference: 1%"
                                + table("level,recovery\n" + "0.01,70\n0.01,72\n1,98\n1,101\n".repeat(3)))
                        .get("warnings")
                        .toString())
                .contains("mean recovery differs");
    }

    @Test
    void aMethodIsNotStatedOutsideItsRange() {
        assertThat(run(
                                methods("id: m, procedure: fixed, expanded: 0.004 mg/kg, below: 0.02 mg/kg"),
                                "--at",
                                "0.4 mg/kg")
                        .out())
                .contains("Not stated at 0.4 mg/kg: the method holds below 0.02 mg/kg")
                .doesNotContain("±");
    }

    @ParameterizedTest
    @CsvSource({"no, 518.16, 148.18, 0.2480", "yes, 319.05, 167.94, 0.163577"})
    void nitrateInLettuceByTheDuplicateDesign(String robust, String sampling, String analysis, String expanded) {
        JsonNode method = estimate("procedure: sampling-duplicates, robust: " + robust + published("lettuce.csv"));
        assertPrints(method.at("/statistics/samplingDeviation"), sampling);
        assertPrints(method.at("/statistics/analysisDeviation"), analysis);
        assertPrints(method.get("relativeExpanded"), expanded);
        assertPrints(method.at("/statistics/mean"), robust.equals("yes") ? "4408.32" : "4345.56");
    }

    @Test
    void leadInSoilOnLogarithms() {
        assertPrints(
                estimate("procedure: sampling-duplicates, logarithms: yes" + published("lead.csv"))
                        .at("/statistics/uncertaintyFactor"),
                "2.6207");
    }

    @Test
    void samplingStaysOutOfDecisions() {
        String entry = "procedure: sampling-duplicates" + table("S1A1,S1A2,S2A1,S2A2\n1,1.1,2,2.1\n3,3.1,1,1.2\n");
        assertThat(decide("codex-import", entry, row("S", "X", 1).limit(9))
                        .result("X")
                        .uncertaintySource())
                .isEqualTo(UncertaintySource.DEFAULT);
        decide("codex-import", entry, row("S", "X", 1).limit(9).with("method", "m"))
                .isOpen()
                .says("stays out");
    }
}
