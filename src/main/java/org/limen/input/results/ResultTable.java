package org.limen.input.results;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.FileReading;
import org.limen.domain.quantity.Unit;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.LotId;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.results.SampleId;
import org.limen.domain.results.SubmittedRow;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.facts.Context;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.ErrorValues;
import org.limen.input.cells.StruckText;
import org.limen.input.cells.UnitWithBasis;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderNames;
import org.limen.input.columns.SourceColumn;
import org.limen.input.columns.TableKind;
import org.limen.input.formats.MessageHeader;
import org.limen.input.formats.Row;
import org.limen.input.formats.Table;
import org.limen.input.formats.TableFormats;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.HeaderSearch;
import org.limen.input.header.TableContext;
import org.limen.input.results.RowStatusReader.RowStatus;
import org.limen.input.results.ValidRows.RowWithStatus;
import org.limen.input.results.shape.Shapes;
import org.limen.input.rows.ColumnAccount;
import org.limen.input.rows.MappedTable;
import org.limen.input.rows.RowCells;
import org.limen.problem.Problem;

/** A file of results: its rows as they stream by, and the meaning of each. Safe for use by several threads. */
public final class ResultTable {
    /** How many rows show what each column is. A footnote below them comes too late to be weighed. */
    private static final int ROWS_PROFILED = 5_000;

    private final MappedTable table;
    private final String shape;
    private final @Nullable Supplier<MessageHeader> message;
    private final @Nullable UnitWithBasis fallback;
    private final Map<String, Integer> carried = new LinkedHashMap<>();
    private final ColumnAccount account;
    private final Supplier<Map<String, Function<Row, String>>> readByRules = Memo.once(this::findColumnsOfRules);
    private final OtherReadings otherReadings;
    private final TextBeside text;
    private final RowStatusReader statuses;

    private ResultTable(MappedTable table, String shape, @Nullable Supplier<MessageHeader> message) {
        this.table = table;
        this.shape = shape;
        this.message = message;
        List<Row> opening = table.opening(ROWS_PROFILED);
        if (opening.isEmpty()) {
            throw table.context().refusal(0, message("results.none"));
        }
        this.text = new TextBeside(table, opening);
        this.fallback = unitOfBareResults(table, text);
        this.statuses = new RowStatusReader(table.columns(), opening);
        for (int position : table.columns().others()) {
            SourceColumn column = table.columns().columns().get(position);
            String header = column.text();
            if (!header.isEmpty()
                    || opening.stream().anyMatch(row -> !row.cell(position).isEmpty())) {
                carried.put(
                        header.isEmpty() || carried.containsKey(header)
                                ? nameWithItsPlace(header, column.place())
                                : header,
                        position);
            }
        }
        if (table.columns().has(Field.LIMIT) && !table.columns().isSureOf(Field.LIMIT)) {
            table.context()
                    .notice(
                            table.source().line(),
                            message("results.takenAsTheLimit", table.columns().name(Field.LIMIT)));
        }
        this.account = new ColumnAccount(table, shape);
        Map<Row, LabResult> read = new LinkedHashMap<>();
        for (Row row : table.columns().unread().isEmpty() ? List.<Row>of() : opening) {
            RowCells cells = new RowCells(table, row);
            if (new ResultRowReader(cells, fallback).read(identity(cells, null, sample(row), Map.of(), Map.of()))
                    instanceof LabResult result) {
                read.put(row, result);
            }
        }
        this.otherReadings = new OtherReadings(table, account, text, fallback, read);
    }

    private static @Nullable UnitWithBasis unitOfBareResults(MappedTable table, TextBeside text) {
        String given = table.context().options().unit();
        if (given != null) {
            return UnitWithBasis.parse(given);
        }
        Optional<Unit> stated =
                text.onlyUnit().filter(any -> table.columns().unit(Field.RESULT).isEmpty());
        stated.filter(any -> table.columns().position(Field.UNIT) < 0
                        || table.columns().has(Field.FROM_COLUMN))
                .ifPresent(unit -> table.context().notice(0, message("results.unitOfANote", unit)));
        return stated.map(unit -> new UnitWithBasis(unit, null)).orElse(null);
    }

