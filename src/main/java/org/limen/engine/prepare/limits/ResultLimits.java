package org.limen.engine.prepare.limits;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Interval;
import org.limen.domain.uncertainty.Coverage;
import org.limen.domain.uncertainty.Uncertainty;
import org.limen.engine.prepare.measurement.SelectedUncertainty;
import org.limen.facts.Comparison;
import org.limen.facts.Context;
import org.limen.facts.Evidence;
import org.limen.facts.Evidence.LimitFigures;
import org.limen.facts.Measurement;
import org.limen.facts.MinimumMeasurement;
import org.limen.facts.UncertaintySource;

/**
 * A result's limits in its own unit; at least one is there.
 *
 * @param ofMaximum the maximum with what the rules may know about it
 */
public record ResultLimits(
        @Nullable LimitFigures ofMaximum, @Nullable BigDecimal minimum) {

    /** Returns the maximum, if there is one. */
    public @Nullable BigDecimal maximum() {
        return ofMaximum == null ? null : ofMaximum.limit();
    }

    public @Nullable LimitFigures ofMinimum() {
        return minimum == null ? null : new LimitFigures(minimum, minimum.ulp(), minimum, minimum, BigDecimal.ZERO);
    }

    /** Returns the limit that is nearer to a value, which alone settles its situation. */
    public LimitFigures nearer(BigDecimal value) {
        return requireNonNull(isNearerTheMinimum(value) ? ofMinimum() : ofMaximum);
    }

    /** Returns the fact for a quantified result. */
    public Comparison compare(
            Context context,
            Function<LimitFigures, Evidence> evidence,
            Interval interval,
            SelectedUncertainty selected,
            UnaryOperator<BigDecimal> scale) {
        Comparison.UncertaintyDetails details = new Comparison.UncertaintyDetails(
                selected.source(),
                selected.relative(),
                scale.apply(selected.own()),
                scale.apply(selected.byDefault()),
                selected.source() != UncertaintySource.NONE
                        && selected.expanded().compareTo(selected.byDefault()) == 0,
                probability(interval, selected.uncertainty()));
        Evidence against = evidence.apply(nearer(interval.value()));
        return isNearerTheMinimum(interval.value())
                ? new MinimumMeasurement(context, against, details)
                : new Measurement(context, against, details);
    }

    private boolean isNearerTheMinimum(BigDecimal value) {
        BigDecimal maximum = maximum();
        return minimum != null && (maximum == null || value.subtract(minimum).compareTo(maximum.subtract(value)) < 0);
    }

    private BigDecimal probability(Interval interval, Uncertainty uncertainty) {
        BigDecimal maximum = maximum();
        BigDecimal width = requireNonNullElse(interval.logWidth(), interval.uncertainty());
        double standard = width.doubleValue() / uncertainty.coverageFactor().doubleValue();
        return Decimals.of((maximum == null ? 0 : tail(distance(interval, maximum), standard, uncertainty))
                + (minimum == null ? 0 : tail(-distance(interval, minimum), standard, uncertainty)));
    }

    /** Returns how far a limit lies above x, on the interval's own scale. */
    private static double distance(Interval interval, BigDecimal limit) {
        return interval.logWidth() == null
                ? limit.subtract(interval.value()).doubleValue()
                : Math.log(Math.max(
                        Double.MIN_NORMAL,
                        limit.doubleValue() / interval.value().doubleValue()));
    }

    private static double tail(double margin, double standard, Uncertainty uncertainty) {
        if (standard == 0) {
            return margin < 0 ? 1 : 0;
        }
        return Coverage.upperTail(margin / standard, uncertainty.degreesOfFreedom());
    }
}
