package org.limen.uncertainty;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.quantity.Amount;
import org.limen.quantity.Decimals;
import org.limen.quantity.Percent;
import org.limen.quantity.Quantity;
import org.limen.text.Names;

/** What a procedure found: the budget, the figures on the way to it, and what to be wary of. */
public final class Estimate {

    private final Budget budget;
    private final Map<String, Object> statistics;
    private final List<String> warnings;
    private final @Nullable RecoveryCorrection correction;
    private final @Nullable Uncertainty atEveryLevel;

    /**
     * The recovery by which a method's results are divided.
     *
     * @param alreadyApplied whether the laboratory reports its results corrected, unless a row says otherwise
     */
    public record RecoveryCorrection(Percent recovery, boolean alreadyApplied) {}

    private Estimate(EstimateBuilder builder, Budget budget) {
        this.budget = budget;
        this.statistics = Collections.unmodifiableMap(new LinkedHashMap<>(builder.statistics));
        this.warnings = List.copyOf(builder.warnings);
        this.correction = builder.correction;
        if (builder.stated != null) {
            this.atEveryLevel = builder.stated;
        } else if (budget.isRelative()) {
            Budget.Total total = budget.laboratory(Budget.UNIT_LEVEL);
            BadValueException.require(
                    total.standard() > 0,
                    "the data shows no spread at all, which would make U zero; give the values with more digits");
            this.atEveryLevel = expand(total, Percent::new);
        } else {
            this.atEveryLevel = null;
        }
    }

    /** Returns the components. */
    public Budget budget() {
        return budget;
    }

    /** Returns the intermediate figures by name: decimals, percentages, counts and the outcomes of tests. */
    public Map<String, Object> statistics() {
        return statistics;
    }

    /** Returns the reasons to doubt the estimate. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the correction that the estimate presumes, if any. */
    public @Nullable RecoveryCorrection correction() {
        return correction;
    }

    /** Returns the laboratory's expanded uncertainty for a result. */
    public Uncertainty at(Quantity level) {
        return atEveryLevel != null
                ? atEveryLevel
                : expand(budget.laboratory(level), value -> new Quantity(value, level.unit()));
    }

    private static Uncertainty expand(Budget.Total total, Function<BigDecimal, Amount> amount) {
        double k = total.coverageFactor();
        return new Uncertainty(
                amount.apply(Decimals.of(k * total.standard())),
                Decimals.of(k),
                total.degreesOfFreedom(),
                Decimals.of(total.sharedVariance()));
    }

    /** Collects what a procedure finds. A further check, such as the one across levels, may add to it. */
    public static final class EstimateBuilder {

        private final List<Component> components = new ArrayList<>();
        private final List<Budget.Correlation> correlations = new ArrayList<>();
        private final Map<String, Object> statistics = new LinkedHashMap<>();
        private final List<String> warnings = new ArrayList<>();
        private @Nullable RecoveryCorrection correction;
        private @Nullable Uncertainty stated;

        /** Adds a component. */
        public EstimateBuilder add(Component component) {
            components.add(component);
            return this;
        }

        /** Correlates two components, named as they were added. */
        public EstimateBuilder correlate(String first, String second, double coefficient) {
            int i = Math.min(position(first), position(second));
            int j = Math.max(position(first), position(second));
            BadValueException.require(i != j, "a component cannot be correlated with itself; name two");
            BadValueException.require(
                    Math.abs(coefficient) <= 1,
                    "'" + coefficient + "' is not a correlation; write a number from -1 to 1");
            BadValueException.require(
                    correlations.stream().noneMatch(pair -> pair.first() == i && pair.second() == j),
                    "this pair already has a correlation; keep one");
            correlations.add(new Budget.Correlation(i, j, coefficient));
            return this;
        }

        private int position(String name) {
            List<String> names = components.stream().map(Component::name).toList();
            if (!names.contains(name)) {
                throw new BadValueException(Problem.quote(name) + " is not a component; " + Names.choices(name, names));
            }
            return names.indexOf(name);
        }

        EstimateBuilder figure(String name, double value) {
            return fact(name, Decimals.of(value));
        }

        EstimateBuilder relative(String name, double fraction) {
            return fact(name, new Percent(Decimals.of(fraction)));
        }

        EstimateBuilder fact(String name, Object value) {
            statistics.put(name, value);
            return this;
        }

        EstimateBuilder warnIf(boolean condition, String warning) {
            if (condition) {
                warnings.add(warning);
            }
            return this;
        }

        EstimateBuilder corrected(double recovery, boolean alreadyApplied) {
            correction = new RecoveryCorrection(new Percent(Decimals.of(recovery)), alreadyApplied);
            return this;
        }

        EstimateBuilder stated(Uncertainty uncertainty) {
            stated = uncertainty;
            return this;
        }

        /** Checks the budget and finishes the estimate. */
        public Estimate build() {
            return new Estimate(this, new Budget(components, correlations));
        }
    }
}
