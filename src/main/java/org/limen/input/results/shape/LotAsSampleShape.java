package org.limen.input.results.shape;

import static org.limen.problem.Message.message;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.input.columns.Field;
import org.limen.input.columns.SourceColumn;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;
import org.limen.input.rows.MappedTable;

/** A table that names lots and no samples, and has no analyte twice in a lot: each lot was sampled once. */
final class LotAsSampleShape implements TableShape {
    private static final int ROWS_LOOKED_AT = 5_000;

    /** Has no name, since it only adds a column. */
    @Override
    public String name() {
        return "";
    }

    @Override
    public Optional<HeadedTable> reshape(HeadedTable table, TableContext context) {
        ColumnMap map = context.map(table);
        int lot = map.position(Field.LOT);
        if (map.has(Field.SAMPLE)
                || lot < 0
                || table.columns().get(lot).place() < 1
                || context.options().named().containsKey(Field.SAMPLE)) {
            return Optional.empty();
        }
        MappedTable original = new MappedTable(table, context);
        Set<List<String>> seen = new HashSet<>();
        if (!original.opening(ROWS_LOOKED_AT).stream()
                .allMatch(row -> seen.add(List.of(row.cell(lot), map.text(row, Field.ANALYTE))))) {
            return Optional.empty();
        }
        context.notice(table.line(), message("shapes.lotAsSample", map.name(Field.LOT)));
        List<Integer> own = IntStream.range(0, table.columns().size()).boxed().toList();
        return Optional.of(table.reshaped(
                Stream.concat(table.columns().stream(), Stream.of(SourceColumn.made(Field.SAMPLE)))
                        .toList(),
                reader -> original.data()
                        .read(row -> reader.test(
                                original.derived(row, row.select(own).and(row.cell(lot)))))));
    }
}
