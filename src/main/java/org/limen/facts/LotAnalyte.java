package org.limen.facts;

import java.math.BigDecimal;

/** One analyte across a lot's samples that share a limit, supplied once the samples are decided. */
public final class LotAnalyte extends Subject {

    private final Comparison mean;
    private final SampleCounts counts;
    private final SamplingPlan plan;

    /**
     * The samples, counted. Internal.
     *
     * @param planDeviation the plan's known σ, else the samples' own standard deviation
     */
    public record SampleCounts(
            int count,
            int measurements,
            int judged,
            int nonConforming,
            int nonCompliant,
            int beyondLimit,
            int belowRange,
            int aboveRange,
            BigDecimal upperMean,
            BigDecimal standardDeviation,
            BigDecimal planDeviation) {}

    /** Internal. */
    public LotAnalyte(Comparison mean, SampleCounts counts, SamplingPlan plan) {
        super(mean.context());
        this.mean = mean;
        this.counts = counts;
        this.plan = plan;
    }

    /** Returns the mean with its U. A rule that inserts it has it classified and judged like any result. */
    public Comparison getMean() {
        return mean;
    }

    /** Returns how far the mean lies inside the limit; negative where it lies beyond. */
    public BigDecimal getMargin() {
        return mean.getMargin();
    }

    /** Returns the number of samples. */
    public BigDecimal getCount() {
        return BigDecimal.valueOf(counts.count);
    }

    /** Returns the number of samples that have a {@link Conformity}; 0 without a plan. */
    public BigDecimal getJudged() {
        return BigDecimal.valueOf(counts.judged);
    }

    /** Returns the number of samples that do not conform; 0 without a plan. */
    public BigDecimal getNonConforming() {
        return BigDecimal.valueOf(counts.nonConforming);
    }

    /** Returns the number of samples that this pack found non-compliant. */
    public BigDecimal getNonCompliant() {
        return BigDecimal.valueOf(counts.nonCompliant);
    }

    /** Returns the number of samples whose whole interval x ± U lies beyond the limit. */
    public BigDecimal getBeyondLimit() {
        return BigDecimal.valueOf(counts.beyondLimit);
    }

    /** Returns the number of samples below a reporting limit. */
    public BigDecimal getBelowRange() {
        return BigDecimal.valueOf(counts.belowRange);
    }

    /** Returns the number of samples above a reporting limit; with any, the mean is only a lower bound. */
    public BigDecimal getAboveRange() {
        return BigDecimal.valueOf(counts.aboveRange);
    }

    /** Returns the mean with each result below a reporting limit taken at that limit. */
    public BigDecimal getUpperMean() {
        return counts.upperMean;
    }

    /** Returns the samples' standard deviation, which is 0 for one sample. */
    public BigDecimal getStandardDeviation() {
        return counts.standardDeviation;
    }

    /** Returns the kind of plan. */
    public Plan getPlan() {
        return plan.kind();
    }

    /** Returns the plan's n, or 0. */
    public BigDecimal getSampleSize() {
        return BigDecimal.valueOf(plan.sampleSize());
    }

    /** Returns the number of results in all its samples. */
    public BigDecimal getMeasurements() {
        return BigDecimal.valueOf(counts.measurements);
    }

    /** Returns how many results a plan for a bulk lot needs, or 0. */
    public BigDecimal getMeasurementsNeeded() {
        return BigDecimal.valueOf(plan.measurements());
    }

    /** Returns the plan's Ac, or 0. */
    public BigDecimal getAcceptanceNumber() {
        return BigDecimal.valueOf(plan.acceptanceNumber());
    }

    /** Returns the plan's k times its known σ, or else times the samples' standard deviation. */
    public BigDecimal getRequiredMargin() {
        return plan.k().multiply(counts.planDeviation);
    }
}
