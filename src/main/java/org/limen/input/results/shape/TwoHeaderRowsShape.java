package org.limen.input.results.shape;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.input.cells.CellKind;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.Field;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.formats.Table;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;
import org.limen.input.rows.MappedTable;

/**
 * A row of analytes, or of samples, above a row of what is given for each, such as a concentration and its U. One row
 * may say both, as {@link PairedHeaders} has it.
 */
final class TwoHeaderRowsShape implements TableShape {
    private static final Pattern RESULTS = Pattern.compile("(?i)\\s+results?$");
    private static final Set<Field> OF_A_SAMPLE = EnumSet.of(Field.LOT, Field.COMMODITY, Field.FORM, Field.DATE);

    /** An analyte or a sample, and the positions of its columns by their headers. */
    private record ColumnGroup(String title, int start, Map<String, Integer> positions) {
        String name() {
            ColumnHeader header = ColumnHeader.of(title);
            return RESULTS.matcher(header.unit().isEmpty() ? title : header.name())
                    .replaceFirst("");
        }
    }

    @Override
    public String name() {
        return "two-header-rows";
    }

    /** The search takes whichever of the two rows names more fields. */
    @Override
    public Optional<HeadedTable> reshape(HeadedTable table, TableContext context) {
        ColumnMap map = context.map(table);
        if (!table.form().isLaidOut() || (map.isSureOf(Field.ANALYTE) && map.isSureOf(Field.SAMPLE))) {
            return Optional.empty();
        }
        Optional<Row> above = table.above().stream()
                .filter(row -> map.has(Field.ANALYTE) && labelOf(row, context).equals(Optional.of(Field.SAMPLE)))
                .findFirst()
                .or(() -> table.above().stream().reduce((earlier, later) -> later));
        return above.flatMap(upper -> pivot(upper, table, context))
                .or(() -> table.rows().head(1).stream()
                        .findFirst()
                        .flatMap(lower -> pivot(
                                table.header(),
                                table.with(SourceColumn.of(lower), table.rows().after(lower.line())),
                                context)))
                .or(() -> PairedHeaders.of(table, context)
                        .flatMap(pairs ->
                                pivot(pairs.titles(), table.with(pairs.columns(), withoutItsHeader(table)), context)));
    }

    private static Table withoutItsHeader(HeadedTable table) {
        return table.rows().filter((row, next) -> !table.isHeader(row));
    }

    private static Optional<Field> labelOf(Row row, TableContext context) {
        return context.fieldOf(row.filledCells().get(0));
    }

    private static Optional<HeadedTable> pivot(Row upper, HeadedTable lower, TableContext context) {
        List<ColumnGroup> groups = new ArrayList<>();
        List<Integer> common = new ArrayList<>();
        List<Integer> starts = IntStream.rangeClosed(0, lower.columns().size())
                .filter(i -> i == 0
                        || i == lower.columns().size()
                        || !(upper.cell(i).isEmpty() || upper.cell(i).equals(upper.cell(i - 1))))
                .boxed()
                .toList();
        for (int group = 0; group + 1 < starts.size(); group++) {
            List<Integer> span = IntStream.range(starts.get(group), starts.get(group + 1))
                    .boxed()
                    .toList();
            ColumnMap map = context.map(span.stream()
                    .map(lower.columns()::get)
                    .map(column -> column.holding(List.of()))
                    .toList());
            boolean namesItsOwn = map.isSureOf(Field.SAMPLE) || map.isSureOf(Field.ANALYTE);
            if (group > 0 && map.has(Field.RESULT) && !namesItsOwn) {
                groups.add(groupOf(upper.cell(span.get(0)), span, lower, context));
            } else {
                common.addAll(span);
            }
        }
        if (groups.isEmpty()) {
            return Optional.empty();
        }
        ColumnMap shared = context.map(common.stream()
                .map(i -> commonColumn(upper.cell(i), lower.columns().get(i), context))
                .toList());
        boolean ofSamples = shared.has(Field.ANALYTE) && !shared.isSureOf(Field.SAMPLE);
        boolean telling = (ofSamples || !shared.isSureOf(Field.ANALYTE))
                && (groups.size() > 1
                        || (!ofSamples
                                && context.known().isAnAnalyte(groups.get(0).name())));
        if (!telling) {
            return Optional.empty();
        }
        if (ofSamples) {
            shareWhatOnlyTheLastHas(groups, common);
        }
        context.passedOver().remove(upper);
        return Optional.of(lengthen(upper, lower, common, groups, ofSamples ? Field.SAMPLE : Field.ANALYTE, context));
    }

