package org.limen.input.header;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.input.cells.CellKind;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.UnitWithBasis;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.columns.SourceColumn;
import org.limen.input.columns.TableKind;
import org.limen.input.formats.Row;
import org.limen.input.formats.TableFormats;
import org.limen.input.formats.TableFormats.FileForm;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** Finds the header: the row, under any delimiter or on any sheet, that names the most fields. */
public final class HeaderSearch {
    private final TableContext context;

    /** A row that may be the header, with those above it. */
    private record HeaderGuess(TableFormats.Candidate candidate, List<Row> above, Row row, ColumnMap columns) {}

    /** Searches one file. */
    public HeaderSearch(TableContext context) {
        this.context = context;
    }

    /** Returns the table below the likeliest header, on the named sheet if the name is not empty. */
    public HeadedTable find(String sheetName, List<TableFormats.Candidate> all) {
        List<HeaderGuess> guesses = new ArrayList<>();
        List<ProblemException> failures = new ArrayList<>();
        for (TableFormats.Candidate candidate : onSheet(sheetName, all)) {
            List<HeaderGuess> rows = new ArrayList<>();
            try {
                candidate.table().read(row -> consider(candidate, row, rows));
            } catch (ProblemException e) {
                failures.add(e);
            }
            rows.stream()
                    .max(order())
                    .map(likeliest -> firstTable(rows, likeliest))
                    .ifPresent(guesses::add);
        }
        HeaderGuess best = guesses.stream()
                .max(order())
                .filter(guess -> failures.isEmpty() || guess.columns.score() > 0)
                .orElseThrow(() -> failures.isEmpty() ? noRows() : failures.get(failures.size() - 1));
        // A sheet that cannot be read may be one of results too.
        if (!failures.isEmpty() && best.candidate.format() == FileForm.WORKBOOK) {
            throw failures.get(0);
        }
        best.above.stream()
                .filter(row -> row.filled() > 2 && hasFigures(row) && !startsWithALabel(row))
                .findFirst()
                .ifPresent(row -> accountFor(row, best));
        if (!best.candidate.guessedEncoding().isEmpty()) {
            context.notice(0, message("header.notUtf8", best.candidate.guessedEncoding()));
        }
        best.above.forEach(context.passedOver()::add);
        for (Row comment :
                context.options().kind().isResults() ? best.candidate.table().comments() : List.<Row>of()) {
            context.passedOver().add(comment);
            context.notice(comment.line(), message("header.comment", comment.cell(0)));
        }
        all.stream()
                .filter(other -> !other.sheet().equals(best.candidate.sheet()))
                .forEach(other -> context.passedOver().addSheet(other.sheet(), other.table()));
        context.passedOver().hiddenSheets().forEach(name -> context.notice(0, message("header.hiddenSheet", name)));
        List<HeadedTable> rivals = guesses.stream()
                .filter(guess -> !guess.candidate.sheet().equals(best.candidate.sheet()) && rivals(guess, best))
                .map(guess -> table(guess, List.of()))
                .toList();
        return table(best, rivals);
    }

    private ProblemException noRows() {
        return new ProblemException(Stream.concat(
                        Stream.of(message("header.noRows")),
                        context.passedOver().hiddenSheets().stream().map(name -> message("header.hiddenSheet", name)))
                .map(trouble -> Problem.at(context.file(), 0, trouble))
                .toList());
    }

    /** An earlier header with figures below it is that of a table too, whose rows must not be taken for titles. */
    private HeaderGuess firstTable(List<HeaderGuess> rows, HeaderGuess likeliest) {
        HeaderGuess header = null;
        for (HeaderGuess guess : rows.subList(0, likeliest.above.size())) {
            if (!hasFigures(guess.row)) {
                boolean namesARequiredField = guess.columns.missing().size()
                        < context.options().kind().required().size();
                header = namesARequiredField
                                && guess.row.filled() > 1
                                && !guess.row.filledCells().get(0).matches("(?s).*[:：].*")
                        ? guess
                        : header;
            } else if (header != null && (!isADetail(guess.row, header.row) || recursBelow(guess.row, likeliest))) {
                return header;
            }
        }
        return likeliest;
    }

    /** Figures above the header are passed over, unless a unit beside them shows that they may be results. */
    private void accountFor(Row above, HeaderGuess header) {
        Message message = message("header.figuresAboveHeader", header.row.line());
        if (above.cells().stream().anyMatch(cell -> CellKind.of(cell) == CellKind.UNIT)) {
            throw context.refusal(above.line(), message("header.tableAboveHeader", message));
        }
        context.notice(above.line(), message("header.notRead", message));
    }

    private static boolean hasFigures(Row row) {
        return row.filledCells().stream()
                .skip(1)
                .anyMatch(cell -> CellKind.of(cell) == CellKind.NUMBER
                        || cell.matches("[<>≤≥]\\s*[\\p{L}\\d.,]+")
                        || CellWords.NOT_DETECTED.match(cell)
                        || CellWords.DETECTED.match(cell));
    }

    /** A label that the table below has among its cells is the name of a sample. */
    private static boolean recursBelow(Row above, HeaderGuess header) {
        String label = Names.idKey(above.filledCells().get(0));
        return !header.row.cells().contains(above.filledCells().get(0))
                && opening(header).stream()
                        .flatMap(row -> row.filledCells().stream().limit(2))
                        .anyMatch(cell -> Names.idKey(cell).equals(label));
    }

