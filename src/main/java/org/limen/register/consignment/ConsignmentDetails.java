package org.limen.register.consignment;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.limen.decision.SampleDecision;
import org.limen.domain.results.Detail;

/** The details of one consignment, as its rows and the officer give them. */
public record ConsignmentDetails(Map<Detail, String> values) {
    /** What stands between the values of a detail on which the rows disagree. */
    public static final String SEPARATOR = "; ";

    /**
     * Gathers the details. Where the rows disagree, all their values are given.
     *
     * @param given what was typed beside the file, by the details' names; it fills what the rows leave out
     */
    public static ConsignmentDetails of(List<SampleDecision> samples, Map<String, String> given) {
        Map<String, Set<String>> cells = new LinkedHashMap<>();
        BiConsumer<String, String> add = (header, cell) ->
                cells.computeIfAbsent(header, absent -> new LinkedHashSet<>()).add(cell);
        for (SampleDecision sample : samples) {
            sample.results().forEach(result -> {
                add.accept("commodity", requireNonNullElse(result.commodity(), ""));
                result.columns().forEach(add);
            });
            sample.undecided().forEach(row -> {
                add.accept("commodity", row.commodity());
                row.columns().forEach(add);
            });
        }
        Map<Detail, String> values = new EnumMap<>(Detail.class);
        for (Detail detail : Detail.values()) {
            String inRows = cells.entrySet().stream()
                    .filter(column -> detail.isMeantBy(column.getKey()))
                    .flatMap(column -> column.getValue().stream()
                            .filter(detail::isGivenBy)
                            .map(cell -> withUnit(cell, column.getKey())))
                    .distinct()
                    .collect(joining(SEPARATOR));
            String value = inRows.isEmpty() ? given.getOrDefault(detail.toString(), "") : inRows;
            if (!value.isEmpty()) {
                values.put(detail, value);
            }
        }
        return new ConsignmentDetails(values);
    }

    /** Returns one detail, or empty. */
    public String get(Detail detail) {
        return values.getOrDefault(detail, "");
    }

    /** A header such as {@code Quantity (kg)} gives a bare number its unit. */
    private static String withUnit(String cell, String header) {
        return cell.matches("[\\d., ]+") && header.matches(".*\\(\\p{L}{1,6}\\)")
                ? cell + " " + header.replaceFirst(".*\\((.*)\\)", "$1")
                : cell;
    }
}
