package org.limen.input.results.shape;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limen.domain.results.ReportedLevel.LevelKind;
import org.limen.domain.text.Memo;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.ErrorValues;
import org.limen.input.cells.NumberParser;
import org.limen.input.cells.ResultCell;
import org.limen.input.formats.Row;
import org.limen.input.rows.RowCells;
import org.limen.problem.BadValueException;

/** What each column of a table holds, in all its rows. */
final class ColumnContents {
    private static final Memo<String, Content> KNOWN = new Memo<>(ColumnContents::classify);

    private final Map<Integer, Set<Content>> contents = new HashMap<>();
    private final Map<String, String> codes;

    /** What a cell could be. */
    enum Content {
        /** Only a result: a bound, a word such as n.d., or a number with its unit. */
        RESULT,
        /** A number with decimals. */
        DECIMAL,
        /** A whole number, which may as well be a year or a count. */
        WHOLE,
        /** Any other text. */
        OTHER
    }

    /** Takes what the sender's own codes for results mean. */
    ColumnContents(Map<String, String> codes) {
        this.codes = codes;
    }

    void add(Row row, List<Integer> positions) {
        for (int position : positions) {
            String cell = codes.getOrDefault(row.cell(position), row.cell(position));
            if (!cell.isEmpty() && !RowCells.isNothing(cell)) {
                contents.computeIfAbsent(position, absent -> EnumSet.noneOf(Content.class))
                        .add(KNOWN.get(cell));
            }
        }
    }

    boolean has(int position, Content content) {
        return contents.getOrDefault(position, Set.of()).contains(content);
    }

    boolean isEmpty(int position) {
        return !contents.containsKey(position);
    }

    private static Content classify(String cell) {
        if (cell.matches("\\d+")) {
            return Content.WHOLE;
        }
        try {
            ResultCell result = ResultCell.parse(
                    cell, number -> NumberParser.parse(number, unsettled -> NumberParser.DecimalMark.POINT));
            return result.measure() != null || result.kind() != LevelKind.QUANTIFIED ? Content.RESULT : Content.DECIMAL;
        } catch (BadValueException e) {
            // What is meant as a result and cannot be read must become a problem, and not go unread.
            return cell.matches("(?s)[<>≤≥].*") || CellWords.DETECTED.match(cell) || ErrorValues.isError(cell)
                    ? Content.RESULT
                    : Content.OTHER;
        }
    }
}
