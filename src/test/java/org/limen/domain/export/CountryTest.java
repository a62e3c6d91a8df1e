package org.limen.domain.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountryTest {

    @ParameterizedTest
    @CsvSource({
        "NL,NL",
        "nl,NL",
        "NLD,NL",
        "Netherlands,NL",
        "The Netherlands,NL",
        "Países Bajos,NL",
        "pays-bas,NL",
        "荷兰,NL",
        "Perú,PE",
        "NA,NA",
        "NO,NO",
        "Trinidad and Tobago,TT"
    })
    void aCountryGoesByItsCodeOrItsName(String text, String code) {
        assertThat(Country.parse(text)).isEqualTo(new Country(code));
    }

    @Test
    void aSlipIsRefusedWithTheNearestName() {
        assertThatThrownBy(() -> Country.parse("Netherland")).hasMessageContaining("did you mean Netherlands?");
        assertThat(Country.find("EU")).isEmpty();
    }
}
