package org.limen.domain.uncertainty;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.cli.Cli;
import org.limen.decision.ResultDecision;

/** Expected values are the guidelines' own, or were computed with SciPy 1.10, or by hand where a comment shows how. */
class ProceduresTest {

    @TempDir
    Path folder;

    private Cli run(String entry, Object... options) {
        return Cli.run(
                "uncertainty",
                Cli.write(folder, "m.yaml", "methods:\n  - { id: m, " + entry + " }\n"),
                "--format",
                "json",
                List.of(options));
    }

    private JsonNode estimate(String entry, Object... options) {
        Cli run = run(entry, options);
        assertThat(run.status()).as(run.err()).isZero();
        return run.json().at("/methods/0");
    }

    private static String data(String name) {
        return ", data: '" + Path.of("fixtures/laboratory", name).toAbsolutePath() + "'";
    }

    private static void assertClose(JsonNode actual, double expected) {
        assertThat(actual.asDouble()).isCloseTo(expected, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "example-1,0.40 ± 0.15 mg/kg,36.732",
        "example-2,0.40 ± 0.20 mg/kg,50",
        "example-3,0.40 ± 0.16 mg/kg,40.261",
        "example-4,0.40 ± 0.15 mg/kg,38.107",
        "example-5,0.40 ± 0.20 mg/kg,50.543",
        "example-5-corrected,0.40 ± 0.12 mg/kg,31.177",
        "small-series,0.750 ± 0.248 mg/kg,33.111",
        "sante,x ± 54.6 %,54.63"
    })
    void eachWorkedExamplePrintsItsPublishedStatement(String name, String statement, String exact) {
        assertThat(Cli.run("uncertainty", "fixtures/guideline/" + name + ".yaml")
                        .out())
                .contains(statement, "U′ = " + exact + " %");
    }

    @ParameterizedTest
    @CsvSource({
        "horwitz,1 mg/kg,0.16",
        "horwitz,10 µg/kg,0.32",
        "thompson,10 µg/kg,0.22",
        "thompson,1 ppm,0.16",
        "thompson,25 %,0.02"
    })
    void horwitzAndThompson(String procedure, String level, double expected) {
        assertClose(estimate("procedure: " + procedure, "--at", level).get("relativeStandard"), expected);
    }

    @ParameterizedTest
    @CsvSource({
        "1,12.7062047364",
        "1.5,6.0166631080",
        "4,2.7764451052",
        "9.3,2.2510822246",
        "19.99,2.0860303455",
        "20,2",
        "1e17,2",
        "Infinity,2"
    })
    void theCoverageFactorIsRightFromOneToInfinity(double degrees, double expected) {
        assertThat(Coverage.factor(degrees)).isCloseTo(expected, within(1e-8));
    }

    @Test
    void studentsTHoldsWhereTheLibrarysDecays() {
        assertThat(DoubleStream.of(1e6, 1e15, 1e17, Double.POSITIVE_INFINITY).map(Coverage::student))
                .allSatisfy(t -> assertThat(t).isCloseTo(1.959964, within(1e-5)));
        assertThat(Coverage.upperTail(2, 4)).isCloseTo(0.0580582617584, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "5,0.35,1.67,1.24",
        "7,0.45,1.55,0.92",
        "15,0.63,1.37,0.55",
        "31,0.75,1.25,0.37",
        "61,0.82,1.18,0.26",
        "121,0.87,1.13,0.18"
    })
    void theSmallSeriesFactorsAreThoseOfTableThree(int count, double f1, double f2, double f3) {
        JsonNode figures = estimate("procedure: small-series, mean: 0.75, standardDeviation: 0.2, count: " + count)
                .get("statistics");
        assertThat(Stream.of("f1", "f2", "f3")
                        .mapToDouble(name -> figures.get(name).asDouble())
                        .toArray())
                .containsExactly(new double[] {f1, f2, f3}, within(0.005));
        assertClose(figures.get("trueDeviationTo"), 0.2 / figures.get("f1").asDouble());
    }

    @Test
    void recoveriesMayBeTakenRelativeToTheirMean() {
        JsonNode method = estimate("procedure: recovery, reference: 0.489 ± 0.031, relativeToMean: yes,"
                + " recoveries: [90%, 100%, 87%, 89%, 91%, 79%, 75%, 65%, 80%, 82%, 115%, 110%, 65%, 73%]");
        assertThat(method.at("/statistics/precision").asDouble()).isCloseTo(0.175, within(0.0005));
        assertThat(method.at("/statistics/referenceUncertainty").asDouble()).isCloseTo(0.0317, within(0.00005));
    }

    @Test
    void theSanteFormFromATableOfRounds() {
        JsonNode method = estimate("procedure: proficiency, precision: 15%" + data("rounds.csv"));
        assertClose(method.get("relativeStandard"), 0.187647649396);
        assertThat(method.get("warnings").toString()).contains("at least 31");
    }

