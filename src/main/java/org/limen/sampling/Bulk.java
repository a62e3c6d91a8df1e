package org.limen.sampling;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.limen.problem.BadValueException;
import org.limen.quantity.Decimals;
import org.limen.text.Names;

/** The analytical effort for a bulk lot judged from two composite samples (ISO 10725, as the CXG 54 draft cites it). */
public final class Bulk {

    private static final double PRODUCER_Z = Chance.exceededWith(0.05);
    private static final double CONSUMER_Z = Chance.exceededWith(0.10);
    private static final int COMPOSITES = 2;
    private static final int LEAST_MEASUREMENTS = 2;
    private static final int MOST_MEASUREMENTS = 3;
    private static final double MOST_EFFORT = 1e6;

    private Bulk() {}

    /**
     * Sizes the analysis. Measurement dominates when σI and σP are each at most a tenth of σM; the effort is then
     * ⌈(z₀.₉₅ + z₀.₉₀)² d² / 2⌉ with d = √(σI² + σP² + σM²) / D.
     *
     * @param increments the increments in each composite, which only the curve needs
     */
    public static Design design(
            BigDecimal increment,
            BigDecimal preparation,
            BigDecimal measurement,
            BigDecimal discrimination,
            int increments) {
        BadValueException.require(
                increment.signum() >= 0 && preparation.signum() >= 0 && measurement.signum() > 0,
                "no standard deviation can be negative, and that of measurement must be above zero");
        BadValueException.require(discrimination.signum() > 0, "the discrimination interval must be above zero");
        BadValueException.require(increments > 0, "a composite needs at least one increment");
        double interval = discrimination.doubleValue();
        double overall = Math.sqrt(
                increment.pow(2).add(preparation.pow(2)).add(measurement.pow(2)).doubleValue());
        double d = overall / interval;
        boolean dominant = increment.max(preparation).movePointRight(1).compareTo(measurement) <= 0;
        double needed = Math.ceil(Math.pow((PRODUCER_Z + CONSUMER_Z) * d, 2) / COMPOSITES);
        BadValueException.require(
                !dominant || needed <= MOST_EFFORT,
                "the plan would need over a million measurements; check that all figures are in one unit");
        int effort = dominant ? Math.max(LEAST_MEASUREMENTS, (int) needed) : LEAST_MEASUREMENTS;
        int measurements = Math.min(effort, MOST_MEASUREMENTS);
        int testSamples = (effort + measurements - 1) / measurements;
        double error = Math.sqrt((increment.pow(2).doubleValue() / increments
                        + preparation.pow(2).doubleValue() / testSamples
                        + measurement.pow(2).doubleValue() / testSamples / measurements)
                / COMPOSITES);
        double acceptanceValue = PRODUCER_Z / (PRODUCER_Z + CONSUMER_Z);
        return new Design(
                "bulk",
                Design.figures(
                        "testSamples",
                        testSamples,
                        "measurements",
                        measurements,
                        "relativeDeviation",
                        Decimals.of(d),
                        "measurementDominates",
                        dominant),
                List.of(
                        "d = √(σI² + σP² + σM²) / D = " + Decimals.display(Decimals.of(overall)) + " / "
                                + discrimination.toPlainString() + " = " + Decimals.display(Decimals.of(d)) + ".",
                        dominant
                                ? "σI and σP are each at most a tenth of σM, so measurement dominates: the effort is"
                                        + " ⌈(1.645 + 1.282)² d² / 2⌉, at least 2, = " + effort + "."
                                : "σI or σP exceeds a tenth of σM,"
                                        + " so measurement does not dominate and the effort stays 2.",
                        "Each of two composites gives " + Names.count(testSamples, "test sample") + " × " + measurements
                                + " measurements."),
                "It adds " + Names.count((long) testSamples * measurements - LEAST_MEASUREMENTS, "measurement")
                        + " to the usual 1 × 2 for each composite.",
                "The effort is derived for risks of 5 % and 10 %, and split with at most 3 measurements a test sample;"
                        + " it is not read from the table of ISO 10725. The curve is derived for " + increments
                        + " increments a composite, accepting up to 0.562 D above the acceptable level.",
                "lot mean above the acceptable level, as a share of D",
                Design.curve(
                        IntStream.rangeClosed(-1, 6).mapToDouble(step -> step / 4.0),
                        offset -> Chance.below((acceptanceValue - offset) * interval / error)));
    }
}
