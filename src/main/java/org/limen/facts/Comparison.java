package org.limen.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Interval;

/** A quantified result with a limit. Each must get exactly one {@link Classification}. */
public abstract sealed class Comparison extends Limited permits Measurement, MinimumMeasurement {

    private final UncertaintyDetails details;

    /**
     * What is known about a result's uncertainty besides its size. Internal.
     *
     * @param relative U as a fraction of the value, where it was given so
     */
    public record UncertaintyDetails(
            UncertaintySource source,
            @Nullable BigDecimal relative,
            BigDecimal own,
            BigDecimal byDefault,
            boolean defaultInUse,
            BigDecimal probability) {}

    Comparison(Context context, Evidence evidence, UncertaintyDetails details) {
        super(context, evidence);
        this.details = details;
    }

    /** Returns x, after any correction and rounding. */
    public BigDecimal getValue() {
        return interval().value();
    }

    /** Returns the expanded uncertainty U, which is 0 where there is none. */
    public BigDecimal getUncertainty() {
        return interval().uncertainty();
    }

    /** Returns x − U. */
    public BigDecimal getLower() {
        return interval().lower();
    }

    /** Returns x + U. */
    public BigDecimal getUpper() {
        return interval().upper();
    }

    /** Returns how far x lies inside the limit; negative where it lies beyond. */
    public abstract BigDecimal getMargin();

    /** Returns k. */
    public BigDecimal getCoverageFactor() {
        return evidence().uncertainty().coverageFactor();
    }

    /**
     * Returns the limit plus so many standard uncertainties U / k, taken as they would be for a result at the limit.
     */
    public BigDecimal decisionLimit(BigDecimal factor) {
        BigDecimal logWidth = interval().logWidth();
        if (logWidth != null && getLimit().signum() > 0) {
            return getLimit()
                    .multiply(Interval.factor(Decimals.divide(logWidth.multiply(factor), getCoverageFactor())));
        }
        BigDecimal atLimit = details.relative == null ? getUncertainty() : details.relative.multiply(getLimit());
        return Decimals.tidy(getLimit().add(Decimals.divide(atLimit.multiply(factor), getCoverageFactor())));
    }

    /** Returns where U came from. */
    public UncertaintySource getUncertaintySource() {
        return details.source;
    }

    /** Returns the largest U that the laboratory gave, in the row or through a method; 0 if it gave none. */
    public BigDecimal getOwnUncertainty() {
        return details.own;
    }

    /** Returns the pack's default U for this result; 0 if it has none. */
    public BigDecimal getDefaultUncertainty() {
        return details.byDefault;
    }

    /** Tells whether U is the pack's default, or was stated with exactly that size. */
    public boolean isDefaultInUse() {
        return details.defaultInUse;
    }

    /** Returns the probability that the true value lies beyond the limit, or beyond either of two. */
    public BigDecimal getProbabilityOfExceeding() {
        return details.probability;
    }

    /** Returns U as a share of x, by which results in different units or of different size compare; 0 if x is. */
    public BigDecimal getRelativeUncertainty() {
        return getValue().signum() == 0 ? BigDecimal.ZERO : Decimals.divide(getUncertainty(), getValue());
    }
}
