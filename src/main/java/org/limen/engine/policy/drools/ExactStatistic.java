package org.limen.engine.policy.drools;

import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import org.kie.api.runtime.rule.AccumulateFunction;
import org.limen.domain.uncertainty.Series;

/** A statistic of decimals for {@code accumulate}. Drools' own round a mean to its inputs' digits, or use doubles. */
@SuppressWarnings("NonApiType") // Drools wants a context that is Serializable.
public abstract sealed class ExactStatistic implements AccumulateFunction<ArrayList<BigDecimal>> {
    private static final long serialVersionUID = 1L;

    /** The arithmetic mean. */
    public static final class Mean extends ExactStatistic {
        private static final long serialVersionUID = 1L;

        @Override
        BigDecimal of(Series values) {
            return values.exactMean();
        }
    }

    /** The variance of the values as a whole population, as Drools defines it. */
    public static final class Variance extends ExactStatistic {
        private static final long serialVersionUID = 1L;

        @Override
        BigDecimal of(Series values) {
            return values.populationVariance();
        }
    }

    /** The root of that variance. */
    public static final class Deviation extends ExactStatistic {
        private static final long serialVersionUID = 1L;

        @Override
        BigDecimal of(Series values) {
            return values.populationVariance().sqrt(MathContext.DECIMAL128);
        }
    }

    abstract BigDecimal of(Series values);

    @Override
    public ArrayList<BigDecimal> createContext() {
        return new ArrayList<>();
    }

    @Override
    public void init(ArrayList<BigDecimal> values) {
        values.clear();
    }

    @Override
    public void accumulate(ArrayList<BigDecimal> values, Object value) {
        values.add(new BigDecimal(value.toString()));
    }

    @Override
    public void reverse(ArrayList<BigDecimal> values, Object value) {
        values.remove(new BigDecimal(value.toString()));
    }

    /** The statistic of no values is 0, as in Drools. */
    @Override
    public BigDecimal getResult(ArrayList<BigDecimal> values) {
        return values.isEmpty() ? BigDecimal.ZERO : of(new Series(values));
    }

    @Override
    public boolean supportsReverse() {
        return true;
    }

    @Override
    public Class<?> getResultType() {
        return BigDecimal.class;
    }

    @Override
    public void writeExternal(ObjectOutput out) {
        // The function holds no state.
    }

    @Override
    public void readExternal(ObjectInput in) {
        // The function holds no state.
    }
}
