package org.limen.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.uncertainty.Assessment;

/**
 * One bar of a chart.
 *
 * @param figure a fraction, or missing where there is none to draw
 */
public record Bar(String label, @Nullable BigDecimal figure) {

    /** Returns a method's components. */
    public static List<Bar> budget(Assessment method) {
        return method.budget().stream()
                .map(line -> new Bar(
                        line.name() + " ("
                                + (line.share() == null
                                        ? line.kind()
                                        : Wording.percent(line.share()) + " of the variance")
                                + ")",
                        line.relative()))
                .toList();
    }

    /** Returns a method's U′ period by period. */
    public static List<Bar> trend(Assessment method) {
        return method.trend().stream()
                .map(period -> new Bar(period.period() + " (n = " + period.count() + ")", period.relativeExpanded()))
                .toList();
    }

    /** Returns a method's U′, followed by those that it is set beside. */
    public static List<Bar> benchmarks(Assessment method) {
        return Stream.concat(
                        Stream.ofNullable(method.relativeExpanded()).map(own -> new Bar("This estimate", own)),
                        method.benchmarks().stream().map(other -> new Bar(other.name(), other.relativeExpanded())))
                .toList();
    }

    /** Returns this bar's length, in per cent of the longest in its chart. */
    public int width(List<Bar> chart) {
        BigDecimal largest =
                chart.stream().map(Bar::figure).filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::max);
        return figure == null || largest.signum() == 0
                ? 0
                : figure.movePointRight(2)
                        .divide(largest, 0, RoundingMode.HALF_UP)
                        .intValue();
    }
}
