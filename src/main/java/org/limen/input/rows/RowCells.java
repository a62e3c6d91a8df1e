package org.limen.input.rows;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Percent;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.ErrorValues;
import org.limen.input.cells.NumberParser;
import org.limen.input.cells.NumberParser.DecimalMark;
import org.limen.input.cells.ResultCell;
import org.limen.input.columns.Field;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.layout.LimitConventions;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/** One row being read. A cell that cannot be read becomes a problem, and reading goes on to find the others. */
public final class RowCells {

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private static final Memo<String, Boolean> NOTHING =
            new Memo<>(text -> text.matches("[-–—/]+") || (!text.startsWith("#") && CellWords.EMPTY.match(text)));

    private final MappedTable table;
    private final ColumnMap columns;
    private final Row row;
    private final boolean neverThousands;
    private @Nullable String readAsThousands;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();

    /** Starts on a row as its table is mapped. */
    public RowCells(MappedTable table, Row row) {
        this(table, table.columns(), row, false);
    }

    /**
     * Starts on another reading of a row.
     *
     * @param neverThousands whether a number such as 1.500 is a decimal, whatever the file's decimal mark
     */
    public RowCells(MappedTable table, ColumnMap columns, Row row, boolean neverThousands) {
        this.table = table;
        this.columns = columns;
        this.row = row;
        this.neverThousands = neverThousands;
        if (table.overflows(row)) {
            problems.add(Problem.at(
                    table.file(),
                    row.line(),
                    message("rows.tooManyCells", row.size(), columns.columns().size())));
        }
    }

    /** Returns the row's line in its file. */
    public int line() {
        return row.line();
    }

    /** Returns how the table's limits are meant. */
    public LimitConventions conventions() {
        return table.context().options().layout().rules().conventions();
    }

    /** Returns which column holds which field. */
    public ColumnMap columns() {
        return columns;
    }

    /** Returns a field's cell, or empty. */
    public String text(Field field) {
        return columns.text(row, field);
    }

    /** Returns the text of the first of two fields that has any. */
    public String text(Field field, Field otherwise) {
        return text(field).isEmpty() ? text(otherwise) : text(field);
    }

    /** Reads a cell; null if it is empty, says "not applicable", or is a problem. */
    public <T> @Nullable T read(Field field, Function<String, @Nullable T> parser) {
        String text = text(field);
        return text.isEmpty() || isNothing(text) ? null : attempt(field, parser);
    }

    /** Reads a cell that the row can do without; one that cannot be read gets a note instead of a problem. */
    public <T> @Nullable T readOrNote(Field field, Function<String, T> parser) {
        return read(field, text -> {
            try {
                return parser.apply(text);
            } catch (BadValueException e) {
                notes.add(message("rows.fieldNotRead", field, Message.of(e)));
                return null;
            }
        });
    }

    /** Reads a cell that must be filled; null if it is a problem. */
    public <T> @Nullable T require(Field field, Function<String, @Nullable T> parser) {
        if (text(field).isEmpty()) {
            problem(field, message("rows.blankField", field, field == Field.RESULT ? message("rows.orNonDetect") : ""));
            return null;
        }
        return attempt(field, parser);
    }

    private <T> @Nullable T attempt(Field field, Function<String, @Nullable T> parser) {
        try {
            return parser.apply(text(field));
        } catch (BadValueException e) {
            problem(field, Message.of(e));
            return null;
        }
    }

    /** Tells whether a filled cell only says that it does not apply. A spreadsheet's #N/A is an error instead. */
    public static boolean isNothing(String text) {
        return !Character.isDigit(text.charAt(0)) && NOTHING.get(text);
    }