    /** Takes rows that are given as texts by header, numbered from 1. */
    public static ResultTable of(List<Map<String, String>> records, TableContext context) {
        List<String> headers = records.stream()
                .flatMap(record -> record.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<Row> rows = new ArrayList<>(List.of(new Row(0, headers)));
        for (Map<String, String> record : records) {
            rows.add(new Row(
                    rows.size(),
                    headers.stream()
                            .map(header -> record.getOrDefault(header, ""))
                            .toList()));
        }
        return open(
                new HeaderSearch(context)
                        .find("", List.of(new TableFormats.Candidate(TableFormats.FileForm.JSON, "", Table.of(rows)))),
                context,
                () -> MessageHeader.NONE);
    }

    /**
     * Opens the results below a header, in whichever shape they are.
     *
     * @param message reads what the file says before its records, if it is XML
     */
    public static ResultTable open(HeadedTable found, TableContext context, Supplier<MessageHeader> message) {
        Shapes.LongTable lengthened = Shapes.lengthen(found, context);
        return new ResultTable(
                MappedTable.checked(lengthened.table(), lengthened.shape(), context),
                lengthened.shape(),
                found.form() == TableFormats.FileForm.XML ? message : null);
    }

    /** Returns the name under which a column is carried through if its header is blank, or stands twice. */
    public static String nameWithItsPlace(String header, int place) {
        return (header + " (column " + place + ")").strip();
    }

    /** Returns the names of the columns that Limen reads. */
    public static List<String> fields() {
        return TableKind.RESULTS.fields().stream().map(Field::toString).toList();
    }

    /** Returns the file's name. */
    public String file() {
        return table.file();
    }

    /** Returns the table with its columns mapped. */
    public MappedTable mapped() {
        return table;
    }

    /** Returns the rows, not yet interpreted. Each that is no valid result is listed as it goes by. */
    public Table rows() {
        return reader -> {
            table.data().read(row -> {
                RowStatus status = statuses.of(row);
                if (status.standing() != RowStanding.VALID) {
                    table.context().passedOver().addData(row);
                    table.context()
                            .notice(
                                    row.line(),
                                    status.standing() == RowStanding.HIDDEN
                                            ? message("results.hiddenRow", sample(row))
                                            : message("results.setAside", sample(row), status.evidence()));
                }
                return reader.test(row);
            });
            text.requireNoLateNote();
        };
    }

    /** Returns a row's sample, or empty. */
    public String sample(Row row) {
        return name(row, Field.SAMPLE);
    }

    /** Returns a row's lot, or empty. */
    public String lot(Row row) {
        String lot = name(row, Field.LOT);
        return lot.isEmpty() || RowCells.isNothing(lot) ? "" : lot;
    }

    /** Tells whether a row leaves its lot blank, as against naming one or saying with a dash that there is none. */
    public boolean leavesLotBlank(Row row) {
        return name(row, Field.LOT).isEmpty();
    }

    /** A no-break space looks like a space, and must not split a sample in two. A spreadsheet's error names nothing. */
    private String name(Row row, Field field) {
        String name = StruckText.restored(table.columns().text(row, field));
        return ErrorValues.isError(name) ? "" : name.replace('\u00A0', ' ');
    }

    /** Tells whether a sample's name is a word that a spreadsheet has beside a statistic of the rows above. */
    public static boolean namesAStatistic(String sample) {
        return !sample.isEmpty()
                && !Character.isDigit(sample.charAt(sample.length() - 1))
                && (CellWords.TOTAL.match(sample) || CellWords.STATISTIC.match(sample));
    }

    /** Tells whether there is a lot column. */
    public boolean hasLots() {
        return table.columns().has(Field.LOT);
    }

    /** Tells whether there is a limit column. */
    public boolean hasLimits() {
        return table.columns().has(Field.LIMIT);
    }

    /** Tells whether the rows are EFSA's SSD2 records, all of whose elements are then carried through. */
    public boolean isSsd2() {
        return shape.equals(Shapes.SSD2);
    }

    /** Tells whether the file is XML. */
    public boolean isXml() {
        return message != null;
    }

    /** Returns the header of an SSD2 message. */
    public MessageHeader messageHeader() {
        return message != null && isSsd2() ? message.get() : MessageHeader.NONE;
    }

    /** Returns the headers of the columns that are carried through. */
    public List<String> carried() {
        return List.copyOf(carried.keySet());
    }

    /** Returns the shape and each column's role, as the rows read so far show them. */
    public FileReading reading() {
        return account.reading();
    }

    /** Returns what was passed over so far, for the user to hear. */
    public List<Problem> notices() {
        return Stream.concat(table.context().notices().stream(), account.notices().stream())
                .toList();
    }

    /**
     * Interprets a row.
     *
     * @param lot the lot that the row counts for, which it may leave to another row of its sample
     * @param sample the sample that the row counts for, which for a row without one is that of the row above
     * @param lotInDoubt whether the sample's name occurs in several lots, and also on a row without one
     */
    public RowWithStatus read(Row row, @Nullable LotId lot, String sample, boolean lotInDoubt) {
        RowStatus status = statuses.of(row);
        Row legible = status.standing() == RowStanding.WITHDRAWN ? row.map(StruckText::restored) : row;
        return new RowWithStatus(
                interpret(text.withItsLegend(legible), lot, sample, lotInDoubt), status.standing(), status.evidence());
    }

    private SubmittedRow interpret(Row row, @Nullable LotId lot, String sample, boolean lotInDoubt) {
        RowCells cells = new RowCells(table, row);
        Map<String, String> columns = carried.isEmpty() ? Map.of() : new LinkedHashMap<>();
        carried.forEach((header, position) -> {
            columns.put(header, row.cell(position));
            if (ErrorValues.isError(row.cell(position)) && account.isReadByRules(position)) {
                cells.problems()
                        .add(new Problem(
                                file(), row.line(), header, row.cell(position), message("results.errorInCellOfPack")));
            }
        });
        otherReadings.requireNothingUnreadable(cells);
        if (cells.text(Field.SAMPLE).isEmpty()) {
            cells.problem(
                    Field.SAMPLE,
                    message(
                            "results.blankSample",
                            sample.isEmpty() ? "" : message("results.countsAgainstSampleAbove", sample)));
        }
        if (lotInDoubt) {
            cells.problem(Field.LOT, message("results.lotMissing", sample));
        }
        SubmittedRow read =
                new ResultRowReader(cells, fallback).read(identity(cells, lot, sample, columns, cellsForRules(row)));
        return read instanceof LabResult result ? otherReadings.addTo(result, cells) : read;
    }

    private static RowIdentity identity(
            RowCells cells,
            @Nullable LotId lot,
            String sample,
            Map<String, String> carried,
            Map<String, String> forRules) {
        String analyte = cells.text(Field.ANALYTE, Field.ANALYTE_CODE);
        return new RowIdentity(
                cells.line(),
                lot,
                new SampleId(sample),
                analyte.indexOf('^') < 0 ? analyte : analyte.replaceFirst("(?<=\\S) ?\\^\\w\\)?$", ""),
                ResultRowReader.foodOf(cells),
                ResultRowReader.withItsSign(cells),
                carried,
                forRules);
    }

    private Map<String, String> cellsForRules(Row row) {
        Map<String, Function<Row, String>> readers = readByRules.get();
        if (readers.isEmpty()) {
            return Map.of();
        }
        Map<String, String> cells = new LinkedHashMap<>();
        readers.forEach((name, reader) -> cells.put(name, reader.apply(row)));
        return cells;
    }

    /** A pack may name a column that Limen reads itself, by its header or as the field that it holds. */
    private Map<String, Function<Row, String>> findColumnsOfRules() {
        ColumnMap map = table.columns();
        Map<String, Function<Row, String>> readers = new LinkedHashMap<>();
        for (String name : table.context().known().ruleColumns()) {
            String key = Names.key(name);
            if (carried.keySet().stream().map(Names::key).noneMatch(key::equals) && !Context.isResolved(name)) {
                TableKind.RESULTS.fields().stream()
                        .filter(field -> map.has(field)
                                && (Names.key(field.toString()).equals(key)
                                        || Names.key(map.name(field)).equals(key)))
                        .findFirst()
                        .ifPresent(field -> readers.put(name, row -> map.text(row, field)));
                if (key.equals(Field.ORIGIN.toString())) {
                    originReader().ifPresent(reader -> readers.put(name, reader));
                }
            }
        }
        return readers;
    }

    /** Where several columns could hold the origin, a rule gets all that they say, which is no one country. */
    private Optional<Function<Row, String>> originReader() {
        List<Integer> positions = carried.values().stream()
                .filter(position -> HeaderNames.naming(
                                table.columns().columns().get(position).header(),
                                Field.ORIGIN,
                                TableKind.REQUIRED_TESTS)
                        .isPresent())
                .toList();
        return positions.isEmpty()
                ? Optional.empty()
                : Optional.of(row -> positions.stream()
                        .map(row::cell)
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }

    /** Tells whether a name is that of a column which Limen reads itself. */
    public boolean reads(String name) {
        return Context.isResolved(name) || readByRules.get().containsKey(name);
    }
}
