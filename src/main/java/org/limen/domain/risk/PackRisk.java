package org.limen.domain.risk;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;

/**
 * What one pack does against the true level.
 *
 * @param ranges its actions by the measured result
 * @param levels the chances at the levels of a table
 * @param curve the same at enough levels to draw
 * @param consumersRisk the share of all lots that break a limit and are cleared
 * @param producersRisk the share of all lots that meet the limits and are not cleared
 */
public record PackRisk(
        String name,
        String title,
        List<ActionRange> ranges,
        List<Chances> levels,
        List<Chances> curve,
        @Nullable BigDecimal consumersRisk,
        @Nullable BigDecimal producersRisk) {

    private static final int CURVE_STEPS = 120;

    /**
     * The chances at one true level.
     *
     * @param cleared that of any action which clears
     */
    public record Chances(BigDecimal level, BigDecimal cleared, Map<String, BigDecimal> actions) {}

    /** Works out the chances from a pack's ranges, and its risks if there is a population. */
    public static PackRisk of(
            String name, String title, List<ActionRange> ranges, RiskModel model, @Nullable Population population) {
        List<BigDecimal> levels = model.levels();
        BigDecimal span = levels.get(levels.size() - 1).subtract(levels.get(0));
        Stream<BigDecimal> fine = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToObj(i -> levels.get(0)
                        .add(Decimals.divide(span.multiply(BigDecimal.valueOf(i)), BigDecimal.valueOf(CURVE_STEPS)))
                        .round(MathContext.DECIMAL64));
        DoubleUnaryOperator cleared = level -> model.chance(ranges, ActionRange::cleared, level);
        DoubleUnaryOperator wronglyCleared = level -> model.conforms(level) ? 0 : cleared.applyAsDouble(level);
        DoubleUnaryOperator wronglyStopped = level -> model.conforms(level) ? 1 - cleared.applyAsDouble(level) : 0;
        return new PackRisk(
                name,
                title,
                ranges,
                levels.stream().map(level -> at(level, ranges, model)).toList(),
                fine.map(level -> at(level, ranges, model)).toList(),
                population == null ? null : rounded(population.meanOf(wronglyCleared)),
                population == null ? null : rounded(population.meanOf(wronglyStopped)));
    }

    /** Returns the actions that occur, in the order of the results that get them. */
    public List<String> actions() {
        return ranges.stream().map(ActionRange::action).distinct().toList();
    }

    private static Chances at(BigDecimal level, List<ActionRange> ranges, RiskModel model) {
        Map<String, BigDecimal> actions = new LinkedHashMap<>();
        ranges.forEach(one -> actions.computeIfAbsent(
                one.action(),
                action -> rounded(model.chance(ranges, range -> range.action().equals(action), level.doubleValue()))));
        return new Chances(
                Decimals.tidy(level),
                rounded(model.chance(ranges, ActionRange::cleared, level.doubleValue())),
                actions);
    }

    private static BigDecimal rounded(double chance) {
        return Decimals.tidy(Decimals.of(chance).setScale(8, RoundingMode.HALF_UP));
    }
}
