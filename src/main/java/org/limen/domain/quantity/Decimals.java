package org.limen.domain.quantity;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limen.problem.BadValueException;

/** Reading, dividing and printing decimals. */
public final class Decimals {

    /** The most digits that a number may have, and the furthest that one may stand from the decimal point. */
    private static final int MOST_DIGITS = 60;

    /** Enough for any statistic, and few enough to drop binary noise: 0.25000000000000006 is 0.25. */
    private static final int STATISTIC_DIGITS = 12;

    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, 300)
            .mapToDouble(n -> Double.parseDouble("1e" + n))
            .toArray();

    /** The digits that always fit a {@code long}. */
    private static final int LONG_DIGITS = 18;

    private static final MathContext DISPLAY = new MathContext(6, RoundingMode.HALF_UP);

    private Decimals() {}

    /** Reads a number with a decimal point, keeping its written digits. */
    public static BigDecimal parse(String text) {
        try {
            BigDecimal value = text.length() > MOST_DIGITS ? null : new BigDecimal(text);
            if (value != null && Math.abs((long) value.scale()) <= MOST_DIGITS) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw new BadValueException(message("quantity.notANumber", text));
        }
        throw new BadValueException(message("quantity.outOfRange", text, MOST_DIGITS));
    }

    /** Reads a whole number of at least the given size. */
    public static int whole(String text, int least) {
        BigDecimal value = parse(text);
        if (value.stripTrailingZeros().scale() > 0
                || value.compareTo(BigDecimal.valueOf(least)) < 0
                || value.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
            throw new BadValueException(message("quantity.notAWholeNumber", text, least));
        }
        return value.intValue();
    }

    /**
     * Turns a statistic into a decimal of 12 significant digits. No other code turns a {@code double} into a decimal,
     * and results, limits and stated uncertainties never pass through here.
     */
    public static BigDecimal of(double statistic) {
        require(Double.isFinite(statistic), "quantity.notFinite");
        if (statistic == 0) {
            return BigDecimal.ZERO;
        }
        int scale = STATISTIC_DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(statistic)));
        return tidy(
                scale >= 0 && scale < POWERS_OF_TEN.length
                        ? BigDecimal.valueOf(Math.round(statistic * POWERS_OF_TEN[scale]), scale)
                        : new BigDecimal(statistic, new MathContext(STATISTIC_DIGITS)));
    }

    /** Divides exactly where the quotient has at most 34 digits, and to 34 digits otherwise. */
    public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        return divisor.compareTo(BigDecimal.ONE) == 0 ? dividend : dividend.divide(divisor, MathContext.DECIMAL128);
    }

    /** Drops the zeros that arithmetic leaves after the decimal point. */
    public static BigDecimal tidy(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }

    /** Returns the scale at which a value shows the given number of significant figures. */
    public static int scaleFor(BigDecimal value, int figures) {
        BigDecimal rounded = value.round(new MathContext(figures, RoundingMode.HALF_UP));
        return rounded.scale() - rounded.precision() + figures;
    }

    /** Prints a number as {@link BigDecimal#toPlainString} does, which on Java 17 takes several times as long. */
    public static String plain(BigDecimal value) {
        int scale = value.scale();
        int digits = value.precision();
        if (scale < 0 || digits > LONG_DIGITS) {
            return value.toPlainString();
        }
        long rest = Math.abs(value.scaleByPowerOfTen(scale).longValue());
        int sign = value.signum() < 0 ? 1 : 0;
        byte[] text = new byte[sign + Math.max(digits, scale + 1) + (scale > 0 ? 1 : 0)];
        int point = scale > 0 ? text.length - 1 - scale : -1;
        Arrays.fill(text, 0, sign, (byte) '-');
        for (int i = text.length - 1; i >= sign; i--) {
            text[i] = (byte) (i == point ? '.' : '0' + rest % 10);
            rest = i == point ? rest : rest / 10;
        }
        return new String(text, StandardCharsets.ISO_8859_1);
    }

    /** Prints a number as {@link #display(BigDecimal)} does, but in full where six figures would reach a limit. */
    public static String display(BigDecimal value, @Nullable BigDecimal limit) {
        boolean crosses = limit != null
                && value.precision() > DISPLAY.getPrecision()
                && value.round(DISPLAY).compareTo(limit) != value.compareTo(limit);
        return crosses ? plain(value) : display(value);
    }

    /** Prints a number for a person: whole where it is short, else to six figures after a {@code ≈}. */
    public static String display(BigDecimal value) {
        BigDecimal shown = value.precision() > STATISTIC_DIGITS - 3 ? tidy(value.round(DISPLAY)) : value;
        return shown.compareTo(value) == 0 ? plain(shown) : "≈" + plain(shown);
    }
}
