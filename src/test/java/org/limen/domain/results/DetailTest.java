package org.limen.domain.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetailTest {

    @ParameterizedTest(name = "{2} under {1} gives {3}")
    @CsvSource(delimiter = '|', textBlock = """
        ORIGIN      | Origin        | NA   | NA
        DESTINATION | destination   | NA   | NA
        ORIGIN      | Origin        | n/a  |
        EXPORTER    | Exporter      | NA   |
        CONTAINER   | Container     | -    |
        QUANTITY    | Quantity (kg) | 1200 | 1200
        EXPORTER    | Origin        | Peru |
        """)
    void aCellGivesADetailUnlessItIsBlank(Detail detail, String header, String cell, String given) {
        assertThat(detail.in(Map.of(header, cell)).orElse(null)).isEqualTo(given);
    }
}
