package org.limen.facts;

import java.math.BigDecimal;

/** A lot, supplied last. It takes the most severe action that rules insert for it, and must get one. */
public final class Lot extends Subject {

    private final int count;
    private final Plan plan;

    /** Internal. */
    public Lot(Context context, int count, Plan plan) {
        super(context);
        this.count = count;
        this.plan = plan;
    }

    /** Returns the number of samples. */
    public BigDecimal getCount() {
        return BigDecimal.valueOf(count);
    }

    /** Returns the kind of plan. */
    public Plan getPlan() {
        return plan;
    }
}
