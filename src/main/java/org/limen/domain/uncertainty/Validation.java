package org.limen.domain.uncertainty;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import org.limen.problem.Message;

/** Methods that lean on someone else's validation: types I, II and IV of the CXG 54 draft. */
public final class Validation {

    /** Inhomogeneity counts once it exceeds this share of the proficiency CV (ISO 13528, annex B). */
    private static final double HOMOGENEITY_CRITERION = 0.3;

    private static final int ENOUGH_REPLICATES = 4;

    private Validation() {}

    /**
     * A collaborative trial's figures.
     *
     * @param proficiency the CV for proficiency assessment, against which homogeneity is judged
     * @param repeatability the trial's repeatability CV, where it is known
     * @param ownRepeatability the laboratory's repeatability CV, where it was measured apart from the pairs
     */
    public record CollaborativeTrial(
            double reproducibility,
            double proficiency,
            OptionalDouble repeatability,
            OptionalDouble ownRepeatability) {}

    /**
     * Type I: the trial's reproducibility, with inhomogeneity and preparation where pairs show them to matter.
     *
     * @param draft whether to use the draft's printed form, which divides s_w by √2 a second time
     */
    public static EstimateBuilder collaborative(CollaborativeTrial trial, List<Precision.Pair> pairs, boolean draft) {
        EstimateBuilder estimate = pairs.isEmpty() ? new EstimateBuilder() : Precision.counted(pairs);
        estimate.add(Component.systematic("reproducibility", trial.reproducibility));
        OptionalDouble own = trial.ownRepeatability;
        if (!pairs.isEmpty()) {
            Series means = new Series(pairs.stream().map(Precision.Pair::mean).toList());
            double within =
                    new Series(pairs.stream().map(Precision.Pair::difference).toList()).rootMeanSquare() / Math.sqrt(2);
            double between = Math.sqrt(Math.max(0, Math.pow(means.deviation(), 2) - within * within / 2));
            double mean = means.positiveMean();
            double preparation = within / mean / (draft ? Math.sqrt(2) : 1);
            boolean homogeneous = between / mean <= HOMOGENEITY_CRITERION * trial.proficiency;
            if (!homogeneous) {
                estimate.add(Component.random("inhomogeneity", between / mean)
                        .inProcessing()
                        .withDegrees(pairs.size() - 1));
            }
            if (preparation > trial.reproducibility / 3) {
                estimate.add(Component.random("preparation", preparation)
                        .inProcessing()
                        .withDegrees(pairs.size()));
            }
            Levels.atOneLevel(means, estimate)
                    .figure("mean", mean)
                    .figure("deviationOfMeans", means.deviation())
                    .figure("withinSamples", within)
                    .figure("betweenSamples", between)
                    .relative("inhomogeneity", between / mean)
                    .relative("preparation", preparation)
                    .fact("homogeneous", homogeneous);
            own = own.isPresent() ? own : OptionalDouble.of(within / mean);
        }
        boolean compared = own.isPresent() && trial.repeatability.isPresent();
        return estimate.weakIf(
                compared && own.getAsDouble() > trial.repeatability.getAsDouble(),
                message("uncertainty.repeatabilityWorse"));
    }

    /**
     * Type II: the bias is negligible when |mean bias| ≤ 2 √(u²/n + u_ref²); otherwise results are corrected in
     * proportion. Either way the budget has u′(R)² = (s / mean)² / n + u′(ref)², as in equations 3 and 7 of the annex
     * of CXG 59-2006.
     *
     * @param precision the method's relative standard uncertainty
     * @param referenceUncertainty the standard uncertainty of the reference value, in the results' unit
     */
    public static EstimateBuilder bias(
            double precision, Series results, BigDecimal reference, double referenceUncertainty) {
        double level = reference.doubleValue();
        double bias = results.exactMean().subtract(reference).doubleValue();
        double error = results.deviation() / Math.sqrt(results.count());
        double criterion =
                2 * Math.sqrt(Math.pow(precision * level, 2) / results.count() + Math.pow(referenceUncertainty, 2));
        boolean significant = Math.abs(bias) > criterion;
        EstimateBuilder estimate = new EstimateBuilder()
                .add(Component.systematic("method precision", precision))
                .add(Component.systematic("mean recovery", error / results.positiveMean())
                        .withDegrees(results.count() - 1))
                .add(Component.systematic("reference value", referenceUncertainty / level));
        if (significant) {
            estimate.corrected(results.positiveMean() / level, false);
        }
        return Levels.atOneLevel(results, estimate)
                .figure("mean", results.mean())
                .figure("meanBias", bias)
                .figure("criterion", criterion)
                .figure("standardErrorOfBias", error)
                .fact("significant", significant)
                .relative("meanRecovery", results.mean() / level)
                .fact("count", results.count())
                .weakIf(results.count() < ENOUGH_REPLICATES, fewReplicates(results));
    }

    private static Message fewReplicates(Series results) {
        return message("uncertainty.fewResults", results.count(), ENOUGH_REPLICATES);
    }

    /** Type IV: the base method's uncertainty, unless a one-sided F test shows the replicates to be less precise. */
    public static EstimateBuilder adHoc(Series replicates, double base, double baseDegrees) {
        double own = replicates.relativeDeviation();
        double statistic = Math.pow(own / base, 2);
        double critical = Levels.fisher(Levels.SIGNIFICANCE, replicates.count() - 1, baseDegrees);
        boolean equivalent = statistic <= critical;
        return Levels.atOneLevel(replicates, new EstimateBuilder())
                .weakIf(replicates.count() < ENOUGH_REPLICATES, fewReplicates(replicates))
                .figure("mean", replicates.mean())
                .add(
                        equivalent
                                ? Component.systematic("base method", base).withDegrees(baseDegrees)
                                : Component.random("replicates", own).withDegrees(replicates.count() - 1))
                .relative("replicatePrecision", own)
                .figure("testStatistic", statistic)
                .figure("criticalValue", critical)
                .fact("equivalent", equivalent)
                .fact("count", replicates.count())
                .warnIf(!equivalent, message("uncertainty.replicatesLessPrecise"));
    }
}
