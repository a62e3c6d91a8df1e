package org.limen.engine.lots;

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
import org.limen.app.cli.Cli;
import org.limen.decision.LotDecision;
import org.limen.engine.policy.Packs;
import org.limen.facts.DoubtKind;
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

    @ParameterizedTest
    @ValueSource(strings = {"eu-veterinary-drugs", "ilac-g8"})
    void aSampleThatCouldNotBeJudgedIsNoConformingItem(String pack) {
        under(pack)
                .plan("{ plan: attributes, sampleSize: 3, acceptanceNumber: 0 }")
                .given(samples(90, 95, 99))
                .lot("L")
                .isOpen()
                .says("0 could be judged");
        under(pack)
                .plan("{ plan: attributes, sampleSize: 2, acceptanceNumber: 1 }")
                .given(samples("<1", "<1", 99))
                .lot("L")
                .isOpen();
    }

    @ParameterizedTest
    @ValueSource(strings = {"attributes, acceptanceNumber: 0", "detection", "variables, k: 1"})
    void forExportAnItemConformsOnlyIfItWouldBeCertified(String kind) {
        // All three are within the limit of 10, but not beyond reasonable doubt.
        String plan = "{ sampleSize: 3, plan: " + kind + " }";

        under("codex-export").plan(plan).given(samples(9, 9.1, 8.9)).lot("L").hasAction("block-export");
        under("codex-import").plan(plan).given(samples(9, 9.1, 8.9)).lot("L").isCleared();
        under("codex-export").plan(plan).given(samples(6, 6.1, 5.9)).lot("L").isCleared();
    }

    @Test
    void anImportersPlanCountsOnlyWhatIsBeyondDoubt() {
        under("codex-import")
                .plan(NONE_OF_FIVE)
                .given(samples(18, 17, 19, 18, 18))
                .lot("L")
                .isCleared();
        under("codex-export")
                .plan(NONE_OF_FIVE)
                .given(samples(18, 17, 19, 18, 18))
                .lot("L")
                .isStopped();
    }

    @Test
    void replicatesAreAveragedAndCountAsOne() {
        // 25 alone is beyond doubt; its mean with 5 is 15, which is not. The mean of 9 and 1 would be certified, but 9
        // is not.
        String plan = "{ plan: detection, sampleSize: 1 }";
        RowBuilder replicate = row("A", "a", 25).limit(10).lot("L");

        under("codex-import")
                .plan(plan)
                .given(replicate, replicate.with("result", 5))
                .lot("L")
                .isCleared();
        under("codex-import")
                .plan(plan)
                .given(replicate, replicate.with("result", 17))
                .lot("L")
                .isCondemned();
        under("codex-export")
                .plan(plan)
                .given(replicate.with("result", 9), replicate.with("result", 1))
                .lot("L")
                .isStopped();
    }

    @Test
    void aPacksOwnLotRuleCannotClearWhatWasNotJudged() {
        Cli.write(
                folder,
                "p/policy.drl",
                Packs.rule("None fails", "$l : Lot(nonCompliant == 0)", "insert(new Action($l, \"accept\"));"));
        Scenario byCount = under(Cli.write(
                        folder,
                        "p/pack.yaml",
                        "{ name: p, version: '1', extends: codex-import,"
                                + " disable: [A lot takes each action that stands] }")
                .getParent());

        byCount.given(samples(1, "<50")).lot("L").isOpen().says("a result of S1 cannot be judged");
        byCount.given(samples(1, 1)).lot("L").isCleared();
    }

    @Test
    void aPlanDoesNotSpeakForAnActionThatRestsOnNoVerdict() {
        under(Packs.extending(
                        folder,
                        Packs.rule(
                                "Banned",
                                "$r : Result(found, analyte == \"a\")",
                                "insert(new Action($r, \"reject\"));")))
                .plan(NONE_OF_FIVE)
                .given(samples(1, 1, 1, 1, 1))
                .lot("L")
                .hasAction("reject");
    }

    @Test
    void aKnownDeviationWithoutAUnitIsNotGuessed() {
        // The mean lies 0.1 mg/kg inside the limit: enough for 1.5 × 0.1 µg/kg, and not for 1.5 × 0.1 mg/kg.
        under("codex-import")
                .plan("{ plan: variables, sampleSize: 2, k: 1.5, knownDeviation: 0.1 }")
                .given(
                        row("A", "Lead", 900).unit("µg/kg").limit(1000).lot("L"),
                        row("B", "Lead", 0.9).limit(1).lot("L"))
                .lot("L")
                .isOpenFor(DoubtKind.DEVIATION_UNIT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mean", "MAX.", "Écart-type", "平均值"})
    void aStatisticOfTheSamplesDoesNotFillAPlan(String name) {
        List<RowBuilder> rows = new ArrayList<>(samples(1, 2, 2, 3));
        rows.add(row(name, "a", 2).limit(10).lot("L"));
        under("codex-import").plan(NONE_OF_FIVE).given(rows).lot("L").isOpenFor(DoubtKind.SUMMARY_ROW);
        under("codex-import").given(rows).lot("L").hasAction("accept");
    }
}
