package org.limen.input.rows;

import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderNames;
import org.limen.input.formats.Row;
import org.limen.input.formats.Table;
import org.limen.input.formats.TableFormats.FileForm;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.HeaderCheck;
import org.limen.input.header.TableContext;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** A table's data rows, and what their columns mean. */
public final class MappedTable {

    private final HeadedTable table;
    private final TableContext context;
    private final ColumnMap columns;
    private final Table data;
    private final Notation notation;
    private final int width;
    private final List<Integer> otherSampleColumns;

    /** Maps a table as it stands; {@link HeaderCheck} says whether that is enough to read it. */
    public MappedTable(HeadedTable table, TableContext context) {
        this.table = table;
        this.context = context;
        this.columns = context.map(table);
        this.data = withoutNotes(table.rows());
        this.notation = new Notation(data, columns, context.options());
        this.otherSampleColumns = columns.unread().stream()
                .filter(i -> !context.options().named().containsKey(Field.SAMPLE)
                        && !columns.columns().get(i).isACounter())
                .filter(i -> HeaderNames.fieldsOf(columns.columns().get(i).header())
                                .contains(Field.SAMPLE)
                        && !Set.of("id", "code")
                                .contains(columns.columns().get(i).header().key()))
                .toList();
        int headers = table.columns().size();
        this.width = table.form() != FileForm.COMMA_SEPARATED
                ? Integer.MAX_VALUE
                : Math.max(
                        headers,
                        table.rows().head(HeadedTable.OPENING_ROWS).stream()
                                .filter(row ->
                                        row.filled() > 1 && row.cell(headers).isEmpty())
                                .mapToInt(Row::size)
                                .min()
                                .orElse(0));
    }

    /** Maps a table of the given shape, unless its header cannot serve or does not fit its layout. */
    public static MappedTable checked(HeadedTable table, String shape, TableContext context) {
        HeaderCheck.require(table, shape, context);
        return new MappedTable(table, context);
    }

    /** Returns the file's name. */
    public String file() {
        return context.file();
    }

    /** Returns the file's options, and what has been noted about it. */
    public TableContext context() {
        return context;
    }

    /** Returns the table before it was mapped. */
    public HeadedTable source() {
        return table;
    }

    /** Returns which column holds which field. */
    public ColumnMap columns() {
        return columns;
    }

    Notation notation() {
        return notation;
    }

    /** Reads a date as this table writes them. */
    public LocalDate date(String cell) {
        return notation.date(cell);
    }

    /** Returns the data rows. */
    public Table data() {
        return data;
    }

    /** Returns its first rows of data. A fault further down is reported when the rows are read. */
    public List<Row> opening(int most) {
        List<Row> rows = new ArrayList<>();
        try {
            data.read(row -> rows.add(row) && rows.size() < most);
        } catch (ProblemException e) {
            if (rows.size() < HeadedTable.OPENING_ROWS) {
                throw e;
            }
        }
        return rows;
    }

    /** Returns the data among some rows of this table, without blank rows, headings, totals and notes. */
    public Table withoutNotes(Table rows) {
        return reader -> {
            NoteFilter filter = new NoteFilter(table, columns, context, reader);
            rows.read(filter);
            filter.finish();
        };
    }

    /** Reads every row of a small table, and stops with all the problems if there are any. */
    public <T> List<T> readAll(Function<RowCells, T> reader) {
        List<T> values = new ArrayList<>();
        readEach(cells -> values.add(reader.apply(cells)));
        return values;
    }

    /** Reads every row of a table of any size, and stops with all the problems if there are any. */
    public void readEach(Consumer<RowCells> reader) {
        List<Problem> problems = new ArrayList<>();
        LongAdder rows = new LongAdder();
        data.read(row -> {
            RowCells cells = new RowCells(this, row);
            reader.accept(cells);
            rows.increment();
            problems.addAll(cells.problems());
            return problems.size() < HeadedTable.OPENING_ROWS;
        });
        if (rows.sum() == 0) {
            problems.add(Problem.at(file(), 0, message("rows.none")));
        }
        if (!problems.isEmpty()) {
            throw new ProblemException(problems);
        }
    }

    /** Tells whether a row has more cells than the header, as an unquoted decimal comma gives it. */
    public boolean overflows(Row row) {
        if (table.form() == FileForm.WORKBOOK) {
            return false;
        }
        for (int i = table.columns().size(); i < row.size(); i++) {
            if (!row.cell(i).isEmpty() || i >= width) {
                return true;
            }
        }
        return false;
    }

    /** Returns a row that was made from one of this table's, still with a cell too many if that one had. */
    public Row derived(Row original, Row made) {
        return overflows(original) ? made.and("overflow") : made;
    }

    /** Returns the positions of the columns whose headers may name the sample, besides the one that does. */
    List<Integer> otherSampleColumns() {
        return otherSampleColumns;
    }
}
