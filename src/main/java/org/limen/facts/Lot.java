package org.limen.facts;

import java.math.BigDecimal;
import java.util.List;

/** A lot, supplied last. It takes the most severe action that rules insert for it, and must get one. */
public final class Lot extends Subject {

    private final int count;
    private final int nonCompliant;
    private final int nonConforming;
    private final SamplingPlan plan;

    private final List<String> standingActions;

    /** Internal. */
    public Lot(
            Context context,
            int count,
            int nonCompliant,
            int nonConforming,
            SamplingPlan plan,
            List<String> standingActions) {
        super(context);
        this.nonCompliant = nonCompliant;
        this.standingActions = List.copyOf(standingActions);
        this.nonConforming = nonConforming;
        this.count = count;
        this.plan = plan;
    }

    /** Returns the number of samples. */
    public BigDecimal getCount() {
        return BigDecimal.valueOf(count);
    }

    /** Returns the actions ordered so far, but for those on results whose analyte has a verdict across the lot. */
    public List<String> getStandingActions() {
        return standingActions;
    }

    /** Returns the kind of plan. */
    public Plan getPlan() {
        return plan.kind();
    }

    /** Returns the number of samples that this pack found non-compliant for any analyte. */
    public BigDecimal getNonCompliant() {
        return BigDecimal.valueOf(nonCompliant);
    }

    /** Returns the number of samples that do not conform for some analyte; 0 without a plan. */
    public BigDecimal getNonConforming() {
        return BigDecimal.valueOf(nonConforming);
    }

    /** Returns the plan's Ac, or 0. */
    public BigDecimal getAcceptanceNumber() {
        return BigDecimal.valueOf(plan.acceptanceNumber());
    }
}
