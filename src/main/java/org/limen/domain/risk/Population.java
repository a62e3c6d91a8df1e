package org.limen.domain.risk;

import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.text.Names;

/** The true levels of the lots that come before a desk, in the unit of the limit. */
public final class Population {

    /**
     * A distribution is summed over this many standard deviations on either side, in so many steps between two limits.
     */
    private static final int REACH = 8;

    private static final int STEPS = 4000;

    private final String description;
    private final List<WeightedLevel> levels;

    private record WeightedLevel(double level, double weight) {}

    private Population(String description, List<WeightedLevel> levels) {
        this.description = description;
        this.levels = levels;
    }

    /** Returns a normal or a lognormal population with a mean and a standard deviation. */
    public static Population of(BigDecimal mean, BigDecimal deviation, boolean lognormal, RiskModel model) {
        require(mean.signum() > 0 && deviation.signum() > 0, "risk.populationNotPositive");
        double spread = lognormal
                ? Math.sqrt(Math.log1p(Math.pow(deviation.doubleValue() / mean.doubleValue(), 2)))
                : deviation.doubleValue();
        double centre = lognormal ? Math.log(mean.doubleValue()) - spread * spread / 2 : mean.doubleValue();
        // No step straddles a limit, where conformity jumps.
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(-REACH, REACH),
                        model.limits().stream()
                                .mapToDouble(BigDecimal::doubleValue)
                                .map(limit -> ((lognormal ? Math.log(limit) : limit) - centre) / spread)
                                .filter(z -> Math.abs(z) < REACH))
                .sorted()
                .toArray();
        NormalDistribution standard = new NormalDistribution(null, 0, 1);
        List<WeightedLevel> levels = new ArrayList<>();
        for (int i = 1; i < cuts.length; i++) {
            double step = (cuts[i] - cuts[i - 1]) / STEPS;
            for (int j = 0; j < STEPS; j++) {
                double z = cuts[i - 1] + (j + 0.5) * step;
                levels.add(new WeightedLevel(
                        lognormal ? Math.exp(centre + spread * z) : Math.max(0, centre + spread * z),
                        standard.density(z) * step));
            }
        }
        return new Population(
                "True levels are " + (lognormal ? "lognormal" : "normal") + ", with a mean of " + Decimals.display(mean)
                        + " and a standard deviation of " + Decimals.display(deviation) + " "
                        + model.limit().unit() + ".",
                levels);
    }

    /** Returns the population of some past results, each taken as a true level at its share of its own limit. */
    public static Population ofPastResults(
            String file, List<BigDecimal> sharesOfTheLimit, long leftOut, RiskModel model) {
        require(!sharesOfTheLimit.isEmpty(), "risk.noLimits", file);
        return new Population(
                "True levels are those of " + Names.count(sharesOfTheLimit.size(), "result") + " in " + file
                        + ", each as a share of its limit, with non-detects at zero"
                        + (leftOut == 0 ? "" : "; " + Names.grouped(leftOut) + " more had no limit or no figure")
                        + ". They hold their own measurement error, so their spread is somewhat too wide.",
                sharesOfTheLimit.stream()
                        .map(share -> new WeightedLevel(
                                share.multiply(model.limit().value()).doubleValue(), 1.0 / sharesOfTheLimit.size()))
                        .toList());
    }

    /** Returns the population in a sentence. */
    public String describe() {
        return description;
    }

    double meanOf(DoubleUnaryOperator function) {
        return levels.stream()
                .mapToDouble(one -> one.weight * function.applyAsDouble(one.level))
                .sum();
    }
}
