package org.limen.engine.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.decision.Citation;
import org.limen.engine.policy.Packs;
import org.limen.facts.DoubtKind;
import org.limen.testing.RowBuilder;
import org.limen.testing.Scenario;

/** One identity for a substance, a food, a sample and a lot; and a doubt wherever the rows give two. */
class IdentityTest {

    private static final String LIMITS = """
            analyte,aliases,analyte_code,commodity,commodity_code,limit,unit
            Captan,Orthocide,RF-0061-001,Apples,0130010,10,mg/kg
            Captan,,,Wheat,0500090,0.07,mg/kg
            Folpet,,RF-0195-001,Apples,0130010,0.3,mg/kg
            Folpet,,,Wheat,0500090,0.4,mg/kg
            Copper,Kupfer,,Apples,0130010,5,mg/kg
            """;

    @TempDir
    Path folder;

    @Test
    void samplesWhoseNamesDifferOnlyAsTypingDoesAreNotClearedApart() {
        for (String other : List.of("ex-1", "EX  1", "EX_01", "EX–1")) {
            under("codex-export")
                    .given(
                            row("EX-1", "Captan", 0.01).limit(1),
                            row("EX-11", "Captan", 0.01).limit(1),
                            row(other, "Chlorpyrifos", 5).limit(0.01))
                    .sample("EX-1")
                    .isOpenFor(DoubtKind.SIMILAR_IDS)
                    .sample(other)
                    .isCondemned()
                    .sample("EX-11")
                    .isCleared()
                    .hasNoDoubt();
        }
    }

    @Test
    void similarNamesStopNothingWhereBothSamplesPass() {
        under("codex-export")
                .given(row("A1", "Lead", 0.1).limit(1), row("a1", "Tin", 0.1).limit(1))
                .sample("A1")
                .isCleared()
                .mentions(DoubtKind.SIMILAR_IDS);
    }

    @Test
    void aSampleOutsideALotMayBeTheOneInsideIt() {
        under("codex-export")
                .given(
                        row("A", "Lead", 0.1).limit(1).lot("L"),
                        row("B", "Lead", 0.1).limit(1).lot("L"),
                        row("a", "Tin", 9).limit(1))
                .lot("L")
                .isOpen()
                .sample("B")
                .isCleared();
    }

    @Test
    void lotsWhoseNamesDifferOnlyAsTypingDoesAreNotClearedApart() {
        under("codex-export")
                .given(
                        row("A", "Lead", 0.1).limit(1).lot("L-7"),
                        row("B", "Lead", 9).limit(1).lot("l 7"))
                .lot("L-7")
                .isOpenFor(DoubtKind.SIMILAR_IDS)
                .lot("l 7")
                .hasAction("block-export");
    }

    @Test
    void aLotNamedOnItsFirstRowOnlyMayHoldTheSamplesBelow() {
        RowBuilder first = row("A", "Lead", 0.1).limit(1).lot("L1");
        RowBuilder failing = row("B", "Lead", 9).limit(1);

        under("codex-export").given(first, failing).lot("L1").isOpenFor(DoubtKind.BLANK_LOT);
        under("codex-export").given(first, failing.lot("-")).lot("L1").isCleared();
        under("codex-export")
                .given(first, first.with("sample", "A2"), failing)
                .lot("L1")
                .isCleared();
    }

    @Test
    void underAPlanASampleWithoutALotIsNotCleared() {
        under("codex-export")
                .plan("{ plan: attributes, sampleSize: 3, acceptanceNumber: 0 }")
                .given(
                        row("A", "Lead", 0.1).limit(1).lot("L1"),
                        row("B", "Lead", 9).limit(1),
                        row("C", "Lead", 0.1).limit(1))
                .lot("L1")
                .isStopped()
                .sample("C")
                .isOpenFor(DoubtKind.BLANK_LOT);
    }

    @Test
    void aBlankCommodityTakesItsSamplesOnlyIfThatHasOne() {
        RowBuilder apples = row("S", "Folpet", 0.01).in("Apples");
        RowBuilder blank = row("S", "Captan", 3);

        under("codex-export")
                .limits(LIMITS)
                .given(apples, blank)
                .sample("S")
                .isCleared()
                .hasNoDoubt();
        under("codex-export")
                .limits(LIMITS)
                .given(apples, row("S", "Folpet", 0.02).in("Wheat"), blank)
                .sample("S")
                .isOpenFor(DoubtKind.SEVERAL_COMMODITIES);
    }

    @Test
    void severalDatesMatterOnlyAcrossAChangeOfLaw() {
        // From 2027 copper has a U of 20 % instead of 50 %: 8 − 4 is within 5, and 8 − 1.6 is not.
        RowBuilder copper = row("S", "Copper", 8).limit(5).on("2026-12-30");

        under("eu-pesticides")
                .given(copper, row("S", "Captan", 0.1).limit(1).on("2026-12-31"))
                .sample("S")
                .isCleared()
                .mentions(DoubtKind.SEVERAL_DATES);
        under("eu-pesticides")
                .given(copper, row("S", "Captan", 0.1).limit(1).on("2027-01-02"))
                .sample("S")
                .isOpenFor(DoubtKind.SEVERAL_DATES);
    }

