package org.limen.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.cli.Cli;
import org.limen.decision.LotDecision;

class LotsTest {

    private static final String CHEESE_PLAN = "fixtures/lots/cheese-plan.yaml";
    private static final String ROWS = "lot,sample,analyte,result,unit,limit\n";

    @TempDir
    Path folder;

    private LotDecision lot(String rows, Object... options) {
        return Cli.decide(Cli.write(folder, "r.csv", rows), "codex-import", options)
                .decisions()
                .lots()
                .get(0);
    }

    private static String samples(Object... results) {
        return ROWS
                + IntStream.range(0, results.length)
                        .mapToObj(i -> "L," + i + ",a," + results[i] + ",mg/kg,10\n")
                        .collect(joining());
    }

    @Test
    void theSameFiveCheesesPassWithOneLaboratorysUncertaintyAndFailWithASmallerOne() {
        assertThat(Stream.of(1, 2)
                        .map(laboratory -> Cli.decide(
                                        "fixtures/lots/cheese-laboratory-" + laboratory + ".csv",
                                        "codex-import",
                                        "--plan",
                                        CHEESE_PLAN)
                                .decisions()
                                .lots()
                                .get(0)))
                .extracting(LotDecision::action, lot -> lot.analytes().get(0).beyondLimit())
                .containsExactly(tuple("accept", 0), tuple("reject", 1));
    }

    @Test
    void thePackChoosesBetweenTheMeanAndAnyOneSample() {
        assertThat(Cli.decide("fixtures/lots/hazelnuts.csv", "eu-mycotoxins")
                        .decisions()
                        .lots())
                .extracting(LotDecision::lot, LotDecision::cleared)
                .containsExactly(tuple("HZ-7", true), tuple("HZ-8", false));
    }

    @Test
    void tooFewSamplesOrAnUnreadableRowKeepALotFromClearing() {
        LotDecision few = lot(samples(1, 1, 1) + "L,0,a,1,mg/kg,10\n", "--plan", CHEESE_PLAN);
        LotDecision unread = lot(samples(1, 1, 1, 1, 1, "?"), "--plan", CHEESE_PLAN);

        assertThat(List.of(few, unread)).noneMatch(LotDecision::cleared);
        assertThat(few.statements()).containsExactly("a: the plan needs 5 samples and the lot has 3; 2 missing.");
        assertThat(unread.statements().toString()).contains("line 7");
    }

    @Test
    void aBoundThatSettlesNothingIsNoConformingItem() {
        assertThat(lot(samples(1, 1, 1, 1, "<50"), "--plan", CHEESE_PLAN).cleared())
                .isFalse();
    }

    @Test
    void theSharedPartOfUDoesNotShrink() {
        // U′ is 2 × 5 %, of which 2 × 3 % is shared: four results of 2 give 2 × √(0.06² + 0.08² / 4).
        Path methods = Cli.write(
                folder,
                "m.yaml",
                "methods: [{ id: m, procedure: components, components: [{name: b,"
                        + " relative: 3%}, {name: r, relative: 4%, shared: no}] }]");

        assertThat(lot(samples(2, 2, 2, 2), "--methods", methods)
                        .analytes()
                        .get(0)
                        .expandedUncertainty()
                        .doubleValue())
                .isCloseTo(2 * Math.sqrt(0.0052), within(1e-12));
        assertThat(lot(samples(2, 2, 2, 2)).analytes().get(0).expandedUncertainty())
                .isEqualByComparingTo("1");
        assertThat(lot(samples(2, 2, 2, 2), "--set", "sharedUncertainty=0%")
                        .analytes()
                        .get(0)
                        .expandedUncertainty())
                .isEqualByComparingTo("0.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.yaml", "plan.json"})
    void aPlanThatLimenWroteJudgesByTheKnownDeviation(String name) {
        Cli.run(
                "plan",
                "variables",
                "--samples",
                3,
                "--process-sd",
                2,
                "--measurement-sd",
                0,
                "--k",
                1.5,
                "--known-sd",
                "-o",
                folder.resolve(name));

        assertThat(lot(samples(6.9, 7, 7.1), "--plan", folder.resolve(name)).action())
                .isEqualTo("accept");
        assertThat(lot(samples(7, 7, 7.1), "--plan", folder.resolve(name)).action())
                .isEqualTo("reject");
    }

    @Test
    void aPlanNeedsLotsAndSense() {
        assertThat(Cli.decide("fixtures/consignments.csv", "codex-import", "--plan", CHEESE_PLAN)
                        .err())
                .contains("no lot column");
        assertThat(Cli.decide(
                                "fixtures/lots/hazelnuts.csv",
                                "codex-import",
                                "--plan",
                                Cli.write(folder, "p.yaml", "plan: attributes\nsampleSize: 2\nacceptanceNumber: 2"))
                        .err())
                .contains("p.yaml:3");
    }
}
