package org.limen.input.rows;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Memo;
import org.limen.input.cells.CellKind;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.StruckText;
import org.limen.input.columns.CellFit;
import org.limen.input.columns.Field;
import org.limen.input.columns.TextSigns;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;

/** Passes over what people put among a table's rows: blank rows, a repeated header, headings, totals and notes. */
final class NoteFilter implements Predicate<Row> {
    private static final Pattern PROSE =
            Pattern.compile("(?s)[#*※].*|.*[:：。].*|(.*\\s)?\\p{L}{2,}[.,]?\\s.*\\p{L}{2}.*");
    private static final Pattern FOOTNOTE =
            Pattern.compile("(?s)([*†‡¹²³※]+|\\(?\\w\\)|(?i:notes?):)\\s*\\S+\\s+\\S+\\s+\\S.*");
    private static final Pattern TITLE = Pattern.compile("\\p{L}[-\\p{L} /&()']{1,60}");
    private static final int MOST_TITLES = 3;
    private static final Pattern LABEL = Pattern.compile("\\p{L}[\\p{L} .]{1,30}[:：]");
    private static final Pattern FIGURE = Pattern.compile("(?s)[<>≤≥\\s]*\\d.*");

    private final HeadedTable table;
    private final ColumnMap columns;
    private final TableContext context;
    private final Predicate<Row> reader;
    private final boolean hasTotals;
    private final Memo<String, Boolean> isAField;
    private final List<Row> remarks = new ArrayList<>();
    private @Nullable Row heading;
    private final List<Row> titles = new ArrayList<>();
    private @Nullable Row headingOfControls;
    private String lastSample = "";
    private boolean reading = true;
    private boolean afterGap;

    NoteFilter(HeadedTable table, ColumnMap columns, TableContext context, Predicate<Row> reader) {
        this.table = table;
        this.columns = columns;
        this.context = context;
        this.reader = reader;
        this.isAField = new Memo<>(text -> context.fieldOf(text).isPresent());
        this.hasTotals = context.options().kind().fields().contains(Field.DATE);
    }

    @Override
    public boolean test(Row row) {
        int filled = row.filled();
        if (table.form().isLaidOut() && context.options().kind().isResults()) {
            requireNoControlsUnderAHeading(row, filled);
        }
        if (filled == 0 || isHeader(row)) {
            afterGap = filled == 0;
        } else if (!table.form().isLaidOut()) {
            reading = reader.test(row);
        } else if ((filled == 1 && isHeadingOrFootnote(row)) || isTotal(row) || isAStruckEntry(row)) {
            passOver(row);
        } else if (filled == 1 && remarks.isEmpty() && titles.size() < MOST_TITLES && mayBeATitle(row)) {
            titles.add(row);
        } else if (isRemark(row, filled) && remarks.size() < HeadedTable.OPENING_ROWS) {
            remarks.add(row);
        } else {
            reading = (titles.isEmpty() || settleTitles(row))
                    && (remarks.isEmpty() || remarks.stream().allMatch(this::pass))
                    && pass(row);
            remarks.clear();
            afterGap = false;
        }
        return reading;
    }

    /** Remarks after the last row of data are notes; among the data, they are rows that cannot be read. */
    void finish() {
        Map<Boolean, List<Row>> isProse = titles.stream().collect(Collectors.partitioningBy(row -> isRemark(row, 1)));
        if (reading
                && requireNonNull(isProse.get(false)).stream().allMatch(this::pass)
                && (heading == null || reader.test(heading))) {
            requireNonNull(isProse.get(true)).forEach(this::passOver);
            remarks.forEach(this::passOver);
        }
    }

    /**
     * A row such as "Multiresidue analysis: detected" is a heading if a finding follows it, and else a finding itself.
     */
    private boolean pass(Row row) {
        Row held = heading;
        heading = null;
        if (held != null
                && isFinding(row)
                && columns.text(row, Field.SAMPLE).equals(columns.text(held, Field.SAMPLE))) {
            passOver(held.select(List.of(columns.position(Field.ANALYTE), columns.position(Field.RESULT))));
        } else if (held != null && !reader.test(held)) {
            return false;
        }
        heading = namesAnAnalysis(row) ? row : null;
        return heading != null || reader.test(row);
    }

    /** Rows under a heading such as "Quality control" would count for the sample above, unless they name another. */
    private void requireNoControlsUnderAHeading(Row row, int filled) {
        if (filled == 1 && new TextSigns(row.filledCells().get(0)).has("controls")) {
            headingOfControls = row;
        } else if (filled > 1 && !table.isHeader(row)) {
            String sample = columns.text(row, Field.SAMPLE);
            if (headingOfControls != null
                    && (sample.isEmpty() || sample.equals(lastSample))
                    && row.cells().stream().anyMatch(CellFit::isAResult)) {
                throw context.refusal(
                        headingOfControls.line(),
                        message(
                                "rows.controlsUnderAHeading",
                                headingOfControls.filledCells().get(0)));
            }
            headingOfControls = null;
            lastSample = sample;
        }
    }

