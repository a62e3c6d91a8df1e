package org.limen.input.results;

import static org.limen.problem.Message.message;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.limen.domain.text.Memo;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.StruckText;
import org.limen.input.columns.Field;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.problem.Message;

/** Finds the rows that are no valid results, by their columns of status, type and flags, and by how they are shown. */
final class RowStatusReader {
    /** A control's name may end in its number, as "Blank 12" does. A longer ending is that of a sample's code. */
    private static final int LONGEST_ENDING = 4;

    private static final RowStatus VALID = new RowStatus(RowStanding.VALID, Message.NONE);

    private final ColumnMap columns;
    private final Map<Integer, Memo<String, RowStanding>> byColumn = new LinkedHashMap<>();
    private final boolean hasControls;

    /** How a row stands, and what says so. */
    record RowStatus(RowStanding standing, Message evidence) {}

    /** Takes the table's first rows. If all of them were controls, the word would mean something else. */
    RowStatusReader(ColumnMap columns, List<Row> opening) {
        this.columns = columns;
        Stream.concat(
                        Stream.of(Field.STATUS, Field.QUALIFIER)
                                .map(columns::position)
                                .filter(position -> position >= 0),
                        columns.unread().stream())
                .forEach(position -> StatusColumn.at(position, columns)
                        .ifPresent(column -> byColumn.put(position, new Memo<>(column::standingOf))));
        this.hasControls = opening.stream().anyMatch(row -> stated(row, true).standing != RowStanding.CONTROL)
                || opening.size() > HeadedTable.OPENING_ROWS;
    }

    RowStatus of(Row row) {
        return stated(row, hasControls);
    }

    private RowStatus stated(Row row, boolean withControls) {
        if (StruckText.is(columns.text(row, Field.RESULT))
                || StruckText.is(columns.text(row, Field.ANALYTE))
                || StruckText.is(columns.text(row, Field.SAMPLE))) {
            return new RowStatus(RowStanding.WITHDRAWN, message("results.status.struck"));
        }
        for (Map.Entry<Integer, Memo<String, RowStanding>> column : byColumn.entrySet()) {
            String cell = column.getKey() == columns.position(Field.STATUS)
                    ? columns.text(row, Field.STATUS)
                    : row.cell(column.getKey());
            RowStanding standing =
                    cell.isEmpty() ? RowStanding.VALID : column.getValue().get(cell);
            if (standing != RowStanding.VALID && (standing != RowStanding.CONTROL || withControls)) {
                return new RowStatus(
                        standing,
                        message(
                                "results.status.stated",
                                columns.columns().get(column.getKey()).name(),
                                cell));
            }
        }
        String sample = columns.text(row, Field.SAMPLE);
        if (withControls && !columns.has(Field.STATUS) && namesAControl(sample)) {
            return new RowStatus(RowStanding.CONTROL, message("results.status.named", sample));
        }
        return row.isHidden() ? new RowStatus(RowStanding.HIDDEN, message("results.status.hidden")) : VALID;
    }

    /** Most names start with a figure or a letter or two, and need no looking up. */
    private static boolean namesAControl(String sample) {
        int end = sample.length();
        while (end > 0 && !Character.isLetter(sample.charAt(end - 1))) {
            end--;
        }
        return end > 1
                && sample.length() - end <= LONGEST_ENDING
                && CellWords.CONTROL_NAME.match(sample.substring(0, end));
    }
}
