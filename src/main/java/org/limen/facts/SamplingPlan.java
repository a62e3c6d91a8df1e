package org.limen.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Unit;

/**
 * The plan that the user agreed. Internal.
 *
 * @param knownDeviation σ where it is known, in {@code unit} or else in the results' unit; for a bulk lot, the
 *     discrimination interval
 * @param measurements for a bulk lot, how many results it needs in all
 */
public record SamplingPlan(
        Plan kind,
        int sampleSize,
        int acceptanceNumber,
        BigDecimal k,
        @Nullable BigDecimal knownDeviation,
        @Nullable Unit unit,
        int measurements) {

    /** No plan. */
    public static final SamplingPlan NONE = new SamplingPlan(Plan.NONE, 0, 0, BigDecimal.ZERO, null, null, 0);

    /** Returns the plan with its known deviation taken to be in a unit. */
    public SamplingPlan in(Unit given) {
        return new SamplingPlan(kind, sampleSize, acceptanceNumber, k, knownDeviation, given, measurements);
    }
}
