package org.limen.engine.prepare;

import org.jspecify.annotations.Nullable;
import org.limen.domain.results.RowIdentity;
import org.limen.engine.prepare.limits.ResultLimits;
import org.limen.engine.prepare.measurement.CorrectedResult;
import org.limen.facts.Result;

/**
 * A result as the rules will see it, with what the decision needs besides.
 *
 * @param bounds its limits, where they could be brought to its unit and basis
 * @param convertedTo the limit's basis, if the result was brought to it from another
 */
public record PreparedResult(
        CorrectedResult corrected,
        Result fact,
        @Nullable ResultLimits bounds,
        @Nullable String convertedTo) {

    PreparedResult(CorrectedResult corrected, Result fact, @Nullable ResultLimits bounds) {
        this(corrected, fact, bounds, null);
    }

    /** Returns the row, or what stands for one in the case of a computed sum. */
    public RowIdentity identity() {
        return corrected.row().identity();
    }
}
