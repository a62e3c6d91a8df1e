package org.limen.domain.uncertainty;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.problem.Message;

/** What a procedure found: the budget, the figures on the way to it, and what to be wary of. */
public final class Estimate {

    private static final int FEWEST_DEGREES = 3;

    /** No laboratory reaches this share of the precision that Horwitz and Thompson found between laboratories. */
    private static final double LEAST_OF_TYPICAL = 0.15;

    private final Budget budget;
    private final Map<String, Object> statistics;
    private final List<Message> warnings;
    private final List<Message> weaknesses;
    private final Purpose purpose;
    private final @Nullable ControlChart chart;
    private final @Nullable RecoveryCorrection correction;
    private final @Nullable Uncertainty atEveryLevel;
    private final boolean isStated;

    /**
     * The recovery by which a method's results are divided.
     *
     * @param alreadyApplied whether the laboratory reports its results corrected, unless a row says otherwise
     */
    public record RecoveryCorrection(Percent recovery, boolean alreadyApplied) {}

    /** What an estimate is the uncertainty of. */
    public sealed interface Purpose {
        /** One result of the laboratory. */
        record OneResult() implements Purpose {}

        /** The mean of a series. */
        record MeanOfASeries(int count, BigDecimal mean) implements Purpose {}

        /**
         * A measurement with its sampling, which no compliance decision uses.
         *
         * @param onLogarithms whether U is best stated as a factor
         */
        record SamplingAndAnalysis(boolean onLogarithms) implements Purpose {}
    }

    Estimate(EstimateBuilder builder, Budget budget) {
        this.budget = budget;
        this.statistics = Collections.unmodifiableMap(new LinkedHashMap<>(builder.statistics));
        this.purpose = builder.purpose;
        this.chart = builder.chart;
        this.correction = builder.correction;
        this.isStated = builder.stated != null;
        if (builder.stated != null) {
            this.atEveryLevel = builder.stated;
        } else if (budget.isRelative()) {
            Budget.Total total = total(Budget.UNIT_LEVEL);
            require(total.standard() > 0, "uncertainty.noSpread");
            this.atEveryLevel = expand(total, Percent::new);
            builder.weakIf(
                    total.degreesOfFreedom() < FEWEST_DEGREES && builder.weaknesses.isEmpty(),
                    message("uncertainty.fewDegreesOfFreedom", FEWEST_DEGREES));
        } else {
            this.atEveryLevel = null;
        }
        this.warnings = List.copyOf(builder.warnings);
        this.weaknesses = List.copyOf(builder.weaknesses);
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
    public List<Message> warnings() {
        return warnings;
    }

    List<Message> weaknesses() {
        return weaknesses;
    }

    /** Returns what it is the uncertainty of. */
    public Purpose purpose() {
        return purpose;
    }

    /** Returns its control chart, if it has one. */
    public @Nullable ControlChart chart() {
        return chart;
    }

    /** Returns the reasons why a decision on a result should not rest on it. A U that was stated has none. */
    public List<Message> weaknessesAt(Quantity level) {
        return isImplausiblySmall(level)
                ? Stream.concat(weaknesses.stream(), Stream.of(message("uncertainty.implausiblySmall")))
                        .toList()
                : weaknesses;
    }

    /** A litre is taken as a kilogram here; other units have no typical value. */
    private boolean isImplausiblySmall(Quantity level) {
        boolean isAMassShare = level.unit().dimension().matches("g/(g|mL)");
        if (isStated || !isAMassShare || level.value().signum() == 0 || !(purpose instanceof Purpose.OneResult)) {
            return false;
        }
        return budget.laboratory(level).standard() / level.value().doubleValue()
                < LEAST_OF_TYPICAL
                        * Size.Horwitz.THOMPSON.relativeAt(level.inBaseUnit().doubleValue());
    }

    /**
     * Returns U for a result in a decision. The U of a series' mean holds for that mean alone; any other result has its
     * own s.
     */
    public Uncertainty forResult(Quantity level) {
        Uncertainty usual = at(level);
        if (!(purpose instanceof Purpose.MeanOfASeries series) || isTheMean(series, level.value())) {
            return usual;
        }
        return usual.times(Decimals.of(Math.sqrt(series.count)), level);
    }

    private static boolean isTheMean(Purpose.MeanOfASeries series, BigDecimal value) {
        return series.mean.setScale(value.scale(), RoundingMode.HALF_UP).compareTo(value) == 0;
    }

    Budget.Total total(Quantity level) {
        return purpose instanceof Purpose.SamplingAndAnalysis ? budget.withSampling(level) : budget.laboratory(level);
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
}
