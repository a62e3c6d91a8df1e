package org.limen.domain.uncertainty;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.List;
import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Decimals;

/** The procedures in the annex of Codex CXG 59-2006, and SANTE's form of them. All use k = 2. */
public final class Annex {

    /** The standard error of a median over that of a mean (ISO 13528). */
    private static final double MEDIAN_FACTOR = 1.253;

    /** What SANTE/12682/2019 asks for. */
    public static final int ENOUGH_PROFICIENCY_RESULTS = 31;

    private static final int ENOUGH_RECOVERIES = 9;
    private static final BigDecimal LOWEST_RECOVERY = new BigDecimal("0.60");
    private static final BigDecimal HIGHEST_RECOVERY = new BigDecimal("1.40");
    private static final String PRECISION = "within-laboratory reproducibility";

    private Annex() {}

    /** One proficiency result, with the round's relative robust standard deviation Qn. */
    public record Round(BigDecimal result, BigDecimal assigned, double qn, int participants) {}

    /** A U that is given rather than estimated (annex 5.2). It reaches the decision digit for digit. */
    public static EstimateBuilder fixed(Amount expanded, BigDecimal coverageFactor) {
        return new EstimateBuilder()
                .add(Component.systematic("stated uncertainty", Size.of(expanded, coverageFactor.doubleValue())))
                .stated(Uncertainty.stated(expanded, coverageFactor));
    }

    /** Reproducibility predicted from the concentration (annex 5.1). */
    public static EstimateBuilder horwitz(Size.Horwitz equation) {
        return new EstimateBuilder().add(Component.systematic("predicted reproducibility", equation));
    }

    /** Proficiency tests with consensus values: u′(Cref) = S_R / √m (annex 5.3.1). */
    public static EstimateBuilder consensus(
            double precision, Series biases, double reproducibility, double participants) {
        return proficiency(
                precision, biases.count(), biases.rootMeanSquare(), reproducibility / Math.sqrt(participants));
    }

    /** Proficiency tests with certified materials: u′(Cref) is the mean of the certificates' (annex 5.3.2). */
    public static EstimateBuilder certified(double precision, Series biases, Series references) {
        return proficiency(precision, biases.count(), biases.rootMeanSquare(), references.mean());
    }

    /** Proficiency tests as SANTE/12682/2019 treats them: u′(Cref) = 1.253 × mean(Qn / √participants). */
    public static EstimateBuilder sante(double precision, List<Round> rounds) {
        double squaredBiases = 0;
        double spreads = 0;
        for (Round round : rounds) {
            squaredBiases += Math.pow(
                    Decimals.divide(round.result.subtract(round.assigned), round.assigned)
                            .doubleValue(),
                    2);
            spreads += round.qn / Math.sqrt(round.participants);
        }
        return sante(precision, rounds.size(), squaredBiases, spreads);
    }

    /** The SANTE form from the totals of its table: Σ bias² and Σ Qn / √participants. */
    public static EstimateBuilder sante(double precision, int results, double squaredBiases, double spreads) {
        return proficiency(precision, results, Math.sqrt(squaredBiases / results), MEDIAN_FACTOR * spreads / results)
                .figure("sumOfSquaredBiases", squaredBiases)
                .figure("sumOfQnOverRootParticipants", spreads);
    }

    private static EstimateBuilder proficiency(double precision, int results, double rmsBias, double reference) {
        return topDown(precision, "bias", rmsBias, reference)
                .relative("rmsBias", rmsBias)
                .fact("count", results)
                .weakIf(
                        results < ENOUGH_PROFICIENCY_RESULTS,
                        message("uncertainty.fewProficiencyResults", results, ENOUGH_PROFICIENCY_RESULTS));
    }

    /**
     * Recoveries from quality control (annex 5.4). For results that are not corrected the bias is the root mean square
     * of 1 − recovery; for corrected ones it is the standard error of the mean recovery.
     *
     * @param relativeToMean whether u′(Rw) is the standard deviation over the mean recovery, rather than the standard
     *     deviation in percentage points that the annex's example uses
     */
    public static EstimateBuilder recovery(
            Series recoveries, double reference, boolean corrected, boolean relativeToMean) {
        int count = recoveries.count();
        double precision = relativeToMean ? recoveries.relativeDeviation() : recoveries.deviation();
        EstimateBuilder estimate;
        if (corrected) {
            double error = precision / Math.sqrt(count);
            estimate = topDown(precision, "mean recovery", error, reference)
                    .relative("meanRecoveryUncertainty", error)
                    .corrected(recoveries.positiveMean(), true);
        } else {
            double rmsBias = recoveries.map(BigDecimal.ONE::subtract).rootMeanSquare();
            estimate = topDown(precision, "bias", rmsBias, reference).relative("rmsBias", rmsBias);
        }
        long outside =
                recoveries.values().stream().filter(Annex::isUnusualRecovery).count();
        return estimate.relative("meanRecovery", recoveries.mean())
                .fact("count", count)
                .weakIf(
                        count < ENOUGH_RECOVERIES,
                        message(
                                "uncertainty.fewRecoveries",
                                count,
                                corrected ? message("uncertainty.aCorrection") : message("uncertainty.theEstimate"),
                                ENOUGH_RECOVERIES))
                .warnIf(outside > 0, message("uncertainty.unusualRecoveries", outside, count));
    }

    /** Tells whether a recovery lies outside the 60-140 % that SANTE/12682/2019 accepts in routine work. */
    private static boolean isUnusualRecovery(BigDecimal fraction) {
        return fraction.compareTo(LOWEST_RECOVERY) < 0 || fraction.compareTo(HIGHEST_RECOVERY) > 0;
    }

    /** Equations 2 and 3 of the annex: u′² = u′(Rw)² + bias² + u′(Cref)². */
    private static EstimateBuilder topDown(double precision, String biasName, double bias, double reference) {
        return new EstimateBuilder()
                .add(Component.random(PRECISION, precision))
                .add(Component.systematic(biasName, bias))
                .add(Component.systematic("reference value", reference))
                .relative("precision", precision)
                .relative("referenceUncertainty", reference)
                .relative("biasUncertainty", Math.hypot(bias, reference));
    }
}
