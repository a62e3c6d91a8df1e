package org.limen.domain.quantity;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.limen.problem.BadValueException;

/**
 * A relative figure.
 *
 * @param fraction the figure as a fraction: 0.5 for 50 %
 */
public record Percent(BigDecimal fraction) implements Amount {

    /** Creates a percentage from its points: 50 for 50 %. */
    public static Percent ofPoints(BigDecimal points) {
        return new Percent(points.movePointLeft(2));
    }

    /** Reads a figure that carries its sign, such as {@code 15%}. */
    public static Percent parse(String text) {
        if (!text.endsWith("%")) {
            throw new BadValueException(message("quantity.needsPercent", text));
        }
        return ofPoints(Decimals.parse(text.substring(0, text.length() - 1).strip()));
    }

    /** Prints a fraction for a person, in per cent to the given number of significant figures. */
    public static String display(BigDecimal fraction, int figures) {
        return new Percent(fraction.round(new MathContext(figures, RoundingMode.HALF_UP))).toString();
    }

    @Override
    public BigDecimal at(Quantity level) {
        return level.value().multiply(fraction);
    }

    @Override
    public String toString() {
        return Decimals.display(Decimals.tidy(fraction.movePointRight(2))) + " %";
    }
}
