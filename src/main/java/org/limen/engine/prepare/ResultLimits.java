package org.limen.engine.prepare;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.limen.facts.Comparison;
import org.limen.facts.Context;
import org.limen.facts.Evidence;
import org.limen.facts.Measurement;
import org.limen.facts.MinimumMeasurement;
import org.limen.facts.UncertaintySource;
import org.limen.quantity.Decimals;
import org.limen.quantity.Interval;
import org.limen.uncertainty.Coverage;
import org.limen.uncertainty.Uncertainty;

/** A result's limits in its own unit; at least one is there. */
public record ResultLimits(
        @Nullable BigDecimal maximum, @Nullable BigDecimal minimum) {

    /** Returns the fact for a quantified result: against the nearer limit, which alone settles its situation. */
    public Comparison compare(
            Context context,
            Function<BigDecimal, Evidence> evidence,
            Interval interval,
            SelectedUncertainty selected,
            UnaryOperator<BigDecimal> scale) {
        BigDecimal value = interval.value();
        Comparison.UncertaintyDetails details = new Comparison.UncertaintyDetails(
                selected.source(),
                selected.uncertainty().coverageFactor(),
                selected.relative(),
                scale.apply(selected.own()),
                scale.apply(selected.byDefault()),
                selected.source() != UncertaintySource.NONE
                        && selected.expanded().compareTo(selected.byDefault()) == 0,
                probability(interval, selected.uncertainty()));
        if (minimum != null && (maximum == null || value.subtract(minimum).compareTo(maximum.subtract(value)) < 0)) {
            return new MinimumMeasurement(context, evidence.apply(minimum), details);
        }
        return new Measurement(context, evidence.apply(requireNonNull(maximum)), details);
    }

    public ResultLimits convert(UnaryOperator<BigDecimal> conversion) {
        return new ResultLimits(
                maximum == null ? null : conversion.apply(maximum), minimum == null ? null : conversion.apply(minimum));
    }

    private BigDecimal probability(Interval interval, Uncertainty uncertainty) {
        double standard = interval.uncertainty().doubleValue()
                / uncertainty.coverageFactor().doubleValue();
        return Decimals.of((maximum == null ? 0 : tail(maximum.subtract(interval.value()), standard, uncertainty))
                + (minimum == null ? 0 : tail(interval.value().subtract(minimum), standard, uncertainty)));
    }

    private static double tail(BigDecimal margin, double standard, Uncertainty uncertainty) {
        if (standard == 0) {
            return margin.signum() < 0 ? 1 : 0;
        }
        return Coverage.upperTail(margin.doubleValue() / standard, uncertainty.degreesOfFreedom());
    }
}
