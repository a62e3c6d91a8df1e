package org.limen.domain.uncertainty;

import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;

/**
 * Components combined by the law of propagation: u² = Σ (cᵢuᵢ)² + 2 Σ cᵢcⱼuᵢuⱼrᵢⱼ (JCGM 100:2008, 5.2.2).
 *
 * <p>The effective degrees of freedom follow Welch-Satterthwaite, u⁴ / Σ (cᵢuᵢ)⁴/νᵢ. Terms that are correlated come
 * from one set of data, and count there as one term with the fewest degrees of freedom of any of them.
 */
public record Budget(List<Component> components, List<Correlation> correlations) {

    /** The level at which a standard uncertainty is numerically its own relative value. */
    static final Quantity UNIT_LEVEL = new Quantity(BigDecimal.ONE, Unit.GRAM_PER_GRAM);

    private static final double ROUNDING_NOISE = 1e-10;

    /** The correlation coefficient between the components at two positions. */
    public record Correlation(int first, int second, double coefficient) {}

    /**
     * A budget's total at one level.
     *
     * @param standard the combined standard uncertainty, in the level's unit
     * @param sharedVariance the share of the variance that the samples of a lot have in common
     */
    public record Total(double standard, double degreesOfFreedom, double sharedVariance) {

        /** Returns k. */
        public double coverageFactor() {
            return Coverage.factor(degreesOfFreedom);
        }
    }

    /** Refuses correlations that no real quantities could have. */
    public Budget {
        components = List.copyOf(components);
        correlations = List.copyOf(correlations);
        require(
                components.stream().anyMatch(part -> part.kind() != Component.ComponentKind.SAMPLING),
                "uncertainty.emptyBudget");
        if (!correlations.isEmpty()) {
            RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(components.size());
            for (Correlation pair : correlations) {
                matrix.setEntry(pair.first, pair.second, pair.coefficient);
                matrix.setEntry(pair.second, pair.first, pair.coefficient);
            }
            require(
                    Arrays.stream(new EigenDecomposition(matrix).getRealEigenvalues())
                            .allMatch(v -> v > -ROUNDING_NOISE),
                    "uncertainty.impossibleCorrelations");
        }
    }

    /** Creates a budget of independent components. */
    static Budget of(List<Component> components) {
        return new Budget(components, List.of());
    }

    /** Tells whether U is the same share of the result at every level. */
    boolean isRelative() {
        return components.stream().allMatch(part -> part.size() instanceof Size.Relative);
    }

    /** Returns the laboratory's part, processing and analysis, which is what a compliance decision uses. */
    Total laboratory(Quantity level) {
        return total(level, false);
    }

    /** Returns the total with sampling, which describes the mean residue of a lot. */
    Total withSampling(Quantity level) {
        return total(level, true);
    }

    private Total total(Quantity level, boolean sampling) {
        double[] terms = new double[components.size()];
        double variance = 0;
        double independent = 0;

        for (int i = 0; i < terms.length; i++) {
            Component part = components.get(i);
            terms[i] = sampling || part.kind() != Component.ComponentKind.SAMPLING ? part.at(level) : 0;
            double square = terms[i] * terms[i];
            variance += square;
            independent += part.shared() ? 0 : square;
        }
        for (Correlation pair : correlations) {
            double covariance = 2 * terms[pair.first] * terms[pair.second] * pair.coefficient;
            variance += covariance;
            independent += components.get(pair.first).shared()
                            || components.get(pair.second).shared()
                    ? 0
                    : covariance;
        }
        if (variance <= 0) {
            return new Total(0, Double.POSITIVE_INFINITY, 1);
        }
        double degrees = variance * variance / satterthwaite(terms);
        // Rounded as any statistic is, so that 20 degrees of freedom do not come out as 19.999999999999996.
        degrees = Double.isFinite(degrees) ? Math.max(1, Decimals.of(degrees).doubleValue()) : Double.POSITIVE_INFINITY;
        return new Total(Math.sqrt(variance), degrees, Math.max(0, Math.min(1, 1 - independent / variance)));
    }

    private double satterthwaite(double[] terms) {
        int[] sets = IntStream.range(0, terms.length).toArray();
        for (Correlation pair : correlations) {
            int absorbed = sets[pair.second];
            int joined =
                    pair.coefficient == 0 || terms[pair.first] * terms[pair.second] == 0 ? absorbed : sets[pair.first];
            Arrays.setAll(sets, i -> sets[i] == absorbed ? joined : sets[i]);
        }
        double[] variances = new double[terms.length];
        double[] degrees = new double[terms.length];
        Arrays.fill(degrees, Double.POSITIVE_INFINITY);
        for (int i = 0; i < terms.length; i++) {
            variances[sets[i]] += terms[i] * terms[i];
            degrees[sets[i]] = Math.min(degrees[sets[i]], components.get(i).degreesOfFreedom());
        }
        correlations.forEach(
                pair -> variances[sets[pair.first]] += 2 * terms[pair.first] * terms[pair.second] * pair.coefficient);
        return IntStream.range(0, terms.length)
                .mapToDouble(i -> variances[i] * variances[i] / degrees[i])
                .sum();
    }
}
