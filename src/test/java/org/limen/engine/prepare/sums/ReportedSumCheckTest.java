package org.limen.engine.prepare.sums;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.decision.Decisions;
import org.limen.facts.DoubtKind;

class ReportedSumCheckTest {

    /** Each figure may be off by half of its last digit; a non-detect lies between nothing and its bound. */
    @ParameterizedTest(name = "{0} beside {1} and {2}: contradicts {3}")
    @CsvSource(delimiter = '|', textBlock = """
        0.62  | 0.31  | 0.31  | false
        0.6   | 0.33  | 0.32  | false
        0.60  | 0.33  | 0.32  | true
        0.63  | 0.31  | 0.31  | false
        0.64  | 0.31  | 0.31  | true
        0.35  | 0.31  | <0.05 | false
        0.38  | 0.31  | <0.05 | true
        <0.05 | 0.31  | <0.05 | true
        <0.05 | <0.05 | <0.05 | false
        n.d.  | 0.02  | <0.05 | true
        """)
    void aSumMustFitItsPartsButForRounding(String sum, String first, String second, boolean contradicts) {
        Decisions decisions = under("codex-import")
                .definitions("sum,part,factor\nAB,A,1\nAB,B,1\n")
                .decide(List.of(row("S", "AB", sum).limit(5), row("S", "A", first), row("S", "B", second)));

        assertThat(decisions.consignments().get(0).doubts().stream()
                        .anyMatch(doubt -> doubt.kind().equals(DoubtKind.SUM_AGAINST_PARTS.toString())))
                .isEqualTo(contradicts);
    }
}
