package org.limen.input.results.shape;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.input.cells.CellKind;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.Field;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;
import org.limen.input.rows.MappedTable;

/** A row of analytes above a row of what is given for each, such as a retention time and a concentration. */
final class TwoHeaderRowsShape implements TableShape {
    private static final Pattern RESULTS = Pattern.compile("(?i)\\s+results?$");

    /** An analyte, and the positions of its columns by their headers. */
    private record AnalyteColumns(String title, Map<String, Integer> positions) {}

    @Override
    public String name() {
        return "two-header-rows";
    }

    /** The search takes whichever of the two rows names more fields. */
    @Override
    public Optional<HeadedTable> reshape(HeadedTable table, TableContext context) {
        if (!table.form().isLaidOut() || context.map(table).has(Field.ANALYTE)) {
            return Optional.empty();
        }
        Optional<HeadedTable> asLower = table.above().isEmpty()
                ? Optional.empty()
                : pivot(table.above().get(table.above().size() - 1), table, context);
        return asLower.or(() -> table.rows().head(1).stream()
                .findFirst()
                .flatMap(lower -> pivot(
                        table.header(),
                        table.with(SourceColumn.of(lower), table.rows().after(lower.line())),
                        context)));
    }

    private static Optional<HeadedTable> pivot(Row upper, HeadedTable lower, TableContext context) {
        List<AnalyteColumns> analytes = new ArrayList<>();
        List<Integer> common = new ArrayList<>();
        List<Integer> starts = IntStream.range(0, lower.columns().size())
                .filter(i -> i == 0 || !upper.cell(i).isEmpty())
                .boxed()
                .toList();
        for (int group = 0; group < starts.size(); group++) {
            List<Integer> span = IntStream.range(
                            starts.get(group),
                            group + 1 < starts.size()
                                    ? starts.get(group + 1)
                                    : lower.columns().size())
                    .boxed()
                    .toList();
            Map<String, Integer> positions = new LinkedHashMap<>();
            span.forEach(i -> positions.putIfAbsent(lower.columns().get(i).text(), i));
            ColumnMap map =
                    new ColumnMap(span.stream().map(lower.columns()::get).toList(), context.options());
            if (group > 0 && map.has(Field.RESULT) && !map.has(Field.SAMPLE)) {
                if (positions.size()
                        < span.stream()
                                .filter(i -> !lower.columns().get(i).text().isEmpty())
                                .count()) {
                    throw context.refusal(lower.line(), message("shapes.headerRepeatedBelow", upper.cell(span.get(0))));
                }
                analytes.add(new AnalyteColumns(upper.cell(span.get(0)), positions));
            } else {
                common.addAll(span);
            }
        }
        boolean telling = analytes.size() > 1
                || analytes.stream().anyMatch(analyte -> context.known().isAnAnalyte(nameOf(analyte)));
        return telling ? Optional.of(lengthen(upper, lower, common, analytes, context)) : Optional.empty();
    }

    private static HeadedTable lengthen(
            Row upper, HeadedTable lower, List<Integer> common, List<AnalyteColumns> analytes, TableContext context) {
        List<SourceColumn> columns = new ArrayList<>(common.stream()
                .map(i -> commonColumn(upper.cell(i), lower.columns().get(i), context))
                .toList());
        Map<String, SourceColumn> own = new LinkedHashMap<>();
        analytes.forEach(analyte -> analyte.positions.forEach(
                (header, i) -> own.putIfAbsent(header, lower.columns().get(i))));
        columns.addAll(own.values());
        columns.add(SourceColumn.made(Field.ANALYTE));
        columns.add(SourceColumn.made(Field.FROM_COLUMN));
        boolean unitsInTitles = analytes.stream()
                .anyMatch(analyte -> !ColumnHeader.of(analyte.title).unit().isEmpty());
        if (unitsInTitles) {
            columns.add(SourceColumn.made(Field.UNIT));
        }
        ColumnMap map = new ColumnMap(columns, context.options());
        Map<AnalyteColumns, List<Integer>> selections = new LinkedHashMap<>();
        analytes.forEach(analyte -> selections.put(
                analyte,
                Stream.concat(
                                common.stream(),
                                own.keySet().stream().map(header -> analyte.positions.getOrDefault(header, -1)))
                        .toList()));
        MappedTable original = new MappedTable(lower, context);
        return lower.reshaped(
                columns,
                reader -> original.data().read(row -> {
                    List<Row> all = selections.entrySet().stream()
                            .map(one -> {
                                String title = one.getKey().title;
                                Row made = row.select(one.getValue()).and(nameOf(one.getKey()), title);
                                return unitsInTitles
                                        ? made.and(ColumnHeader.of(title).unit())
                                        : made;
                            })
                            .toList();
                    List<Row> analysed = all.stream()
                            .filter(made -> CellKind.of(map.text(made, Field.RESULT)) != CellKind.NOTHING)
                            .toList();
                    return (analysed.isEmpty() ? all.subList(0, 1) : analysed)
                            .stream().allMatch(made -> reader.test(original.derived(row, made)));
                }));
    }

    /** A column outside the analytes has its header in either row; "Name" under "Sample" is the sample. */
    private static SourceColumn commonColumn(String upper, SourceColumn lower, TableContext context) {
        boolean ofTheSample = context.fieldOf(upper).equals(Optional.of(Field.SAMPLE))
                && !context.options().named().containsKey(Field.SAMPLE)
                && lower.header().key().matches("name|id|no|code");
        return lower.text().isEmpty() || ofTheSample ? SourceColumn.of(upper, lower.place()) : lower;
    }

    private static String nameOf(AnalyteColumns analyte) {
        return RESULTS.matcher(
                        ColumnHeader.of(analyte.title).unit().isEmpty()
                                ? analyte.title
                                : ColumnHeader.of(analyte.title).name())
                .replaceFirst("");
    }
}
