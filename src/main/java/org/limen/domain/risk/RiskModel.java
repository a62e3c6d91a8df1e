package org.limen.domain.risk;

import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.uncertainty.Coverage;

/**
 * One determination of one sample against some limits, and how it scatters about the true level.
 *
 * @param uncertainty the expanded uncertainty at k = 2, which the laboratory both has and reports
 * @param lognormal whether the errors are normal on logarithms, rather than as they are
 */
public record RiskModel(Quantity limit, @Nullable BigDecimal lowerLimit, Amount uncertainty, boolean lognormal) {

    private static final List<String> SHARES_OF_THE_LIMIT =
            List.of("0.25", "0.5", "0.75", "1", "1.25", "1.5", "2", "2.5", "3", "4");
    private static final List<String> MULTIPLES_OF_U = List.of("-3", "-2", "-1", "-0.5", "0", "0.5", "1", "2", "3");

    /** Refuses a model that means nothing. */
    public RiskModel {
        require(limit.value().signum() > 0, "risk.limitNotPositive");
        require(
                lowerLimit == null || (lowerLimit.signum() > 0 && lowerLimit.compareTo(limit.value()) < 0),
                "risk.lowerLimitOutside");
        require(uncertainty.at(limit).signum() > 0, "risk.uncertaintyNotPositive");
        require(!lognormal || uncertainty instanceof Percent, "risk.lognormalNeedsRelative");
    }

    /** Returns the limits, the lower first. */
    public List<BigDecimal> limits() {
        return lowerLimit == null ? List.of(limit.value()) : List.of(lowerLimit, limit.value());
    }

    /**
     * Returns the true levels that a table shows: shares of the limit, or where U is small, multiples of U about each
     * limit.
     */
    public List<BigDecimal> levels() {
        boolean isWide = lowerLimit == null
                && uncertainty.at(limit).multiply(BigDecimal.valueOf(4)).compareTo(limit.value()) >= 0;
        Stream<BigDecimal> levels = isWide
                ? SHARES_OF_THE_LIMIT.stream().map(share -> limit.value().multiply(new BigDecimal(share)))
                : limits().stream()
                        .flatMap(one -> MULTIPLES_OF_U.stream()
                                .map(multiple -> one.add(expandedAt(one).multiply(new BigDecimal(multiple)))));
        return levels.filter(level -> level.signum() > 0)
                .map(Decimals::tidy)
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns U at a level. */
    public BigDecimal expandedAt(BigDecimal level) {
        return uncertainty.at(new Quantity(level, limit.unit()));
    }

    /** Returns the model in a sentence. */
    public String describe() {
        String errors = lognormal ? "lognormally" : "normally";
        return "One sample is measured once against a limit of "
                + (lowerLimit == null ? "" : Decimals.display(lowerLimit) + " to ") + limit + ". Its result scatters "
                + errors + " about the true level, without bias; the standard deviation is half of U = " + uncertainty
                + (uncertainty instanceof Percent ? " of the true level" : "")
                + ", and the laboratory reports that U. A result below zero counts as zero. Sampling error"
                + " is left out.";
    }

    /** Returns the chance that a true level gets one of the actions that pass a test. */
    double chance(List<ActionRange> ranges, Predicate<ActionRange> counted, double level) {
        double chance = 0;
        double below = 0;
        for (ActionRange range : ranges) {
            double upTo = range.upTo() == null ? 1 : atMost(range.upTo().doubleValue(), level);
            chance += counted.test(range) ? upTo - below : 0;
            below = upTo;
        }
        return chance;
    }

    boolean conforms(double level) {
        return level <= limit.value().doubleValue() && (lowerLimit == null || level >= lowerLimit.doubleValue());
    }

    private double atMost(double result, double level) {
        double standard = (uncertainty instanceof Percent share
                        ? share.fraction().doubleValue() * level
                        : uncertainty.at(limit).doubleValue())
                / 2;
        if (standard <= 0) {
            return 1;
        }
        double z = lognormal
                ? Math.log(Math.max(result, Double.MIN_NORMAL) / level) * level / standard
                : (result - level) / standard;
        return Coverage.upperTail(-z, Double.POSITIVE_INFINITY);
    }
}
