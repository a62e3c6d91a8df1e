package org.limen.input.header;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.limen.decision.FileReading.ColumnRole;
import org.limen.decision.FileReading.ColumnUse;
import org.limen.input.columns.Field;
import org.limen.input.columns.SourceColumn;
import org.limen.input.layout.TableOptions;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** One file as it is being read: its options, what the run knows, and what has been noted about it. */
public final class TableContext {
    private static final int MOST_NOTICES = 100;

    private final String file;
    private final TableOptions options;
    private final KnownNames known;
    private final Set<Problem> notices = Collections.synchronizedSet(new LinkedHashSet<>());
    private final List<ColumnUse> consumed = new ArrayList<>();
    private final PassedOver passedOver = new PassedOver();

    /** Starts on a file. */
    public TableContext(String file, TableOptions options, KnownNames known) {
        this.file = file;
        this.options = options;
        this.known = known;
    }

    /** Returns the file's name. */
    public String file() {
        return file;
    }

    /** Returns how it is to be read. */
    public TableOptions options() {
        return options;
    }

    /** Returns what the rest of the run knows. */
    public KnownNames known() {
        return known;
    }

    /** Maps a table's columns as they stand. */
    public ColumnMap map(HeadedTable table) {
        ColumnMap map = map(table.columns());
        Map<Field, String> details = new EnumMap<>(Field.class);
        options.above().forEach((field, pattern) -> details.put(field, detail(table, field, pattern)));
        map.fix(details);
        return map;
    }

    /** Maps some columns. */
    public ColumnMap map(List<SourceColumn> columns) {
        return new ColumnMap(columns, options, known);
    }

    /** Without its detail, a table for one food would pass for one of all foods. */
    private String detail(HeadedTable table, Field field, Pattern pattern) {
        List<String> found = table.above().stream()
                .flatMap(row ->
                        pattern.matcher(String.join(" ", row.filledCells())).results())
                .map(match -> requireNonNullElse(match.group(1), "").strip())
                .distinct()
                .toList();
        if (found.size() != 1 || found.get(0).isEmpty()) {
            throw refusal(table.line(), message("header.lineAboveMissing", field, pattern.pattern()));
        }
        return found.get(0);
    }

    /** Returns the field that a label means, as it would if it were a header. */
    public Optional<Field> fieldOf(String label) {
        ColumnMap map = map(List.of(SourceColumn.of(label, 0)));
        return options.kind().fields().stream()
                .filter(field -> map.position(field) >= 0)
                .findFirst();
    }

    /** Notes something that the user should hear of. */
    public void notice(int line, Message message) {
        if (notices.size() < MOST_NOTICES) {
            notices.add(Problem.at(file, line, message));
        }
    }

    /** Returns the rows and sheets that gave nothing to the table so far. */
    public PassedOver passedOver() {
        return passedOver;
    }

    /** Returns what was noted so far. */
    public List<Problem> notices() {
        return List.copyOf(notices);
    }

    /** Notes a column that a shape has read, and that is no longer among the table's. */
    public void consume(SourceColumn column, String as) {
        consumed.add(new ColumnUse(column.text(), column.place(), ColumnRole.READ, as));
    }

    public List<ColumnUse> consumed() {
        return consumed;
    }

    /** Returns a problem that refuses the file. */
    public ProblemException refusal(int line, Message message) {
        return new ProblemException(file, line, message);
    }
}
