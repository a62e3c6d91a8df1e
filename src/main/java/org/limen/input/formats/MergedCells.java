package org.limen.input.formats;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;

/** Repeats a cell that is merged downwards on each row that it spans, as a sample's name often is. */
final class MergedCells {

    private final Deque<CellRangeAddress> waiting;
    private final Map<CellRangeAddress, Row> open = new HashMap<>();

    MergedCells(List<CellRangeAddress> regions) {
        this.waiting = new ArrayDeque<>(regions.stream()
                .filter(region -> region.getLastRow() > region.getFirstRow())
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .toList());
    }

    /** Notes a cell of the row that is being built which spans several rows. */
    void span(int line, int column, int rows) {
        if (rows > 1) {
            waiting.add(new CellRangeAddress(line - 1, line - 2 + rows, column, column));
        }
    }

    /** Tells whether a cell of an earlier row reaches down to this place. */
    boolean covers(int line, int column) {
        return open.keySet().stream().anyMatch(region -> region.isInRange(line - 1, column));
    }

    /** Finishes the next row of the sheet. */
    Row fill(WorkbookRowBuilder cells, int line) {
        open.keySet().removeIf(region -> region.getLastRow() + 1 < line);
        if (!open.isEmpty() && cells.toRow(line).filled() > 0) {
            open.forEach((region, top) -> cells.copy(region.getFirstColumn(), top));
        }
        Row row = cells.toRow(line);
        while (!waiting.isEmpty() && waiting.getFirst().getFirstRow() < line) {
            CellRangeAddress region = waiting.removeFirst();
            if (region.getFirstRow() + 1 == line) {
                open.put(region, row);
            }
        }
        return row;
    }
}
