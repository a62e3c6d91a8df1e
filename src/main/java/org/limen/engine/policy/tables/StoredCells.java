package org.limen.engine.policy.tables;

import static org.limen.problem.Message.message;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;
import org.limen.input.formats.Row;
import org.limen.input.formats.TableFormats;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;

/** A sheet as a pack keeps it: one JSON array of cells on each line, which is the row's own. */
final class StoredCells {
    private static final JsonMapper JSON = new JsonMapper();

    private StoredCells() {}

    static String write(List<Row> rows) {
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (Row row : rows) {
            text.append("\n".repeat(Math.max(0, row.line() - line)))
                    .append(JSON.valueToTree(row.cells()).toString());
            line = row.line();
        }
        return text.toString();
    }

    static List<List<String>> parse(String cells) {
        return cells.lines()
                .map(line -> line.isEmpty() ? List.<String>of() : cellsOf(line))
                .toList();
    }

    /** A text does not parse under a delimiter that is not its own. */
    static List<Row> rowsOf(TableFormats.Candidate candidate) {
        try {
            return candidate.table().head(Integer.MAX_VALUE);
        } catch (ProblemException e) {
            if (candidate.format() == TableFormats.FileForm.WORKBOOK) {
                throw e;
            }
            return List.of();
        }
    }

    private static List<String> cellsOf(String line) {
        try {
            return List.of(JSON.readValue(line, String[].class));
        } catch (JsonProcessingException e) {
            throw new BadValueException(message("drl.damagedTable"));
        }
    }
}
