package org.limen.domain.uncertainty;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** The law of propagation on decimals, for uncertainties that were stated and must stay exact where they can. */
public final class Propagation {

    private Propagation() {}

    /**
     * Returns the uncertainty of a sum whose terms have the same correlation r, pair by pair: U² = r (Σ Uᵢ)² + (1 − r)
     * Σ Uᵢ². With r = 1 that is the plain sum, exactly.
     */
    public static BigDecimal sum(List<BigDecimal> uncertainties, BigDecimal correlation) {
        BigDecimal linear = uncertainties.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        if (correlation.compareTo(BigDecimal.ONE) == 0) {
            return linear;
        }
        BigDecimal squares = uncertainties.stream().map(u -> u.pow(2)).reduce(BigDecimal.ZERO, BigDecimal::add);
        return correlation
                .multiply(linear.pow(2))
                .add(BigDecimal.ONE.subtract(correlation).multiply(squares))
                .sqrt(MathContext.DECIMAL128);
    }
}
