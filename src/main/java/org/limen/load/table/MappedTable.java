package org.limen.load.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.limen.io.table.Row;
import org.limen.io.table.Table;
import org.limen.io.table.TableFormats;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** A table whose header has been found: its data rows, and what their columns mean. */
public final class MappedTable {

    /** How far down the header may stand, and how many rows show what the table is like. */
    public static final int OPENING_ROWS = 100;

    private final String file;
    private final TableFormats.FileForm format;
    private final Table data;
    private final ColumnMap columns;
    private final Notation notation;
    private final int width;
    private final Set<Problem> notices;

    /** Takes the rows below a header, blank ones and notes among them. */
    public MappedTable(String file, TableFormats.FileForm format, Table below, ColumnMap columns, ReadOptions options) {
        this(file, format, below, columns, options, Collections.synchronizedSet(new LinkedHashSet<>()));
    }

    private MappedTable(
            String file,
            TableFormats.FileForm format,
            Table below,
            ColumnMap columns,
            ReadOptions options,
            Set<Problem> notices) {
        this.notices = notices;
        this.file = file;
        this.format = format;
        this.columns = columns;
        this.data = reader -> withoutNotes(below, reader);
        this.notation = new Notation(data, columns, options);
        this.width = Math.max(
                columns.headers().size(),
                below.head(OPENING_ROWS).stream()
                        .filter(row -> row.filled() > 1
                                && row.cell(columns.headers().size()).isEmpty())
                        .mapToInt(Row::size)
                        .min()
                        .orElse(0));
    }

    /** Returns a sheet whose rows are made from this one's, and which tells what either passed over. */
    public MappedTable reshaped(
            TableFormats.FileForm newFormat, Table rows, ColumnMap newColumns, ReadOptions options) {
        return new MappedTable(file, newFormat, rows, newColumns, options, notices);
    }

    public String file() {
        return file;
    }

    public TableFormats.FileForm format() {
        return format;
    }

    public ColumnMap columns() {
        return columns;
    }

    Notation notation() {
        return notation;
    }

    /** Returns the data rows. */
    public Table data() {
        return data;
    }

    /** Returns what was passed over so far, for the user to hear. */
    public List<Problem> notices() {
        return List.copyOf(notices);
    }

    public void notice(int line, String message) {
        notices.add(Problem.at(file, line, message));
    }

    /** Reads every row of a small table, and stops with all the problems if there are any. */
    public <T> List<T> readAll(Function<RowCells, T> reader) {
        List<T> values = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        data.read(row -> {
            RowCells cells = new RowCells(this, row);
            values.add(reader.apply(cells));
            problems.addAll(cells.problems());
            return problems.size() < OPENING_ROWS;
        });
        if (values.isEmpty()) {
            problems.add(Problem.at(file, 0, "there are no rows below the header; check that it is the right file"));
        }
        if (!problems.isEmpty()) {
            throw new ProblemException(problems);
        }
        return values;
    }

    /** Tells whether a row has more cells than the header, as an unquoted decimal comma gives it. */
    public boolean overflows(Row row) {
        if (format == TableFormats.FileForm.WORKBOOK) {
            return false;
        }
        for (int i = columns.headers().size(); i < row.size(); i++) {
            if (!row.cell(i).isEmpty() || (i >= width && format == TableFormats.FileForm.COMMA_SEPARATED)) {
                return true;
            }
        }
        return false;
    }

    private void withoutNotes(Table below, Predicate<Row> reader) {
        NoteFilter filter = new NoteFilter(reader);
        below.read(filter);
        filter.finish();
    }

    private void passOver(Row row) {
        if (notices.size() < OPENING_ROWS) {
            notice(
                    row.line(),
                    Problem.quote(String.join(" ", row.cells()).strip()) + " is taken as a note, not as data");
        }
    }

    /** Tells whether this is a form that people lay out by hand, with headings and notes among the rows. */
    private boolean isText() {
        return format != TableFormats.FileForm.JSON && format != TableFormats.FileForm.XML;
    }

    /** A second header that differs from the first may change what the rows below it mean, so it is refused. */
    private boolean isHeader(Row row) {
        int sample = columns.position(Field.SAMPLE);
        for (int i = 0; i < columns.headers().size(); i++) {
            if (!row.cell(i).equals(columns.headers().get(i).text())) {
                if (sample >= 0 && isText() && row.cell(sample).equals(columns.name(Field.SAMPLE))) {
                    throw new ProblemException(
                            file,
                            row.line(),
                            "a second table with other headers starts here; give it a file or sheet of its own");
                }
                return false;
            }
        }
        return true;
    }

    /** A remark is prose in the first cell. A sentence with commas fills more cells, but then follows a blank row. */
    private boolean isRemark(Row row, int filled, boolean afterGap) {
        if (filled > 1 && !(afterGap && row.size() < columns.headers().size())) {
            return false;
        }
        String first = row.cell(0);
        if (!isText() || !first.matches("(?s)[#*].*|.*[:：].*|(.*\\s)?\\p{L}{2,}[.,]?\\s.*\\p{L}{2}.*")) {
            return false;
        }
        return row.cells().stream().skip(1).noneMatch(cell -> cell.matches("(?s)[<>≤≥\\s]*\\d.*"));
    }

    /** Passes over blank rows, a repeated header, and remarks after the last row of data. */
    private final class NoteFilter implements Predicate<Row> {
        private final Predicate<Row> reader;
        private final List<Row> remarks = new ArrayList<>();
        private boolean reading = true;
        private boolean afterGap;

        NoteFilter(Predicate<Row> reader) {
            this.reader = reader;
        }

        @Override
        public boolean test(Row row) {
            int filled = row.filled();
            if (filled == 0 || isHeader(row)) {
                afterGap = filled == 0;
            } else if (filled == 1 && row.cell(0).endsWith(":") && isText()) {
                passOver(row);
            } else if (isRemark(row, filled, afterGap) && remarks.size() < OPENING_ROWS) {
                remarks.add(row);
            } else {
                reading = (remarks.isEmpty() || remarks.stream().allMatch(reader)) && reader.test(row);
                remarks.clear();
                afterGap = false;
            }
            return reading;
        }

        void finish() {
            if (reading) {
                remarks.forEach(MappedTable.this::passOver);
            }
        }
    }
}
