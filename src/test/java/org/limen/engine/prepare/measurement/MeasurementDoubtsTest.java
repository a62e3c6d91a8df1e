package org.limen.engine.prepare.measurement;

import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.limen.facts.DoubtKind;
import org.limen.testing.RowBuilder;
import org.limen.testing.Scenario;

/** Results and uncertainties that cannot be what they seem. */
class MeasurementDoubtsTest {

    @Test
    void aNonDetectIsNoBetterThanItsOwnReportingLimit() {
        Scenario export = under("codex-export");
        RowBuilder withLod = row("S", "Chloramphenicol", "<LOD").limit(0.15).with("lod", 0.1);

        export.given(withLod).sample("S").isCleared();
        export.given(withLod.with("loq", 0.3)).sample("S").isCleared();
        for (String belowAnUnknownLoq : List.of("detected (<LOQ)", "<LOQ", "not quantified")) {
            export.given(withLod.with("result", belowAnUnknownLoq)).sample("S").isOpen();
        }
        for (String claim : List.of("0", "0.002", "<0.005")) {
            RowBuilder claimed = row("S", "Chlorpyrifos", claim).limit(0.01);
            export.given(claimed.with("loq", 0.05)).sample("S").isOpenFor(DoubtKind.BELOW_QUANTIFICATION);
            export.given(claimed.with("loq", 0.01)).sample("S").isCleared().hasNoDoubt();
        }
    }

    @Test
    void aUAsLargeAsItsResultClearsOnlyWhatNeedsNoU() {
        under("eu-mycotoxins")
                .given(row("S", "Aflatoxin B1", 20).limit(2).uncertainty(40))
                .sample("S")
                .isOpenFor(DoubtKind.LARGE_UNCERTAINTY);
        under("eu-mycotoxins")
                .given(row("S", "Aflatoxin B1", 0.2).limit(2).uncertainty(0.3))
                .sample("S")
                .isCleared()
                .mentions(DoubtKind.LARGE_UNCERTAINTY);
    }

    @Test
    void aUOfZeroIsNoU() {
        under("codex-export")
                .given(row("S", "Lead", 0.3).limit(0.3).uncertainty(0))
                .sample("S")
                .isOpenFor(DoubtKind.ZERO_UNCERTAINTY);
        under("codex-import")
                .given(row("S", "Lead", 0.31).limit(0.3).uncertainty(0))
                .sample("S")
                .isOpenFor(DoubtKind.ZERO_UNCERTAINTY);
    }

    @Test
    void aStandardUncertaintyDoesNotCertify() {
        RowBuilder lead = row("S", "Lead", 0.09).limit(0.1).uncertainty(0.01).with("coverage_factor", 1);

        under("codex-export").given(lead).sample("S").isOpenFor(DoubtKind.STANDARD_UNCERTAINTY);
        under("codex-export").given(lead.with("result", 0.08)).sample("S").isCleared();
    }

    @Test
    void aPerCentOfAPerCentMayBePoints() {
        RowBuilder fat =
                row("S", "Milk fat", 26.1).unit("%").with("lower_limit", "26.0").uncertainty("0.2 %");

        under("codex-export").given(fat).sample("S").isOpenFor(DoubtKind.PERCENT_OF_PERCENT);
        under("codex-export").given(fat.with("result", 26.2)).sample("S").isCleared();
    }

    @Test
    void thePackSaysWhenARecoveryApplies() {
        // Corrected for 50 %, 0.5 becomes 1, and 1 + 0.5 exceeds the limit.
        RowBuilder lead = row("S", "Lead", 0.5).limit(1).with("recovery", 50);
        String method =
                "methods: [{ id: m, procedure: recovery, corrected: yes, reference: 1%, recoveries: [49%, 51%] }]";

        under("codex-export").given(lead).sample("S").hasAction("block-export");
        under("codex-export")
                .set("unstatedRecovery", "corrected")
                .given(lead)
                .sample("S")
                .isCleared();
        under("codex-export")
                .set("unstatedRecovery", "doubt")
                .given(lead)
                .sample("S")
                .isOpenFor(DoubtKind.RECOVERY_UNSTATED);
        Scenario declining = under("codex-export").methods(method).set("recoveryCorrection", "no");
        declining.given(lead.with("recovery_corrected", "no")).sample("S").isStopped();
        declining
                .set("methodRecovery", "like-a-row")
                .given(lead.with("recovery_corrected", "no"))
                .sample("S")
                .isCleared();
    }

    @Test
    void aMistypedRecoveryDoesNotCorrectAResidueAway() {
        RowBuilder aflatoxin = row("S", "Aflatoxin B1", 9).limit(2).with("recovery_corrected", "no");

        under("eu-mycotoxins")
                .given(aflatoxin.with("recovery", 850))
                .sample("S")
                .isOpenFor(DoubtKind.RECOVERY_IN_DOUBT);
        under("eu-mycotoxins")
                .given(aflatoxin.with("result", 1).with("recovery", 150))
                .sample("S")
                .isCleared();
    }

    @Test
    void anUncorrectedReportingLimitMayBeAboveTheLimit() {
        RowBuilder aflatoxin = row("S", "Aflatoxin B1", "<3").limit(4).with("recovery", 50);

        under("eu-mycotoxins")
                .given(aflatoxin.with("recovery_corrected", "no"))
                .sample("S")
                .isOpenFor(DoubtKind.RECOVERY_IN_DOUBT);
        under("eu-mycotoxins")
                .given(aflatoxin.with("recovery_corrected", "yes"))
                .sample("S")
                .isCleared();
    }
}
