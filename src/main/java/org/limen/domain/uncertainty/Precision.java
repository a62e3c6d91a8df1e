package org.limen.domain.uncertainty;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.limen.domain.quantity.Decimals;

/** Precision measured in one laboratory: type III of the CXG 54 draft, and the small series of CXG 59. */
public final class Precision {

    private static final int ENOUGH_PAIRS = 10;

    private Precision() {}

    /** Two results for the same material. */
    public record Pair(BigDecimal first, BigDecimal second) {

        BigDecimal difference() {
            return first.subtract(second);
        }

        BigDecimal mean() {
            return first.add(second).divide(BigDecimal.valueOf(2));
        }
    }

    /**
     * Intermediate precision by one-way analysis of variance (ISO 5725-3), for equal or unequal days.
     *
     * @param draft whether to use the draft's printed form, which counts part of the repeatability twice
     */
    public static EstimateBuilder intermediate(List<Series> days, boolean draft) {
        Series all = Series.join(days);
        int betweenDegrees = days.size() - 1;
        int withinDegrees = all.count() - days.size();
        require(betweenDegrees > 0, "uncertainty.oneDay");
        require(withinDegrees > 0, "uncertainty.noReplicates");

        BigDecimal withinSquares = days.stream().map(Series::sumOfSquares).reduce(BigDecimal.ZERO, BigDecimal::add);
        double within = withinSquares.doubleValue() / withinDegrees;
        double between = Math.max(0, all.sumOfSquares().subtract(withinSquares).doubleValue()) / betweenDegrees;
        double replicates = (all.count()
                        - days.stream()
                                        .mapToDouble(day -> Math.pow(day.count(), 2))
                                        .sum()
                                / all.count())
                / betweenDegrees;
        double dayVariance = draft
                ? Math.pow(new Series(days.stream().map(Series::exactMean).toList()).deviation(), 2)
                : Math.max(0, (between - within) / replicates);
        double variance = within + dayVariance;
        require(variance > 0, "uncertainty.allEqual");

        // Satterthwaite over the two mean squares, which are independent where the two variances are not.
        double fromDays = draft || dayVariance == 0 ? dayVariance : between / replicates;
        double degrees = variance
                * variance
                / (Math.pow(fromDays, 2) / betweenDegrees + Math.pow(variance - fromDays, 2) / withinDegrees);
        double mean = all.positiveMean();
        // Sharing the degrees in proportion to variance makes the budget's own formula return them.
        EstimateBuilder estimate = new EstimateBuilder();
        if (within > 0) {
            estimate.add(Component.random("repeatability", Math.sqrt(within) / mean)
                    .withDegrees(degrees * within / variance));
        }
        if (dayVariance > 0) {
            estimate.add(Component.systematic("between days", Math.sqrt(dayVariance) / mean)
                    .withDegrees(degrees * dayVariance / variance));
        }
        return Levels.atOneLevel(all, estimate)
                .figure("repeatability", Math.sqrt(within))
                .figure("betweenDays", Math.sqrt(dayVariance))
                .figure("intermediate", Math.sqrt(variance))
                .figure("meanSquareBetween", between)
                .figure("meanSquareWithin", within)
                .figure("mean", mean)
                .fact("days", days.size())
                .fact("count", all.count());
    }

    /**
     * Duplicates: the standard deviation of the relative differences, over √2. That shrinks where the higher value is
     * always written first, so differences that do not centre on zero give √(Σ d′² / 2n) instead.
     */
    public static EstimateBuilder duplicates(List<Pair> pairs) {
        require(pairs.size() > 1, "uncertainty.onePair", ENOUGH_PAIRS);
        Series differences = new Series(pairs.stream()
                .map(pair -> Decimals.divide(pair.difference(), pair.mean()))
                .toList());
        boolean isOffCentre = Math.abs(differences.mean()) > 2 * differences.deviation() / Math.sqrt(pairs.size())
                || differences.values().stream()
                                .map(BigDecimal::signum)
                                .filter(sign -> sign != 0)
                                .distinct()
                                .count()
                        == 1;
        double spread = isOffCentre ? differences.rootMeanSquare() : differences.deviation();
        Series means = new Series(pairs.stream().map(Pair::mean).toList());
        return counted(pairs)
                .add(Component.random("duplicate precision", spread / Math.sqrt(2))
                        .withDegrees(pairs.size() - (isOffCentre ? 0 : 1)))
                .relative("deviationOfDifferences", spread)
                .figure("mean", means.mean())
                .warnIf(isOffCentre, message("uncertainty.differencesOffCentre"))
                .warnIf(Levels.spanATenfoldRange(means), message("uncertainty.pairsSpanLevels"));
    }

    static EstimateBuilder counted(List<Pair> pairs) {
        return new EstimateBuilder()
                .fact("pairs", pairs.size())
                .weakIf(pairs.size() < ENOUGH_PAIRS, message("uncertainty.fewPairs", pairs.size(), ENOUGH_PAIRS));
    }

    /**
     * The mean of a small series, with the factors of CXG 59-2006, table 3: f₁, f₂ = √(χ² / (n − 1)) at 2.5 % and 97.5
     * %, and f₃ = t / √n.
     */
    public static EstimateBuilder smallSeries(double mean, double deviation, int count) {
        int degrees = count - 1;
        ChiSquaredDistribution chiSquared = new ChiSquaredDistribution(null, degrees, 1e-13);
        double f1 = Math.sqrt(chiSquared.inverseCumulativeProbability(0.025) / degrees);
        double f2 = Math.sqrt(chiSquared.inverseCumulativeProbability(0.975) / degrees);
        double f3 = Coverage.student(degrees) / Math.sqrt(count);
        return new EstimateBuilder()
                .add(Component.random("mean of the series", deviation / Math.sqrt(count) / mean)
                        .withDegrees(degrees))
                .purpose(new Estimate.Purpose.MeanOfASeries(count, Decimals.of(mean)))
                .figure("mean", mean)
                .figure("standardDeviation", deviation)
                .fact("count", count)
                .figure("f1", f1)
                .figure("f2", f2)
                .figure("f3", f3)
                .figure("halfWidth", f3 * deviation)
                .figure("expectedDeviationFrom", f1 * deviation)
                .figure("expectedDeviationTo", f2 * deviation)
                .figure("trueDeviationFrom", deviation / f2)
                .figure("trueDeviationTo", deviation / f1);
    }

    /** The mean of a small series, from its values. */
    public static EstimateBuilder smallSeries(Series results) {
        return Levels.atOneLevel(results, smallSeries(results.positiveMean(), results.deviation(), results.count()));
    }
}