    /** Reads a number that stands in a field's cell. */
    public BigDecimal number(Field field, String text) {
        return NumberParser.parse(NumberParser.isPlain(text) ? text : ResultCell.tidy(text), unsettled -> {
            if (neverThousands) {
                return unsettled.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
            }
            DecimalMark mark = row.isNumber(columns().position(field))
                    ? DecimalMark.POINT
                    : table.notation().mark(unsettled);
            if (unsettled.contains(mark == DecimalMark.POINT ? "," : ".")) {
                readAsThousands = table.notation().isGiven(mark) ? readAsThousands : unsettled;
                notes.add(
                        message("rows.readByDecimalMark", unsettled, unsettled.replaceAll("[.,]", ""), Names.of(mark)));
            }
            return mark;
        });
    }

    /** Reads a cell that holds a number above zero. */
    @Nullable
    public BigDecimal positive(Field field) {
        return read(field, text -> positive(field, text));
    }

    /** Reads a number in a field that must be above zero. */
    public BigDecimal positive(Field field, String text) {
        BigDecimal number = number(field, text);
        if (number.signum() <= 0) {
            throw new BadValueException(message("methods.notPositive", text));
        }
        return number;
    }

    /** Reads a cell that is in per cent, with or without the sign. */
    public Percent percent(Field field, String text) {
        return Percent.ofPoints(number(
                field, text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text));
    }

    /**
     * Reads a recovery. A bare 0.85 is more likely a fraction than 0.85 %, and would multiply a result by a hundred.
     */
    public Percent recovery(Field field, String text) {
        Percent recovery = percent(field, text);
        if (recovery.fraction().signum() <= 0
                || (!text.endsWith("%")
                        && recovery.fraction().multiply(HUNDRED).compareTo(BigDecimal.valueOf(2)) <= 0)) {
            throw new BadValueException(message("rows.notARecovery", text));
        }
        return recovery;
    }

    /** Returns a field's date, if it has one that can be read. */
    @Nullable
    public LocalDate date(Field field) {
        return read(field, table.notation()::date);
    }

    /** Returns the two days that the sample's date may be, day first and month first; none if it is one or no date. */
    public List<LocalDate> openDays() {
        return text(Field.DATE).isEmpty() ? List.of() : table.notation().openDays(text(Field.DATE));
    }

    /** Returns what the columns that might name the sample instead say, each after its header. */
    public String otherSample() {
        String said = "";
        for (int position : table.otherSampleColumns()) {
            said = (said.isEmpty() ? "" : said + ", ")
                    + columns.columns().get(position).name() + " " + row.cell(position);
        }
        return said;
    }

    /** Returns a date that no decision rests on, or null if the cell has none that can be read. */
    public @Nullable LocalDate dateIfAny(Field field) {
        try {
            return text(field).isEmpty()
                    ? null
                    : table.notation().date(text(field).replaceFirst("(?<=\\d)T\\d.*", ""));
        } catch (BadValueException e) {
            return null;
        }
    }

    /** Notes what is wrong with a field's cell. */
    public void problem(Field field, Message message) {
        problems.add(new Problem(table.file(), row.line(), header(field), text(field), message));
    }

    /** Returns what has been found wrong so far. */
    public List<Problem> problems() {
        return problems;
    }

    /** Makes a problem of each of some fields that shows a spreadsheet's error, where any text would otherwise do. */
    public void refuseErrors(List<Field> fields) {
        for (Field field : fields) {
            if (ErrorValues.isError(text(field))) {
                problem(field, message("rows.cellShowsError", text(field)));
            }
        }
    }

    /**
     * Returns a number that was read as thousands on the evidence of the file's other numbers alone, if there was one.
     */
    public @Nullable String readAsThousands() {
        return readAsThousands;
    }

    /** Returns the row itself. */
    public Row row() {
        return row;
    }

    /** In a row that a shape made, a result is known by the column in which it stood. */
    private String header(Field field) {
        return columns.has(Field.FROM_COLUMN)
                        && columns.position(field) >= 0
                        && columns.columns().get(columns.position(field)).place() < 0
                ? text(Field.FROM_COLUMN)
                : columns.name(field);
    }

    /** Returns what should be said about how the row was read. */
    public List<Message> notes() {
        return notes;
    }
}
