package org.limen.engine.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.exportingTo;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.decision.Decisions;
import org.limen.decision.SampleDecision;
import org.limen.testing.RowBuilder;

/** CXG 59-2006, 5.2: the border may give goods the benefit of the doubt, and the exporter must not. */
class ExportersAnswerTest {
    private static final String LIMITS = """
        analyte,commodity,limit,unit
        Acetamiprid,Table grapes,0.08,mg/kg
        Boscalid,Apples,2,mg/kg
        Captafol,Table grapes,none,mg/kg
        """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        eu-pesticides    | Acetamiprid | 0.17   | block-export | reject
        eu-pesticides    | Acetamiprid | 0.155  | block-export | accept
        eu-pesticides    | Acetamiprid | 0.07   | block-export | accept
        eu-pesticides    | Acetamiprid | 0.053  | certify      | accept
        eu-pesticides    | Boscalid    | 0.009  | block-export | accept
        eu-pesticides    | Boscalid    | 0.004  | certify      | accept
        us-pesticides    | Acetamiprid | 0.07   | block-export | accept
        us-pesticides    | Boscalid    | 0.004  | block-export | reject
        japan-pesticides | Captafol    | 0.002  | block-export | review
        japan-pesticides | Captafol    | <0.01  | certify      | accept
        """)
    void goodsAreClearedOnlyIfBothPacksClearThem(
            String pack, String analyte, String result, String exporter, String border) {
        SampleDecision sample = exportingTo(pack)
                .limits(LIMITS)
                .decide(List.of(grapes(analyte, result)))
                .samples()
                .get(0);

        assertThat(sample.action()).isEqualTo(exporter);
        assertThat(sample.border().action()).isEqualTo(border);
    }

    @Test
    void theBorderAloneCanStopGoods() {
        // With the laboratory's U, 0.04 + 0.004 is well within 0.08; the contract allows a third of the limit.
        exportingTo("retailer-example")
                .limits(LIMITS)
                .given(grapes("Acetamiprid", "0.04").uncertainty("10%").lot("L"))
                .lot("L")
                .isStopped()
                .sample("S")
                .isStopped();
    }

    @Test
    void aLimitInTheRowNeverHelps() {
        exportingTo("eu-pesticides")
                .limits(LIMITS)
                .given(grapes("Acetamiprid", "0.155").limit(5))
                .sample("S")
                .hasAction("block-export")
                .says("limit of 0.08");
        exportingTo("eu-pesticides")
                .limits(LIMITS)
                .given(grapes("Fipronil", "0.155").limit(5))
                .sample("S")
                .isStopped();
    }

    @Test
    void bothPacksAreKeptAndNamed() {
        Decisions decisions =
                exportingTo("eu-pesticides").limits(LIMITS).decide(List.of(grapes("Acetamiprid", "0.01")));

        assertThat(decisions.policy().name()).isEqualTo("codex-export");
        assertThat(decisions.policy().border().name()).isEqualTo("eu-pesticides");
    }

    private static RowBuilder grapes(String analyte, String result) {
        return row("S", analyte, result).in("Table grapes");
    }
}
