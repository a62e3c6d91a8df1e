package org.limen.load.results.shape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.io.table.Row;
import org.limen.load.table.ColumnHeader;
import org.limen.load.table.ColumnMap;
import org.limen.load.table.Field;
import org.limen.load.table.RowCells;

/** Splits each row of a wide table into one row for each result. A blank cell was not analysed. */
final class WideRows {
    private static final List<String> ADDED = List.of("analyte", "result", "unit");

    private final ColumnMap columns;
    private final List<Integer> analytes;
    private final List<Integer> kept;

    WideRows(ColumnMap columns, List<Integer> analytes) {
        this.columns = columns;
        this.analytes = analytes;
        this.kept = IntStream.range(0, columns.headers().size())
                .filter(i -> !analytes.contains(i) && i != columns.position(Field.UNIT))
                .boxed()
                .toList();
    }

    /** Returns the header of the rows that {@link #split} gives. */
    Row header(Row wide) {
        return new Row(
                wide.line(),
                Stream.concat(kept.stream().map(wide::cell), ADDED.stream()).toList());
    }

    boolean split(Row row, boolean overflows, Predicate<Row> reader) {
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
