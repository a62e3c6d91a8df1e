package org.limen.input.methods;

import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.uncertainty.Uncertainty;

/** The kinds of figure in a methods file. */
final class FigureParser {

    private FigureParser() {}

    static BigDecimal positive(String text) {
        return aboveZero(Decimals.parse(text), text);
    }

    /** Reads a figure such as {@code 15%} as a fraction. */
    static BigDecimal relative(String text) {
        return aboveZero(Percent.parse(text).fraction(), text);
    }

    /** Reads a relative standard uncertainty, or a certificate's {@code 0.489 ± 0.031}, whose U has k = 2. */
    static BigDecimal certificate(String text) {
        String[] parts = text.split("\\s*(?:±|\\+/-)\\s*", -1);
        if (parts.length == 2) {
            return Decimals.divide(positive(parts[1]), positive(parts[0]).multiply(Uncertainty.USUAL_COVERAGE));
        }
        BigDecimal fraction = Percent.parse(text).fraction();
        return fraction.signum() == 0 ? fraction : aboveZero(fraction, text);
    }

    static double atLeastOne(String text) {
        BigDecimal number = Decimals.parse(text);
        require(number.compareTo(BigDecimal.ONE) >= 0, "methods.belowOne", text);
        return number.doubleValue();
    }

    static double degrees(String text) {
        return text.matches("(?i)\\.?inf(inite|inity)?") ? Double.POSITIVE_INFINITY : atLeastOne(text);
    }

    private static BigDecimal aboveZero(BigDecimal number, String text) {
        require(number.signum() > 0, "methods.notPositive", text);
        return number;
    }
}
