package org.limen.load.results.shape;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.io.cells.NumberParser;
import org.limen.io.cells.ResultCell;
import org.limen.io.table.Row;
import org.limen.io.table.TableFormats;
import org.limen.load.table.ColumnMap;
import org.limen.load.table.Field;
import org.limen.load.table.HeaderSearch;
import org.limen.load.table.MappedTable;
import org.limen.load.table.ReadOptions;
import org.limen.load.table.TableKind;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.results.Reading;
import org.limen.text.Names;

/** A table with one column for each analyte. */
public final class WideShape implements TableShape {

    /** Returns the long form, if the table has samples but neither analytes nor results, and columns of results. */
    @Override
    public Optional<MappedTable> read(HeaderSearch search, HeaderSearch.HeaderGuess guess, ReadOptions options) {
        ColumnMap columns = guess.columns();
        if (!columns.missing().equals(List.of(Field.ANALYTE, Field.RESULT))) {
            return Optional.empty();
        }
        // Here U and K with a unit of their own are uranium and potassium.
        Stream.of(Field.UNCERTAINTY, Field.COVERAGE_FACTOR)
                .filter(field -> !columns.unit(field).matches("%?"))
                .forEach(columns::release);
        MappedTable wide = new MappedTable(search.file(), guess.candidate().format(), guess.below(), columns, options);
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
        WideRows rows = new WideRows(columns, analytes);
        Row header = rows.header(guess.row());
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
}
