package org.limen.output.report.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.sampling.Design;
import org.limen.domain.uncertainty.Assessment;
import org.limen.output.report.Descriptions;
import org.limen.output.wording.Phrasebook;

/**
 * One bar of a chart.
 *
 * @param figure a fraction, or missing where there is none to draw
 */
public record ChartBar(String label, @Nullable BigDecimal figure) {

    /** Returns a method's components. */
    public static List<ChartBar> budget(Assessment method, Phrasebook words) {
        return method.budget().stream()
                .map(line -> new ChartBar(
                        line.name() + " ("
                                + (line.share() == null
                                        ? line.kind()
                                        : words.say("estimate.share", Descriptions.percent(line.share())))
                                + ")",
                        line.relative()))
                .toList();
    }

    /** Returns a method's U′ period by period. */
    public static List<ChartBar> trend(Assessment method) {
        return method.trend().stream()
                .map(period ->
                        new ChartBar(period.period() + " (n = " + period.count() + ")", period.relativeExpanded()))
                .toList();
    }

    /** Returns a method's U′, followed by those that it is set beside. */
    public static List<ChartBar> benchmarks(Assessment method, Phrasebook words) {
        return Stream.concat(
                        Stream.ofNullable(method.relativeExpanded())
                                .map(own -> new ChartBar(words.say("estimate.own"), own)),
                        method.benchmarks().stream().map(other -> new ChartBar(other.name(), other.relativeExpanded())))
                .toList();
    }

    /** Returns this bar's length, in per cent of the longest in its chart. */
    public int width(List<ChartBar> chart) {
        BigDecimal largest =
                chart.stream().map(ChartBar::figure).filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::max);
        return figure == null || largest.signum() == 0
                ? 0
                : figure.movePointRight(2)
                        .divide(largest, 0, RoundingMode.HALF_UP)
                        .intValue();
    }

    /** Returns a plan's chance of accepting a lot, for each quality. */
    public static List<ChartBar> acceptance(Design plan) {
        return plan.operatingCharacteristic().stream()
                .map(point -> new ChartBar(Descriptions.percent(point.quality()), point.acceptance()))
                .toList();
    }
}
