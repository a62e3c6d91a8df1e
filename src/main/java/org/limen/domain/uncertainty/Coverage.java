package org.limen.domain.uncertainty;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.limen.domain.text.Memo;

/** Coverage factors and tail probabilities (CXG 59-2006, section 5). */
public final class Coverage {

    /** The degrees of freedom from which k is 2. */
    static final double ENOUGH_DEGREES = 20;

    /** From here on Student's t is the normal quantile to 6 digits, and the library's solver starts to drift. */
    private static final double AS_GOOD_AS_INFINITE = 1e7;

    /** Beyond this many standard deviations the normal tail is below the smallest {@code double}. */
    private static final double END_OF_TAIL = 39;

    /** The solver is slow, and a run asks for the same few values again and again. */
    private static final Memo<List<Double>, Double> QUANTILES =
            new Memo<>(asked -> quantile(asked.get(0), asked.get(1)));

    /** Results have few digits and limits few values, so the same distances recur. */
    private static final Memo<Double, Double> NORMAL_TAILS =
            new Memo<>(distance -> Erf.erfc(distance / Math.sqrt(2)) / 2);

    private Coverage() {}

    /** Returns 2, or the two-sided 95 % t value below 20 degrees of freedom. */
    public static double factor(double degreesOfFreedom) {
        return degreesOfFreedom < ENOUGH_DEGREES ? student(degreesOfFreedom) : 2;
    }

    /** Returns the two-sided 95 % value of Student's t, for degrees of freedom from 1 to infinity. */
    static double student(double degreesOfFreedom) {
        return oneSided(0.025, degreesOfFreedom);
    }

    /** Returns the value of Student's t that is exceeded with a probability. */
    public static double oneSided(double risk, double degreesOfFreedom) {
        return QUANTILES.get(List.of(risk, degreesOfFreedom));
    }

    private static double quantile(double risk, double degreesOfFreedom) {
        return degreesOfFreedom >= AS_GOOD_AS_INFINITE
                ? Math.sqrt(2) * Erf.erfcInv(2 * risk)
                : new TDistribution(null, degreesOfFreedom, 1e-13).inverseCumulativeProbability(1 - risk);
    }

    /**
     * Returns the probability beyond z standard uncertainties, under the distribution that gave the coverage factor.
     * The tail is computed directly, since 1 − cdf is zero from z = 8.3.
     */
    public static double upperTail(double z, double degreesOfFreedom) {
        double distance = Math.abs(z);
        double tail;
        if (degreesOfFreedom < ENOUGH_DEGREES) {
            tail = Beta.regularizedBeta(degreesOfFreedom / (degreesOfFreedom + z * z), degreesOfFreedom / 2, 0.5) / 2;
        } else {
            tail = distance > END_OF_TAIL ? 0 : NORMAL_TAILS.get(distance);
        }
        return z >= 0 ? tail : 1 - tail;
    }
}
