package org.limen.domain.sampling;

import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.text.Names;

/** Sampling by variables: a lot is accepted when (limit − mean) / s ≥ k. */
public final class Variables {

    private static final BigDecimal NEGLIGIBLE = new BigDecimal("0.1");
    private static final int MOST_SAMPLES = 100_000;
    private static final double ILLUSTRATIVE_AQL = 0.025;
    private static final double PRODUCER_RISK = 0.05;

    private Variables() {}

    /**
     * Enlarges an agreed plan for measurement uncertainty: where γ = σm / σ exceeds 0.1, n becomes n (1 + γ²) and k
     * stays (ISO 3951-2, as the CXG 54 draft cites it).
     *
     * @param k the agreed acceptability constant; without one the curve is drawn for an illustrative k
     * @param known whether lots are judged with the known σ, rather than with the samples' own s
     */
    public static Design design(
            int samples, BigDecimal process, BigDecimal measurement, @Nullable BigDecimal k, boolean known) {
        require(samples > 1 && samples <= MOST_SAMPLES, "sampling.sampleSizeOutOfRange", samples, MOST_SAMPLES);
        require(process.signum() > 0, "sampling.processDeviationNotPositive");
        require(measurement.signum() >= 0, "sampling.measurementDeviationNegative");
        require(k == null || k.signum() > 0, "sampling.constantNotPositive");
        BigDecimal gamma = Decimals.divide(measurement, process);
        boolean matters = measurement.compareTo(process.multiply(NEGLIGIBLE)) > 0;
        BigDecimal enlarged = BigDecimal.valueOf(samples)
                .multiply(process.pow(2).add(measurement.pow(2)))
                .divide(process.pow(2), 0, RoundingMode.CEILING);
        require(enlarged.compareTo(BigDecimal.valueOf(MOST_SAMPLES)) <= 0, "sampling.variablesPlanTooLarge", enlarged);
        int size = matters ? enlarged.intValue() : samples;
        double constant = k != null
                ? k.doubleValue()
                : Chance.exceededWith(ILLUSTRATIVE_AQL) - Chance.exceededWith(PRODUCER_RISK) / Math.sqrt(samples);

        Map<String, Object> figures = Design.figures("sampleSize", size, "gamma", Decimals.of(gamma.doubleValue()));
        if (k != null) {
            figures.put("k", k);
        }
        if (known) {
            figures.put("knownDeviation", process);
        }
        return new Design(
                "variables",
                figures,
                List.of(
                        "γ = σm / σ = " + measurement.toPlainString() + " / " + process.toPlainString() + " = "
                                + Decimals.display(gamma) + ".",
                        matters
                                ? "γ exceeds 0.1, so n = " + samples + " × (1 + γ²), rounded up, = " + size
                                        + "; k stays."
                                : "γ does not exceed 0.1, so n stays " + samples + ".",
                        "A lot is accepted when (limit − mean) / " + (known ? "σ" : "s") + " ≥ k."),
                "It adds " + Names.count(size - samples, "sample") + " to the agreed " + samples + ".",
                "n and k are the agreed plan's. The enlarged n and the curve are derived (normal items and errors)."
                        + (known
                                ? ""
                                : " The samples' s holds their measurement error too, which makes the plan stricter.")
                        + (k != null
                                ? ""
                                : " No --k was given, so the curve uses k = "
                                        + Decimals.of(constant).setScale(3, RoundingMode.HALF_UP)
                                        + ", derived for an AQL of 2.5 %."),
                "items beyond the limit",
                Design.curve(share -> acceptance(share, size, constant, gamma.doubleValue(), known)));
    }

    /** Returns the chance of accepting a lot with some share of its items beyond the limit. */
    static double acceptance(double share, int size, double k, double gamma, boolean known) {
        double observed = Math.hypot(1, gamma);
        double distance = Chance.exceededWith(share) / observed;
        if (known) {
            return Chance.below(Math.sqrt(size) * (distance - k / observed));
        }
        // The non-central t distribution, as the mean of the normal case over the distribution of s.
        double degrees = size - 1.0;
        ChiSquaredDistribution chiSquared = new ChiSquaredDistribution(null, degrees);
        double reach = 10 / Math.sqrt(2 * degrees);
        return new IterativeLegendreGaussIntegrator(32, 1e-9, 1e-9)
                .integrate(
                        Integer.MAX_VALUE,
                        s -> Chance.below(Math.sqrt(size) * (distance - k * s))
                                * chiSquared.density(degrees * s * s)
                                * 2
                                * degrees
                                * s,
                        Math.max(0, 1 - reach),
                        1 + reach);
    }
}
