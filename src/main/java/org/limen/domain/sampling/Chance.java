package org.limen.domain.sampling;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The distributions that operating characteristics need. */
final class Chance {

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private Chance() {}

    /** Returns the standard normal probability below z. */
    static double below(double z) {
        return NORMAL.cumulativeProbability(z);
    }

    /** Returns the standard normal value that is exceeded with the given probability. */
    static double exceededWith(double probability) {
        return -NORMAL.inverseCumulativeProbability(probability);
    }

    /** Returns the chance of at most so many bad items in a sample from an endless supply. */
    static double atMost(int found, int sampleSize, double share) {
        return new BinomialDistribution(null, sampleSize, share).cumulativeProbability(found);
    }

    /** Returns the chance of no bad item in a sample drawn without replacement. */
    static double none(int sampleSize, int badItems, int lotSize) {
        return new HypergeometricDistribution(null, lotSize, badItems, sampleSize).probability(0);
    }
}
