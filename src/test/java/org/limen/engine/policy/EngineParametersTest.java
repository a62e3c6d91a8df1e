package org.limen.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.facts.Context;
import org.limen.facts.DoubtKind;
import org.limen.testing.RowBuilder;
import org.limen.testing.Scenario;

/** Each threshold gives one decision at its default, and another where a pack moves it. */
class EngineParametersTest {

    @Test
    void thePlausibleRecovery() {
        // 3 / 1.5 = 2, and 2 + 10 % is within 2.5; 3 is not.
        RowBuilder lead = row("S", "Lead", 3)
                .limit(2.5)
                .uncertainty("10%")
                .with("recovery", 150)
                .with("recovery_corrected", "no");

        export().given(lead).sample("S").isOpenFor(DoubtKind.RECOVERY_IN_DOUBT).says("is outside 60-140 %");
        export().set("plausibleRecovery", "50% to 160%").given(lead).sample("S").isCleared();
    }

    @Test
    void theFallbackUncertainty() {
        String weak = "methods: [{ id: m, procedure: recovery, reference: 1%, recoveries: [95%, 105%] }]";
        RowBuilder lead = row("S", "Lead", 0.7).limit(1);

        export().methods(weak).given(lead).sample("S").isOpenFor(DoubtKind.WEAK_ESTIMATE);
        export().methods(weak)
                .set("fallbackUncertainty", "40%")
                .given(lead)
                .sample("S")
                .isCleared();
    }

    @Test
    void theSmallestCoverageFactor() {
        // 0.9 + 0.09 is within 1; at k = 2, U would be 0.109.
        RowBuilder lead = row("S", "Lead", 0.9).limit(1).uncertainty(0.09).with("coverage_factor", 1.65);

        export().given(lead).sample("S").isCleared();
        export().set("smallestCoverageFactor", "1.9").given(lead).sample("S").isOpenFor(DoubtKind.STANDARD_UNCERTAINTY);
    }

    @Test
    void theToleranceOfASum() {
        // The parts are at least 0.305 + 0.305, and the sum at most 0.65.
        RowBuilder[] rows = {
            row("S", "Aldicarb (sum)", "0.6").limit(0.61).uncertainty("1%"),
            row("S", "Aldicarb sulfone", "0.31").with("part_of_sum", "yes"),
            row("S", "Aldicarb sulfoxide", "0.31").with("part_of_sum", "yes")
        };

        export().given(rows).sample("S").isCleared();
        export().set("sumTolerance", "0").given(rows).sample("S").isOpenFor(DoubtKind.SUM_AGAINST_PARTS);
    }

    @Test
    void theLevelFromWhichANumberIsAMeasurement() {
        RowBuilder residue = row("S", "Chlorpyrifos", 0.006).limit(0.0095).with("loq", 0.01);

        export().given(residue).sample("S").isCleared();
        export().set("quantifiedFrom", "100%").given(residue).sample("S").isOpenFor(DoubtKind.BELOW_QUANTIFICATION);
    }

    @Test
    void theDistanceAboveAMinimum() {
        RowBuilder iodine = row("S", "Iodine", 100).with("lower_limit", 20).uncertainty(5);

        export().given(iodine).sample("S").isCleared();
        export().set("farAboveMinimum", "5").given(iodine).sample("S").isOpenFor(DoubtKind.MAXIMUM_MISSING);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        plausibleRecovery      | 140% to 60% | is empty; swap its ends
        fallbackUncertainty    | 150%        | is not a share
        smallestCoverageFactor | -1          | is not a plain number
        leastContent           | 0%          | is zero
        """)
    void aValueOutOfRangeIsRefused(String parameter, String value, String reason) {
        assertThatThrownBy(() -> export().set(parameter, value).given(row("S", "Lead", 1)))
                .hasMessageContaining(reason);
    }

    @Test
    void aNameThatAPacksRulesReadStaysItsOwn(@TempDir Path folder) {
        Path draft =
                Packs.extending(folder, Packs.rule("Own", "$r : Result(parameter(\"sumTolerance\") == \"wide\")", ""));
        Pack pack = new Pack(PackLocator.standard().layers(draft.toString()), Map.of("sumTolerance", "wide"));
        Context any = new Context(
                null,
                null,
                null,
                null,
                LocalDate.EPOCH,
                null,
                Map.of(),
                new PackKnowledge(pack, LocalDate.EPOCH, Map.of(), (food, group) -> false),
                Set.of());

        assertThat(pack.parameters().value("sumTolerance", any)).isEqualTo("wide");
        assertThat(pack.parameters().engine().value(EngineParameters.SUM_TOLERANCE, any))
                .isEqualByComparingTo("0.5");
    }

    private static Scenario export() {
        return under("codex-export");
    }
}
