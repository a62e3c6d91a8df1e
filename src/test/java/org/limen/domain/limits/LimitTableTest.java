package org.limen.domain.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.testing.RowBuilder.row;
import static org.limen.testing.Scenario.under;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.decision.ResultDecision;

class LimitTableTest {

    /** An invented table, in mg/kg. */
    private static final String LIMITS = """
            analyte,commodity,limit,unit,valid_from,valid_to
            Captan,Apples,3,mg/kg,,2025-12-31
            Captan,Apples,2,mg/kg,2026-01-01,
            Captan,Pome fruits,5,mg/kg,,
            Folpet,*,0.1,mg/kg,,
            Folpet,Pears,0.3,mg/kg,,
            Thiram,Pome fruits (except quinces),4,mg/kg,,
            """;

    private static final String GROUPS =
            "commodity,group\nApples,Pome fruits\nPears,Pome fruits\nQuinces,Pome fruits\n";

    @ParameterizedTest(name = "{0} in {1} on {2}: {3}")
    @CsvSource(delimiter = '|', textBlock = """
        Captan | Apples  | 2025-12-31 | 3
        Captan | Apples  | 2026-01-01 | 2
        CAPTAN | apple   | 2026-01-01 | 2
        Captan | Pears   | 2026-01-01 | 5
        Folpet | Pears   | 2026-01-01 | 0.3
        Folpet | Apples  | 2026-01-01 | 0.1
        Thiram | Pears   | 2026-01-01 | 4
        Thiram | Quinces | 2026-01-01 |
        Captin | Apples  | 2026-01-01 |
        """)
    void theNearestEntryInForceGivesTheLimit(String analyte, String food, String day, BigDecimal limit) {
        ResultDecision result = under("codex-import")
                .limits(LIMITS)
                .groups(GROUPS)
                .given(row("S", analyte, 0.05).in(food).on(day))
                .sample("S")
                .result(analyte);

        assertThat(result.limit()).isEqualTo(limit);
    }
}
