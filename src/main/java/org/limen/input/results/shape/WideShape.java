package org.limen.input.results.shape;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.formats.Table;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;
import org.limen.input.results.shape.ColumnContents.Content;
import org.limen.input.rows.MappedTable;
import org.limen.input.rows.RowCells;

/** A row for each sample and a column for each analyte. A blank cell was not analysed. */
final class WideShape implements TableShape {

    /** Fields whose headers may be analytes here, as U is uranium and K potassium. */
    private static final List<Field> LIKE_ANALYTES = List.of(
            Field.UNCERTAINTY,
            Field.COVERAGE_FACTOR,
            Field.FAT,
            Field.MOISTURE,
            Field.PROCESSING_FACTOR,
            Field.LOQ,
            Field.LOD);

    @Override
    public String name() {
        return "wide";
    }

    @Override
    public Optional<HeadedTable> reshape(HeadedTable table, TableContext context) {
        ColumnMap map = context.map(table);
        if (!map.missing().equals(List.of(Field.ANALYTE, Field.RESULT))
                || context.options().named().containsKey(Field.RESULT)
                || context.options().named().containsKey(Field.ANALYTE)) {
            return Optional.empty();
        }
        List<Integer> namedLikeFields = LIKE_ANALYTES.stream()
                .filter(field -> isAnAnalyte(field, map, context))
                .map(map::position)
                .toList();
        List<Integer> candidates = Stream.concat(map.unread().stream(), namedLikeFields.stream())
                .filter(i -> !table.columns().get(i).text().isEmpty()
                        && table.columns().get(i).place() > 0)
                .sorted()
                .toList();
        MappedTable original = new MappedTable(table, context);
        ParameterRows parameters = new ParameterRows(context, map);
        ColumnContents contents = new ColumnContents(context.options().codes(Field.RESULT));
        Table withBatches = reader -> table.rows().read(row -> {
            if (table.isHeader(row)) {
                parameters.startBatch(row.line());
            }
            return reader.test(row);
        });
        original.withoutNotes(withBatches).read(row -> {
            if (!parameters.take(row)) {
                contents.add(row, candidates);
            }
            return true;
        });

        boolean commonUnit = context.options().unit() != null
                || map.has(Field.UNIT)
                || parameters.fields().contains(Field.UNIT);
        List<Integer> analytes = candidates.stream()
                .filter(i -> holdsResults(table.columns().get(i).header(), i, contents, commonUnit, context))
                .toList();
        long unexplained = candidates.stream()
                .filter(i -> !analytes.contains(i)
                        && !new HeaderSigns(table.columns().get(i).header()).isHarmless())
                .count();
        boolean certain = context.options().wide()
                || isAskedFor(context)
                || analytes.stream()
                        .anyMatch(i -> isListed(table.columns().get(i).header(), context));
        // One column of numbers beside unknown text is more likely a long table whose headers were not recognised.
        if (analytes.isEmpty() || (!certain && (map.has(Field.LIMIT) || (analytes.size() == 1 && unexplained > 0)))) {
            return Optional.empty();
        }
        refuseWhatMayBeAnElement(map, analytes, table, context);
        context.notice(table.line(), message("shapes.readAsWide", analytes.size()));
        return Optional.of(lengthen(original, analytes, parameters));
    }

    /** Returns the unit of a column's cells: its header's, else the row's. */
    static String unitOf(ColumnHeader header, String ofRow) {
        return header.unit().isEmpty() ? ofRow : header.unit();
    }

