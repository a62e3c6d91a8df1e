package org.limen.domain.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.cli.Cli;
import org.limen.input.files.Source;
import org.limen.input.files.YamlNode;
import org.limen.testing.Workbench;

class PlansTest {

    private static final int LOTS = 20_000;

    private static JsonNode plan(String arguments) {
        return Cli.run("plan", List.of(arguments.split(" ")), "--format", "json")
                .json();
    }

    @Test
    void theGuidelinesExamplesHold() {
        assertThat(YamlNode.parse(
                                "examples",
                                Source.of("fixtures/lots/examples.yaml").text())
                        .list())
                .hasSize(6)
                .allSatisfy(example -> example.get("gives")
                        .fields()
                        .forEach((name, value) -> assertThat(
                                        plan(example.get("plan").text())
                                                .get(name)
                                                .asText())
                                .isEqualTo(value.text())));
    }

    /** Cells of MIL-STD-105E, table II-A, with arrows up and down among them. */
    @ParameterizedTest
    @CsvSource({
        "1000,1.0,II,80,2",
        "1000,2.5,II,80,5",
        "500,0.65,II,80,1",
        "500,0.40,II,32,0",
        "5000,6.5,II,200,21",
        "5000,10,II,125,21",
        "8,10,II,5,1",
        "10,0.10,II,10,0",
        "600000,0.015,III,800,0",
        "600000,0.025,III,2000,1",
        "100,4.0,I,13,1"
    })
    void attributesPlansAreThoseOfTheTable(int lot, String aql, String level, int size, int accepted) {
        JsonNode plan = plan("attributes --lot-size " + lot + " --aql " + aql + " --level " + level);
        assertThat(List.of(
                        plan.get("sampleSize").asInt(),
                        plan.get("acceptanceNumber").asInt()))
                .containsExactly(size, accepted);
    }

