package org.limen.input.results.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.input.columns.Field;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.formats.Table;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;

/** A block of samples for each analyte, each under a title such as {@code Compound 1: Boscalid}. */
final class BlockPerAnalyteShape implements TableShape {

    @Override
    public String name() {
        return "blocks";
    }

    @Override
    public Optional<HeadedTable> reshape(HeadedTable table, TableContext context) {
        if (table.above().isEmpty() || !context.map(table).missing().equals(List.of(Field.ANALYTE))) {
            return Optional.empty();
        }
        Row title = table.above().get(table.above().size() - 1);
        // Any table may have a title, so one that does not look like an analyte's must be followed by another.
        if (!isAskedFor(context) && !namesAnAnalyte(title, context) && !hasAnotherTitle(table, title)) {
            return Optional.empty();
        }
        context.passedOver().remove(title);
        return Optional.of(RunningValues.addTo(
                table,
                List.of(SourceColumn.made(Field.ANALYTE)),
                () -> new Titles(table, analyteOf(title), context),
                context));
    }

    /** Tells whether a row is a label for an analyte with its name, or a name that the limits know. */
    static boolean namesAnAnalyte(Row row, TableContext context) {
        String text = String.join(": ", row.filledCells());
        String label = text.replaceFirst("(?s)[\\s\\d#]*[:：].*", "");
        return row.filled() <= 2
                && (label.length() < text.length() - 1
                        ? context.fieldOf(label).equals(Optional.of(Field.ANALYTE))
                        : context.known().isAnAnalyte(analyteOf(row)));
    }

    static String analyteOf(Row title) {
        return String.join(": ", title.filledCells())
                .replaceFirst("[:：]$", "")
                .replaceFirst("^[^:：]*[:：]+\\s*", "")
                .strip();
    }

    private static boolean hasAnotherTitle(HeadedTable table, Row first) {
        Table titles = table.rows()
                .filter((row, next) -> row.filled() == 1
                        && next != null
                        && table.isHeader(next)
                        && !analyteOf(row).equals(analyteOf(first)));
        List<Row> found = new ArrayList<>();
        titles.read(row -> row.filled() == 0 || !found.add(row));
        return !found.isEmpty();
    }

    private static final class Titles implements RunningValues {
        private final HeadedTable table;
        private final TableContext context;
        private String analyte;

        Titles(HeadedTable table, String first, TableContext context) {
            this.table = table;
            this.analyte = first;
            this.context = context;
        }

        @Override
        public boolean absorbs(Row row, @Nullable Row next) {
            boolean standsAlone = row.filled() == 1
                    && next != null
                    && (table.isHeader(next) || row.filledCells().get(0).endsWith(":"));
            boolean isTitle = !table.isHeader(row) && (standsAlone || namesAnAnalyte(row, context));
            analyte = isTitle ? analyteOf(row) : analyte;
            return isTitle;
        }

        @Override
        public List<String> values() {
            return List.of(analyte);
        }
    }
}
