package org.limen.domain.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "-", "--", "—", ".", "/", "n/a", "N.A.", "NA"})
    void aPlaceholderIsBlank(String cell) {
        assertThat(Names.isBlank(cell)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"√", "✓", "×", "+", "*", "?", "<", "0", "#N/A", "Na+", "<NA"})
    void aMarkIsNotBlank(String cell) {
        assertThat(Names.isBlank(cell)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"NA, false", "Namibia, false", "N/A, true", "n.a., true", "-, true"})
    void naIsACountry(String cell, boolean namesNone) {
        assertThat(Names.namesNoCountry(cell)).isEqualTo(namesNone);
    }

    @ParameterizedTest
    @CsvSource({"Clorpirifós, clorpirifos", "'  Table   GRAPES ', table grapes", "ＤＤＴ, ddt", "'p,p-DDE', 'p,p-dde'"})
    void aNameIsComparedWithoutCaseAccentsOrExtraSpaces(String name, String folded) {
        assertThat(Names.fold(name)).isEqualTo(folded);
    }

    @ParameterizedTest(name = "{0} and {1}: {2}")
    @CsvSource({"EX-01, ex 1, true", "A/007, a7, true", "1-11, 11-1, false", "S10, S1, false", "S1+, S1, false"})
    void twoSpellingsOfASamplesName(String first, String second, boolean alike) {
        assertThat(Names.idKey(first).equals(Names.idKey(second))).isEqualTo(alike);
    }

    @ParameterizedTest
    @CsvSource({"Yes, true", "Sí, true", "OUI, true", "是, true", "n, false", "Nein, false", "否, false"})
    void yesAndNoAreReadInSeveralLanguages(String word, boolean meaning) {
        assertThat(Names.yes(word)).isEqualTo(meaning);
    }

    @Test
    void anyOtherWordIsNeitherYesNorNo() {
        assertThatThrownBy(() -> Names.yes("maybe")).hasMessage("'maybe' is neither yes nor no; write one of them");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        cherry  | did you mean 'Cherries'?
        aples   | did you mean 'Apples'?
        rice    | use one of: Apples, Cherries
        """)
    void theCureForAnUnknownNameIsTheNearestOrElseAll(String text, String cure) {
        assertThat(Names.choices(text, List.of("Apples", "Cherries"))).hasToString(cure);
    }
}
