package org.limen.facts;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.limen.domain.results.LotId;
import org.limen.domain.results.SampleId;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.Named;
import org.limen.domain.vocabulary.Substance;

/**
 * What a fact is about, and where its parameters come from. What its rows lack, or disagree on, is null. Internal.
 *
 * @param columns the columns that Limen does not read itself, by their headers
 * @param reported the day of its oldest report; where the rows give none, the sample's own date
 * @param disputed the keys of the columns on which its rows disagree
 */
public record Context(
        @Nullable SampleId sample,
        @Nullable LotId lot,
        @Nullable Substance analyte,
        @Nullable Food commodity,
        LocalDate date,
        @Nullable LocalDate reported,
        Map<String, String> columns,
        RunKnowledge run,
        Set<String> disputed) {

    /** The columns whose cells a row may leave to another row of its sample, or spell in several ways. */
    private static final Map<String, Function<Context, String>> RESOLVED = Map.of(
            "sample", context -> Objects.toString(context.sample, ""),
            "lot", context -> Objects.toString(context.lot, ""),
            "analyte", Context::analyteName,
            "commodity", Context::commodityName,
            "date", context -> context.date.toString());

    /** Tells whether a column is read as it was resolved, rather than as it was typed. */
    public static boolean isResolved(String column) {
        return RESOLVED.containsKey(Names.key(column));
    }

    /** Tells whether a column's name says that it holds a country. */
    public static boolean holdsACountry(String column) {
        return Names.key(column).matches("origin|destination|country.*|.*country");
    }

    /** Returns the same circumstances for another analyte, of which no column says anything. */
    public Context about(Substance other) {
        return new Context(sample, lot, other, commodity, date, reported, Map.of(), run, Set.of());
    }

    /**
     * Returns what a column names: the substance, the food or the country with all its names, or else the cell's text.
     */
    public Object named(String column) {
        Named named = switch (Names.key(column)) {
            case "analyte" -> analyte;
            case "commodity" -> commodity;
            default -> null;
        };
        if (named != null) {
            return named;
        }
        return holdsACountry(column) ? NameTests.country(column(column)) : column(column);
    }

    /** Returns the analyte's name as it was written, or empty. */
    public String analyteName() {
        return analyte == null ? "" : analyte.name();
    }

    /** Returns the commodity's name as it was written, or empty. */
    public String commodityName() {
        return commodity == null ? "" : commodity.name();
    }

    /** Returns a column's text however its header is cased or spaced, or empty if there is no such column. */
    public String column(String name) {
        Function<Context, String> resolved = RESOLVED.get(Names.key(name));
        if (resolved != null) {
            return resolved.apply(this);
        }
        for (Map.Entry<String, String> column : columns.entrySet()) {
            if (Names.key(column.getKey()).equals(Names.key(name))) {
                return column.getValue();
            }
        }
        return "";
    }

    /** Returns what several contexts have in common, with the latest of their dates. */
    public static Context common(List<Context> all) {
        Context first = all.get(0);
        SampleId sample = first.sample;
        Substance analyte = first.analyte;
        Food commodity = first.commodity;
        LocalDate date = first.date;
        LocalDate reported = first.reported;
        Map<String, String> columns = first.columns.isEmpty() ? Map.of() : new LinkedHashMap<>(first.columns);
        if (!columns.isEmpty()) {
            columns.replaceAll((name, value) -> agreedColumn(all, name));
        }
        for (Context other : all) {
            sample = Objects.equals(sample, other.sample) ? sample : null;
            analyte = agreed(analyte, other.analyte);
            commodity = agreed(commodity, other.commodity);
            date = other.date.isAfter(date) ? other.date : date;
            reported = reported == null || other.reported == null ? null : ObjectUtils.min(reported, other.reported);
        }
        Set<String> disputed = columns.isEmpty()
                ? Set.of()
                : columns.keySet().stream()
                        .filter(name -> requireNonNull(columns.get(name)).isEmpty()
                                && all.stream()
                                        .anyMatch(one -> !one.columns
                                                .getOrDefault(name, "")
                                                .isEmpty()))
                        .map(Names::key)
                        .collect(Collectors.toSet());
        return new Context(sample, first.lot, analyte, commodity, date, reported, columns, first.run, disputed);
    }

    /** A blank cell does not disagree, since spreadsheets often fill only the first of a sample's rows. */
    private static String agreedColumn(List<Context> all, String name) {
        String agreed = "";
        for (Context context : all) {
            String cell = context.columns.getOrDefault(name, "");
            if (!cell.isEmpty() && !agreed.isEmpty() && !NameTests.is(cell, agreed)) {
                return "";
            }
            agreed = agreed.isEmpty() ? cell : agreed;
        }
        return agreed;
    }

    private static <T extends Named> @Nullable T agreed(@Nullable T first, @Nullable T second) {
        return first != null && second != null && first.id().equals(second.id()) ? first : null;
    }
}
