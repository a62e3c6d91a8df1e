package org.limen.input.methods;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.text.Names;
import org.limen.domain.uncertainty.Component;
import org.limen.domain.uncertainty.Component.ComponentKind;
import org.limen.domain.uncertainty.Estimate;
import org.limen.domain.uncertainty.EstimateBuilder;
import org.limen.domain.uncertainty.Size;
import org.limen.domain.uncertainty.Uncertainty;
import org.limen.input.files.YamlNode;

/** Reads a general budget: its components and their correlations. */
final class BudgetReader {

    private static final List<String> SIZES =
            List.of("relative", "standard", "expanded", "rectangular", "triangular", "method");
    private static final List<String> OTHER_KEYS =
            List.of("name", "kind", "coverageFactor", "sensitivity", "degreesOfFreedom", "shared");

    private BudgetReader() {}

    /** Reads a budget, whose components may be other estimates. */
    static EstimateBuilder read(YamlNode method, Function<YamlNode, Estimate> others) {
        EstimateBuilder estimate = new EstimateBuilder();
        Set<String> names = new HashSet<>();
        for (YamlNode node : method.get("components").list()) {
            node.only(Stream.concat(SIZES.stream(), OTHER_KEYS.stream()).toList());
            if (!names.add(node.get("name").text())) {
                throw node.get("name").problem(message("methods.componentRepeated"));
            }
            String name = node.get("name").text();
            ComponentKind kind = node.as("kind", text -> Names.constant(ComponentKind.class, text))
                    .orElse(ComponentKind.ANALYSIS);
            double sensitivity = node.as("sensitivity", Decimals::parse)
                    .orElse(BigDecimal.ONE)
                    .doubleValue();
            if (node.find("method").isPresent()) {
                node.only("name", "kind", "sensitivity", "method");
                node.locate(() -> estimate.include(name, kind, sensitivity, others.apply(node.get("method"))));
            } else {
                estimate.add(new Component(
                        name,
                        kind,
                        size(node),
                        sensitivity,
                        node.as("degreesOfFreedom", FigureParser::degrees).orElse(Double.POSITIVE_INFINITY),
                        node.as("shared", Names::yes).orElse(true)));
            }
        }
        for (YamlNode node : method.list("correlations")) {
            List<String> pair = node.only("between", "coefficient").texts("between");
            if (pair.size() != 2) {
                throw node.problem(message("methods.correlationNeedsTwo"));
            }
            node.locate(() -> estimate.correlate(
                    pair.get(0),
                    pair.get(1),
                    node.get("coefficient").as(Decimals::parse).doubleValue()));
        }
        return estimate;
    }

    /** A half-width a gives a / √3 for a rectangular distribution and a / √6 for a triangular one. */
    private static Size size(YamlNode component) {
        List<String> given =
                SIZES.stream().filter(key -> component.find(key).isPresent()).toList();
        if (given.size() != 1) {
            throw component.problem(message("methods.componentNeedsOneSize", String.join(", ", SIZES)));
        }
        String form = given.get(0);
        if (!form.equals("expanded") && component.find("coverageFactor").isPresent()) {
            throw component.get("coverageFactor").problem(message("methods.coverageFactorUnexpected"));
        }
        double divisor = switch (form) {
            case "expanded" ->
                component
                        .as("coverageFactor", FigureParser::positive)
                        .orElse(Uncertainty.USUAL_COVERAGE)
                        .doubleValue();
            case "rectangular" -> Math.sqrt(3);
            case "triangular" -> Math.sqrt(6);
            default -> 1;
        };
        return Size.of(
                component.get(form).as(text -> {
                    Amount amount = Amount.parseNotNegative(text);
                    require(amount instanceof Percent || !form.equals("relative"), "methods.relativeNeedsPercent");
                    return amount;
                }),
                divisor);
    }
}