    @Test
    void intermediatePrecisionWithUnequalDays() {
        JsonNode method = estimate("procedure: intermediate-precision" + data("days.csv"));
        assertClose(method.at("/statistics/repeatability"), 0.0171087209730);
        assertClose(method.at("/statistics/betweenDays"), 0.0296779093247);
        assertClose(method.get("degreesOfFreedom"), 4.23809144849);
        assertClose(method.get("relativeExpanded"), 0.186079582689);
        assertClose(
                estimate("procedure: intermediate-precision, variant: draft" + data("days.csv"))
                        .at("/statistics/intermediate"),
                0.0355878217310);
    }

    @Test
    void duplicates() {
        assertClose(estimate("procedure: duplicates" + data("pairs.csv")).get("relativeStandard"), 0.0433718752406);
    }

    @Test
    void aCollaborativeTrialAddsOnlyWhatMatters() {
        assertClose(
                estimate("procedure: collaborative, reproducibility: 18%" + data("pairs.csv"))
                        .get("relativeStandard"),
                0.230385833049);
        assertClose(
                estimate("procedure: collaborative, reproducibility: 9%" + data("pairs.csv"))
                        .get("relativeStandard"),
                0.175108034904);
        assertClose(
                estimate("procedure: collaborative, reproducibility: 18%, proficiency: 50%" + data("pairs.csv"))
                        .get("relativeStandard"),
                0.18);
        JsonNode draft = estimate(
                "procedure: collaborative, reproducibility: 9%, repeatability: 3%, variant: draft" + data("pairs.csv"));
        assertClose(draft.at("/statistics/preparation"), 0.0434187956796 / Math.sqrt(2));
        assertThat(draft.get("warnings").toString()).contains("worse than the trial's");
    }

    @Test
    void theGeneralBudget() {
        // 6² + (2 × 4)² + 2 × 0.5 × 6 × 8 = 148; (3 / √3)² = 3; (6 / √6)² = 6; (9 / 3)² = 9; 0.01 of 0.5 is 2, so 4.
        JsonNode method = estimate("""
                procedure: components, correlations: [{ between: [a, b], coefficient: 0.5 }], components: [
                      { name: a, relative: 6% }, { name: b, relative: 4%, sensitivity: 2 }, { name: c, rectangular: \
                3% },
                      { name: d, triangular: 6% }, { name: e, expanded: 9%, coverageFactor: 3 }, { name: f, \
                standard: 10 µg/kg },
                      { name: field, kind: sampling, relative: 30% } ]""", "--at", "0.5 mg/kg");
        assertClose(method.get("relativeStandard"), Math.sqrt(170) / 100);
        assertClose(method.get("relativeExpandedWithSampling"), 2 * Math.sqrt(1070) / 100);
        assertThat(method.get("budget").findValuesAsText("name"))
                .containsExactly("field", "b", "a", "e", "d", "f", "c");
    }

    @Test
    void welchSatterthwaiteChoosesTheCoverageFactor() {
        // 25² / (3⁴/4 + 4⁴/9) = 12.835…
        assertClose(
                estimate("procedure: components, components: [{ name: a, relative: 3%,"
                                + " degreesOfFreedom: 4 }, { name: b, relative: 4%, degreesOfFreedom: 9 }]")
                        .get("degreesOfFreedom"),
                625 / (81.0 / 4 + 256.0 / 9));
        assertClose(
                estimate("procedure: components, components: [{ name: a, relative: 7%, degreesOfFreedom: 20 }]")
                        .get("coverageFactor"),
                2);
    }

    @Test
    void aBiasIsCorrectedOnlyWhereItIsSignificant() {
        // The criterion is 2 √(0.1² / 4 + 0.01²) = 0.102, and the variance of the mean of these results is 0.002 / 12.
        String check = "procedure: bias, precision: 10%, referenceValue: 1, reference: 1%, results: ";
        assertClose(
                estimate(check + "[0.87, 0.89, 0.91, 0.93]").get("relativeStandard"),
                Math.sqrt(0.0101 + 0.002 / 12 / 0.81));
        assertClose(
                estimate(check + "[0.77, 0.79, 0.81, 0.83]").get("relativeStandard"),
                Math.sqrt(0.0101 + 0.002 / 12 / 0.64));

        ResultDecision result = Cli.decide(
                        Cli.write(folder, "r.csv", Cli.HEADER + "S,a,0.4,mg/kg,1"),
                        "codex-import",
                        "--methods",
                        folder.resolve("m.yaml"))
                .result();
        assertThat(result.value()).isEqualByComparingTo("0.5");
    }

    @Test
    void anAdHocMethodTakesItsBasesUncertaintyUnlessItIsLessPrecise() {
        JsonNode equivalent =
                estimate("procedure: ad-hoc, base: 15%, baseDegreesOfFreedom: 10, results: [8, 9, 10, 11, 12]");
        assertClose(equivalent.get("relativeStandard"), 0.15);
        assertClose(equivalent.at("/statistics/criticalValue"), 3.47804969077);
        JsonNode worse = estimate("procedure: ad-hoc, base: 5%, results: [8, 9, 10, 11, 12]");
        assertClose(worse.get("relativeStandard"), Math.sqrt(2.5) / 10);
        assertClose(worse.at("/statistics/criticalValue"), 2.37193225920);
    }

