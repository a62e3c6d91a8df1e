package org.limen.engine.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.decision.ResultDecision;
import org.limen.engine.policy.Packs;
import org.limen.facts.DoubtKind;
import org.limen.testing.DecisionsAssert;
import org.limen.testing.RowBuilder;

/**
 * Units, limits and determinations in the forms that legal texts give them. The packs' own cases have their boundaries.
 */
class FormsOfLawIT {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
            34,   mmol/kg,  7.5, ,         reject
            900,  Bq/kg,    100, ,         reject
            0.9,  kBq/kg,   100, Bq/kg,    reject
            900,  µmol/kg,  7.5, mmol/kg,  accept
            1.5,  mg KOH/g, 3,   mg KOH/g, accept
            0.9,  percent,  0.3, ,         reject
            4,    °Brix,    12,  ,         accept
            9,    Bq/kg,    100, mg/kg,    review
            1.5,  mg KOH/g, 3,   mg/g,     review
            0.1,  mg/kq,    3,   ,         review
            """)
    void anyUnitThatResultAndLimitShareIsJudged(
            String result, String unit, String limit, String limitUnit, String action) {
        under("codex-import")
                .given(row("S", "a", result)
                        .unit(unit)
                        .limit(limit)
                        .with("limit_unit", Objects.toString(limitUnit, "")))
                .sample("S")
                .hasAction(action);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "ND", "不検出", "不得检出"})
    void whatMustNotBeDetectedIsJudgedAtItsDetectionLimit(String limit) {
        DecisionsAssert decided = under("japan-pesticides")
                .given(
                        row("FOUND", "Chloramphenicol", "0.004").limit(limit),
                        row("CLEAN", "Chloramphenicol", "<0.0005").limit(limit),
                        row("COARSE", "Chloramphenicol", "<0.001").limit(limit));
        decided.sample("FOUND").isCondemned();
        decided.sample("CLEAN").isCleared();
        decided.sample("COARSE").isOpen();
    }

    @Test
    void copperIsKnownByCodeAndByName() {
        DecisionsAssert decided = under("eu-pesticides")
                .given(Stream.of(
                                row("A", "Copper (Cu)", 8).limit(5).with("analyte_code", "RF-0102-001-PPP"),
                                row("B", "Kupfer", 8).limit(5),
                                row("C", "Oxamyl", "0.018")
                                        .limit("0.01")
                                        .uncertainty("20%")
                                        .with("arfd_exceeded", "x"))
                        .map(row -> row.on("2027-02-01"))
                        .toList());
        decided.sample("A").isCondemned();
        decided.sample("B").isCondemned();
        decided.sample("C").isStopped();
    }

    @Test
    void aLimitMayStateItsMoisture() {
        ResultDecision silage = under("codex-import")
                .given(row("S", "Lead", 15)
                        .limit(30)
                        .with("limit_basis", "12% moisture")
                        .with("moisture", 70))
                .sample("S")
                .result("Lead");
        assertThat(silage.value()).isEqualByComparingTo("44");
        assertThat(silage.convertedTo()).isEqualTo("12 % moisture");
    }

    @ParameterizedTest
    @CsvSource({"2 figures, 0.125, 0.13", "'2 figures, half-even', 0.125, 0.12", "'2 figures, half-even', 0.135, 0.14"})
    void aHalfCanBeRoundedToTheEvenNeighbour(String rounding, String result, String rounded) {
        assertThat(under("codex-import")
                        .set("rounding", rounding)
                        .given(row("S", "a", result).limit(1))
                        .sample("S")
                        .result("a")
                        .value())
                .isEqualByComparingTo(rounded);
    }

    @Test
    void aRuleSeesASamplesReplicatesAndTheBoundsOfItsSum() {
        Path pack = Packs.extending(
                folder,
                Packs.rule(
                                "Replicates",
                                "$m : Measurement(determinations == 2, meanValue == amount(\"0.2 mg/kg\"))",
                                "insert(new Action($m, \"review\"));")
                        + Packs.rule(
                                "Bounds",
                                "$m : Measurement(lowerBound == amount(\"0.1 mg/kg\"), upperBound =="
                                        + " amount(\"0.15 mg/kg\"))",
                                "insert(new Action($m, \"reject\"));"));
        DecisionsAssert decided = under(pack)
                .definitions("definition,component,factor\nsum,x,1\nsum,y,0.5\n")
                .limits("analyte,limit,unit\nsum,1,mg/kg\na,1,mg/kg\n")
                .given(
                        row("TWICE", "a", "0.1"),
                        row("TWICE", "a", 300).unit("µg/kg"),
                        row("ONCE", "a", "0.2"),
                        row("SUM", "x", "0.1"),
                        row("SUM", "y", "<0.1"));
        decided.sample("TWICE").hasAction("review");
        decided.sample("ONCE").isCleared();
        decided.sample("SUM").hasAction("reject");
    }

    @Test
    void determinationsThatDifferInTheirLimitHaveNoMean() {
        under("eu-dioxins")
                .given(row("S", "TEQ", 1).limit(2), row("S", "TEQ", "1.1").limit(3))
                .sample("S")
                .isOpen()
                .says("have no mean");
    }

    @Test
    void pesticidesInWaterAddUpWhateverTheirUnit() {
        DecisionsAssert decided = under("eu-drinking-water")
                .given(IntStream.range(0, 6)
                        .boxed()
                        .flatMap(i -> Stream.of(
                                row("MG", "P" + i, "0.00009").unit("mg/L"),
                                row("NG", "P" + i, 10).unit("ng/L")))
                        .map(row -> row.limit("none").with("pesticide", "yes"))
                        .toList());
        decided.sample("MG").isCondemned().says("0.54 µg/L");
        decided.sample("NG").isCleared();
    }

    @Test
    void aMeanOfDeterminationsRestsOnEvidence() {
        Function<String, RowBuilder> lead = cell -> row(cell.split(" ")[0], "Lead", cell.split(" ")[1])
                .limit(10)
                .uncertainty("20%")
                .with("moisture", 12);
        DecisionsAssert decided = under("eu-feed")
                .given(
                        lead.apply("COARSE 20"),
                        lead.apply("COARSE <15"),
                        lead.apply("PASTED 30"),
                        lead.apply("PASTED 30"),
                        lead.apply("NUMBERED 6").with("replicate", 1),
                        lead.apply("NUMBERED 6").with("replicate", 2),
                        lead.apply("MOIST 6").with("moisture", "11.8"),
                        lead.apply("MOIST 7").with("moisture", "12.1"));
        decided.sample("COARSE").isOpenFor(DoubtKind.COARSE_PART);
        decided.sample("PASTED").isOpenFor(DoubtKind.REPEATED_ROWS);
        decided.sample("NUMBERED").isCleared();
        decided.sample("MOIST").isCleared();
    }
}
