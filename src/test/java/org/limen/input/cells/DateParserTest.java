package org.limen.input.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateParserTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-14",
                "2026/3/14",
                "14.03.2026",
                "14/03/26",
                "3/14/2026",
                "14 March 2026",
                "Mar 14, 2026",
                "14-Mar-26",
                "14 de marzo de 2026",
                "14. März 2026",
                "2026年3月14日",
                "20260314",
                "2026-03-14T09:30:00Z",
                "14/03/2026 09:30",
                "46095"
            })
    void theUsualSpellingsOfADate(String cell) {
        assertThat(DateParser.parse(cell, open -> {
                    throw new AssertionError(open + " shows its order");
                }))
                .isEqualTo("2026-03-14");
    }

    @ParameterizedTest
    @CsvSource({"dmy, 2026-04-03", "mdy, 2026-03-04"})
    void aDateThatCouldBeEitherNeedsTheFilesWord(String order, LocalDate date) {
        assertThat(DateParser.parse("03/04/2026", open -> DateParser.DateOrder.named(order)))
                .isEqualTo(date);
        assertThat(DateParser.readings("03/04/2026")).hasSize(2).contains(date);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-02-30", "13/13/2026", "March 2026", "yesterday"})
    void aDayThatDoesNotExistIsRefused(String cell) {
        assertThatThrownBy(() -> DateParser.parse(cell, open -> DateParser.DateOrder.named("dmy")))
                .hasMessageContaining("is not a date");
    }
}
