package org.limen.domain.sampling;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.text.Names;

/**
 * The analytical effort for a bulk lot that is judged from two composite samples (ISO 10725, as the CXG 54 draft cites
 * it). A lot at the limit is accepted 10 % of the time at most, and one that lies D below it 95 % of the time at least.
 */
public final class Bulk {

    /** The composite samples of a lot. */
    public static final int COMPOSITES = 2;

    /** The share of D by which the mean must lie inside the limit: z₀.₉₀ / (z₀.₉₅ + z₀.₉₀), as ISO 10725 rounds it. */
    public static final BigDecimal MARGIN = new BigDecimal("0.438");

    private static final double BOTH_RISKS = Chance.exceededWith(0.05) + Chance.exceededWith(0.10);
    private static final int USUAL_INCREMENTS = 10;
    private static final int LEAST_MEASUREMENTS = 2;
    private static final int MOST_MEASUREMENTS = 3;
    private static final double MOST_EFFORT = 1e6;

    private Bulk() {}

    /** The standard deviations between increments, between test samples and of measurement. */
    public record Deviations(BigDecimal increment, BigDecimal preparation, BigDecimal measurement) {

        private double ofIncrements(int increments) {
            return increment.pow(2).doubleValue() / increments;
        }

        private double ofATestSample(int measurements) {
            return preparation.pow(2).doubleValue() + measurement.pow(2).doubleValue() / measurements;
        }
    }

    private record Effort(int testSamples, int measurements) {
        /** Preparing a test sample is counted as one more measurement. */
        long cost() {
            return (long) testSamples * (measurements + 1);
        }
    }

    /**
     * Returns the least effort for which (σI² / nI + σP² / nT + σM² / (nT nM)) / 2 ≤ (D / (z₀.₉₅ + z₀.₉₀))².
     *
     * @param given the increments in each composite; without them, 10 or as many as leave half the variance to the
     *     analysis
     */
    public static Design design(Deviations deviations, BigDecimal discrimination, @Nullable Integer given) {
        require(
                deviations.increment.signum() >= 0
                        && deviations.preparation.signum() >= 0
                        && deviations.measurement.signum() > 0,
                "sampling.negativeDeviation");
        require(discrimination.signum() > 0, "sampling.intervalNotPositive");
        require(given == null || given > 0, "sampling.noIncrements");
        double interval = discrimination.doubleValue();
        double allowed = COMPOSITES * Math.pow(interval / BOTH_RISKS, 2);
        int enough = (int) Math.max(USUAL_INCREMENTS, Math.ceil(2 * deviations.ofIncrements(1) / allowed));
        int increments = requireNonNullElse(given, enough);
        double left = allowed - deviations.ofIncrements(increments);
        require(left > 0, "sampling.risksOutOfReach", increments, enough);
        require(
                deviations.ofATestSample(1) / left <= MOST_EFFORT && increments <= MOST_EFFORT,
                "sampling.bulkPlanTooLarge");
        Effort effort = IntStream.rangeClosed(1, MOST_MEASUREMENTS)
                .mapToObj(each -> new Effort((int) Math.ceil(deviations.ofATestSample(each) / left), each))
                .filter(one -> one.testSamples * one.measurements >= LEAST_MEASUREMENTS)
                .min(Comparator.comparingLong(Effort::cost))
                .orElseThrow();

        double error = Math.sqrt((deviations.ofIncrements(increments)
                        + deviations.ofATestSample(effort.measurements) / effort.testSamples)
                / COMPOSITES);
        double overall = Math.sqrt(deviations.ofIncrements(1) + deviations.ofATestSample(1));
        boolean dominant = deviations
                        .increment
                        .max(deviations.preparation)
                        .movePointRight(1)
                        .compareTo(deviations.measurement)
                <= 0;
        return new Design(
                "bulk",
                Design.figures(
                        "testSamples",
                        effort.testSamples,
                        "measurements",
                        effort.measurements,
                        "discrimination",
                        discrimination,
                        "increments",
                        increments,
                        "relativeDeviation",
                        Decimals.of(overall / interval),
                        "measurementDominates",
                        dominant),
                List.of(
                        "d = √(σI² + σP² + σM²) / D = " + Decimals.display(Decimals.of(overall)) + " / "
                                + discrimination.toPlainString() + " = "
                                + Decimals.display(Decimals.of(overall / interval)) + ".",
                        "The mean's standard deviation may be at most D / (1.645 + 1.282) = "
                                + Decimals.display(Decimals.of(interval / BOTH_RISKS)) + "; this plan gives "
                                + Decimals.display(Decimals.of(error)) + ".",
                        "Each of two composites gives " + Names.count(effort.testSamples, "test sample") + " × "
                                + Names.count(effort.measurements, "measurement") + ".",
                        "A lot is accepted when its mean is at least " + MARGIN + " D below the limit."),
                "It adds "
                        + Names.count(
                                (long) effort.testSamples * effort.measurements - LEAST_MEASUREMENTS, "measurement")
                        + " to the usual 1 × 2 for each composite.",
                "The effort is derived for risks of 5 % and 10 %, with at most 3 measurements a test sample; it"
                        + " is not read from the table of ISO 10725."
                        + (dominant || effort.cost() == LEAST_MEASUREMENTS + 1
                                ? ""
                                : " The draft of CXG 54 keeps 1 × 2 where measurement does not dominate, which"
                                        + " would miss those risks here."),
                "lot mean above the acceptable level, as a share of D",
                Design.curve(
                        IntStream.rangeClosed(-1, 6).mapToDouble(step -> step / 4.0),
                        offset -> Chance.below((1 - MARGIN.doubleValue() - offset) * interval / error)));
    }
}
