package org.limen.facts;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.limen.text.Names;

/**
 * Internal. What a fact is about, and where its parameters come from.
 *
 * @param columns the columns that Limen does not read itself, by their headers
 * @param parameters gives a pack's parameter for a context
 */
public record Context(
        String sample,
        String lot,
        String analyte,
        String commodity,
        LocalDate date,
        Map<String, String> columns,
        BiFunction<String, Context, String> parameters) {

    /** Returns a column's text however its header is cased or spaced, or empty if there is no such column. */
    public String column(String name) {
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
        String sample = first.sample;
        String analyte = first.analyte;
        String commodity = first.commodity;
        LocalDate date = first.date;
        Map<String, String> columns = first.columns.isEmpty() ? Map.of() : new LinkedHashMap<>(first.columns);
        if (!columns.isEmpty()) {
            columns.replaceAll((name, value) -> agreedColumn(all, name));
        }
        for (Context other : all) {
            sample = sample.equals(other.sample) ? sample : "";
            analyte = agreed(analyte, other.analyte);
            commodity = agreed(commodity, other.commodity);
            date = other.date.isAfter(date) ? other.date : date;
        }
        return new Context(sample, first.lot, analyte, commodity, date, columns, first.parameters);
    }

    /** A blank cell does not disagree, since spreadsheets often fill only the first of a sample's rows. */
    private static String agreedColumn(List<Context> all, String name) {
        String agreed = "";
        for (Context context : all) {
            String cell = context.columns.getOrDefault(name, "");
            if (!cell.isEmpty() && !agreed.isEmpty() && !cell.equalsIgnoreCase(agreed)) {
                return "";
            }
            agreed = agreed.isEmpty() ? cell : agreed;
        }
        return agreed;
    }

    private static String agreed(String first, String second) {
        return first.isEmpty() || first.equalsIgnoreCase(second) ? first : "";
    }
}
