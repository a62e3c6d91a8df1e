package org.limen.input.results.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderNames;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;

/**
 * One row of headers taken apart into two, as {@code S1 result, S1 U, S2 result, S2 U} or {@code Lead, U, Cadmium, U}
 * can be.
 *
 * @param titles the sample or analyte above each column that has one
 * @param columns each with only what it gives for that title
 */
record PairedHeaders(Row titles, List<SourceColumn> columns) {
    private static final List<Field> GIVEN = List.of(
            Field.RESULT,
            Field.UNCERTAINTY,
            Field.QUALIFIER,
            Field.LOQ,
            Field.LOD,
            Field.LIMIT,
            Field.UNIT,
            Field.RECOVERY);
    private static final Pattern GAP = Pattern.compile("\\s*[-:_]\\s+|[\\s_]+");

    /** A header as a title and what is given for it; the title is empty for a column that is common to all. */
    private record HeaderInTwo(String title, String given, boolean isAResult) {}

    /** Returns the two rows, if at least two titles have a result and something beside it. */
    static Optional<PairedHeaders> of(HeadedTable table, TableContext context) {
        List<HeaderInTwo> headers = new ArrayList<>();
        for (SourceColumn column : table.columns()) {
            HeaderInTwo before = headers.isEmpty() ? null : headers.get(headers.size() - 1);
            boolean recurs = Collections.frequency(table.header().cells(), column.text()) > 1;
            if (recurs
                    && before != null
                    && !before.title.isEmpty()
                    && givenIn(column.header()).isPresent()) {
                headers.add(new HeaderInTwo(before.title, column.text(), false));
            } else {
                headers.add(
                        context.fieldOf(column.text()).isPresent()
                                ? new HeaderInTwo("", column.text(), false)
                                : split(column).orElseGet(() -> whole(column)));
            }
        }
        Set<String> withAResult = headers.stream()
                .filter(HeaderInTwo::isAResult)
                .map(PairedHeaders::nameOf)
                .collect(Collectors.toSet());
        if (headers.stream()
                        .filter(one -> !one.isAResult)
                        .map(PairedHeaders::nameOf)
                        .filter(withAResult::contains)
                        .distinct()
                        .count()
                < 2) {
            return Optional.empty();
        }
        Map<String, String> withUnits = new HashMap<>();
        headers.stream().filter(HeaderInTwo::isAResult).forEach(one -> withUnits.put(nameOf(one), one.title));
        List<String> titles = new ArrayList<>();
        List<SourceColumn> columns = new ArrayList<>();
        for (SourceColumn column : table.columns()) {
            HeaderInTwo header = headers.get(titles.size());
            boolean isTitled = withAResult.contains(nameOf(header));
            titles.add(isTitled ? withUnits.get(nameOf(header)) : column.text());
            columns.add(isTitled ? SourceColumn.of(header.given, column.place()) : column);
        }
        return Optional.of(new PairedHeaders(new Row(table.line(), titles), columns));
    }

    private static String nameOf(HeaderInTwo header) {
        return ColumnHeader.of(header.title).name();
    }

    private static Optional<HeaderInTwo> split(SourceColumn column) {
        ColumnHeader header = column.header();
        String unit = header.unit().isEmpty() ? "" : " (" + header.unit() + ")";
        String coverage = header.coverageFactor().isEmpty() ? "" : " k=" + header.coverageFactor();
        return GAP.matcher(header.name())
                .results()
                .map(gap -> List.of(
                        header.name().substring(0, gap.start()), header.name().substring(gap.end())))
                .flatMap(sides -> Stream.of(sides, List.of(sides.get(1), sides.get(0))))
                .filter(sides -> !sides.get(0).matches("\\d{0,2}"))
                .flatMap(sides -> givenIn(ColumnHeader.of(sides.get(1))).stream()
                        .map(field -> field == Field.RESULT
                                ? new HeaderInTwo(sides.get(0) + unit, field.toString(), true)
                                : new HeaderInTwo(sides.get(0), sides.get(1) + coverage + unit, false)))
                .findFirst();
    }

    /** An unknown header above results is a title by itself. */
    private static HeaderInTwo whole(SourceColumn column) {
        boolean isATitle = column.fits(Field.RESULT)
                && !column.isACounter()
                && !column.text().isEmpty()
                && (!new HeaderSigns(column.header()).isHarmless()
                        || column.text().matches(".*\\d.*"));
        return isATitle
                ? new HeaderInTwo(column.text(), Field.RESULT.toString(), true)
                : new HeaderInTwo("", column.text(), false);
    }

    private static Optional<Field> givenIn(ColumnHeader header) {
        return GIVEN.stream()
                .filter(field -> HeaderNames.isSure(header, field)
                        || (field == Field.QUALIFIER
                                && HeaderNames.fieldsOf(header).contains(field)))
                .findFirst();
    }
}
