package org.limen.input.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberParserTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        0.050     | 0.050
        0,050     | 0.050
        ,5        | 0.5
        1 234,5   | 1234.5
        1'234.5   | 1234.5
        1,234.5   | 1234.5
        1.234,5   | 1234.5
        1,234,567 | 1234567
        1234,567  | 1234.567
        1.5E-3    | 0.0015
        """)
    void aNumberThatShowsItsMarkIsReadWithItsDigits(String text, BigDecimal number) {
        assertThat(NumberParser.parse(text, open -> {
                    throw new AssertionError(open + " shows its mark");
                }))
                .isEqualTo(number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1,234 | COMMA | 1.234
        1,234 | POINT | 1234
        1.234 | COMMA | 1234
        1.234 | POINT | 1.234
        """)
    void threeDigitsAfterTheMarkNeedTheFilesWord(String text, NumberParser.DecimalMark mark, BigDecimal number) {
        assertThat(NumberParser.parse(text, open -> mark)).isEqualTo(number);
        assertThat(NumberParser.marksIn(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0.1.2", "1,23.4", "1 2", "NaN", "0x10", "1e"})
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> NumberParser.parse(text, open -> NumberParser.DecimalMark.POINT))
                .hasMessageStartingWith("'" + text + "' is not a number");
    }
}
