package org.limen.load.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.io.cells.UnitWithBasis;
import org.limen.io.files.Source;
import org.limen.io.table.Row;
import org.limen.io.table.Table;
import org.limen.io.table.TableFormats;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.text.Names;

/** Finds the header: the row, under any delimiter or on any sheet, that names the most fields. */
public final class HeaderSearch {

    private final Source source;
    private final TableKind kind;
    private final ReadOptions options;
    private final Map<Field, String> named = new EnumMap<>(Field.class);

    /** A row that may be the header. */
    public record HeaderGuess(TableFormats.Candidate candidate, Row row, ColumnMap columns) {

        /**
         * Tells whether this may be a table of the same kind as another, whose rows would be lost if it were passed
         * over.
         */
        boolean rivals(HeaderGuess best) {
            int found = columns.kind().required().size() - columns.missing().size();
            boolean withUnits =
                    columns.headers().stream().anyMatch(header -> !header.unit().isEmpty());
            return found > 1
                    || (found == 1
                            && columns.kind().mappable()
                            && (withUnits || columns.missing().equals(best.columns.missing())));
        }

        public void tellEncoding(MappedTable sheet) {
            if (!candidate.guessedEncoding().isEmpty()) {
                sheet.notice(
                        0,
                        "this is not UTF-8 and is read as " + candidate.guessedEncoding()
                                + "; if names look garbled, save it as UTF-8");
            }
        }

        /** Returns the rows below this one. */
        public Table below() {
            return candidate.table().after(row.line());
        }
    }

    public HeaderSearch(Source source, TableKind kind, ReadOptions options) {
        this.source = source;
        this.kind = kind;
        this.options = options;
        List<String> fields = kind.fields().stream().map(Field::toString).toList();
        (kind.mappable() ? options.columns() : Map.<String, String>of())
                .forEach((name, header) -> named.put(
                        kind.fields().stream()
                                .filter(field -> Names.key(field.name()).equals(Names.key(name)))
                                .findFirst()
                                .orElseThrow(() -> new BadValueException(
                                        Problem.quote(name) + " is not a field; " + Names.choices(name, fields))),
                        header));
    }

    /** Returns the name of the file that is searched. */
    public String file() {
        return source.name();
    }

    /** Returns the best guess, on the named sheet if the name is not empty. */
    public HeaderGuess best(String sheetName, List<TableFormats.Candidate> all) {
        List<TableFormats.Candidate> candidates = all.stream()
                .filter(candidate ->
                        sheetName.isEmpty() || Names.fold(candidate.sheet()).equals(Names.fold(sheetName)))
                .toList();
        if (candidates.isEmpty()) {
            throw new ProblemException(
                    source.name(),
                    0,
                    "there is no sheet " + Problem.quote(sheetName) + "; "
                            + (all.get(0).format() == TableFormats.FileForm.WORKBOOK
                                    ? Names.choices(sheetName, sheets(all.stream()))
                                    : "this is not a workbook"));
        }
        List<HeaderGuess> guesses = new ArrayList<>();
        List<ProblemException> failures = new ArrayList<>();
        for (TableFormats.Candidate candidate : candidates) {
            List<HeaderGuess> rows = new ArrayList<>();
            try {
                candidate
                        .table()
                        .read(row -> (row.filled() == 0 || rows.add(guess(candidate, row)))
                                && rows.size() < MappedTable.OPENING_ROWS
                                && row.line() > 0
                                && !isSettled(rows));
            } catch (ProblemException e) {
                failures.add(e);
            }
            rows.stream().max(order()).ifPresent(guesses::add);
        }
        HeaderGuess best = guesses.stream()
                .max(order())
                .filter(guess -> failures.isEmpty() || guess.columns.score() > 0)
                .orElseThrow(() -> failures.isEmpty()
                        ? new ProblemException(source.name(), 0, "there are no rows; check that it is the right file")
                        : failures.get(failures.size() - 1));
        List<String> complete =
                sheets(guesses.stream().filter(guess -> guess.rivals(best)).map(HeaderGuess::candidate));
        if (complete.size() > 1) {
            throw new ProblemException(
                    source.name(),
                    0,
                    "several sheets hold such a table (" + String.join(", ", complete) + "); choose one with "
                            + (kind.mappable()
                                    ? "--sheet"
                                    : "'" + Source.shortName(source.name()) + "#" + complete.get(0) + "'"));
        }
        return withUnits(best);
    }

    /** Joins a second header row that holds only units to the first. */
    private HeaderGuess withUnits(HeaderGuess header) {
        Row next = header.row.line() == 0
                        || !header.columns.has(kind.required().get(0).get(0))
                ? null
                : header.below().head(1).stream().findFirst().orElse(null);
        if (next == null
                || next.cells().stream()
                        .noneMatch(cell -> UnitWithBasis.find(cell).isPresent())
                || !next.cells().stream()
                        .allMatch(cell -> Names.key(cell).isEmpty()
                                || UnitWithBasis.find(cell).isPresent())) {
            return header;
        }
        return guess(
                header.candidate,
                new Row(
                        next.line(),
                        IntStream.range(0, header.row.size())
                                .mapToObj(i -> header.row.cell(i)
                                        + (UnitWithBasis.find(next.cell(i)).isPresent() ? " " + next.cell(i) : ""))
                                .toList()));
    }

    /** Opens the table below a header, or says what the header lacks. */
    public MappedTable open(HeaderGuess guess) {
        ColumnMap columns = guess.columns;
        Optional<Field> lacking = Stream.concat(
                        named.keySet().stream().filter(field -> !columns.has(field)), columns.missing().stream())
                .findFirst();
        if (lacking.isPresent()) {
            Field field = lacking.get();
            throw new ProblemException(
                    source.name(),
                    guess.row.line(),
                    (named.containsKey(field)
                                    ? "there is no column " + Problem.quote(named.get(field))
                                    : "there is no " + field + " column")
                            + "; the headers found are: "
                            + guess.row.cells().stream()
                                    .filter(text -> !text.isEmpty())
                                    .limit(60)
                                    .map(Problem::quote)
                                    .collect(joining(", "))
                            + ". "
                            + (kind.mappable()
                                    ? "Name it with --column " + field + "=HEADER"
                                    : "Rename one to " + field));
        }
        if (!columns.clashes().isEmpty()) {
            throw new ProblemException(
                    source.name(), guess.row.line(), columns.clashes().get(0));
        }
        MappedTable sheet = new MappedTable(source.name(), guess.candidate.format(), guess.below(), columns, options);
        columns.nearMisses().forEach(remark -> sheet.notice(guess.row.line(), remark));
        return sheet;
    }

    private HeaderGuess guess(TableFormats.Candidate candidate, Row row) {
        return new HeaderGuess(candidate, row, new ColumnMap(row, kind, named));
    }

    private static boolean isSettled(List<HeaderGuess> rows) {
        return !rows.isEmpty() && rows.get(rows.size() - 1).columns.missing().isEmpty();
    }

    /** Of equals, {@code max} keeps the first. Where nothing is recognised, the widest row is the likeliest header. */
    private static Comparator<HeaderGuess> order() {
        return Comparator.<HeaderGuess>comparingInt(guess -> guess.columns.score())
                .thenComparingInt(guess -> guess.row.filled());
    }

    private static List<String> sheets(Stream<TableFormats.Candidate> candidates) {
        return candidates.map(TableFormats.Candidate::sheet).distinct().toList();
    }
}