    /** The unlimited lots are in the table of CXG 33-1999; a lot of 20 has C(18, n) / C(20, n) ≤ 0.05 from n = 16. */
    @ParameterizedTest
    @CsvSource({
        "--incidence 1% --probability 95%,299",
        "--incidence 5% --probability 99%,90",
        "--incidence 90% --probability 99%,2",
        "--incidence 10% --probability 95% --lot-size 20,16"
    })
    void detectionPlans(String arguments, int size) {
        assertThat(plan("detection " + arguments).get("sampleSize").asInt()).isEqualTo(size);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "attributes --lot-size 0 --aql 2.5",
                "attributes --lot-size 25 --aql 3",
                "variables --samples 1 --process-sd 2 --measurement-sd 1",
                "variables --samples 30 --process-sd 0 --measurement-sd 1",
                "variables --samples 30 --process-sd NaN --measurement-sd 1",
                "bulk --increment-sd 0 --preparation-sd 0 --measurement-sd 1 --discrimination 0",
                "attributes --good 15% --bad 5%",
                "attributes --good 5% --bad 15% --aql 2.5",
                "variables --good 5%",
                "bulk --increment-sd 1 --preparation-sd 0 --measurement-sd 1 --discrimination 1 --increments 2",
                "detection --incidence 0% --probability 95%",
                "detection --incidence 10% --probability 100%",
                "detection --incidence 10 --probability 95%"
            })
    void impossibleArgumentsAreRefused(String arguments) {
        Cli run = Cli.run("plan", List.of(arguments.split(" ")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theAttributesCurveAgreesWithSimulatedLots() {
        assertAgrees("attributes --lot-size 500 --aql 2.5 --process-sd 1 --measurement-sd 0.3", (quality, random) -> {
            double limit = Chance.exceededWith(quality);
            return Arrays.stream(measured(50, 0.3, random))
                            .filter(x -> x - 0.6 > limit)
                            .count()
                    <= 3;
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theVariablesCurveAgreesWithSimulatedLots(boolean known) {
        assertAgrees(
                "variables --samples 8 --process-sd 1 --measurement-sd 0.5 --k 1.3" + (known ? " --known-sd" : ""),
                (quality, random) -> {
                    double[] results = measured(10, 0.5, random);
                    double mean = Arrays.stream(results).average().orElseThrow();
                    double s = known
                            ? 1
                            : Math.sqrt(Arrays.stream(results)
                                            .map(x -> (x - mean) * (x - mean))
                                            .sum()
                                    / 9);
                    return (Chance.exceededWith(quality) - mean) / s >= 1.3;
                });
    }

    @Test
    void theDetectionCurveAgreesWithSimulatedLots() {
        assertAgrees(
                "detection --incidence 10% --probability 95%",
                (quality, random) -> random.doubles(29).noneMatch(draw -> draw < quality));
        assertAgrees(
                "detection --incidence 10% --probability 95% --lot-size 20",
                (quality, random) -> random.ints(0, 20)
                        .distinct()
                        .limit(16)
                        .noneMatch(item -> item < Math.ceil(20 * quality - 1e-9)));
    }

    @Test
    void theBulkCurveAgreesWithSimulatedLots() {
        assertAgrees(
                "bulk --increment-sd 0.002 --preparation-sd 0.002 --measurement-sd 0.02 --discrimination 0.01",
                (quality, random) -> 0.01 * quality
                                + meanOf(20, 0.002, random)
                                + meanOf(12, 0.002, random)
                                + meanOf(36, 0.02, random)
                        <= 0.00562);
    }

    /** Published figures, recomputed with SciPy. */
    @ParameterizedTest
    @CsvSource({
        "attributes, 80, acceptanceNumber, 7",
        "variables, 49, k, 1.3265",
        "variables --known-sd, 26, k, 1.32227"
    })
    void plansFromTwoRisks(String kind, int size, String figure, double expected) {
        JsonNode plan = plan(kind + " --good 5% --bad 15% --producer-risk 5% --consumer-risk 7.5%");
        assertThat(plan.get("sampleSize").asInt()).isEqualTo(size);
        assertThat(plan.get(figure).asDouble()).isCloseTo(expected, within(0.00005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.002", "0.0021", "0.005", "0.02", "0.1"})
    void aBulkPlanAlwaysMeetsItsRisks(String deviation) {
        JsonNode curve = plan("bulk --increment-sd " + deviation + " --preparation-sd " + deviation
                        + " --measurement-sd 0.02 --discrimination 0.01")
                .get("operatingCharacteristic");
        assertThat(curve.at("/1/acceptance").asDouble())
                .as("at the acceptable level")
                .isGreaterThan(0.9499);
        assertThat(curve.at("/5/acceptance").asDouble()).as("at the limit").isLessThan(0.1001);
    }

    @Test
    void aBulkPlansFileDecidesALotWithEqualMeasurements(@TempDir Path folder) {
        Path plan = folder.resolve("plan.yaml");
        Cli.run(
                "plan",
                List.of(("bulk --increment-sd 0.002 --preparation-sd 0.002"
                                + " --measurement-sd 0.02 --discrimination 0.01 -o")
                        .split(" ")),
                plan);
        String rows = "L,A,Cadmium,0.09,mg/kg,0.1\nL,B,Cadmium,0.10,mg/kg,0.1\n".repeat(18);
        Workbench bench = new Workbench(folder);
        bench.decide("lot," + Cli.HEADER + rows, "codex-import", "--plan", plan)
                .lot("L")
                .isCleared();
        bench.decide("lot," + Cli.HEADER + rows.replace("0.09", "0.092"), "codex-import", "--plan", plan)
                .lot("L")
                .isCondemned();
    }

    private static double[] measured(int count, double error, SplittableRandom random) {
        return DoubleStream.generate(() -> random.nextGaussian() + error * random.nextGaussian())
                .limit(count)
                .toArray();
    }

    private static double meanOf(int count, double deviation, SplittableRandom random) {
        return deviation * Arrays.stream(measured(count, 0, random)).sum() / count;
    }

    /** The tolerance is four standard errors of a share of the lots at its widest. */
    private static void assertAgrees(String arguments, BiPredicate<Double, SplittableRandom> accepts) {
        SplittableRandom random = new SplittableRandom(2859);
        assertThat(plan(arguments).get("operatingCharacteristic"))
                .hasSizeGreaterThan(7)
                .allSatisfy(point -> {
                    double quality = point.get("quality").asDouble();
                    assertThat(IntStream.range(0, LOTS)
                                            .filter(lot -> accepts.test(quality, random))
                                            .count()
                                    / (double) LOTS)
                            .as("at %s", quality)
                            .isCloseTo(point.get("acceptance").asDouble(), within(2 / Math.sqrt(LOTS)));
                });
    }
}