    private static HeadedTable lengthen(MappedTable original, List<Integer> analytes, ParameterRows parameters) {
        HeadedTable table = original.source();
        ColumnMap map = original.columns();
        List<Field> perAnalyte = Stream.concat(Stream.of(Field.UNIT), parameters.fields().stream())
                .distinct()
                .toList();
        List<Integer> replaced = perAnalyte.stream()
                .map(map::position)
                .filter(i -> i >= 0 && !analytes.contains(i))
                .toList();
        List<Integer> kept = IntStream.range(0, table.columns().size())
                .filter(i -> !analytes.contains(i) && !replaced.contains(i))
                .boxed()
                .toList();
        List<SourceColumn> columns =
                new ArrayList<>(kept.stream().map(table.columns()::get).toList());
        Stream.concat(Stream.of(Field.RESULT, Field.ANALYTE, Field.FROM_COLUMN), perAnalyte.stream())
                .map(SourceColumn::made)
                .forEach(columns::add);
        analytes.forEach(i -> original.context().consume(table.columns().get(i), "an analyte"));
        replaced.forEach(i ->
                original.context().consume(table.columns().get(i), map.use(i).orElse("")));
        return table.reshaped(
                columns,
                reader -> original.data().read(row -> {
                    if (parameters.contains(row)) {
                        return true;
                    }
                    List<Integer> analysed = analytes.stream()
                            .filter(i -> !row.cell(i).isEmpty() && !RowCells.isNothing(row.cell(i)))
                            .toList();
                    Row common = row.select(kept);
                    // A sample with no result at all still gives one row, so that it is reported.
                    return (analysed.isEmpty() ? analytes.subList(0, 1) : analysed)
                            .stream().allMatch(i -> {
                                ColumnHeader header = table.columns().get(i).header();
                                List<String> cells = new ArrayList<>(List.of(header.name(), header.text()));
                                for (Field field : perAnalyte) {
                                    String given = parameters.value(field, row, i);
                                    String value = given.isEmpty() && replaced.contains(map.position(field))
                                            ? map.text(row, field)
                                            : given;
                                    cells.add(field == Field.UNIT ? unitOf(header, value) : value);
                                }
                                return reader.test(original.derived(
                                        row, common.and(row.select(List.of(i))).and(new Row(row.line(), cells))));
                            });
                }));
    }

    private static boolean isAnAnalyte(Field field, ColumnMap map, TableContext context) {
        if (map.position(field) < 0 || context.options().named().containsKey(field)) {
            return false;
        }
        boolean element = field == Field.UNCERTAINTY || field == Field.COVERAGE_FACTOR;
        ColumnHeader header = map.columns().get(map.position(field)).header();
        return element
                ? !header.unit().equals("%") && (!header.unit().isEmpty() || isListed(header, context))
                : isListed(header, context);
    }

    /** One result makes a column an analyte, so that its other cells become problems rather than go unread. */
    private static boolean holdsResults(
            ColumnHeader header, int position, ColumnContents contents, boolean commonUnit, TableContext context) {
        if (isListed(header, context)) {
            return true;
        }
        if (context.known().ruleColumns().stream().map(Names::key).anyMatch(Names.key(header.text())::equals)) {
            return false;
        }
        if (context.options().wide()) {
            return true;
        }
        boolean harmless = new HeaderSigns(header).isHarmless();
        return contents.has(position, Content.RESULT)
                ? !harmless || !contents.has(position, Content.OTHER)
                : !harmless
                        && (!header.unit().isEmpty()
                                || contents.isEmpty(position)
                                || contents.has(position, Content.DECIMAL)
                                || (commonUnit && contents.has(position, Content.WHOLE)));
    }

    /** Without limits nothing tells uranium from an uncertainty, and a layout would keep the guess. */
    private static void refuseWhatMayBeAnElement(
            ColumnMap map, List<Integer> analytes, HeadedTable table, TableContext context) {
        for (Field field : List.of(Field.UNCERTAINTY, Field.COVERAGE_FACTOR)) {
            boolean settled = context.known().hasLimits()
                    || context.options().wide()
                    || context.options().named().containsKey(field);
            if (!settled && map.name(field).length() == 1 && !analytes.contains(map.position(field))) {
                throw context.refusal(
                        table.line(),
                        message(
                                "shapes.elementOrField",
                                map.name(field),
                                field,
                                context.options().howToName(field, map.name(field))));
            }
        }
    }

    private static boolean isListed(ColumnHeader header, TableContext context) {
        return context.known().isAnAnalyte(header.name());
    }
}
