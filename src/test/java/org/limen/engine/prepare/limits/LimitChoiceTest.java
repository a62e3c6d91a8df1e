package org.limen.engine.prepare.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.engine.policy.Packs;
import org.limen.facts.DoubtKind;
import org.limen.facts.Situation;
import org.limen.testing.RowBuilder;
import org.limen.testing.Scenario;

/** Which limit a result gets, and when the row and the table leave that open. */
class LimitChoiceTest {

    private static final String HEADER = "analyte,commodity,limit,unit\n";
    private static final String GRAPES = HEADER + "Acetamiprid,Grapes,0.5,mg/kg";
    private static final RowBuilder CAPTAN = row("S", "Captan", 0.5).in("Apples");

    @TempDir
    Path folder;

    private static RowBuilder grapes(Object result) {
        return row("S", "Acetamiprid", result).in("Grapes").limit(50);
    }

    @Test
    void theRowsLimitAgainstTheTablesStopsOnlyWhatItCouldChange() {
        Scenario export = under("codex-export").limits(GRAPES);

        assertThat(export.given(grapes(2))
                        .sample("S")
                        .isOpenFor(DoubtKind.LIMITS_DIFFER)
                        .result("Acetamiprid")
                        .situation())
                .isEqualTo(Situation.IV);
        export.given(grapes(0.02)).sample("S").isCleared().mentions(DoubtKind.LIMITS_DIFFER);
        export.given(grapes(200)).sample("S").isCondemned().mentions(DoubtKind.LIMITS_DIFFER);
        export.given(grapes(0.02).limit("500 µg/kg")).sample("S").isCleared().hasNoDoubt();
        export.given(grapes(2).limit("exempt"), row("S", "Lead", 0.1).limit(1))
                .sample("S")
                .isOpenFor(DoubtKind.LIMITS_DIFFER);
    }

    @Test
    void anActionThatEveryReadingLeadsToStands() {
        // Against 50 this is situation ii, and against 0.5 situation i; neither may be exported.
        under("codex-export")
                .limits(GRAPES)
                .given(grapes(60))
                .sample("S")
                .isOpenFor(DoubtKind.LIMITS_DIFFER)
                .hasAction("block-export");
    }

    @Test
    void aParameterSettlesItAndIsCited() {
        under("codex-export")
                .limits(GRAPES)
                .set("limitChoice", "row")
                .given(grapes(2))
                .sample("S")
                .isCleared()
                .says("limitChoice is row (set for this run)");
        under("codex-export")
                .limits(GRAPES)
                .set("limitChoice", "table")
                .given(grapes(2))
                .sample("S")
                .isCondemned();
    }

    @Test
    void aRuleSeesBothLimits() {
        under(Packs.extending(
                        folder,
                        Packs.rule(
                                "A generous sender",
                                "$r : Limited(rowLimit > tableLimit)",
                                "insert(new Action($r, \"review\"));")))
                .limits(GRAPES)
                .given(grapes(0.02))
                .sample("S")
                .hasAction("review");
    }

    @Test
    void aMinimumNeverHidesAMissingMaximum() {
        RowBuilder residue = row("S", "Chlorpyrifos", 5);

        under("codex-export").given(residue.with("lower_limit", 0)).sample("S").isOpen();
        under("us-pesticides")
                .given(residue.with("lower_limit", 0).limit("none"))
                .sample("S")
                .isCondemned();
        under("codex-export")
                .given(residue.with("lower_limit", 0.01))
                .sample("S")
                .isOpenFor(DoubtKind.MAXIMUM_MISSING);
        under("codex-export")
                .limits(GRAPES)
                .given(row("S", "Acetamiprid", 5).in("Tea").with("lower_limit", 1))
                .sample("S")
                .isOpenFor(DoubtKind.MAXIMUM_MISSING);
    }

    @Test
    void aRequiredContentNeedsNoMaximum() {
        RowBuilder iodine = row("S", "Iodine", 30).uncertainty(3).with("lower_limit", 15);

        under("codex-export").given(iodine).sample("S").isCleared().hasNoDoubt();
        under("codex-export")
                .given(iodine.with("result", 5).limit("exempt"))
                .sample("S")
                .isCondemned();
    }

    @Test
    void aDefaultLimitIsOnTheProduct() {
        // 0.05 mg/kg in 4 % of fat is 0.002 mg/kg in the product.
        RowBuilder inFat = row("S", "Bifenthrin", 0.05).unit("mg/kg fat").limit("none");

        under("eu-pesticides").given(inFat.with("fat", 4)).sample("S").isCleared();
        under("eu-pesticides").given(inFat).sample("S").isOpenFor(DoubtKind.CONTENT_MISSING);
        under("eu-pesticides").given(inFat.with("result", 0.005)).sample("S").isCleared();
    }

