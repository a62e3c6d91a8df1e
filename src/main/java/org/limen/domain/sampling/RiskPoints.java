package org.limen.domain.sampling;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;

/**
 * What a plan must do for good lots and for bad ones, and the smallest plans that do it.
 *
 * @param good the share of items beyond the limit at which lots should be accepted
 * @param bad the share at which they should be rejected
 * @param producersRisk the greatest chance of rejecting a good lot
 * @param consumersRisk the greatest chance of accepting a bad one
 */
public record RiskPoints(Percent good, Percent bad, Percent producersRisk, Percent consumersRisk) {

    private static final int MOST_SAMPLES = 100_000;

    /** Refuses points that no plan could meet. */
    public RiskPoints {
        require(share(good) > 0 && share(good) < share(bad) && share(bad) < 1, "sampling.pointsOutOfOrder");
        require(
                Stream.of(producersRisk, consumersRisk).allMatch(risk -> share(risk) > 0 && share(risk) < 0.5),
                "sampling.riskOutOfRange");
    }

    /** Returns the least n for which some Ac meets both points, by the binomial distribution. */
    public Design byAttributes() {
        int size = 1;
        for (int accepted = 0; ; accepted++) {
            while (size <= accepted || Chance.atMost(accepted, size, share(bad)) > share(consumersRisk)) {
                size++;
                requireFew(size);
            }
            if (Chance.atMost(accepted, size, share(good)) >= 1 - share(producersRisk)) {
                int n = size;
                int most = accepted;
                return design(
                        "attributes",
                        Design.figures("sampleSize", n, "acceptanceNumber", most),
                        "n = " + n + " with Ac = " + most,
                        quality -> Chance.atMost(most, n, quality));
            }
        }
    }

    /**
     * Returns the least n, with the k that meets the producer's point exactly. For a known σ these are n = ⌈((z_α +
     * z_β) / (z_p1 − z_p2))²⌉ and k = z_p1 − z_α / √n; else they follow from the non-central t distribution.
     *
     * @param known whether lots are judged with σ, rather than with the samples' own s
     * @param deviation σ, without which a plan for a known one cannot judge a lot
     */
    public Design byVariables(boolean known, @Nullable BigDecimal deviation) {
        double producersZ = Chance.exceededWith(share(producersRisk));
        double goodZ = Chance.exceededWith(share(good));
        int least = (int) Math.max(
                2,
                Math.ceil(Math.pow(
                        (producersZ + Chance.exceededWith(share(consumersRisk)))
                                / (goodZ - Chance.exceededWith(share(bad))),
                        2)));
        requireFew(least);
        IntToDoubleFunction constant = size -> known
                ? goodZ - producersZ / Math.sqrt(size)
                : new BrentSolver(1e-10)
                        .solve(
                                1000,
                                k -> Variables.acceptance(share(good), size, k, 0, false) - 1 + share(producersRisk),
                                -10,
                                goodZ + 10);
        int size = known
                ? least
                : leastThat(
                        n -> Variables.acceptance(share(bad), n, constant.applyAsDouble(n), 0, false)
                                <= share(consumersRisk),
                        least);
        BigDecimal k = Decimals.of(constant.applyAsDouble(size)).setScale(6, RoundingMode.HALF_UP);
        require(k.signum() > 0, "sampling.acceptsMeanBeyondLimit");
        Map<String, Object> figures = Design.figures("sampleSize", size, "k", k);
        if (known) {
            figures.put("knownDeviation", requireNonNullElse(deviation, "to be given"));
        }
        return design(
                "variables",
                figures,
                "n = " + size + " with k = " + k,
                quality -> Variables.acceptance(quality, size, k.doubleValue(), 0, known));
    }

    /** Finds the first size that is enough, by doubling and then halving. */
    private static int leastThat(IntPredicate isEnough, int from) {
        int tooFew = from - 1;
        int enough = from;
        while (!isEnough.test(enough)) {
            tooFew = enough;
            enough *= 2;
            requireFew(enough);
        }
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            if (isEnough.test(middle)) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return enough;
    }

    private Design design(String plan, Map<String, Object> figures, String answer, DoubleUnaryOperator acceptance) {
        Function<Percent, String> chance =
                quality -> Percent.display(Decimals.of(acceptance.applyAsDouble(share(quality))), 4);
        return new Design(
                plan,
                figures,
                List.of(
                        answer + " is the smallest plan that meets both points.",
                        "A lot with " + good + " beyond the limit is accepted " + chance.apply(good)
                                + " of the time; the producer's risk may be " + producersRisk + ".",
                        "A lot with " + bad + " is accepted " + chance.apply(bad)
                                + " of the time; the consumer's risk may be " + consumersRisk + "."),
                "The plan and its curve are for exact measurement.",
                "All figures are derived, for a lot that is much larger than the sample.",
                "items beyond the limit",
                Design.curve(acceptance));
    }

    private static void requireFew(int size) {
        require(size <= MOST_SAMPLES, "sampling.pointsTooClose", MOST_SAMPLES);
    }

    private static double share(Percent percent) {
        return percent.fraction().doubleValue();
    }
}
