package org.limen.domain.uncertainty;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The duplicate design of Eurachem's guide on sampling: each target is sampled twice, and each sample analysed twice.
 *
 * <p>With d_a between analyses and d_s between sample means, s_a² = Σ d_a² / 4n and s_s² = Σ d_s² / 2n − s_a² / 2.
 */
public final class SamplingDuplicates {

    private static final int ENOUGH_TARGETS = 8;

    /**
     * Huber's estimate clips at this many standard deviations, which leaves a normal variable this share of its
     * variance.
     */
    private static final double CLIP = 1.5;

    private static final double CLIPPED_VARIANCE = 0.7785;

    private static final int MOST_ITERATIONS = 10_000;
    private static final double CONVERGED = 1e-13;

    private SamplingDuplicates() {}

    /** The analyses of one target's two samples. */
    public record SampledTarget(Precision.Pair first, Precision.Pair second) {
        private DoubleStream results(DoubleUnaryOperator scale) {
            return Stream.of(first.first(), first.second(), second.first(), second.second())
                    .mapToDouble(BigDecimal::doubleValue)
                    .map(scale);
        }
    }

    /**
     * Estimates the uncertainty of sampling and of analysis. Both are given k = 2, as in the guide.
     *
     * @param robust whether outlying targets and differences are clipped
     * @param onLogarithms whether the design is applied to ln x, for skewed results; U is then the factor exp(2s)
     */
    public static EstimateBuilder estimate(List<SampledTarget> targets, boolean robust, boolean onLogarithms) {
        require(targets.size() > 1, "uncertainty.oneTarget", ENOUGH_TARGETS);
        DoubleUnaryOperator scale = onLogarithms ? Math::log : DoubleUnaryOperator.identity();
        List<double[]> results =
                targets.stream().map(target -> target.results(scale).toArray()).toList();
        require(
                results.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite),
                "uncertainty.logarithmOfZero");
        double analysis = halfVariance(
                results.stream()
                        .flatMapToDouble(x -> DoubleStream.of(x[0] - x[1], x[2] - x[3]))
                        .toArray(),
                robust);
        double sampling = Math.max(
                0,
                halfVariance(
                                results.stream()
                                        .mapToDouble(x -> (x[0] + x[1] - x[2] - x[3]) / 2)
                                        .toArray(),
                                robust)
                        - analysis / 2);
        double[] means = results.stream().mapToDouble(StatUtils::mean).toArray();
        double mean = robust ? robustMean(means) : StatUtils.mean(means);
        require(onLogarithms || mean > 0, "uncertainty.meanIsZero");
        double level = onLogarithms ? 1 : mean;

        EstimateBuilder estimate = new EstimateBuilder()
                .purpose(new Estimate.Purpose.SamplingAndAnalysis(onLogarithms))
                .add(Component.random("sampling", Math.sqrt(sampling) / level).inSampling())
                .add(Component.random("analysis", Math.sqrt(analysis) / level))
                .figure("mean", onLogarithms ? Math.exp(mean) : mean)
                .figure("samplingDeviation", Math.sqrt(sampling))
                .figure("analysisDeviation", Math.sqrt(analysis))
                .fact("targets", targets.size())
                .warnIf(
                        targets.size() < ENOUGH_TARGETS,
                        message("uncertainty.fewTargets", targets.size(), ENOUGH_TARGETS));
        return onLogarithms
                ? estimate.figure("uncertaintyFactor", Math.exp(2 * Math.sqrt(sampling + analysis)))
                : estimate;
    }

    /** Returns half the mean square of some differences; robustly, by iterating v = mean(min(d², 1.5² v)) / 0.7785. */
    private static double halfVariance(double[] differences, boolean robust) {
        double variance = StatUtils.sumSq(differences) / differences.length;
        double before = robust ? Double.POSITIVE_INFINITY : variance;
        for (int i = 0; i < MOST_ITERATIONS && Math.abs(variance - before) > CONVERGED * variance; i++) {
            before = variance;
            double most = CLIP * CLIP * variance;
            variance =
                    Arrays.stream(differences).map(d -> Math.min(d * d, most)).sum()
                            / differences.length
                            / CLIPPED_VARIANCE;
        }
        return variance / 2;
    }

    private static double robustMean(double[] values) {
        double[] clipped = values;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double mean = StatUtils.mean(clipped);
            double reach = CLIP * Math.sqrt(StatUtils.populationVariance(clipped) / CLIPPED_VARIANCE);
            double[] next = Arrays.stream(values)
                    .map(value -> Math.max(mean - reach, Math.min(mean + reach, value)))
                    .toArray();
            if (Arrays.equals(next, clipped)) {
                break;
            }
            clipped = next;
        }
        return StatUtils.mean(clipped);
    }
}
