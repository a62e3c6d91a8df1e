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

/**
 * A result's limits in its own unit; at least one is there.
 *
 * @param ofMaximum the maximum with what the rules may know about it
 */
public record ResultLimits(
        Evidence.@Nullable LimitFigures ofMaximum, @Nullable BigDecimal minimum) {

    /** Returns the maximum, if there is one. */
    public @Nullable BigDecimal maximum() {
        return ofMaximum == null ? null : ofMaximum.limit();
    }

    Evidence.@Nullable LimitFigures ofMinimum() {
        return minimum == null
                ? null
                : new Evidence.LimitFigures(minimum, minimum.ulp(), minimum, minimum, BigDecimal.ZERO);
    }

    /** Returns the fact for a quantified result: against the nearer limit, which alone settles its situation. */
    public Comparison compare(
            Context context,
            Function<Evidence.LimitFigures, Evidence> evidence,
            Interval interval,
            SelectedUncertainty selected,
            UnaryOperator<BigDecimal> scale) {
        BigDecimal value = interval.value();
        BigDecimal maximum = maximum();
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
            return new MinimumMeasurement(context, evidence.apply(requireNonNull(ofMinimum())), details);
        }
        return new Measurement(context, evidence.apply(requireNonNull(ofMaximum)), details);
    }

    private BigDecimal probability(Interval interval, Uncertainty uncertainty) {
        BigDecimal maximum = maximum();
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
