package org.limen.domain.sampling;

import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.text.Names;

/** Distribution-free sampling to find at least one violation, as for animal products (CXG 59-2006, table 4). */
public final class Detection {

    private static final int MOST_SAMPLES = 10_000_000;

    /** Lets a chance that is exactly the allowed one, such as 0.1² against 0.01, count as meeting it. */
    private static final double ROUNDING_NOISE = 1 + 1e-12;

    private Detection() {}

    /** Returns the least n with 1 − P ≥ (1 − incidence)ⁿ, or its hypergeometric form for a lot of known size. */
    public static Design design(Percent incidence, Percent probability, @Nullable Integer lotSize) {
        double share = incidence.fraction().doubleValue();
        double missed = BigDecimal.ONE.subtract(probability.fraction()).doubleValue();
        require(share > 0 && share <= 1, "sampling.impossibleIncidence", incidence);
        require(missed > 0 && missed < 1, "sampling.impossibleProbability", probability);
        require(lotSize == null || lotSize > 0, "sampling.emptyLot", lotSize);
        int bad = lotSize == null ? 0 : badItems(incidence.fraction(), lotSize);
        int size = 0;
        double chance = 1;
        while (chance > missed * ROUNDING_NOISE) {
            require(size < MOST_SAMPLES, "sampling.detectionPlanTooLarge");
            chance *= lotSize == null ? 1 - share : 1 - bad / (double) (lotSize - size);
            size++;
        }
        int n = size;
        return new Design(
                "detection",
                Design.figures("sampleSize", n, "acceptanceNumber", 0),
                List.of(
                        lotSize == null
                                ? "The chance of missing every violation is (1 − " + incidence + ")ⁿ."
                                : "A lot of " + lotSize + " holds " + Names.count(bad, "violating item")
                                        + ", rounded up; the chance of missing all is hypergeometric.",
                        "n = " + n + " is the least that finds one with a probability of " + probability + ": it gives "
                                + Percent.display(Decimals.of(1 - chance), 4) + "."),
                "It adds no samples. It enters when each sample is judged.",
                "n and the curve are derived from the formula, not read from a table.",
                "items beyond the limit",
                Design.curve(quality -> lotSize == null
                        ? Chance.atMost(0, n, quality)
                        : Chance.none(n, badItems(Decimals.of(quality), lotSize), lotSize)));
    }

    private static int badItems(BigDecimal share, int lotSize) {
        return share.multiply(BigDecimal.valueOf(lotSize))
                .setScale(0, RoundingMode.CEILING)
                .intValue();
    }
}
