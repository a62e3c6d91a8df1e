package org.limen.app.authoring;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.limen.decision.PolicyStamp;
import org.limen.engine.policy.ConditionalParameter;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.drl.Rule;

/**
 * Everything in force in a pack, for a person to read.
 *
 * @param actions from the mildest to the most severe
 */
public record PackOutline(
        PolicyStamp policy,
        List<String> sources,
        List<String> caveats,
        List<String> actions,
        List<ParameterLine> parameters,
        List<Rule> rules) {

    /** One of a parameter's values, with when it holds. */
    public record ParameterLine(String name, String value, String when, String source) {}

    /** Outlines a pack. */
    public static PackOutline of(Pack pack) {
        List<ParameterLine> values = new ArrayList<>();
        pack.parameters()
                .all()
                .forEach((name, parameter) -> parameter
                        .entries()
                        .forEach(entry -> values.add(
                                new ParameterLine(name, entry.value(), when(entry.condition()), entry.source()))));
        return new PackOutline(
                pack.stamp(null),
                pack.sources(),
                pack.caveats(),
                pack.actions().names().stream()
                        .map(name -> name + (pack.actions().clears(name) ? " (clears)" : ""))
                        .toList(),
                values,
                List.copyOf(pack.rules().all()));
    }

    private static String when(ConditionalParameter.Condition condition) {
        return Stream.of(
                        condition.from().equals(LocalDate.MIN) ? "" : "from " + condition.from(),
                        condition.until().equals(LocalDate.MAX) ? "" : "until " + condition.until(),
                        forAnalytes(condition.analytes()),
                        condition.where().isEmpty()
                                ? ""
                                : "where "
                                        + condition.where().entrySet().stream()
                                                .map(column ->
                                                        column.getKey() + " " + String.join(" or ", column.getValue()))
                                                .collect(joining(", ")))
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
    }

    private static String forAnalytes(List<String> analytes) {
        if (analytes.isEmpty()) {
            return "";
        }
        return "for " + analytes.get(0) + (analytes.size() > 1 ? ", …" : "");
    }
}
