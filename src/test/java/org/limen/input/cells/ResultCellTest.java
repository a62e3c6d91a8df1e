package org.limen.input.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultCellTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0.05                 |   | 0.05  |      | false
        0.87 ± 0.44 mg/kg    |   | 0.87  | 0.44 | false
        26 (+/-3)            |   | 26    | 3    | false
        0.044 +/- 30%        |   | 0.044 | 30   | true
        <0.010               | < | 0.010 |      | false
        ≤20µg/kg             | < | 20    |      | false
        ND (0.005)           | < | 0.005 |      | false
        non détecté (<0.010) | < | 0.010 |      | false
        n.d.                 | < |       |      | false
        未检出                | < |       |      | false
        >5                   | > | 5     |      | false
        """)
    void aCellIsAFigureOrABoundWithItsUncertainty(
            String cell, String qualifier, BigDecimal figure, BigDecimal uncertainty, boolean isRelative) {
        ResultCell read = parse(cell);

        assertThat(read.kind().qualifier()).isEqualTo(qualifier == null ? "" : qualifier);
        assertThat(read.value()).isEqualTo(figure);
        assertThat(read.uncertainty()).isEqualTo(uncertainty);
        assertThat(read.relative()).isEqualTo(isRelative);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        -0.1     | is negative
        0.1-0.2  | is not a result
        10²      | is not a result
        <        | is not a result
        positive | gives no amount
        """)
    void aCellThatGivesNoOneFigureIsRefused(String cell, String reason) {
        assertThatThrownBy(() -> parse(cell)).hasMessageContaining(reason);
    }

    private static ResultCell parse(String cell) {
        return ResultCell.parse(cell, BigDecimal::new);
    }
}
