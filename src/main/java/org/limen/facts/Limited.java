package org.limen.facts;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Interval;
import org.limen.domain.uncertainty.Coverage;
import org.limen.domain.uncertainty.Uncertainty;

/** A result with a number and a limit. */
public abstract sealed class Limited extends Result permits Comparison, BelowReportingLimit, AboveReportingLimit {

    private final Interval interval;
    private final Evidence.LimitFigures limits;

    Limited(Context context, Evidence evidence) {
        super(context, evidence);
        this.interval = requireNonNull(evidence.interval());
        this.limits = requireNonNull(evidence.limits());
    }

    /** Internal. */
    public Interval interval() {
        return interval;
    }

    /** Returns the limit in the result's unit, with its written digits. */
    public BigDecimal getLimit() {
        return limits.limit();
    }

    /** Returns the row's own limit, or {@link #getLimit()} where the row gives no number. */
    public BigDecimal getRowLimit() {
        return limits.ofRow();
    }

    /** Returns the table's limit, or {@link #getLimit()} where the table gives no number. */
    public BigDecimal getTableLimit() {
        return limits.ofTable();
    }

    /**
     * Returns a multiple of U, such as a guard band; for a lognormal interval, as far as it reaches towards the limit.
     */
    public BigDecimal uncertaintyTimes(BigDecimal factor) {
        return Decimals.tidy(interval.reach(factor, getLimit()));
    }

    /** Returns the multiple of U that the true value lies beyond with a one-sided risk: t(1 − α, ν) / k. */
    public BigDecimal factorForRisk(BigDecimal risk) {
        require(risk.signum() > 0 && risk.compareTo(new BigDecimal("0.5")) <= 0, "facts.riskOutOfRange");
        Uncertainty given = evidence().uncertainty();
        return Decimals.of(Coverage.oneSided(risk.doubleValue(), given.degreesOfFreedom())
                / given.coverageFactor().doubleValue());
    }

    /** Returns the value, or the reporting limit, rounded half-up at the limit's last written digit. */
    public BigDecimal getRoundedLikeLimit() {
        return interval.value().divide(limits.step(), 0, RoundingMode.HALF_UP).multiply(limits.step());
    }

    /** Returns x rounded at the limit's last written digit, with a half going to the even neighbour. */
    public BigDecimal getRoundedHalfEvenLikeLimit() {
        return interval.value().divide(limits.step(), 0, RoundingMode.HALF_EVEN).multiply(limits.step());
    }

    /**
     * Returns what a non-detect must reach where nothing may be detected; 0 if that is not stated, or any other limit.
     */
    public BigDecimal getDetectionLimit() {
        return limits.detectionLimit();
    }
}
