package org.limen.authoring;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.policy.ConditionalParameter;
import org.limen.policy.Pack;
import org.limen.policy.Rule;
import org.limen.policy.RuleSet;

/** The circumstances that a pack tells apart, each as the cells that a row needs to be in them. */
final class ProbeScenarios {

    private static final Pattern NAMED =
            Pattern.compile("\\b(analyte|commodity)\\s*(?:[=!]=|(?:not\\s+)?in\\s*\\()\\s*\"([^\"]*)\"");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.$])\\d{1,9}(?:\\.\\d{1,9})?(?![\\d.])");

    private ProbeScenarios() {}

    /** Returns each dated period, alone and with each analyte, commodity and column that the pack names. */
    static List<Map<String, String>> of(Pack pack, LocalDate today) {
        SortedSet<LocalDate> changes = new TreeSet<>();
        Set<Map<String, String>> cases = new LinkedHashSet<>(List.of(Map.of()));
        pack.parameters().all().values().stream()
                .flatMap(parameter -> parameter.entries().stream())
                .map(ConditionalParameter.ParameterValue::condition)
                .forEach(condition -> {
                    if (!condition.from().equals(LocalDate.MIN)) {
                        changes.add(condition.from());
                    }
                    if (!condition.until().equals(LocalDate.MAX)) {
                        changes.add(condition.until().plusDays(1));
                    }
                    Map<String, String> cells = new TreeMap<>(condition.where());
                    condition.analytes().stream().findFirst().ifPresent(analyte -> cells.put("analyte", analyte));
                    cases.add(cells);
                });
        NAMED.matcher(text(pack)).results().forEach(use -> cases.add(Map.of(use.group(1), use.group(2))));
        columns(pack).forEach((column, values) -> values.forEach(value -> cases.add(Map.of(column, value))));

        List<LocalDate> dates = changes.isEmpty()
                ? List.of(today)
                : Stream.concat(Stream.of(changes.first().minusDays(1)), changes.stream())
                        .toList();
        return dates.stream()
                .flatMap(date -> cases.stream()
                        .map(cells -> with(cells, changes.isEmpty() ? Map.of() : Map.of("date", date.toString()))))
                .toList();
    }

    /** Returns the user's own columns that the pack reads, with values that matter to it. */
    private static Map<String, Set<String>> columns(Pack pack) {
        Map<String, Set<String>> columns = new TreeMap<>();
        RuleSet.COLUMN.matcher(text(pack)).results().forEach(use -> {
            Set<String> values = columns.computeIfAbsent(use.group(2), name -> new TreeSet<>());
            if (use.group(3) != null) {
                values.add(use.group(3));
            } else if (!use.group(1).matches("has|column")) {
                values.add(use.group(1).equals("yes") ? "yes" : "1.1");
            }
        });
        pack.parameters()
                .all()
                .values()
                .forEach(parameter -> parameter
                        .entries()
                        .forEach(entry -> entry.condition()
                                .where()
                                .forEach((column, value) -> columns.computeIfAbsent(column, name -> new TreeSet<>())
                                        .add(value))));
        columns.values().stream().filter(Set::isEmpty).forEach(values -> values.add("1"));
        return columns;
    }

    /** Returns the numbers in the rules' conditions, any of which may be a boundary. */
    static Stream<BigDecimal> thresholds(Pack pack) {
        return NUMBER.matcher(text(pack).replaceAll("(?m)^\\s*(rule\\b|@source).*", ""))
                .results()
                .map(number -> new BigDecimal(number.group()));
    }

    static Map<String, String> with(Map<String, String> cells, Map<String, String> more) {
        Map<String, String> both = new TreeMap<>(cells);
        both.putAll(more);
        return both;
    }

    private static String text(Pack pack) {
        return pack.rules().all().stream().map(Rule::text).collect(joining("\n"));
    }
}
