package org.limen.facts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A quantified result against a maximum. With two limits, the maximum is the nearer. */
public final class Measurement extends Comparison {

    private static final MathContext DOWNWARD =
            new MathContext(MathContext.DECIMAL128.getPrecision(), RoundingMode.FLOOR);

    /** Internal. */
    public Measurement(Context context, Evidence evidence, UncertaintyDetails details) {
        super(context, evidence, details);
    }

    @Override
    public BigDecimal getMargin() {
        return getLimit().subtract(getValue());
    }

    /** Returns x / limit, for a limit above zero. It is rounded down, so three thirds never exceed one. */
    public BigDecimal getShareOfLimit() {
        return getValue().divide(getLimit(), DOWNWARD);
    }
}
