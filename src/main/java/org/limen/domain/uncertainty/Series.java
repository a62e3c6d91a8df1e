package org.limen.domain.uncertainty;

import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.limen.domain.quantity.Decimals;

/**
 * Repeated values of one quantity.
 *
 * <p>The sums are exact decimals, so values that share many leading digits lose nothing to cancellation.
 */
public final class Series {

    private final List<BigDecimal> values;
    private final BigDecimal sum;
    private final BigDecimal squares;

    /** Takes at least one value. */
    public Series(List<BigDecimal> values) {
        require(!values.isEmpty(), "uncertainty.noValues");
        this.values = List.copyOf(values);
        this.sum = values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        this.squares = values.stream().map(value -> value.pow(2)).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Joins several series into one. */
    static Series join(Collection<Series> parts) {
        return new Series(parts.stream().flatMap(part -> part.values.stream()).toList());
    }

    /** Returns the number of values. */
    public int count() {
        return values.size();
    }

    /** Returns the sum. */
    public BigDecimal sum() {
        return sum;
    }

    /** Tells whether any two values differ. */
    public boolean varies() {
        return sumOfSquares().signum() > 0;
    }

    /** Returns the mean. */
    public BigDecimal exactMean() {
        return Decimals.divide(sum, BigDecimal.valueOf(count()));
    }

    /** Returns the mean squared distance from the mean. */
    public BigDecimal populationVariance() {
        BigDecimal n = BigDecimal.valueOf(count());
        return Decimals.divide(squares.multiply(n).subtract(sum.pow(2)), n.pow(2));
    }

    /** Returns the sample standard deviation, which needs two values. */
    public double deviation() {
        require(count() > 1, "uncertainty.oneValue");
        return Math.sqrt(sumOfSquares().doubleValue() / (count() - 1));
    }

    List<BigDecimal> values() {
        return values;
    }

    double mean() {
        return exactMean().doubleValue();
    }

    /** Returns the mean, for use as the divisor of a relative figure. */
    double positiveMean() {
        require(sum.signum() > 0, "uncertainty.meanNotPositive");
        return mean();
    }

    /** Returns the standard deviation over the mean. */
    public double relativeDeviation() {
        return deviation() / positiveMean();
    }

    double rootMeanSquare() {
        return Math.sqrt(squares.doubleValue() / count());
    }

    /** Returns Σ (x − mean)². */
    BigDecimal sumOfSquares() {
        BigDecimal n = BigDecimal.valueOf(count());
        return Decimals.divide(squares.multiply(n).subtract(sum.pow(2)), n);
    }

    Series map(UnaryOperator<BigDecimal> function) {
        return new Series(values.stream().map(function).toList());
    }
}
