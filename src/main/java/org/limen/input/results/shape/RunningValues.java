package org.limen.input.results.shape;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.formats.Table;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;
import org.limen.input.rows.MappedTable;

/** Values that stand above a table or between its rows, and hold for the rows below them. */
interface RunningValues {

    /** Looks at the next row, and tells whether it only sets values and is no data. */
    boolean absorbs(Row row, @Nullable Row next);

    /** Returns the values that hold now, one for each added column. */
    List<String> values();

    /** Returns a table with columns added for such values, which start afresh each time that it is read. */
    static HeadedTable addTo(
            HeadedTable table, List<SourceColumn> added, Supplier<RunningValues> start, TableContext context) {
        MappedTable original = new MappedTable(table, context);
        List<Integer> own = IntStream.range(0, table.columns().size()).boxed().toList();
        return table.reshaped(
                Stream.concat(table.columns().stream(), added.stream()).toList(), reader -> {
                    RunningValues running = start.get();
                    Table data = original.withoutNotes(table.rows().filter((row, next) -> !running.absorbs(row, next)));
                    data.read(row -> reader.test(
                            original.derived(row, row.select(own).and(new Row(row.line(), running.values())))));
                });
    }
}