    @Test
    void aDefaultLimitWaitsWhileAnEntryMayCoverTheFood() {
        for (String entry : List.of(
                "Captan,Appels",
                "Captan,Top fruits",
                "Captan,Table apples",
                "Captan,Kernobst",
                "Captan (total),Apples,10,mg/kg\nCaptan,Wheat")) {
            under("eu-pesticides")
                    .limits(HEADER + entry + ",10,mg/kg\nBoscalid,Apples,2,mg/kg")
                    .given(CAPTAN)
                    .sample("S")
                    .isOpenFor(DoubtKind.NEAR_ENTRY);
        }
        under("eu-pesticides")
                .limits(HEADER + "Captan,Pome fruits,10,mg/kg")
                .groups("commodity,parent\nApples,Pomme fruits")
                .given(CAPTAN)
                .sample("S")
                .isOpenFor(DoubtKind.NEAR_ENTRY);
    }

    @Test
    void aDefaultLimitAppliesWhereNothingSuggestsAnEntry() {
        for (String other : List.of("Wheat", "Apple pomace", "Pineapples")) {
            assertThat(under("eu-pesticides")
                            .limits(HEADER + "Captan," + other + ",10,mg/kg\nBoscalid,Apples,2,mg/kg")
                            .given(CAPTAN)
                            .sample("S")
                            .isCondemned()
                            .result("Captan")
                            .limit())
                    .isEqualByComparingTo("0.01");
        }
        under("eu-pesticides")
                .limits(HEADER + "Captan,Citrus fruits,10,mg/kg")
                .groups("commodity,parent\nApples,Pome fruits")
                .given(CAPTAN)
                .sample("S")
                .isCondemned();
    }

    @Test
    void aGenerousGeneralEntryDoesNotClearPastAStricterOneThatMayBeMeant() {
        under("codex-export")
                .limits(HEADER + "Captan,*,10,mg/kg\nCaptan,Top fruits,0.1,mg/kg\nBoscalid,Apples,2,mg/kg")
                .given(CAPTAN)
                .sample("S")
                .isOpenFor(DoubtKind.NEAR_ENTRY);
    }

    @Test
    void aProcessingFactorAddsNoDigitToALimit() {
        // Japan rounds at the limit's last digit: 1.4 meets a limit of 1, and 3.5 meets 1 × 2.5, being 1.4 in the raw
        // food.
        RowBuilder captan = row("S", "Captan", 1.4).limit(1);

        under("japan-pesticides")
                .given(captan.with("processing_factor", "1.0"))
                .sample("S")
                .isCleared();
        under("japan-pesticides")
                .given(captan.with("result", 3.5).with("processing_factor", 2.5))
                .sample("S")
                .isCleared();
        under("japan-pesticides")
                .given(captan.with("result", 3.75).with("processing_factor", 2.5))
                .sample("S")
                .isCondemned();
    }

    @Test
    void aCoarseNonDetectUnderAMisspeltNameIsNotPassedOver() {
        Scenario export = under("codex-export").limits(HEADER + "Chlorpyrifos,Apples,0.01,mg/kg\nCaptan,,10,mg/kg");

        export.given(CAPTAN, row("S", "Chlorpyrofos", "<0.5")).sample("S").isOpenFor(DoubtKind.NEAR_ENTRY);
        export.given(CAPTAN.in("Aples"), row("S", "Chlorpyrifos", "<0.5"))
                .sample("S")
                .isOpenFor(DoubtKind.NEAR_ENTRY);
        export.given(CAPTAN.in(""), row("S", "Chlorpyrifos", "<0.5"))
                .sample("S")
                .isOpenFor(DoubtKind.NEAR_ENTRY);
        export.given(CAPTAN, row("S", "Chlorpyrofos", "<0.01"), row("S", "Zoxamide", "<0.5"))
                .sample("S")
                .isCleared()
                .hasNoDoubt();
    }

    @Test
    void aGeneralEntryDoesNotHideOneThatIsMeantForTheFood() {
        Scenario scenario = under("codex-export").limits("""
                analyte,commodity,limit,unit
                Captan,*,10,mg/kg
                Captan,Table grapes,0.03,mg/kg
                Folpet,Pome fruits,10,mg/kg
                Folpet,Apples; Pears,0.3,mg/kg
                Difenoconazole,*,10,mg/kg
                Difenoconazol,Apples,0.8,mg/kg
                Pirimicarb,Pome fruits,10,mg/kg
                Pirimicarb (sum),Apples,0.5,mg/kg
                """).groups("commodity,group\nApples,Pome fruits\n");

        scenario.given(row("S", "Captan", 2).in("Red grapes")).sample("S").isOpenFor(DoubtKind.NEAR_ENTRY);
        scenario.given(row("S", "Captan", 2).in("Onions")).sample("S").isCleared();
        for (String analyte : List.of("Folpet", "Difenoconazole", "Pirimicarb")) {
            scenario.given(row("S", analyte, 2).in("Apples")).sample("S").isOpenFor(DoubtKind.NEAR_ENTRY);
            scenario.given(row("S", analyte, 0.1).in("Apples")).sample("S").isCleared();
        }
    }
}