    @Test
    void levelsAreComparedByTheFTestOrCochrans() {
        String two = "level,result\n"
                + Stream.of("a,8", "a,9", "a,10", "a,11", "a,12", "b,98", "b,99", "b,100", "b,101", "b,102")
                        .collect(joining("\n"));
        Cli.write(folder, "d.csv", two);
        JsonNode fisher = estimate("procedure: levels, data: d.csv").get("statistics");
        assertClose(fisher.get("testStatistic"), 100);
        assertClose(fisher.get("criticalValue"), 9.60452988472);
        assertThat(fisher.get("poolable").asBoolean()).isFalse();

        Cli.write(folder, "d.csv", two + "\nc,80\nc,90\nc,100\nc,110\nc,120");
        JsonNode cochran = estimate("procedure: levels, data: d.csv").get("statistics");
        assertClose(cochran.get("testStatistic"), 100.0 / 201);
        // ISO 5725-2, table 4: three groups of five at 5 %.
        assertThat(cochran.get("criticalValue").asDouble()).isCloseTo(0.746, within(0.0005));
    }

    @Test
    void oneExportGivesTwoHundredEstimatesAndOneBadAnalyteCostsNoOther() {
        Cli.write(
                folder,
                "qc.csv",
                "analyte,matrix,recovery\nlonely,Apples,90\n"
                        + IntStream.range(0, 600)
                                .mapToObj(i -> "a" + i % 200 + ",Apples," + (90 + i / 200 * 10))
                                .collect(joining("\n")));
        Cli run = run("procedure: recovery, reference: 0%, data: qc.csv");

        assertThat(run.json().get("methods"))
                .hasSize(200)
                .allSatisfy(method -> assertClose(method.get("relativeStandard"), Math.sqrt(0.01 + 0.02 / 3)));
        assertThat(run.err()).contains("qc.csv:2", "lonely", "two replicates");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void datedDataShowsItsDrift() {
        JsonNode trend = estimate("procedure: recovery, reference: 1%, analyte: dimethoate" + data("recoveries.csv"))
                .get("trend");
        assertThat(trend.findValuesAsText("period")).containsExactly("2025-Q1", "2025-Q2", "2025-Q3", "2025-Q4");
        assertThat(trend.at("/3/relativeExpanded").asDouble())
                .isGreaterThan(2 * trend.at("/0/relativeExpanded").asDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            procedure: fixed, expanded: 0.5 | needs its %
            procedure: fixed, expanded: -5% | negative
            procedure: fixed, expandd: 50% | did you mean 'expanded'
            procedure: collaborative, reproducibility: 18%, ownRepeatability: 40% | no effect
            procedure: collaborative, reproducibility: 18%, variant: draft | no effect
            procedure: recovery, reference: 1%, recoveries: [90%, 95%], period: year | no effect
            procedure: components, components: [{name: a, method: m}] | rest on this budget
            procedure: fixed, expanded: 5%, below: 1 mg/kg, at: 2 mg/kg | outside the method's range
            procedure: horwits | did you mean 'horwitz'
            procedure: recovery, reference: 1%, recoveries: [90%] | two replicates
            procedure: recovery, reference: 1%, recoveries: [90, 95] | needs its %
            procedure: recovery, reference: 0%, recoveries: [100%, 100%] | no spread
            procedure: proficiency, precision: 15%, biases: [], references: [1%] | no values
            procedure: components, components: [{name: a, relative: 1%, degreesOfFreedom: 0}] | at least 1
            procedure: components, components: [{name: a, kind: sampling, relative: 9%}] | no component of processing
            procedure: fixed, expanded: 5%, from: 2 mg/kg, below: 1 mg/kg | is empty
            """)
    void impossibleDataGivesALocatedError(String entry, String message) {
        Cli run = run(entry);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("m.yaml:2", message);
    }

    @Test
    void impossibleCorrelationsAndAZeroAssignedValueAreLocated() {
        assertThat(run("""
                procedure: components, components: [{name: a, relative: 1%}, {name: b, relative: 1%}, {name: c, \
                relative: 1%}],
                      correlations: [{between: [a, b], coefficient: 0.9}, {between: [a, c], coefficient: 0.9},
                      {between: [b, c], coefficient: -0.9}]""").err()).contains("m.yaml:2", "cannot all hold");
        Cli.write(folder, "d.csv", "result,assigned,qn,participants\n1,1,20%,9\n1,0,20%,9\n");
        assertThat(run("procedure: proficiency, precision: 15%, data: d.csv").err())
                .contains("d.csv:3, assigned", "above zero");
    }
}
