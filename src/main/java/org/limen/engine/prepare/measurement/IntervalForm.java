package org.limen.engine.prepare.measurement;

import static org.limen.engine.policy.EngineParameters.INTERVAL;
import static org.limen.engine.policy.EngineParameters.UNCERTAINTY_AT;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Interval;
import org.limen.engine.policy.EngineParameters;
import org.limen.facts.Context;

/**
 * How a pack wants U laid about a result.
 *
 * @param lognormal whether the interval runs from x / F to x F, rather than from x − U to x + U
 * @param atTheLimit whether a relative U is taken of the limit, rather than of x
 */
public record IntervalForm(boolean lognormal, boolean atTheLimit) {

    /** Returns the form that holds for a subject. */
    public static IntervalForm of(EngineParameters parameters, Context context) {
        return new IntervalForm(
                parameters.value(INTERVAL, context) == EngineParameters.IntervalShape.LOGNORMAL,
                parameters.value(UNCERTAINTY_AT, context) == EngineParameters.UncertaintyLevel.LIMIT);
    }

    /**
     * Returns x ± U in this form. Zero has no logarithm and no share, so there the interval stays as it is.
     *
     * @param relative U as a share of x, where it was given so
     */
    public Interval apply(Interval symmetric, @Nullable BigDecimal relative, BigDecimal limit) {
        boolean ofTheLimit = atTheLimit && limit.signum() > 0;
        if (lognormal
                && symmetric.value().signum() > 0
                && symmetric.uncertainty().signum() > 0) {
            BigDecimal level = ofTheLimit ? limit : symmetric.value();
            return Interval.lognormal(
                    symmetric.value(), relative != null ? relative : Decimals.divide(symmetric.uncertainty(), level));
        }
        return ofTheLimit && relative != null && relative.signum() > 0
                ? Interval.of(symmetric.value(), relative.multiply(limit))
                : symmetric;
    }
}