    /** "Farm A" looks like a label, yet is a sample below a header; details start otherwise, as in "Sample, H-77". */
    private boolean isADetail(Row row, Row first) {
        boolean mayBeDetails = first.filledCells().get(1).matches("(?s).*\\d.*")
                && !context.known().isAnAnalyte(first.filledCells().get(1));
        return startsWithALabel(row)
                && (mayBeDetails || row.filledCells().get(0).matches(".*[:：]"));
    }

    /** A detail above a table, such as a weight, is a label with its value. */
    private boolean startsWithALabel(Row row) {
        String first = row.filledCells().get(0);
        return first.matches(".*[:：]")
                || (!first.matches("(?s).*\\d.*")
                        && (context.fieldOf(first).isPresent()
                                || new HeaderSigns(ColumnHeader.of(first)).isHarmless()));
    }

    private List<TableFormats.Candidate> onSheet(String name, List<TableFormats.Candidate> all) {
        List<TableFormats.Candidate> chosen = all.stream()
                .filter(candidate -> name.isEmpty()
                        ? !candidate.hidden()
                        : Names.fold(candidate.sheet()).equals(Names.fold(name)))
                .toList();
        all.stream()
                .filter(sheet -> sheet.hidden() && !chosen.contains(sheet))
                .forEach(sheet -> context.passedOver().addHiddenSheet(sheet.sheet()));
        if (chosen.isEmpty() && !name.isEmpty()) {
            boolean workbook = all.get(0).format() == FileForm.WORKBOOK;
            throw context.refusal(
                    0,
                    message(
                            "header.unknownSheet",
                            name,
                            workbook
                                    ? Names.choices(
                                            name,
                                            all.stream()
                                                    .map(TableFormats.Candidate::sheet)
                                                    .toList())
                                    : message("header.notAWorkbook")));
        }
        return chosen;
    }

    /** Takes a row as a guess, and tells whether to look further. A list of records has its header on line 0. */
    private boolean consider(TableFormats.Candidate candidate, Row row, List<HeaderGuess> earlier) {
        if (row.filled() == 0) {
            return row.line() > 0;
        }
        HeaderGuess guess = new HeaderGuess(
                candidate, earlier.stream().map(HeaderGuess::row).toList(), row, context.map(SourceColumn.of(row)));
        earlier.add(guess);
        return earlier.size() < HeadedTable.OPENING_ROWS
                && row.line() > 0
                && !guess.columns.missing().isEmpty();
    }

    /**
     * Tells whether a guess may be a table of the same kind as the best, whose rows would be lost if it were passed
     * over.
     */
    private boolean rivals(HeaderGuess guess, HeaderGuess best) {
        TableKind kind = context.options().kind();
        int found = kind.required().size() - guess.columns.missing().size();
        boolean withUnits = guess.columns.columns().stream()
                .anyMatch(column -> !column.header().unit().isEmpty());
        return found > 1
                || (found == 1
                        && kind.isResults()
                        && (withUnits || guess.columns.missing().equals(best.columns.missing())));
    }

    /**
     * Joins a second header row that holds only units to the first. In a workbook, a column may also have no header.
     */
    private static HeadedTable table(HeaderGuess guess, List<HeadedTable> rivals) {
        Row header = guess.row;
        List<Row> opening = opening(guess);
        if (header.line() > 0 && !opening.isEmpty() && holdsOnlyUnits(opening.get(0))) {
            Row units = opening.get(0);
            header = new Row(
                    units.line(),
                    IntStream.range(0, header.size())
                            .mapToObj(i -> guess.row.cell(i)
                                    + (UnitWithBasis.find(units.cell(i)).isPresent() ? " " + units.cell(i) : ""))
                            .toList());
        }
        int headerLine = header.line();
        List<Row> data = opening.stream().filter(row -> row.line() > headerLine).toList();
        if (guess.candidate.format() == FileForm.WORKBOOK) {
            int width = opening.stream().mapToInt(Row::size).reduce(header.size(), Math::max);
            header = header.select(IntStream.range(0, width).boxed().toList());
        }
        return new HeadedTable(
                guess.candidate.format(),
                guess.candidate.sheet(),
                guess.above,
                header.line(),
                SourceColumn.of(header, data),
                guess.candidate.table().after(header.line()),
                rivals);
    }

    /** A fault further down is reported when the rows are read, after anything that is wrong with the header. */
    private static List<Row> opening(HeaderGuess guess) {
        try {
            return guess.candidate.table().after(guess.row.line()).head(HeadedTable.OPENING_ROWS);
        } catch (ProblemException e) {
            return List.of();
        }
    }

    private static boolean holdsOnlyUnits(Row row) {
        return row.filled() > 0
                && row.cells().stream()
                        .allMatch(cell -> cell.matches("[-–—/()\\[\\] ]*")
                                || UnitWithBasis.find(cell).isPresent());
    }

    /** Of equals, {@code max} keeps the first. Where nothing is recognised, the widest row is the likeliest header. */
    private static Comparator<HeaderGuess> order() {
        return Comparator.<HeaderGuess>comparingInt(guess -> guess.columns.score())
                .thenComparingInt(guess -> guess.row.filled());
    }
}