    private static ColumnGroup groupOf(String title, List<Integer> span, HeadedTable lower, TableContext context) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        for (int position : span) {
            String header = lower.columns().get(position).text();
            if (positions.putIfAbsent(header, position) != null && !header.isEmpty()) {
                throw context.refusal(lower.line(), message("shapes.headerRepeatedBelow", title));
            }
        }
        return new ColumnGroup(title, span.get(0), positions);
    }

    /** A column after the last sample, such as the limit, has no title above it and is about all of them. */
    private static void shareWhatOnlyTheLastHas(List<ColumnGroup> groups, List<Integer> common) {
        Map<String, Integer> last = groups.get(groups.size() - 1).positions;
        List<String> trailing = last.keySet().stream()
                .skip(groups.get(0).positions.size())
                .filter(header -> groups.stream()
                                .filter(group -> group.positions.containsKey(header))
                                .count()
                        == 1)
                .toList();
        trailing.forEach(header -> common.add(last.remove(header)));
    }

    private static HeadedTable lengthen(
            Row upper,
            HeadedTable lower,
            List<Integer> common,
            List<ColumnGroup> groups,
            Field titled,
            TableContext context) {
        List<SourceColumn> columns = new ArrayList<>(common.stream()
                .map(i -> commonColumn(upper.cell(i), lower.columns().get(i), context))
                .toList());
        Map<String, SourceColumn> own = new LinkedHashMap<>();
        groups.forEach(group -> group.positions.forEach(
                (header, i) -> own.putIfAbsent(header, lower.columns().get(i))));
        columns.addAll(own.values());
        Map<Field, Function<ColumnGroup, String>> added = new LinkedHashMap<>();
        added.put(titled, ColumnGroup::name);
        added.put(Field.FROM_COLUMN, ColumnGroup::title);
        if (groups.stream()
                .anyMatch(group -> !ColumnHeader.of(group.title).unit().isEmpty())) {
            added.put(Field.UNIT, group -> ColumnHeader.of(group.title).unit());
        }
        for (Row row : titled == Field.SAMPLE ? lower.above() : List.<Row>of()) {
            labelOf(row, context)
                    .filter(OF_A_SAMPLE::contains)
                    .filter(any -> groups.stream()
                            .noneMatch(group -> row.cell(group.start).isEmpty()))
                    .ifPresent(field -> {
                        if (added.putIfAbsent(field, group -> row.cell(group.start)) == null) {
                            context.passedOver().remove(row);
                        }
                    });
        }
        added.keySet().forEach(field -> columns.add(SourceColumn.made(field)));
        ColumnMap map = context.map(columns);
        Map<List<Integer>, Row> selections = new LinkedHashMap<>();
        groups.forEach(group -> selections.put(
                Stream.concat(
                                common.stream(),
                                own.keySet().stream().map(header -> group.positions.getOrDefault(header, -1)))
                        .toList(),
                new Row(
                        0,
                        added.values().stream().map(cell -> cell.apply(group)).toList())));
        MappedTable original = new MappedTable(lower, context);
        return lower.reshaped(
                columns,
                reader -> original.data().read(row -> {
                    List<Row> all = selections.entrySet().stream()
                            .map(one -> row.select(one.getKey()).and(one.getValue()))
                            .toList();
                    List<Row> analysed = all.stream()
                            .filter(made -> CellKind.of(map.text(made, Field.RESULT)) != CellKind.NOTHING
                                    || !map.text(made, Field.QUALIFIER).isEmpty())
                            .toList();
                    // A sample with no result at all still gives one row, so that it is reported.
                    return (analysed.isEmpty() && titled == Field.ANALYTE ? all.subList(0, 1) : analysed)
                            .stream().allMatch(made -> reader.test(original.derived(row, made)));
                }));
    }

    /** A column outside the groups has its header in either row; "Name" under "Sample" is the sample. */
    private static SourceColumn commonColumn(String upper, SourceColumn lower, TableContext context) {
        boolean ofTheSample = context.fieldOf(upper).equals(Optional.of(Field.SAMPLE))
                && !context.options().named().containsKey(Field.SAMPLE)
                && lower.header().key().matches("name|id|no|code");
        return lower.text().isEmpty() || ofTheSample ? SourceColumn.of(upper, lower.place()) : lower;
    }
}
