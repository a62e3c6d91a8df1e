package org.limen.facts;

import java.math.BigDecimal;

/** A result such as {@code >5}, against a maximum. */
public final class AboveReportingLimit extends Limited {

    /** Internal. */
    public AboveReportingLimit(Context context, Evidence evidence) {
        super(context, evidence);
    }

    /** Returns the level above which the result lies. */
    public BigDecimal getReportingLimit() {
        return interval().value();
    }

    /** Returns the reporting limit less the U that a result at that level would have. */
    public BigDecimal getLower() {
        return interval().lower();
    }
}
