package org.limen.input.header;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limen.input.formats.Row;
import org.limen.input.formats.Table;

/** The rows and sheets of a file that gave nothing to its table. Safe for use by several threads. */
public final class PassedOver {
    /** The most rows that are kept. With this many, there may be more. */
    public static final int MOST_ROWS = 500;

    private final Set<UnreadRow> rows = new LinkedHashSet<>();
    private final Map<String, Table> sheets = new LinkedHashMap<>();
    private final List<String> hiddenSheets = new ArrayList<>();

    /** A title or a note; or else a row of data that does not count. */
    public record UnreadRow(int line, String text, boolean isANote) {
        private static UnreadRow of(Row row) {
            return new UnreadRow(row.line(), String.join(" ", row.filledCells()), true);
        }
    }

    /** Notes a row. */
    public synchronized void add(Row row) {
        if (rows.size() < MOST_ROWS) {
            rows.add(UnreadRow.of(row));
        }
    }

    /** Notes a row of data that does not count. */
    public synchronized void addData(Row row) {
        if (rows.size() < MOST_ROWS / 2) {
            rows.add(new UnreadRow(row.line(), UnreadRow.of(row).text, false));
        }
    }

    /** Returns the titles and notes so far. */
    public List<UnreadRow> notes() {
        return rows().stream().filter(UnreadRow::isANote).toList();
    }

    /** Takes back a row of which a shape has read everything. */
    public synchronized void remove(Row row) {
        rows.remove(UnreadRow.of(row));
    }

    synchronized void addSheet(String name, Table table) {
        sheets.put(name, table);
    }

    synchronized void addHiddenSheet(String name) {
        hiddenSheets.add(name);
    }

    synchronized List<String> hiddenSheets() {
        return List.copyOf(hiddenSheets);
    }

    /** Takes back a sheet that a shape has read. */
    public synchronized void removeSheet(String name) {
        sheets.remove(name);
    }

    /** Returns the rows so far. */
    public synchronized List<UnreadRow> rows() {
        return List.copyOf(rows);
    }

    /** Returns the first words of each sheet that has any, by its name. */
    public synchronized Map<String, String> sheets() {
        Map<String, String> openings = new LinkedHashMap<>();
        sheets.forEach((name, table) -> table.read(row -> {
            if (row.filled() > 0) {
                openings.put(name, UnreadRow.of(row).text);
            }
            return row.filled() == 0;
        }));
        return openings;
    }
}
