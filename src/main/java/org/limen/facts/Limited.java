package org.limen.facts;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.limen.quantity.Decimals;
import org.limen.quantity.Interval;

/** A result with a number and a limit. */
public abstract sealed class Limited extends Result permits Comparison, BelowReportingLimit, AboveReportingLimit {

    private final Interval interval;
    private final BigDecimal limit;

    Limited(Context context, Evidence evidence) {
        super(context, evidence);
        this.interval = requireNonNull(evidence.interval());
        this.limit = requireNonNull(evidence.limit());
    }

    /** Internal. */
    public Interval interval() {
        return interval;
    }

    /** Returns the limit in the result's unit, with its written digits. */
    public BigDecimal getLimit() {
        return limit;
    }

    /** Returns a multiple of U, such as a guard band. */
    public BigDecimal uncertaintyTimes(BigDecimal factor) {
        return Decimals.tidy(interval.uncertainty().multiply(factor));
    }

    /** Returns the value, or the reporting limit, rounded half-up at the limit's last written digit. */
    public BigDecimal getRoundedLikeLimit() {
        return interval.value().setScale(limit.scale(), RoundingMode.HALF_UP);
    }
}
