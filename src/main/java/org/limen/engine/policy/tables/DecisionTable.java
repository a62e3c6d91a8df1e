package org.limen.engine.policy.tables;

import static org.limen.problem.Message.message;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.decisiontable.parser.DefaultRuleSheetListener;
import org.drools.template.model.DRLOutput;
import org.drools.template.parser.DataListener;
import org.limen.engine.policy.drl.DrlToken;
import org.limen.input.files.Source;
import org.limen.input.formats.Row;
import org.limen.input.formats.TableFormats;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/**
 * A Drools decision table. A pack holds its cells as text, so that its digest and its stored form do not depend on how
 * a spreadsheet saved it. Each rule stands on the line of its row, which messages then name.
 */
public final class DecisionTable {
    private static final Pattern WHOLE_PATTERN =
            Pattern.compile("(?s)(\\$?\\w+\\s*:\\s*)?((not|exists)\\b.*|[A-Z]\\w*\\(.*|(eval|accumulate|forall)\\b.*)");
    private static final Pattern ROW_OF_A_RULE = Pattern.compile("// rule values at [A-Z]+(\\d+), header at .*");

    private DecisionTable() {}

    /** Returns the cells of each sheet that is a decision table, by the sheet's name: a line of JSON for each row. */
    public static Map<String, String> sheets(Source file) {
        Map<String, String> sheets = new LinkedHashMap<>();
        for (TableFormats.Candidate candidate : TableFormats.open(file, null, "")) {
            List<Row> rows = StoredCells.rowsOf(candidate);
            // Of a text's delimiters, the right one gives the keyword of the table a cell of its own.
            if ((!candidate.sheet().isEmpty()
                            || rows.stream()
                                    .flatMap(row -> row.cells().stream())
                                    .anyMatch(cell -> cell.equalsIgnoreCase("CONDITION")))
                    && rows.stream()
                            .flatMap(row -> row.cells().stream())
                            .anyMatch(cell -> startsWith(cell, "RuleTable"))) {
                sheets.putIfAbsent(candidate.sheet(), StoredCells.write(rows));
            }
        }
        return sheets;
    }

    /** Returns the DRL of one sheet. */
    public static String toDrl(String file, String cells) {
        List<List<String>> rows = StoredCells.parse(cells);
        DefaultRuleSheetListener listener = new DefaultRuleSheetListener();
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        int row = 0;
        try {
            listener.startSheet(file);
            for (; row < rows.size(); row++) {
                listener.newRow(row, width);
                for (int column = 0; column < width; column++) {
                    int origin = originOfAPattern(rows, row, column);
                    String cell = cell(rows, row, origin < 0 ? column : origin).replace('\n', ' ');
                    listener.newCell(row, column, cell, origin < 0 ? DataListener.NON_MERGED : origin);
                }
            }
            listener.finishSheet();
            DRLOutput drl = new DRLOutput();
            listener.getRuleSet().renderDRL(drl);
            return onTheirRows(drl.getDRL());
        } catch (RuntimeException e) {
            throw new ProblemException(
                    file, Math.min(row + 1, rows.size()), message("drl.unreadableTable", Message.of(e)));
        }
    }

    /**
     * Cells that were merged across columns leave their text in the first. Returns the column of the pattern that a
     * cell in the row of patterns shares with its neighbours, or -1.
     */
    private static int originOfAPattern(List<List<String>> rows, int row, int column) {
        if (!isACondition(rows, row - 1, column)) {
            return -1;
        }
        int origin = column;
        while (continuesAPattern(rows, row, origin)) {
            origin--;
        }
        boolean isShared = origin < column || continuesAPattern(rows, row, column + 1);
        return isShared && !cell(rows, row, origin).isEmpty() ? origin : -1;
    }

    private static boolean continuesAPattern(List<List<String>> rows, int row, int column) {
        return isACondition(rows, row - 1, column)
                && isACondition(rows, row - 1, column - 1)
                && cell(rows, row, column).isEmpty()
                && !WHOLE_PATTERN.matcher(cell(rows, row + 1, column)).matches();
    }

    private static boolean isACondition(List<List<String>> rows, int row, int column) {
        return cell(rows, row, column).equalsIgnoreCase("CONDITION");
    }

    private static String cell(List<List<String>> rows, int row, int column) {
        return row >= 0
                        && row < rows.size()
                        && column >= 0
                        && column < rows.get(row).size()
                ? rows.get(row).get(column)
                : "";
    }

    private static String onTheirRows(String drl) {
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (String generated : drl.lines().map(String::strip).toList()) {
            Matcher start = ROW_OF_A_RULE.matcher(generated);
            if (start.matches()) {
                int row = Integer.parseInt(start.group(1));
                text.append("\n".repeat(Math.max(0, row - line)));
                line = Math.max(line, row);
            } else {
                int comment = DrlToken.of(generated).stream()
                        .filter(token -> token.kind() == DrlToken.TokenKind.COMMENT)
                        .mapToInt(DrlToken::start)
                        .findFirst()
                        .orElse(generated.length());
                text.append(generated, 0, comment).append(' ');
            }
        }
        return text.toString();
    }

    private static boolean startsWith(String cell, String keyword) {
        return cell.regionMatches(true, 0, keyword, 0, keyword.length());
    }
}
