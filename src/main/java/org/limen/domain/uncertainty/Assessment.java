package org.limen.domain.uncertainty;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Interval;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.domain.text.Names;
import org.limen.domain.uncertainty.Component.ComponentKind;
import org.limen.problem.Message;

/**
 * A method's estimate at one level, set out for an assessor. Relative figures are fractions, and are missing where they
 * depend on a level and none is given.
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
        @JsonUnwrapped OverTime overTime,
        List<Message> warnings) {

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

    /** How the data behind an estimate went over time. */
    public record OverTime(List<TrendPoint> trend, @Nullable ControlChart chart) {}

    /** Returns U′ period by period. */
    public List<TrendPoint> trend() {
        return overTime.trend;
    }

    /** Assesses a method at the requested level, else at the method's own. It is not stated outside its range. */
    public static Assessment of(Method method, @Nullable Quantity requested) {
        Quantity given = requested != null ? requested : method.level();
        Estimate estimate = method.estimate();
        Budget budget = estimate.budget();
        if (given != null && !method.scope().holdsAt(given)) {
            return unstated(
                    method,
                    "Not stated at " + given + ": the method holds "
                            + method.scope().range());
        }
        if (given == null && !budget.isRelative()) {
            return unstated(method, "U′ depends on the level; give one with --at");
        }
        Quantity level = given == null ? Budget.UNIT_LEVEL : given;
        require(level.value().signum() > 0, "uncertainty.levelIsZero");
        double x = level.value().doubleValue();
        Budget.Total total = estimate.total(level);
        Budget.Total sampled = budget.withSampling(level);
        List<BudgetLine> lines =
                lines(budget, level, estimate.purpose() instanceof Estimate.Purpose.SamplingAndAnalysis);
        List<TrendPoint> trend = method.trend().stream()
                .map(period -> new TrendPoint(
                        period.name(),
                        period.count(),
                        period.estimate() == null ? null : relative(period.estimate(), level)))
                .toList();
        return new Assessment(
                method.id(),
                method.procedure(),
                given == null ? null : given.toString(),
                Decimals.of(total.standard() / x),
                relative(estimate, level),
                estimate.at(level).coverageFactor(),
                Double.isFinite(total.degreesOfFreedom()) ? Decimals.of(total.degreesOfFreedom()) : null,
                statement(method, given),
                sampled.equals(total) ? null : Decimals.of(sampled.coverageFactor() * sampled.standard() / x),
                lines,
                estimate.statistics(),
                benchmarks(given),
                new OverTime(trend, estimate.chart()),
                warnings(estimate, given, lines));
    }

    private static Assessment unstated(Method method, String why) {
        Estimate estimate = method.estimate();
        return new Assessment(
                method.id(),
                method.procedure(),
                null,
                null,
                null,
                Uncertainty.USUAL_COVERAGE,
                null,
                why,
                null,
                List.of(),
                estimate.statistics(),
                GUIDELINE,
                new OverTime(List.of(), estimate.chart()),
                estimate.warnings());
    }

    private static String statement(Method method, @Nullable Quantity level) {
        Estimate estimate = method.estimate();
        BigDecimal relative = relative(estimate, level == null ? Budget.UNIT_LEVEL : level);
        if (estimate.purpose() instanceof Estimate.Purpose.SamplingAndAnalysis design && design.onLogarithms()) {
            return (level == null ? "x" : level) + " ×/÷ "
                    + Decimals.of(Math.exp(relative.doubleValue()))
                            .round(new MathContext(method.figures() + 1))
                            .toPlainString();
        }
        return level == null
                ? "x ± " + Percent.display(relative, method.figures())
                : Interval.of(level.value(), estimate.at(level).expanded().at(level))
                                .stated(method.figures()) + " " + level.unit();
    }

    private static BigDecimal relative(Estimate estimate, Quantity level) {
        return Decimals.of(estimate.at(level).expanded().at(level).doubleValue()
                / level.value().doubleValue());
    }

    private static List<BudgetLine> lines(Budget budget, Quantity level, boolean withSampling) {
        ToDoubleFunction<Component> size =
                part -> Math.abs(part.at(level)) / level.value().doubleValue();
        double[] own = budget.components().stream()
                .filter(part -> withSampling || part.kind() != ComponentKind.SAMPLING)
                .mapToDouble(size)
                .toArray();
        double squares = Arrays.stream(own).map(u -> u * u).sum();
        double largest = Arrays.stream(own).max().orElseThrow();
        return budget.components().stream()
                .sorted(Comparator.comparingDouble(size).reversed())
                .map(part -> {
                    double u = size.applyAsDouble(part);
                    boolean counted = (withSampling || part.kind() != ComponentKind.SAMPLING) && squares > 0;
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

    private static List<Message> warnings(Estimate estimate, @Nullable Quantity level, List<BudgetLine> lines) {
        List<Message> weaknesses = level == null ? List.of() : estimate.weaknessesAt(level);
        return Stream.concat(
                        Stream.concat(estimate.warnings().stream(), weaknesses.stream())
                                .distinct(),
                        lines.stream()
                                .filter(line -> line.kind.equals(Names.of(ComponentKind.PROCESSING)))
                                .filter(line -> line.relative.compareTo(USUAL_PROCESSING) > 0)
                                .map(line -> message("uncertainty.processingTooLarge", line.name)))
                .toList();
    }
}
