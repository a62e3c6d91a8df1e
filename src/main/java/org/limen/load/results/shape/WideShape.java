package org.limen.load.results.shape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.io.cells.NumberParser;
import org.limen.io.cells.ResultCell;
import org.limen.io.table.Row;
import org.limen.io.table.TableFormats;
import org.limen.load.table.ColumnHeader;
import org.limen.load.table.ColumnMap;
import org.limen.load.table.Field;
import org.limen.load.table.HeaderSearch;
import org.limen.load.table.MappedTable;
import org.limen.load.table.ReadOptions;
import org.limen.load.table.RowCells;
import org.limen.load.table.TableKind;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.results.Reading;
import org.limen.text.Names;

/** Turns a table with one column for each analyte into one row for each result. A blank cell was not analysed. */
public final class WideShape {

    private static final List<String> ADDED = List.of("analyte", "result", "unit");

    private final ColumnMap columns;
    private final List<Integer> analytes;
    private final List<Integer> kept;

    private WideShape(ColumnMap columns, List<Integer> analytes) {
        this.columns = columns;
        this.analytes = analytes;
        this.kept = IntStream.range(0, columns.headers().size())
                .filter(i -> !analytes.contains(i) && i != columns.position(Field.UNIT))
                .boxed()
                .toList();
    }

    /** Returns the long form, if the table has samples but neither analytes nor results, and columns of results. */
    public static Optional<MappedTable> sheet(String file, HeaderSearch.HeaderGuess guess, ReadOptions options) {
        ColumnMap columns = guess.columns();
        if (!columns.missing().equals(List.of(Field.ANALYTE, Field.RESULT))) {
            return Optional.empty();
        }
        // Here U and K with a unit of their own are uranium and potassium.
        Stream.of(Field.UNCERTAINTY, Field.COVERAGE_FACTOR)
                .filter(field -> !columns.unit(field).matches("%?"))
                .forEach(columns::release);
        MappedTable wide = new MappedTable(file, guess.candidate().format(), guess.below(), columns, options);
        List<Row> opening = wide.data().head(MappedTable.OPENING_ROWS);
        List<Integer> named = columns.others().stream()
                .filter(i -> !columns.headers().get(i).text().isEmpty())
                .toList();
        boolean commonUnit = options.unit() != null || columns.has(Field.UNIT);
        List<Integer> analytes = named.stream()
                .filter(i -> options.wide()
                        || !columns.headers().get(i).unit().isEmpty()
                        || holdsResults(opening, i, commonUnit))
                .toList();
        // One column of numbers beside unknown text is more likely a long table whose headers were not recognised.
        if (analytes.isEmpty()
                || (!options.wide() && (columns.has(Field.LIMIT) || (analytes.size() == 1 && named.size() > 1)))) {
            return Optional.empty();
        }
        WideShape rows = new WideShape(columns, analytes);
        Row header = new Row(
                guess.row().line(),
                Stream.concat(rows.kept.stream().map(guess.row()::cell), ADDED.stream())
                        .toList());
        Map<Field, String> mapped = new EnumMap<>(Field.class);
        TableKind.RESULTS.fields().stream()
                .filter(field -> field != Field.UNIT && columns.has(field))
                .forEach(field -> mapped.put(field, columns.name(field)));
        MappedTable sheet = wide.reshaped(
                TableFormats.FileForm.OTHER_DELIMITED,
                reader -> wide.data().read(row -> rows.split(row, wide.overflows(row), reader)),
                new ColumnMap(header, TableKind.RESULTS, mapped),
                options);
        List<String> unread = named.stream()
                .filter(i -> !analytes.contains(i))
                .map(i -> Problem.quote(guess.row().cell(i)))
                .toList();
        sheet.notice(
                header.line(),
                "read as one column for each of " + Names.count(analytes.size(), "analyte")
                        + (unread.isEmpty()
                                ? ""
                                : "; not as analytes: " + String.join(", ", unread) + " (--wide takes every column)"));
        return Optional.of(sheet);
    }

    /** One result makes a column an analyte, so that its other cells become problems rather than go unread. */
    private static boolean holdsResults(List<Row> opening, int position, boolean commonUnit) {
        List<String> filled = opening.stream()
                .map(row -> row.cell(position))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return filled.isEmpty() || filled.stream().anyMatch(cell -> isResult(cell, commonUnit));
    }

    private static boolean isResult(String cell, boolean commonUnit) {
        try {
            ResultCell result = ResultCell.parse(
                    cell, number -> NumberParser.parse(number, unsettled -> NumberParser.DecimalMark.POINT));
            return commonUnit
                    || result.measure() != null
                    || result.kind() != Reading.ReadingKind.QUANTIFIED
                    || !cell.matches("\\d+");
        } catch (BadValueException e) {
            return false;
        }
    }

    private boolean split(Row row, boolean overflows, Predicate<Row> reader) {
        List<Integer> filled = analytes.stream()
                .filter(i -> !row.cell(i).isEmpty() && !RowCells.isNothing(row.cell(i)))
                .toList();
        // A sample with no result at all still gives one row, so that it is reported.
        for (int position : filled.isEmpty() ? analytes.subList(0, 1) : filled) {
            ColumnHeader header = columns.headers().get(position);
            List<String> cells = new ArrayList<>(kept.stream().map(row::cell).toList());
            BitSet numbers = new BitSet();
            IntStream.range(0, kept.size())
                    .filter(i -> row.isNumber(kept.get(i)))
                    .forEach(numbers::set);
            numbers.set(cells.size() + ADDED.indexOf("result"), row.isNumber(position));
            cells.addAll(List.of(
                    header.name(),
                    row.cell(position),
                    header.unit().isEmpty() ? row.cell(columns.position(Field.UNIT)) : header.unit()));
            if (overflows) {
                cells.add("overflow");
            }
            if (!reader.test(new Row(row.line(), cells, numbers))) {
                return false;
            }
        }
        return true;
    }
}
