package org.limen.app.replay;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.quantity.Decimals;
import org.limen.output.report.Descriptions;

/**
 * Sets two runs' decisions against each other: actions, verdicts, situations, codes, and the figures that they rest on.
 * Sentences, warnings and the order of samples may differ between releases, and do not count.
 */
final class DecisionDifferences {
    private static final int MOST_DIFFERENCES = 50;

    private DecisionDifferences() {}

    /** Returns each decision that differs, as a sentence with both sides. */
    static List<String> between(List<Consignment> stored, List<Consignment> now) {
        Map<String, String> before = new LinkedHashMap<>();
        Map<String, String> after = new LinkedHashMap<>();
        Iterator<Consignment> first = stored.iterator();
        Iterator<Consignment> second = now.iterator();
        // Those that are alike and in the same place are passed over, so that a large run needs little memory.
        while (first.hasNext() || second.hasNext()) {
            Map<String, String> was = first.hasNext() ? outline(first.next()) : Map.of();
            Map<String, String> is = second.hasNext() ? outline(second.next()) : Map.of();
            if (!was.equals(is)) {
                before.putAll(was);
                after.putAll(is);
            }
        }
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(subject -> !Objects.equals(before.get(subject), after.get(subject)))
                .limit(MOST_DIFFERENCES)
                .map(subject -> subject + ": stored " + before.getOrDefault(subject, "nothing") + "; now "
                        + after.getOrDefault(subject, "nothing"))
                .toList();
    }

    private static Map<String, String> outline(Consignment consignment) {
        Map<String, String> outline = new LinkedHashMap<>();
        BiConsumer<String, String> add =
                (subject, decision) -> outline.merge(subject, decision, (first, second) -> first + " and " + second);
        Stream.ofNullable(consignment.lot())
                .forEach(lot -> add.accept("lot " + lot.lot(), action(lot.action(), lot.cleared())));
        for (SampleDecision sample : consignment.samples()) {
            String name = "sample " + sample.sample() + (sample.lot() == null ? "" : " of lot " + sample.lot());
            add.accept(name, action(sample.action(), sample.cleared()));
            sample.results()
                    .forEach(result -> add.accept(
                            name + ", " + result.analyte() + " (line " + result.line() + ")", decision(result)));
            sample.undecided()
                    .forEach(row -> add.accept(
                            name + ", " + (row.analyte() + " (line ").stripLeading() + row.line() + ")",
                            Descriptions.NOT_DECIDED));
        }
        return outline;
    }

    private static String action(String action, boolean cleared) {
        return action + (cleared ? " (cleared)" : " (not cleared)");
    }

    private static String decision(ResultDecision result) {
        return Stream.of(
                        result.verdict().toString(),
                        named("situation ", result.situation()),
                        named("", result.action()),
                        named("x = ", result.value()),
                        named("U = ", result.expandedUncertainty()),
                        named("limit ", result.limit()),
                        String.join(", ", new TreeMap<>(result.labels()).values()))
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    private static String named(String name, @Nullable Object value) {
        if (value == null) {
            return "";
        }
        return name
                + (value instanceof BigDecimal figure ? Decimals.tidy(figure).toPlainString() : value);
    }
}
