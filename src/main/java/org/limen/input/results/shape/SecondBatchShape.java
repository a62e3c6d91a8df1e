package org.limen.input.results.shape;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limen.input.columns.CellFit;
import org.limen.input.columns.Field;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.formats.Table;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;

/**
 * A later batch under its own header, with the columns in another order. In a wide table it may have other analytes
 * too.
 */
final class SecondBatchShape implements TableShape {

    /** Has no name, since the same sender's files have a second batch on some days only. */
    @Override
    public String name() {
        return "";
    }

    @Override
    public Optional<HeadedTable> reshape(HeadedTable table, TableContext context) {
        ColumnMap map = context.map(table);
        Field key = map.has(Field.SAMPLE) ? Field.SAMPLE : Field.ANALYTE;
        if (!table.form().isLaidOut()
                || map.position(key) < 0
                || map.name(key).isEmpty()
                || map.columns().get(map.position(key)).place() < 1) {
            return Optional.empty();
        }
        String marker = map.name(key);
        List<SourceColumn> columns = new ArrayList<>(table.columns());
        // A long table may have any number of rows, and is not read twice for this; a further column refuses it.
        if (!map.has(Field.RESULT)) {
            table.rows().read(row -> {
                if (isHeader(row, marker)) {
                    row.filledCells().stream()
                            .filter(text ->
                                    indexOf(text, columns, List.of()) < 0 && !namesAResultOrAnalyte(text, context))
                            .forEach(text -> columns.add(SourceColumn.of(text, columns.size() + 1)));
                }
                if (columns.size() > Table.MOST_COLUMNS) {
                    throw context.refusal(row.line(), message("shapes.batchesTooWide"));
                }
                return true;
            });
        }
        HeadedTable joined = table.with(List.copyOf(columns), table.rows());
        return Optional.of(table.with(
                joined.columns(),
                reader ->
                        table.rows().read(new Rearranger(joined, table.columns().size(), marker, context, reader))));
    }

    /** Such a column makes a table of another shape, which is refused when it is reached. */
    private static boolean namesAResultOrAnalyte(String header, TableContext context) {
        return context.fieldOf(header)
                .filter(Set.of(Field.RESULT, Field.ANALYTE)::contains)
                .isPresent();
    }

    /** A row with a result is data, though an instrument may call its type "Sample". */
    private static boolean isHeader(Row row, String marker) {
        for (int i = 0; i < row.size(); i++) {
            if (row.cell(i).equalsIgnoreCase(marker)) {
                return row.filled() > 1 && row.cells().stream().noneMatch(CellFit::isAResult);
            }
        }
        return false;
    }

    private static int indexOf(String header, List<SourceColumn> columns, List<Integer> taken) {
        return IntStream.range(0, columns.size())
                .filter(i -> !taken.contains(i) && columns.get(i).text().equalsIgnoreCase(header))
                .findFirst()
                .orElse(-1);
    }

    /** Puts each row's cells into the order of the first header. */
    private static final class Rearranger implements Predicate<Row> {
        private final HeadedTable joined;
        private final String marker;
        private final TableContext context;
        private final Predicate<Row> reader;
        private @Nullable List<Integer> sources;
        private int width;

        Rearranger(HeadedTable joined, int firstWidth, String marker, TableContext context, Predicate<Row> reader) {
            this.joined = joined;
            this.marker = marker;
            this.context = context;
            this.reader = reader;
            this.width = firstWidth;
            if (firstWidth < joined.columns().size()) {
                this.sources = IntStream.range(0, joined.columns().size())
                        .mapToObj(i -> i < firstWidth ? i : -1)
                        .toList();
            }
        }

        @Override
        public boolean test(Row row) {
            if (isHeader(row, marker)) {
                start(row);
                return reader.test(new Row(row.line(), joined.header().cells()));
            }
            if (sources == null) {
                return reader.test(row);
            }
            // A note stays in the first column, where it is known for one.
            if (row.filled() == 1 && row.cell(0).contains(" ")) {
                return reader.test(row);
            }
            Row arranged = row.select(sources);
            boolean overflows = IntStream.range(width, row.size())
                    .anyMatch(i -> !row.cell(i).isEmpty());
            return reader.test(overflows ? arranged.and("overflow") : arranged);
        }

        private void start(Row header) {
            List<Integer> targets = new ArrayList<>();
            for (String text : header.cells()) {
                int target = indexOf(text, joined.columns(), targets);
                if (target < 0 && !text.isEmpty()) {
                    throw context.refusal(header.line(), message("shapes.secondTable", text));
                }
                targets.add(target);
            }
            sources = joined.isHeader(header)
                    ? null
                    : IntStream.range(0, joined.columns().size())
                            .mapToObj(targets::indexOf)
                            .toList();
            width = header.size();
            if (sources != null) {
                context.notice(header.line(), message("shapes.anotherBatch"));
            }
        }
    }
}
