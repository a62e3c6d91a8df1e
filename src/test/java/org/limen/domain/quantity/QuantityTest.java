package org.limen.domain.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.problem.BadValueException;

class QuantityTest {

    @ParameterizedTest
    @CsvSource({
        "1.0 mg/kg,µg/kg,1.0E+3",
        "20 ug/kg,ppm,0.020",
        "120 mg/100 g,%,0.120",
        "5 ng/g,ppb,5",
        "2 MG/L,µg/mL,2",
        "3 mg kg-1,mg/kg,3",
        "4 μg/kg - ppb,ng/g,4"
    })
    void aChangeOfUnitKeepsTheWrittenDigits(String quantity, String unit, String expected) {
        assertThat(Quantity.parse(quantity).in(Unit.parse(unit))).hasToString(expected);
    }

    @Test
    void massPerVolumeIsNotGuessedAgainstMassPerMass() {
        assertThatThrownBy(() -> Quantity.parse("1 mg/L").in(Unit.parse("ppm"))).hasMessageContaining("density");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mg", "mg/kg - ppb", "kg/mg", "", "()"})
    void whatIsNoUnitIsRefused(String text) {
        assertThat(Unit.find(text)).isEmpty();
    }

    @Test
    void aStatisticLosesItsBinaryNoise() {
        assertThat(Decimals.of(0.1 + 0.2)).hasToString("0.3");
        assertThat(Decimals.of(1e-310).signum()).isPositive();
        assertThatThrownBy(() -> Decimals.of(Double.NaN)).isInstanceOf(BadValueException.class);
    }

    @Property(seed = "1")
    void plainPrintingEqualsTheJdks(@ForAll long unscaled, @ForAll byte scale) {
        BigDecimal value = BigDecimal.valueOf(unscaled, scale % 30);
        assertThat(Decimals.plain(value)).isEqualTo(value.toPlainString());
    }

    @ParameterizedTest
    @CsvSource({"0.40,0.14693,0.40 ± 0.15", "0.2,0.0996,0.20 ± 0.10", "1234,617,1230 ± 620", "1.40,0,1.40"})
    void aStatementRoundsUToTwoFiguresAndXToTheSamePlace(BigDecimal value, BigDecimal uncertainty, String expected) {
        assertThat(Interval.of(value, uncertainty).stated(2)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "0.335,0.165,0.5,0.335 ± 0.165",
        "0.334,0.167,0.5,0.334 ± 0.167",
        "0.664,0.163,0.5,0.664 ± 0.163",
        "0.335,0.165,0.9,0.34 ± 0.17"
    })
    void thePrintedEndsStayOnTheirSideOfTheLimit(BigDecimal x, BigDecimal u, BigDecimal limit, String printed) {
        assertThat(Interval.of(x, u).stated(limit)).isEqualTo(printed);
    }
}
