package org.limen.facts;

import java.math.BigDecimal;

/** A result such as {@code <0.01}, against a maximum. */
public final class BelowReportingLimit extends Limited {

    /** Internal. */
    public BelowReportingLimit(Context context, Evidence evidence) {
        super(context, evidence);
    }

    /** Returns the level below which the result lies. */
    public BigDecimal getReportingLimit() {
        return interval().value();
    }
}
