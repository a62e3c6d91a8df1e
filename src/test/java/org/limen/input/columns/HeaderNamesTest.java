package org.limen.input.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            EU MRL | limit
            LMR UE (mg/kg) | limit
            MRL (Reg. 396/2005) | limit
            MAX_LIMIT | limit
            Lab uncertainty | uncertainty
            ÖLÇÜM BELİRSİZLİĞİ | uncertainty
            Lab recovery (%) | recovery
            GERI KAZANIM | recovery
            Lab sample code | sample
            Monsternummer | sample
            Código da amostra | sample
            試料番号 | sample
            시료번호 | sample
            检测结果 Result | result
            Résultat / Result | result
            SAMPLED_DATE | date
            Limit¹ | limit
            """)
    void aHeaderNamesItsField(String header, String field) {
        assertThat(HeaderNames.fieldsOf(ColumnHeader.of(header)))
                .map(Field::toString)
                .containsExactly(field);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% MRL",
                "MRL source",
                "MRL % EU",
                "Result 2",
                "Result type",
                "Sample weight",
                "Analyte no",
                "Lotus",
                "Mud"
            })
    void aHeaderAboutAFieldNamesNone(String header) {
        assertThat(HeaderNames.fieldsOf(ColumnHeader.of(header))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            U (k=2, 95%) | `` | 2
            U (95 %) | `` | ``
            U (%, k=2) | % | 2
            U (mg/kg; k = 2; p = 95 %) | mg/kg | 2
            """)
    void aLevelOfConfidenceIsNoUnit(String text, String unit, String coverage) {
        ColumnHeader header = ColumnHeader.of(text);
        assertThat(List.of(header.key(), header.unit(), header.coverageFactor()))
                .containsExactly("u", unit, coverage);
    }
}
