package org.limen.domain.quantity;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limen.problem.BadValueException;

/** A concentration that is not negative, with the digits in which it was written. */
public record Quantity(BigDecimal value, Unit unit) implements Amount {

    private static final Pattern WRITTEN = Pattern.compile("([-+.\\d]+(?:[eE][-+]?\\d+)?)\\s*([^\\d.,\\s].*)");

    /** Refuses a negative value. */
    public Quantity {
        if (value.signum() < 0) {
            throw new BadValueException(message("quantity.negativeQuantity", value.toPlainString(), unit));
        }
    }

    /** Reads a number with a decimal point and a unit, such as {@code 0.40 mg/kg}. */
    public static Quantity parse(String text) {
        Matcher parts = WRITTEN.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadValueException(message("quantity.notAQuantity", text));
        }
        return new Quantity(Decimals.parse(parts.group(1)), Unit.parse(parts.group(2)));
    }

    /** Returns the quantity that a text is, if it is one. */
    public static Optional<Quantity> find(String text) {
        try {
            return Optional.of(parse(text));
        } catch (BadValueException e) {
            return Optional.empty();
        }
    }

    /** Tells whether two quantities are the same amount in whatever units, or both missing. */
    public static boolean equal(@Nullable Quantity a, @Nullable Quantity b) {
        if (a == null || b == null) {
            return a == null && b == null;
        }
        return a.unit.convertsTo(b.unit) && a.inBaseUnit().compareTo(b.inBaseUnit()) == 0;
    }

    /** Returns the value in its unit's dimension, such as g/g, with the same written digits. */
    public BigDecimal inBaseUnit() {
        return value.scaleByPowerOfTen(unit.exponent());
    }

    /** Returns the value in another unit, with the same written digits. */
    public BigDecimal in(Unit other) {
        return unit.convert(value, other);
    }

    @Override
    public BigDecimal at(Quantity level) {
        return in(level.unit);
    }

    @Override
    public String toString() {
        return Decimals.display(value) + " " + unit;
    }
}
