package org.limen.input.header;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.limen.input.cells.CellKind;
import org.limen.input.cells.CellWords;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.columns.SourceColumn;

/** Says which column is likeliest to hold each field that a table of results lacks, by its cells. It reads none so. */
final class LayoutSuggestion {
    private static final String UNKNOWN = "?";
    private static final List<Field> TOLD_BY_THEIR_HEADERS =
            List.of(Field.LIMIT, Field.UNCERTAINTY, Field.LOQ, Field.RECOVERY);

    private final ColumnMap map;
    private final TableContext context;
    private final List<SourceColumn> free;
    private final Map<Field, String> suggested = new EnumMap<>(Field.class);

    LayoutSuggestion(ColumnMap map, TableContext context) {
        this.map = map;
        this.context = context;
        this.free = new ArrayList<>(map.unread().stream()
                .map(map.columns()::get)
                .filter(column -> column.place() > 0 && !column.filledCells().isEmpty() && !column.isACounter())
                .toList());
        TOLD_BY_THEIR_HEADERS.forEach(field -> suggest(
                field,
                false,
                column -> column.fits(field)
                                && signs(column).speaksOf(field)
                                && !signs(column).isAnAspect()
                        ? 1
                        : 0));
        suggest(Field.UNIT, false, column -> column.fits(Field.UNIT) ? 1 : 0);
        suggest(
                Field.COMMODITY,
                false,
                column -> column.filledCells().stream().anyMatch(context.known()::isACommodity) ? 1 : 0);
        if (!isWide()) {
            suggest(Field.RESULT, true, this::asTheResult);
            suggest(Field.ANALYTE, true, this::asTheAnalyte);
        }
        suggest(Field.SAMPLE, context.options().sample() == null, this::asTheSample);
    }

    /** Returns the layout on one line, with a question mark wherever the cells leave it open. */
    String layout() {
        Map<String, String> columns = new LinkedHashMap<>();
        context.options().named().forEach((field, name) -> columns.put(field.toString(), name));
        suggested.forEach((field, name) -> columns.put(field.toString(), name));
        boolean hasAUnit = context.options().unit() != null
                || map.has(Field.UNIT)
                || suggested.containsKey(Field.UNIT)
                || map.columns().stream()
                        .anyMatch(column -> !column.header().unit().isEmpty()
                                || column.filledCells().stream()
                                        .anyMatch(cell -> cell.matches(".*\\d ?(\\p{L}{1,3}/\\p{L}{1,2}|pp[mb])")));
        return columns.entrySet().stream()
                .map(column -> column.getKey() + ": " + quoted(column.getValue()))
                .collect(joining(", ", "{ columns: { ", hasAUnit ? " } }" : " }, unit: " + quoted(UNKNOWN) + " }"));
    }

    /** Tells whether its analytes stand once each, as they do in a report on one sample. */
    boolean mayBeOfOneSample() {
        List<String> analytes = analytes();
        return Set.copyOf(analytes).size() == analytes.size()
                && !isWide()
                && map.columns().stream()
                        .noneMatch(column -> column.name().equals(suggested.get(Field.SAMPLE))
                                && Set.copyOf(column.filledCells()).size() > 1);
    }

    /** Takes the one column with the best marks. Between equals it does not choose. */
    private void suggest(Field field, boolean isNeeded, ToIntFunction<SourceColumn> marks) {
        if (map.has(field)) {
            return;
        }
        int best = free.stream().mapToInt(marks).max().orElse(0);
        List<SourceColumn> equals = free.stream()
                .filter(column -> best > 0 && marks.applyAsInt(column) == best)
                .toList();
        if (equals.size() == 1) {
            SourceColumn column = equals.get(0);
            boolean isUnique = map.columns().stream()
                            .filter(other -> other.rank(column.name()) >= 0)
                            .count()
                    == 1;
            suggested.put(field, isUnique ? column.name() : "#" + column.place());
            free.remove(column);
        } else if (isNeeded) {
            suggested.put(field, UNKNOWN);
        }
    }

    private boolean isWide() {
        return !map.has(Field.ANALYTE)
                && !map.has(Field.RESULT)
                && !suggested.containsKey(Field.RESULT)
                && (free.stream()
                                .anyMatch(column -> context.known()
                                        .isAnAnalyte(column.header().name()))
                        || free.stream().filter(LayoutSuggestion::hasBounds).count() > 1);
    }

    /** A limit is the same for an analyte wherever it stands, and a result is not. */
    private int asTheResult(SourceColumn column) {
        if (!column.fits(Field.RESULT)
                || signs(column).isHarmless()
                || signs(column).isAnAspect()) {
            return 0;
        }
        return 1 + (signs(column).speaksOf(Field.RESULT) ? 2 : 0) + (hasBounds(column) ? 1 : 0);
    }

    private int asTheAnalyte(SourceColumn column) {
        List<String> cells = column.filledCells();
        if (!column.fits(Field.ANALYTE)
                || signs(column).isHarmless()
                || cells.stream().allMatch(cell -> cell.matches("(?s).{0,8}\\d"))) {
            return 0;
        }
        return cells.stream().anyMatch(context.known()::isAnAnalyte)
                ? Integer.MAX_VALUE
                : Set.copyOf(cells).size();
    }

    /** A sample's rows have different analytes, and its name mostly has a figure. */
    private int asTheSample(SourceColumn column) {
        List<String> analytes = analytes();
        List<String> cells = column.opening();
        long pairs = IntStream.range(0, Math.min(cells.size(), analytes.size()))
                .mapToObj(i -> List.of(cells.get(i), analytes.get(i)))
                .distinct()
                .count();
        boolean tellsRowsApart = (analytes.isEmpty() ? Set.copyOf(cells).size() : pairs) == cells.size();
        if (!tellsRowsApart || column.cellsThatFit(Field.SAMPLE) < cells.size()) {
            return 0;
        }
        boolean isACode =
                cells.stream().allMatch(cell -> cell.matches("(?s).*\\d.*") && CellKind.of(cell) == CellKind.TEXT);
        return 1 + (isACode ? 2 : 0) + (Set.copyOf(cells).size() < cells.size() ? 1 : 0);
    }

    private List<String> analytes() {
        return map.columns().stream()
                .filter(column -> map.position(Field.ANALYTE) >= 0
                        ? column.equals(map.columns().get(map.position(Field.ANALYTE)))
                        : column.name().equals(suggested.get(Field.ANALYTE)))
                .findFirst()
                .map(SourceColumn::opening)
                .orElse(List.of());
    }

    private static boolean hasBounds(SourceColumn column) {
        return column.filledCells().stream()
                .anyMatch(cell -> cell.startsWith("<") || CellWords.NOT_DETECTED.match(cell));
    }

    private static HeaderSigns signs(SourceColumn column) {
        return new HeaderSigns(column.header());
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''").replaceAll("\\s+", " ") + "'";
    }
}
