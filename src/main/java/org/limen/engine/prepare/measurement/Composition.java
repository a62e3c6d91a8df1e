package org.limen.engine.prepare.measurement;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;

/**
 * What a result is made of. Its figures are in its own unit, and corrected for recovery.
 *
 * @param bounds for a sum or a mean, its size with all that is not quantified at zero and at its reporting limit
 * @param determinations how many rows its sample has for its analyte; for a sum, the fewest of any part
 * @param mean the mean of those rows, if there are several
 */
public record Composition(
        @Nullable LowerAndUpper bounds,
        int determinations,
        ReplicateRole role,
        @Nullable BigDecimal mean) {
    /** A row that stands alone. */
    public static final Composition SINGLE = new Composition(null, 1, ReplicateRole.FIRST, null);

    /** How a result stands among its sample's determinations. */
    public enum ReplicateRole {
        /** The only one, or the first of several that are each judged. */
        FIRST,
        /** A later one of those. */
        LATER,
        /** One whose mean is judged in its place. */
        AVERAGED,
        /** That mean. */
        MEAN
    }

    /** The lower bound and the upper bound. */
    public record LowerAndUpper(BigDecimal lower, BigDecimal upper) {
        public static final LowerAndUpper ZERO = new LowerAndUpper(BigDecimal.ZERO, BigDecimal.ZERO);

        public LowerAndUpper plus(LowerAndUpper other, BigDecimal factor) {
            return new LowerAndUpper(lower.add(other.lower.multiply(factor)), upper.add(other.upper.multiply(factor)));
        }

        LowerAndUpper dividedBy(BigDecimal divisor) {
            return new LowerAndUpper(Decimals.divide(lower, divisor), Decimals.divide(upper, divisor));
        }
    }
}
