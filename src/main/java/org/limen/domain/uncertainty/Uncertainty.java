package org.limen.domain.uncertainty;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;

/**
 * An expanded uncertainty, ready to be applied to a result.
 *
 * @param expanded U, as a share of the result or in a unit
 * @param degreesOfFreedom infinite unless the coverage factor came from Student's t
 * @param sharedVariance the share of the variance that a lot's samples have in common, where it is known
 */
public record Uncertainty(
        Amount expanded,
        BigDecimal coverageFactor,
        double degreesOfFreedom,
        @Nullable BigDecimal sharedVariance) {

    /** The coverage factor where none is given. */
    public static final BigDecimal USUAL_COVERAGE = BigDecimal.valueOf(2);

    /** Creates an uncertainty that someone stated, of which nothing more is known. */
    public static Uncertainty stated(Amount expanded, BigDecimal coverageFactor) {
        return new Uncertainty(expanded, coverageFactor, Double.POSITIVE_INFINITY, null);
    }

    /** Returns this U times a factor, for a result at some level. */
    public Uncertainty times(BigDecimal factor, Quantity level) {
        Amount larger = expanded instanceof Percent share
                ? new Percent(share.fraction().multiply(factor))
                : new Quantity(expanded.at(level).multiply(factor), level.unit());
        return new Uncertainty(larger, coverageFactor, degreesOfFreedom, sharedVariance);
    }

    /** Returns this U with the degrees of freedom that its row states. */
    public Uncertainty withDegrees(double degrees) {
        return new Uncertainty(expanded, coverageFactor, degrees, sharedVariance);
    }

    /** Returns the same standard uncertainty, expanded by another coverage factor. */
    public Uncertainty atCoverage(BigDecimal factor, Quantity level) {
        if (factor.compareTo(coverageFactor) == 0) {
            return this;
        }
        Amount other = expanded instanceof Percent share
                ? new Percent(Decimals.divide(share.fraction().multiply(factor), coverageFactor))
                : new Quantity(Decimals.divide(expanded.at(level).multiply(factor), coverageFactor), level.unit());
        return new Uncertainty(other, factor, degreesOfFreedom, sharedVariance);
    }
}
