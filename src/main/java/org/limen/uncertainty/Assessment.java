package org.limen.uncertainty;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.problem.BadValueException;
import org.limen.quantity.Decimals;
import org.limen.quantity.Interval;
import org.limen.quantity.Percent;
import org.limen.quantity.Quantity;
import org.limen.quantity.Unit;
import org.limen.text.Names;

/**
 * A method's estimate at one level, set out for an assessor. Relative figures are fractions, and are missing where
 * they depend on a level and none is given.
 *
 * @param degreesOfFreedom missing where infinite
 * @param relativeExpandedWithSampling for a lot's mean residue; never used in a compliance decision
 * @param budget the components, largest first
 * @param benchmarks expanded uncertainties to set the estimate beside
 */
public record Assessment(
        String id,
        String procedure,
        @Nullable String at,
        @Nullable BigDecimal relativeStandard,
        @Nullable BigDecimal relativeExpanded,
        BigDecimal coverageFactor,
        @Nullable BigDecimal degreesOfFreedom,
        String statement,
        @Nullable BigDecimal relativeExpandedWithSampling,
        List<BudgetLine> budget,
        Map<String, Object> statistics,
        List<ReferenceFigure> benchmarks,
        List<TrendPoint> trend,
        List<String> warnings) {

    /** Sample processing should stay below 8-10 % (CXG 59-2006, table 4). */
    private static final BigDecimal USUAL_PROCESSING = new BigDecimal("0.10");

    private static final List<ReferenceFigure> GUIDELINE = List.of(
            new ReferenceFigure("Default (CXG 59)", new BigDecimal("0.50")),
            new ReferenceFigure("Typical between laboratories", new BigDecimal("0.50")),
            new ReferenceFigure("Typical within a laboratory at 1 mg/kg", new BigDecimal("0.32")),
            new ReferenceFigure("Typical within a laboratory at 1 µg/kg", new BigDecimal("1.06")));

    /**
     * One component.
     *
     * @param share its part of the laboratory's summed squares; missing for sampling
     * @param minor whether it is under a third of the largest
     */
    public record BudgetLine(
            String name,
            String kind,
            BigDecimal relative,
            @Nullable BigDecimal share,
            boolean minor) {}

    /** An expanded uncertainty from elsewhere. */
    public record ReferenceFigure(String name, BigDecimal relativeExpanded) {}

    /** One period's estimate, missing where its data is too little. */
    public record TrendPoint(
            String period, int count, @Nullable BigDecimal relativeExpanded) {}

    /** Assesses a method at the requested level, else at the method's own. */
    public static Assessment of(Method method, @Nullable Quantity requested) {
        Quantity given = requested != null ? requested : method.level();
        Estimate estimate = method.estimate();
        Budget budget = estimate.budget();
        if (given == null && !budget.isRelative()) {
            return new Assessment(
                    method.id(),
                    method.procedure(),
                    null,
                    null,
                    null,
                    Uncertainty.USUAL_COVERAGE,
                    null,
                    "U′ depends on the level; give one with --at",
                    null,
                    List.of(),
                    estimate.statistics(),
                    GUIDELINE,
                    List.of(),
                    estimate.warnings());
        }
        Quantity level = given == null ? Budget.UNIT_LEVEL : given;
        BadValueException.require(level.value().signum() > 0, "the level is zero; give one above zero");
        double x = level.value().doubleValue();
        Uncertainty uncertainty = estimate.at(level);
        Budget.Total total = budget.laboratory(level);
        Budget.Total sampled = budget.withSampling(level);
        BigDecimal relative = relative(estimate, level);
        String stated =
                Interval.of(level.value(), uncertainty.expanded().at(level)).stated(method.figures());
        List<BudgetLine> lines = lines(budget, level);
        return new Assessment(
                method.id(),
                method.procedure(),
                given == null ? null : given.toString(),
                Decimals.of(total.standard() / x),
                relative,
                uncertainty.coverageFactor(),
                Double.isFinite(total.degreesOfFreedom()) ? Decimals.of(total.degreesOfFreedom()) : null,
                given == null ? "x ± " + Percent.display(relative, method.figures()) : stated + " " + level.unit(),
                sampled.equals(total) ? null : Decimals.of(sampled.coverageFactor() * sampled.standard() / x),
                lines,
                estimate.statistics(),
                benchmarks(given),
                method.trend().stream()
                        .map(period -> new TrendPoint(
                                period.name(),
                                period.count(),
                                period.estimate() == null ? null : relative(period.estimate(), level)))
                        .toList(),
                warnings(estimate, lines));
    }

    private static BigDecimal relative(Estimate estimate, Quantity level) {
        return Decimals.of(estimate.at(level).expanded().at(level).doubleValue()
                / level.value().doubleValue());
    }

    private static List<BudgetLine> lines(Budget budget, Quantity level) {
        ToDoubleFunction<Component> size =
                part -> Math.abs(part.at(level)) / level.value().doubleValue();
        double[] own = budget.components().stream()
                .filter(part -> part.kind() != Component.ComponentKind.SAMPLING)
                .mapToDouble(size)
                .toArray();
        double squares = Arrays.stream(own).map(u -> u * u).sum();
        double largest = Arrays.stream(own).max().orElseThrow();
        return budget.components().stream()
                .sorted(Comparator.comparingDouble(size).reversed())
                .map(part -> {
                    double u = size.applyAsDouble(part);
                    boolean counted = part.kind() != Component.ComponentKind.SAMPLING && squares > 0;
                    return new BudgetLine(
                            part.name(),
                            Names.of(part.kind()),
                            Decimals.of(u),
                            counted ? Decimals.of(u * u / squares) : null,
                            u < largest / 3);
                })
                .toList();
    }

    private static List<ReferenceFigure> benchmarks(@Nullable Quantity level) {
        List<ReferenceFigure> benchmarks = new ArrayList<>();
        if (level != null && level.unit().convertsTo(Unit.GRAM_PER_GRAM)) {
            benchmarks.add(new ReferenceFigure("Horwitz", Decimals.of(2 * Size.Horwitz.PLAIN.relativeAt(level))));
            benchmarks.add(new ReferenceFigure("Thompson", Decimals.of(2 * Size.Horwitz.THOMPSON.relativeAt(level))));
        }
        benchmarks.addAll(GUIDELINE);
        return benchmarks;
    }

    private static List<String> warnings(Estimate estimate, List<BudgetLine> lines) {
        return Stream.concat(
                        estimate.warnings().stream(),
                        lines.stream()
                                .filter(line -> line.kind.equals(Names.of(Component.ComponentKind.PROCESSING)))
                                .filter(line -> line.relative.compareTo(USUAL_PROCESSING) > 0)
                                .map(line ->
                                        line.name + " exceeds the 8-10 % that CXG 59 expects of sample processing"))
                .toList();
    }
}
