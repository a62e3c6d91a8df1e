package org.limen.load.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.limen.decision.FileReading;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** One file as it is being read: its options, what the run knows, and what has been noted about it. */
public final class TableContext {
    private static final int MOST_NOTICES = 100;

    private final String file;
    private final TableOptions options;
    private final KnownNames known;
    private final Set<Problem> notices = Collections.synchronizedSet(new LinkedHashSet<>());
    private final List<FileReading.ColumnUse> consumed = new ArrayList<>();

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
        return new ColumnMap(table.columns(), options);
    }

    /** Returns the field that a label means, as it would if it were a header. */
    public Optional<Field> fieldOf(String label) {
        ColumnMap map = new ColumnMap(List.of(SourceColumn.of(label, 0)), options);
        return options.kind().fields().stream().filter(map::has).findFirst();
    }

    /** Notes something that the user should hear of. */
    public void notice(int line, String message) {
        if (notices.size() < MOST_NOTICES) {
            notices.add(Problem.at(file, line, message));
        }
    }

    /** Returns what was noted so far. */
    public List<Problem> notices() {
        return List.copyOf(notices);
    }

    /** Notes a column that a shape has read, and that is no longer among the table's. */
    public void consume(SourceColumn column, String as) {
        consumed.add(new FileReading.ColumnUse(column.text(), column.place(), FileReading.ColumnRole.READ, as));
    }

    List<FileReading.ColumnUse> consumed() {
        return consumed;
    }

    /** Returns a problem that refuses the file. */
    public ProblemException refusal(int line, String message) {
        return new ProblemException(file, line, message);
    }
}