    @Test
    void aNameAndACodeThatDisagreeAreADoubt() {
        Scenario export = under("codex-export").limits(LIMITS);
        RowBuilder wheat = row("S", "Captan", 2).in("Wheat");

        export.given(wheat.with("commodity_code", "0130010")).sample("S").isOpenFor(DoubtKind.NAME_AND_CODE);
        export.given(wheat.in("Apples").with("commodity_code", "0151010"))
                .sample("S")
                .isOpenFor(DoubtKind.NAME_AND_CODE);
        export.given(row("S", "Folpet", 2).in("Apples").with("analyte_code", "RF-0061-001"))
                .sample("S")
                .isOpenFor(DoubtKind.NAME_AND_CODE);
        export.given(wheat.in("Apples").with("commodity_code", "A01DJ"))
                .sample("S")
                .isCleared()
                .hasNoDoubt();
    }

    @Test
    void aFoodAndItsGroupDoNotDisagree() {
        under("codex-export")
                .limits(LIMITS)
                .groups("commodity,commodity_code,parent\nPome fruits,0130000,\nApples,0130010,0130000")
                .given(row("S", "Captan", 2).in("Apples").with("commodity_code", "0130000"))
                .sample("S")
                .isCleared()
                .hasNoDoubt();
    }

    @Test
    void rowsPastedTwiceDoNotCondemnByTheirTotal() {
        RowBuilder captan = row("S", "Captan", 0.25).limit(1);
        RowBuilder boscalid = row("S", "Boscalid", 0.2).limit(1);

        under("retailer-example")
                .given(captan, boscalid, captan, boscalid)
                .sample("S")
                .isOpenFor(DoubtKind.REPEATED_ROWS);
        under("codex-export").given(captan, captan).sample("S").isCleared().mentions(DoubtKind.REPEATED_ROWS);
    }

    @Test
    void anAliasReachesParametersMethodsAndLots() {
        under("eu-pesticides")
                .limits(LIMITS)
                .given(row("S", "Kupfer", 8).in("Apples").on("2027-01-01"))
                .sample("S")
                .isCondemned();
        assertThat(under("codex-export")
                        .limits(LIMITS)
                        .methods("methods: [{ id: m, procedure: fixed, expanded: 10%, analyte: Captan }]")
                        .given(row("S", "Orthocide", 2).in("Apples"))
                        .sample("S")
                        .result("Orthocide")
                        .expandedUncertainty())
                .isEqualByComparingTo("0.2");
        under("codex-export")
                .limits(LIMITS)
                .plan("{ plan: detection, sampleSize: 2 }")
                .given(
                        row("A", "Orthocide", 2).in("Apples").lot("L"),
                        row("B", "Captan", 2).in("Apples").lot("L"))
                .lot("L")
                .isCleared();
    }

    @Test
    void aRuleMayCallASubstanceByAnyOfItsNames() {
        Scenario rules = under(Packs.extending(
                        folder,
                        "declare Note analyte : String end\n"
                                + Packs.rule(
                                        "By alias",
                                        "$r : Result(analyte == \"Orthocide\", commodity in (\"0130010\"))",
                                        "insert(new Action($r, \"review\"));")
                                + Packs.rule(
                                        "By main name",
                                        "$v : Verdict(subject.analyte contains \"capt\")",
                                        "insert(new Action($v.getSubject(), \"reject\"));")
                                + Packs.rule(
                                        "Never",
                                        "$r : Result(analyte not in (\"Orthocide\")) not Note(analyte == \"x\")",
                                        "insert(new Action($r, \"review\"));")))
                .limits(LIMITS);

        for (String name : List.of("Captan", "Orthocide", "RF-0061-001")) {
            assertThat(rules.given(row("S", name, 1).in("Apples"))
                            .sample("S")
                            .result(name)
                            .rules())
                    .extracting(Citation::name)
                    .contains("By alias", "By main name")
                    .doesNotContain("Never");
        }
    }

    @Test
    void aSampleWithoutALotMayBelongToTheOneAroundIt() {
        RowBuilder first = row("A", "Lead", 0.1).limit(1).lot("L1");
        RowBuilder failing = row("B", "Lead", 9).limit(1);

        under("codex-export")
                .given(first, first.with("sample", "A2"), failing, first.with("sample", "A3"))
                .lot("L1")
                .isOpenFor(DoubtKind.BLANK_LOT);
        under("codex-export")
                .given(first, first.with("analyte", "Tin"), failing)
                .lot("L1")
                .isOpenFor(DoubtKind.BLANK_LOT);
    }

    @Test
    void aSampleHasOneFatContent() {
        RowBuilder lean =
                row("S", "Lindane", 0.001).limit(1).with("limit_basis", "fat").with("fat", 4);
        RowBuilder dieldrin =
                lean.with("analyte", "Dieldrin").with("result", 0.01).limit(0.1);

        under("codex-export").given(lean, dieldrin.with("fat", 40)).sample("S").isOpenFor(DoubtKind.SEVERAL_CONTENTS);
        under("codex-export")
                .given(lean, dieldrin.with("result", 0.001).with("fat", 4.1))
                .sample("S")
                .isCleared();
    }

    @Test
    void twoFoodsAreNotAveragedIntoOneLot() {
        Scenario byMean = under("codex-export").set("lotDecidedBy", "mean");
        RowBuilder high = row("A", "Lead", 1.2).limit(1).lot("L1").in("Almonds");
        RowBuilder low = row("B", "Lead", 0.01).limit(1).lot("L1");

        byMean.given(high, low.in("Almonds")).lot("L1").isCleared();
        byMean.given(high, low.in("Hazelnuts")).lot("L1").isOpenFor(DoubtKind.SEVERAL_COMMODITIES);
    }
}
