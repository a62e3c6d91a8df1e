package org.limen.domain.uncertainty;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.text.Names;
import org.limen.domain.uncertainty.Component.ComponentKind;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;

/** Collects what a procedure finds. A further check, such as the one across levels, may add to it. */
public final class EstimateBuilder {

    private final List<Component> components = new ArrayList<>();
    private final List<Budget.Correlation> correlations = new ArrayList<>();
    final Map<String, Object> statistics = new LinkedHashMap<>();
    final List<Message> warnings = new ArrayList<>();
    Estimate.@Nullable RecoveryCorrection correction;

    @Nullable
    Uncertainty stated;

    final List<Message> weaknesses = new ArrayList<>();
    Estimate.Purpose purpose = new Estimate.Purpose.OneResult();

    @Nullable
    ControlChart chart;

    /** Adds a component. */
    public EstimateBuilder add(Component component) {
        components.add(component);
        return this;
    }

    /** Adds another estimate as one component, with its weaknesses and the correction that it presumes. */
    public EstimateBuilder include(String name, ComponentKind kind, double sensitivity, Estimate other) {
        if (other.purpose() instanceof Estimate.Purpose.SamplingAndAnalysis) {
            other.budget().components().stream()
                    .filter(part -> part.kind() == ComponentKind.SAMPLING)
                    .forEach(part -> add(new Component(
                            name, part.kind(), part.size(), sensitivity, part.degreesOfFreedom(), false)));
            return this;
        }
        other.weaknesses()
                .forEach(weakness -> weakIf(kind != ComponentKind.SAMPLING, message("text.about", name, weakness)));
        require(correction == null || other.correction() == null, "uncertainty.correctedTwice");
        correction = correction == null ? other.correction() : correction;
        boolean shared = other.budget().components().stream().anyMatch(Component::shared);
        if (!other.budget().isRelative()) {
            double degrees = other.budget().components().stream()
                    .mapToDouble(Component::degreesOfFreedom)
                    .min()
                    .orElseThrow();
            return add(new Component(name, kind, new Size.OfBudget(other.budget()), sensitivity, degrees, shared));
        }
        Budget.Total total = other.budget().laboratory(Budget.UNIT_LEVEL);
        double ofOneResult =
                other.purpose() instanceof Estimate.Purpose.MeanOfASeries series ? Math.sqrt(series.count()) : 1;
        return add(new Component(
                name,
                kind,
                new Size.Relative(total.standard() * ofOneResult),
                sensitivity,
                total.degreesOfFreedom(),
                shared));
    }

    /** Correlates two components, named as they were added. */
    public EstimateBuilder correlate(String first, String second, double coefficient) {
        int i = Math.min(position(first), position(second));
        int j = Math.max(position(first), position(second));
        require(i != j, "uncertainty.correlatedWithItself");
        require(Math.abs(coefficient) <= 1, "uncertainty.notACorrelation", coefficient);
        require(
                correlations.stream().noneMatch(pair -> pair.first() == i && pair.second() == j),
                "uncertainty.correlatedTwice");
        correlations.add(new Budget.Correlation(i, j, coefficient));
        return this;
    }

    private int position(String name) {
        List<String> names = components.stream().map(Component::name).toList();
        if (!names.contains(name)) {
            throw new BadValueException(message("uncertainty.unknownComponent", name, Names.choices(name, names)));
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

    EstimateBuilder warnIf(boolean condition, Message warning) {
        if (condition) {
            warnings.add(warning);
        }
        return this;
    }

    /** Warns, and makes the estimate a doubt in the decisions that use it. */
    EstimateBuilder weakIf(boolean condition, Message weakness) {
        if (condition) {
            weaknesses.add(weakness);
        }
        return warnIf(condition, weakness);
    }

    EstimateBuilder purpose(Estimate.Purpose other) {
        purpose = other;
        return this;
    }

    EstimateBuilder chart(ControlChart drawn) {
        chart = drawn;
        return this;
    }

    EstimateBuilder corrected(double recovery, boolean alreadyApplied) {
        correction = new Estimate.RecoveryCorrection(new Percent(Decimals.of(recovery)), alreadyApplied);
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
