package org.limen.facts;

import java.math.BigDecimal;

/** A quantified result against a minimum. With two limits, the minimum is the nearer. */
public final class MinimumMeasurement extends Comparison {

    /** Internal. */
    public MinimumMeasurement(Context context, Evidence evidence, UncertaintyDetails details) {
        super(context, evidence, details);
    }

    @Override
    public BigDecimal getMargin() {
        return getValue().subtract(getLimit());
    }
}
