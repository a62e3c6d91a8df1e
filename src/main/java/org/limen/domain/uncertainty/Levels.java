package org.limen.domain.uncertainty;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;

/** Whether precision measured at several levels may be pooled: the F test for two, Cochran's for more, at 5 %. */
public final class Levels {

    static final double SIGNIFICANCE = 0.05;

    private Levels() {}

    /** Pools the relative standard deviations of several levels, and tests whether that is allowed. */
    public static EstimateBuilder pooled(List<Series> levels) {
        require(levels.size() > 1, "uncertainty.oneLevel");
        int degrees = levels.stream().mapToInt(level -> level.count() - 1).sum();
        double squares = levels.stream()
                .mapToDouble(level -> variance(level) * (level.count() - 1))
                .sum();
        return test(
                levels,
                new EstimateBuilder()
                        .add(Component.random("pooled precision", Math.sqrt(squares / degrees))
                                .withDegrees(degrees)));
    }

    /** Adds the test of the levels' relative variances to an estimate, with a warning where they differ. */
    public static EstimateBuilder test(List<Series> levels, EstimateBuilder estimate) {
        List<Series> rising = levels.stream()
                .sorted(Comparator.comparingDouble(Levels::variance))
                .toList();
        Series least = rising.get(0);
        Series most = rising.get(rising.size() - 1);
        boolean two = levels.size() == 2;
        require(variance(two ? least : most) > 0, "uncertainty.levelWithoutSpread");
        double statistic;
        double critical;
        if (two) {
            statistic = variance(most) / variance(least);
            critical = fisher(SIGNIFICANCE / 2, most.count() - 1, least.count() - 1);
        } else {
            // Cochran's tables assume equal replicates; unequal ones take their mean number.
            double degrees = levels.stream().mapToInt(Series::count).average().orElseThrow() - 1;
            int others = levels.size() - 1;
            statistic = variance(most)
                    / levels.stream().mapToDouble(Levels::variance).sum();
            critical = 1 / (1 + others / fisher(SIGNIFICANCE / levels.size(), degrees, degrees * others));
        }
        return estimate.fact("levels", levels.size())
                .fact("test", two ? "F" : "Cochran")
                .figure("testStatistic", statistic)
                .figure("criticalValue", critical)
                .fact("poolable", statistic <= critical)
                .warnIf(statistic > critical, message("uncertainty.precisionDiffers"));
    }

    /** Warns where the mean recoveries of several levels differ, by one-way analysis of variance. */
    public static EstimateBuilder compareMeans(List<Series> levels, EstimateBuilder estimate) {
        Series all = Series.join(levels);
        int withinDegrees = all.count() - levels.size();
        double within = levels.stream()
                .mapToDouble(level -> level.sumOfSquares().doubleValue())
                .sum();
        double between = (all.sumOfSquares().doubleValue() - within) / (levels.size() - 1);
        return estimate.warnIf(
                withinDegrees > 0
                        && between > fisher(SIGNIFICANCE, levels.size() - 1, withinDegrees) * within / withinDegrees,
                message("uncertainty.recoveryDiffers"));
    }

    /**
     * Marks an estimate as weak if results that should share a level fall into groups, since the distance between those
     * would count as spread. A gap shows groups if it is half the level, or a fifth of it and five times the spread on
     * either side.
     */
    static EstimateBuilder atOneLevel(Series results, EstimateBuilder estimate) {
        List<BigDecimal> rising = results.values().stream().sorted().toList();
        Optional<Integer> widest = IntStream.range(2, rising.size() - 1)
                .boxed()
                .max(Comparator.comparing(i -> rising.get(i).subtract(rising.get(i - 1))));
        boolean hasGroups = widest.stream().anyMatch(i -> {
            double gap = rising.get(i).subtract(rising.get(i - 1)).doubleValue();
            double high = rising.get(i).doubleValue();
            double spread = Math.max(
                    new Series(rising.subList(0, i)).deviation(),
                    new Series(rising.subList(i, rising.size())).deviation());
            return gap > high / 2 || (gap > high / 5 && gap > 5 * spread);
        });
        return estimate.weakIf(hasGroups || spanATenfoldRange(results), message("uncertainty.severalLevels"));
    }

    static boolean spanATenfoldRange(Series results) {
        return Collections.max(results.values())
                        .compareTo(Collections.min(results.values()).movePointRight(1))
                >= 0;
    }

    /** Returns the value of F that is exceeded with the given probability; the denominator may be infinite. */
    static double fisher(double tail, double numeratorDegrees, double denominatorDegrees) {
        return Double.isInfinite(denominatorDegrees)
                ? new ChiSquaredDistribution(null, numeratorDegrees).inverseCumulativeProbability(1 - tail)
                        / numeratorDegrees
                : new FDistribution(null, numeratorDegrees, denominatorDegrees, 1e-12)
                        .inverseCumulativeProbability(1 - tail);
    }

    private static double variance(Series level) {
        return Math.pow(level.relativeDeviation(), 2);
    }
}
