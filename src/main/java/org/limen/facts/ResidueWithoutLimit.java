package org.limen.facts;

import java.math.BigDecimal;
import org.limen.domain.quantity.Interval;

/** A residue that was found where the law sets no limit and the pack has no default one. */
public final class ResidueWithoutLimit extends Result {

    /** Internal. */
    public ResidueWithoutLimit(Context context, Evidence evidence) {
        super(context, evidence);
    }

    /** Returns the least that was reported: x, the level of a {@code >} result, or 0 for a trace. */
    public BigDecimal getValue() {
        Interval interval = evidence().interval();
        return interval == null || evidence().qualifier().equals("<") ? BigDecimal.ZERO : interval.value();
    }
}
