package org.limen.domain.quantity;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A value x with its expanded uncertainty U, and the two ends x − U and x + U.
 *
 * <p>The ends are kept rather than derived, because x / r + U / r can miss a limit that (x + U) / r meets exactly.
 *
 * @param logWidth for a lognormal interval, ln F = k u′; its ends are then x / F and x F
 */
public record Interval(
        BigDecimal value,
        BigDecimal uncertainty,
        BigDecimal lower,
        BigDecimal upper,
        @Nullable BigDecimal logWidth) {

    /** Beyond this a factor says no more, and would overflow. */
    private static final int WIDEST_LOG = 50;

    /** The significant figures of U in a statement. */
    public static final int FIGURES = 2;

    /** Creates x ± U. */
    public static Interval of(BigDecimal value, BigDecimal uncertainty) {
        return new Interval(value, uncertainty, value.subtract(uncertainty), value.add(uncertainty), null);
    }

    /** Creates the interval from x / F to x F, with F = exp(U′). */
    public static Interval lognormal(BigDecimal value, BigDecimal relative) {
        BigDecimal factor = factor(relative);
        return new Interval(
                value, value.multiply(relative), Decimals.divide(value, factor), value.multiply(factor), relative);
    }

    /** Returns exp(U′), the factor by which the ends of a lognormal interval lie from x. */
    public static BigDecimal factor(BigDecimal relative) {
        return Decimals.of(Math.exp(Math.min(relative.doubleValue(), WIDEST_LOG)));
    }

    /** Returns how far a multiple of U reaches from x in the direction of a limit. */
    public BigDecimal reach(BigDecimal multiple, BigDecimal limit) {
        if (logWidth == null) {
            return uncertainty.multiply(multiple);
        }
        Interval wider = lognormal(value, logWidth.multiply(multiple));
        return value.compareTo(limit) > 0 ? value.subtract(wider.lower) : wider.upper.subtract(value);
    }

    /** Divides the whole interval, as a correction for recovery does. */
    public Interval dividedBy(BigDecimal divisor) {
        return new Interval(
                Decimals.divide(value, divisor),
                Decimals.divide(uncertainty, divisor),
                Decimals.divide(lower, divisor),
                Decimals.divide(upper, divisor),
                logWidth);
    }

    /** Returns {@code x ± U} with U half-up to some significant figures, and x to the same place. */
    public String stated(int figures) {
        return statedTo(place(figures));
    }

    /**
     * Returns {@code x ± U} as usual, with more digits where rounding would move x, x − U or x + U onto or across a
     * limit. A reader who adds the printed figures then finds what the sentence says. A lognormal interval is x with
     * its two ends.
     */
    public String stated(@Nullable BigDecimal limit) {
        int scale = place(FIGURES);
        while (limit != null && !staysOnItsSide(scale, limit)) {
            scale++;
        }
        return statedTo(scale);
    }

    private boolean staysOnItsSide(int scale, BigDecimal limit) {
        UnaryOperator<BigDecimal> round = figure -> figure.setScale(scale, RoundingMode.HALF_UP);
        Interval printed = logWidth == null
                ? of(round.apply(value), round.apply(uncertainty))
                : new Interval(round.apply(value), uncertainty, round.apply(lower), round.apply(upper), logWidth);
        // After a division the ends may never be met exactly, however many digits are printed.
        boolean allDigits = scale >= Math.max(value.scale(), (logWidth == null ? uncertainty : upper).scale());
        return allDigits
                || (printed.value.compareTo(limit) == value.compareTo(limit)
                        && printed.lower.compareTo(limit) == lower.compareTo(limit)
                        && printed.upper.compareTo(limit) == upper.compareTo(limit));
    }

    /** Returns x − U rounded down, with enough digits to stand above a limit that it exceeds. */
    public BigDecimal notLessThan(BigDecimal limit) {
        return outward(lower, RoundingMode.FLOOR, limit);
    }

    /** Returns x + U rounded up, with enough digits to stand below a limit that it falls short of. */
    public BigDecimal notMoreThan(BigDecimal limit) {
        return outward(upper, RoundingMode.CEILING, limit);
    }

    private BigDecimal outward(BigDecimal end, RoundingMode direction, BigDecimal limit) {
        int scale = place(FIGURES);
        while (end.setScale(scale, direction).compareTo(limit) != end.compareTo(limit)) {
            scale++;
        }
        return end.setScale(scale, direction);
    }

    private int place(int figures) {
        if (uncertainty.signum() != 0) {
            return Decimals.scaleFor(logWidth == null ? uncertainty : lower.min(uncertainty), figures);
        }
        return Math.min(value.scale(), Decimals.scaleFor(value, 3 * figures));
    }

    private String statedTo(int scale) {
        String rounded = Decimals.plain(value.setScale(scale, RoundingMode.HALF_UP));
        if (logWidth != null) {
            return rounded + " (" + Decimals.plain(lower.setScale(scale, RoundingMode.HALF_UP)) + "–"
                    + Decimals.plain(upper.setScale(scale, RoundingMode.HALF_UP)) + ")";
        }
        return uncertainty.signum() == 0
                ? rounded
                : rounded + " ± " + Decimals.plain(uncertainty.setScale(scale, RoundingMode.HALF_UP));
    }
}
