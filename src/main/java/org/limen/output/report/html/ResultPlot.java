package org.limen.output.report.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.limen.decision.ResultDecision;

/**
 * A result drawn against its limit, after the figure of the four situations in CXG 59-2006. The figures are coordinates
 * on a strip of {@link #WIDTH} units; what is missing is not drawn.
 *
 * @param from the left end of the interval
 * @param to its right end
 * @param value where x stands, unless the result is only a bound
 */
public record ResultPlot(
        int from,
        int to,
        @Nullable Integer value,
        @Nullable Integer maximum,
        @Nullable Integer minimum) {

    /** The width of the strip. */
    public static final int WIDTH = 200;

    private static final int MARGIN = 6;
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    /** Returns the drawing of a result that has a number and a limit, else null. */
    public static @Nullable ResultPlot of(ResultDecision result) {
        BigDecimal level = result.value() != null ? result.value() : result.reportingLimit();
        BigDecimal limit = result.limit() != null ? result.limit() : result.lowerLimit();
        if (level == null || limit == null) {
            return null;
        }
        BigDecimal upper = Objects.requireNonNullElse(result.upper(), level);
        boolean above = ">".equals(result.qualifier());
        // The limit stands in the middle, so that rows line up, unless the result needs more room.
        BigDecimal end = limit.multiply(TWO).max(above ? upper.multiply(TWO) : upper);
        Function<BigDecimal, Integer> x = figure -> MARGIN
                + (end.signum() == 0
                        ? 0
                        : figure.max(BigDecimal.ZERO)
                                .multiply(BigDecimal.valueOf(WIDTH - 2L * MARGIN))
                                .divide(end, 0, RoundingMode.HALF_UP)
                                .intValue());
        return new ResultPlot(
                "<".equals(result.qualifier()) ? MARGIN : x.apply(Objects.requireNonNullElse(result.lower(), level)),
                above ? WIDTH : x.apply(upper),
                result.value() == null ? null : x.apply(level),
                result.limit() == null ? null : x.apply(result.limit()),
                result.lowerLimit() == null ? null : x.apply(result.lowerLimit()));
    }
}
