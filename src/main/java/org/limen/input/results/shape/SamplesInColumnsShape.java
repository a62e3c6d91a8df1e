package org.limen.input.results.shape;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.input.cells.CellKind;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;
import org.limen.input.results.shape.ColumnContents.Content;
import org.limen.input.rows.MappedTable;

/**
 * A row for each analyte and a column for each sample. Rows such as {@code Matrix} or {@code Date} describe the
 * samples.
 */
final class SamplesInColumnsShape implements TableShape {
    private static final Set<Field> OF_A_SAMPLE =
            EnumSet.of(Field.LOT, Field.COMMODITY, Field.COMMODITY_CODE, Field.FORM, Field.DATE, Field.BASIS);
    private static final Set<Field> BESIDE_RESULTS = EnumSet.of(
            Field.RESULT, Field.LIMIT, Field.LOWER_LIMIT, Field.UNCERTAINTY, Field.LOQ, Field.LOD, Field.RECOVERY);

    @Override
    public String name() {
        return "samples-in-columns";
    }

    @Override
    public Optional<HeadedTable> reshape(HeadedTable found, TableContext context) {
        HeadedTable table = withAnalytesUnderItsCorner(found, context);
        ColumnMap map = context.map(table);
        if (!map.missing().equals(List.of(Field.SAMPLE, Field.RESULT))
                || context.options().sample() != null) {
            return Optional.empty();
        }
        MappedTable original = new MappedTable(table, context);
        List<Integer> candidates = map.unread().stream()
                .filter(i -> mayBeASample(table.columns().get(i).header()))
                .toList();
        Map<Field, Row> descriptions = new EnumMap<>(Field.class);
        table.above()
                .forEach(row -> described(row, candidates, context).ifPresent(field -> descriptions.put(field, row)));
        ColumnContents contents = new ColumnContents(context.options().codes(Field.RESULT));
        Set<String> analytes = new HashSet<>();
        List<Row> repeated = new ArrayList<>(1);
        original.data().read(row -> {
            Optional<Field> field = described(row, candidates, context);
            field.ifPresentOrElse(known -> descriptions.put(known, row), () -> contents.add(row, candidates));
            return field.isPresent()
                    || isAskedFor(context)
                    || analytes.add(map.text(row, Field.ANALYTE) + "\n" + map.text(row, Field.METHOD) + "\n"
                            + candidates.stream()
                                    .filter(i -> !row.cell(i).isEmpty())
                                    .findFirst())
                    || !repeated.add(row);
        });
        List<Integer> samples = candidates.stream()
                .filter(i -> Stream.of(Content.RESULT, Content.DECIMAL, Content.WHOLE)
                        .anyMatch(content -> contents.has(i, content)))
                .toList();
        // A long table whose headers are not known has its analytes again for each sample, and one column of results.
        boolean telling = samples.size() > 1
                || (samples.size() == 1
                        && (isAskedFor(context)
                                || table.columns().get(samples.get(0)).text().matches(".*\\d.*")));
        return telling && repeated.isEmpty()
                ? Optional.of(lengthen(original, samples, descriptions))
                : Optional.empty();
    }

    private static HeadedTable lengthen(MappedTable original, List<Integer> samples, Map<Field, Row> descriptions) {
        HeadedTable table = original.source();
        TableContext context = original.context();
        int unit = original.columns().position(Field.UNIT);
        List<Integer> kept = IntStream.range(0, table.columns().size())
                .filter(i -> !samples.contains(i) && i != unit)
                .boxed()
                .toList();
        List<SourceColumn> columns =
                new ArrayList<>(kept.stream().map(table.columns()::get).toList());
        Stream.concat(
                        Stream.of(Field.RESULT, Field.SAMPLE, Field.FROM_COLUMN, Field.UNIT),
                        descriptions.keySet().stream())
                .map(SourceColumn::made)
                .forEach(columns::add);
        samples.forEach(i -> context.consume(table.columns().get(i), "a sample"));
        if (unit >= 0) {
            context.consume(table.columns().get(unit), "unit");
        }
        descriptions.values().forEach(context.passedOver()::remove);
        Set<Integer> describing = descriptions.values().stream().map(Row::line).collect(Collectors.toSet());
        return table.reshaped(
                columns,
                reader -> original.data()
                        .read(row -> describing.contains(row.line())
                                || samples.stream()
                                        .filter(i -> CellKind.of(row.cell(i)) != CellKind.NOTHING)
                                        .allMatch(i -> {
                                            ColumnHeader header =
                                                    table.columns().get(i).header();
                                            boolean ownUnit = !header.unit().isEmpty();
                                            Row made = row.select(kept)
                                                    .and(row.select(List.of(i)))
                                                    .and(
                                                            ownUnit ? header.name() : header.text(),
                                                            header.text(),
                                                            WideShape.unitOf(header, row.cell(unit)));
                                            return reader.test(original.derived(
                                                    row,
                                                    made.and(new Row(
                                                            row.line(),
                                                            descriptions.values().stream()
                                                                    .map(description -> description.cell(i))
                                                                    .toList()))));
                                        })));
    }

    /** The corner may say "Sample" for the headers beside it; the limits then show that analytes stand below it. */
    private HeadedTable withAnalytesUnderItsCorner(HeadedTable table, TableContext context) {
        ColumnMap map = context.map(table);
        if (map.position(Field.SAMPLE) != 0 || !map.missing().equals(List.of(Field.ANALYTE, Field.RESULT))) {
            return table;
        }
        Predicate<String> known = context.known()::isAnAnalyte;
        boolean turned = isAskedFor(context)
                || (table.columns().stream()
                                .noneMatch(column -> known.test(column.header().name()))
                        && table.rows().head(HeadedTable.OPENING_ROWS).stream()
                                .anyMatch(row -> known.test(row.cell(0))));
        List<SourceColumn> columns = new ArrayList<>(table.columns());
        columns.set(0, new SourceColumn(columns.get(0).header(), 1, Field.ANALYTE, false));
        return turned ? table.with(columns, table.rows()) : table;
    }

    /** A header with a figure in it is a sample's name, whatever else it says, as "Lab no 12" is. */
    private static boolean mayBeASample(ColumnHeader header) {
        HeaderSigns signs = new HeaderSigns(header);
        boolean numbered = header.name().matches(".*\\d.*");
        return !header.text().isEmpty()
                && (numbered || (!signs.isHarmless() && BESIDE_RESULTS.stream().noneMatch(signs::suggests)));
    }

    private static Optional<Field> described(Row row, List<Integer> samples, TableContext context) {
        return IntStream.range(0, row.size())
                .filter(i -> !row.cell(i).isEmpty())
                .limit(1)
                .filter(i -> !samples.contains(i) && !context.known().isAnAnalyte(row.cell(i)))
                .mapToObj(i -> context.fieldOf(row.cell(i)))
                .flatMap(Optional::stream)
                .filter(OF_A_SAMPLE::contains)
                .findFirst();
    }
}
