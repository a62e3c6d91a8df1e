package org.limen.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.cli.Cli;
import org.limen.decision.LotDecision;
import org.limen.testing.RowBuilder;
import org.limen.testing.Scenario;

class LotsTest {

    private static final String CHEESE_PLAN = "fixtures/lots/cheese-plan.yaml";
    private static final String NONE_OF_FIVE = "{ plan: attributes, sampleSize: 5, acceptanceNumber: 0 }";

    @TempDir
    Path folder;

    private static List<RowBuilder> samples(Object... results) {
        return IntStream.range(0, results.length)
                .mapToObj(i -> row("S" + i, "a", results[i]).limit(10).lot("L"))
                .toList();
    }

    private static BigDecimal uncertaintyOfTheMean(Scenario scenario) {
        return scenario.decide(samples(2, 2, 2, 2))
                .lots()
                .get(0)
                .analytes()
                .get(0)
                .expandedUncertainty();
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
        Scenario plan = under("codex-import").plan(NONE_OF_FIVE);
        List<RowBuilder> withAReplicate = new ArrayList<>(samples(1, 1, 1));
        withAReplicate.addAll(samples(2));

        plan.given(withAReplicate).lot("L").isOpen().says("a: the plan needs 5 samples and the lot has 3; 2 missing.");
        plan.given(samples(1, 1, 1, 1, 1, "?")).lot("L").isOpen().says("line 6");
    }

    @Test
    void aBoundThatSettlesNothingIsNoConformingItem() {
        under("codex-import")
                .plan(NONE_OF_FIVE)
                .given(samples(1, 1, 1, 1, "<50"))
                .lot("L")
                .isOpen();
    }

    @Test
    void theSharedPartOfUDoesNotShrink() {
        // U′ is 2 × 5 %, of which 2 × 3 % is shared: four results of 2 give 2 × √(0.06² + 0.08² / 4).
        String methods = "methods: [{ id: m, procedure: components, components: [{name: b,"
                + " relative: 3%}, {name: r, relative: 4%, shared: no}] }]";

        assertThat(uncertaintyOfTheMean(under("codex-import").methods(methods)).doubleValue())
                .isCloseTo(2 * Math.sqrt(0.0052), within(1e-12));
        assertThat(uncertaintyOfTheMean(under("codex-import"))).isEqualByComparingTo("1");
        assertThat(uncertaintyOfTheMean(under("codex-import").set("sharedUncertainty", "0%")))
                .isEqualByComparingTo("0.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.yaml", "plan.json"})
    void aPlanThatLimenWroteJudgesByTheKnownDeviation(String name) throws IOException {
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

        Scenario plan = under("codex-import").plan(Files.readString(folder.resolve(name)));

        plan.given(samples(6.9, 7, 7.1)).lot("L").hasAction("accept");
        plan.given(samples(7, 7, 7.1)).lot("L").hasAction("reject");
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
