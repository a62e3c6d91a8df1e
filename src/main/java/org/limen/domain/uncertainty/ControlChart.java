package org.limen.domain.uncertainty;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.List;
import org.limen.domain.quantity.Decimals;

/**
 * One control value a day, with warning lines at 2s and action lines at 3s from their mean (ISO 11352).
 *
 * @param points the values in their order
 */
public record ControlChart(BigDecimal mean, BigDecimal standardDeviation, List<ControlValue> points) {

    /** The distance of the warning lines, in standard deviations. */
    public static final int WARNING = 2;

    /** That of the action lines. */
    public static final int ACTION = 3;

    private static final int ENOUGH_VALUES = 20;

    /** One value, with its day or date. */
    public record ControlValue(String label, BigDecimal value) {}

    /** Estimates within-laboratory reproducibility as u′(Rw) = s / mean. */
    public static EstimateBuilder estimate(List<ControlValue> points) {
        Series values = new Series(points.stream().map(ControlValue::value).toList());
        ControlChart chart =
                new ControlChart(Decimals.of(values.positiveMean()), Decimals.of(values.deviation()), points);
        long beyondAction = chart.beyond(ACTION);
        return Levels.atOneLevel(values, new EstimateBuilder())
                .add(Component.random("within-laboratory reproducibility", values.relativeDeviation())
                        .withDegrees(values.count() - 1))
                .chart(chart)
                .fact("mean", chart.mean)
                .fact("standardDeviation", chart.standardDeviation)
                .fact("count", values.count())
                .fact("lowerActionLine", chart.line(-ACTION))
                .fact("lowerWarningLine", chart.line(-WARNING))
                .fact("upperWarningLine", chart.line(WARNING))
                .fact("upperActionLine", chart.line(ACTION))
                .fact("beyondWarningLines", chart.beyond(WARNING))
                .fact("beyondActionLines", beyondAction)
                .weakIf(
                        values.count() < ENOUGH_VALUES,
                        message("uncertainty.fewControlValues", values.count(), ENOUGH_VALUES))
                .warnIf(beyondAction > 0, message("uncertainty.beyondActionLines", beyondAction));
    }

    /** Returns the level of the line that lies so many standard deviations above the mean. */
    public BigDecimal line(int deviations) {
        return mean.add(standardDeviation.multiply(BigDecimal.valueOf(deviations)));
    }

    /** Tells whether a value lies beyond a pair of lines. */
    public boolean isBeyond(ControlValue point, int deviations) {
        return point.value.compareTo(line(deviations)) > 0 || point.value.compareTo(line(-deviations)) < 0;
    }

    private long beyond(int deviations) {
        return points.stream().filter(point -> isBeyond(point, deviations)).count();
    }
}