    /** Words alone on a row, which name nothing that the run knows and tell of no finding, may head the rows below. */
    private boolean mayBeATitle(Row row) {
        int analyte = columns.position(Field.ANALYTE);
        String text = row.filledCells().get(0);
        return context.options().kind().isResults()
                && analyte >= 0
                && (!row.cell(0).isEmpty() || !row.cell(analyte).isEmpty())
                && TITLE.matcher(text).matches()
                && !new TextSigns(text).has("shown")
                && !context.known().isAnAnalyte(text)
                && !context.known().isACommodity(text);
    }

    /** They do if a full row follows. In a table of names and figures alone, they are an analyte without its result. */
    private boolean settleTitles(Row next) {
        String sample = columns.text(next, Field.SAMPLE);
        boolean mayBeSamples = columns.position(Field.SAMPLE) == 0
                && !titles.get(0).cell(0).isEmpty()
                && !sample.matches("(?s).*\\d.*");
        List<Row> held = List.copyOf(titles);
        titles.clear();
        if (next.filled() > 2 && !mayBeSamples) {
            held.forEach(this::passOver);
            return true;
        }
        return held.stream().allMatch(this::pass);
    }

    /** Among results, what is struck out is a withdrawn result, of which its sample must hear. */
    private boolean isAStruckEntry(Row row) {
        return !context.options().kind().isResults()
                && (StruckText.is(row.cell(0)) || row.cell(0).isEmpty())
                && row.filledCells().stream().allMatch(StruckText::is);
    }

    private boolean namesAnAnalysis(Row row) {
        String result = columns.text(row, Field.RESULT);
        return !result.isEmpty()
                && Character.isLetter(result.charAt(0))
                && CellWords.DETECTED.match(result)
                && columns.text(row, Field.UNIT).isEmpty()
                && columns.text(row, Field.LIMIT).isEmpty()
                && Arrays.stream(columns.text(row, Field.ANALYTE).split(" ")).anyMatch(CellWords.ANALYSIS::match);
    }

    private boolean isFinding(Row row) {
        String result = columns.text(row, Field.RESULT);
        return !namesAnAnalysis(row)
                && (result.matches("[>\\d.,]*[1-9].*") || CellWords.DETECTED.match(result.replaceFirst("[(<].*", "")));
    }

    /** A total has no analyte or limit of its own; one that has is a sum, and is judged. */
    private boolean isTotal(Row row) {
        int first = 0;
        while (row.cell(first).isEmpty()) {
            first++;
        }
        String label = row.cell(first);
        // Most rows start with a name that ends in a figure, and need no looking up.
        if (!hasTotals || Character.isDigit(label.charAt(label.length() - 1)) || !CellWords.TOTAL.match(label)) {
            return false;
        }
        boolean hasAnalyte = first != columns.position(Field.ANALYTE)
                && CellKind.of(columns.text(row, Field.ANALYTE)) == CellKind.TEXT;
        boolean hasSample = first != columns.position(Field.SAMPLE)
                && !columns.text(row, Field.SAMPLE).isEmpty();
        return !hasAnalyte
                && !hasSample
                && (first != columns.position(Field.ANALYTE)
                        || (columns.text(row, Field.LIMIT).isEmpty()
                                && !context.known().isAnAnalyte(label)));
    }

    private static boolean isHeadingOrFootnote(Row row) {
        return row.cell(0).endsWith(":") || FOOTNOTE.matcher(row.cell(0)).matches();
    }

    /** A second header that differs from the first may change what the rows below it mean, so it is refused. */
    private boolean isHeader(Row row) {
        if (table.isHeader(row)) {
            return true;
        }
        int sample = columns.position(Field.SAMPLE);
        boolean underItsOwnName =
                sample >= 0 && !row.cell(sample).isEmpty() && row.cell(sample).equals(columns.name(Field.SAMPLE));
        if (table.form().isLaidOut() && (underItsOwnName || namesFields(row))) {
            throw context.refusal(row.line(), message("rows.secondTable"));
        }
        return false;
    }

    /** Tells whether a row has headers where its analyte and its result should be. */
    private boolean namesFields(Row row) {
        String result = columns.text(row, Field.RESULT);
        return !result.isEmpty()
                && Character.isLetter(result.charAt(0))
                && isAField.get(result)
                && isAField.get(columns.text(row, Field.ANALYTE));
    }

    /**
     * A remark is prose in the first cell. A sentence with commas fills more cells, but then follows a blank row; so
     * does a line of signatures, which starts with a label.
     */
    private boolean isRemark(Row row, int filled) {
        String first = row.cell(0);
        boolean isSigned = (first.indexOf(':') > 0 || first.indexOf('：') > 0)
                && LABEL.matcher(first).lookingAt()
                && row.cells().stream().noneMatch(cell -> CellFit.isAResult(cell) || CellWords.DETECTED.match(cell));
        if (filled > 1
                && !isSigned
                && !(afterGap && row.size() < table.columns().size())) {
            return false;
        }
        return PROSE.matcher(first).matches()
                && row.cells().stream()
                        .skip(1)
                        .noneMatch(cell ->
                                FIGURE.matcher(cell).matches() && !(isSigned && CellKind.of(cell) == CellKind.DATE));
    }

    private void passOver(Row row) {
        context.passedOver().add(row);
        context.notice(row.line(), message("rows.takenAsNote", String.join(" ", row.filledCells())));
    }
}
