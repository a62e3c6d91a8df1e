package org.limen.engine.policy.drools;

import java.math.BigDecimal;
import org.drools.core.base.accumulators.CollectSetAccumulateFunction;
import org.limen.domain.quantity.Decimals;

/** Drools' {@code collectSet}, for which 0.5 and 0.50 are one number. */
public final class ExactSet extends CollectSetAccumulateFunction {
    private static final long serialVersionUID = 1L;

    @Override
    public void accumulate(CollectListData collected, Object value) {
        super.accumulate(collected, bySize(value));
    }

    @Override
    public void reverse(CollectListData collected, Object value) {
        super.reverse(collected, bySize(value));
    }

    private static Object bySize(Object value) {
        return value instanceof BigDecimal number ? Decimals.tidy(number) : value;
    }
}
