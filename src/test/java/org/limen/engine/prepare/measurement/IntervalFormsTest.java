package org.limen.engine.prepare.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.decision.ResultDecision;
import org.limen.facts.Situation;
import org.limen.output.report.Descriptions;
import org.limen.testing.DecisionsAssert;
import org.limen.testing.Scenario;

/**
 * A lognormal interval, U at the limit, and a guard band for a risk. The bands are those of Eurachem's guide on
 * compliance.
 */
class IntervalFormsTest {

    @ParameterizedTest
    @CsvSource({
        "interval, lognormal, 0.60, IV",
        "interval, lognormal, 0.61, III",
        "interval, lognormal, 1.64, II",
        "interval, lognormal, 1.66, I",
        "uncertaintyAt, limit, 0.50, IV",
        "uncertaintyAt, limit, 0.51, III",
        "uncertaintyAt, limit, 1.50, II",
        "uncertaintyAt, limit, 1.51, I"
    })
    void theSituationFollowsTheForm(String parameter, String value, String result, Situation situation) {
        assertThat(under("codex-export")
                        .set(parameter, value)
                        .given(row("S", "X", result).limit(1))
                        .sample("S")
                        .result("X")
                        .situation())
                .isEqualTo(situation);
    }

    @Test
    void theStatementAndTheProbabilityFollow() {
        Scenario lognormal = under("codex-import").set("interval", "lognormal");
        // 4 / e, and Φ(ln 1.64 / 0.25)
        lognormal
                .given(row("S", "X", 4).uncertainty("99%").limit(1))
                .sample("S")
                .says("not less than 1.4 mg/kg");
        ResultDecision result = lognormal
                .given(row("S", "X", "1.64").limit(1))
                .sample("S")
                .says("1.64 (0.99–2.70) mg/kg")
                .result("X");
        assertThat(result.probabilityOfExceeding().doubleValue()).isCloseTo(0.97608, within(1e-5));
        assertThat(Descriptions.figure(result)).isEqualTo("1.64 (0.99–2.70) mg/kg");
    }

    @ParameterizedTest
    @CsvSource({"interval, lognormal, 3.556, 3.558", "uncertaintyAt, limit, 3.151, 3.152"})
    void exampleB3(String parameter, String value, String inside, String beyond) {
        DecisionsAssert decided = under("ilac-g8")
                .set("guardRisk", "5%")
                .set(parameter, value)
                .given(
                        row("IN", "X", inside).uncertainty("70%").limit(2),
                        row("OUT", "X", beyond).uncertainty("70%").limit(2));
        decided.sample("IN").hasAction("conditional-fail");
        decided.sample("OUT").hasAction("fail");
    }

    @Test
    void theMeanOfALotHasTheSameForm() {
        assertThat(under("codex-import")
                        .set("interval", "lognormal")
                        .set("lotDecidedBy", "mean")
                        .given(
                                row("A", "X", "1.6").limit(1).lot("L"),
                                row("B", "X", "1.8").limit(1).lot("L"))
                        .lot("L")
                        .isCondemned()
                        .decisions()
                        .lots()
                        .get(0)
                        .analytes()
                        .get(0)
                        .situation())
                .isEqualTo(Situation.I);
    }
}
