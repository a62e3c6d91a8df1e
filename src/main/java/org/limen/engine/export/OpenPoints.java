package org.limen.engine.export;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.decision.FileReading.ColumnRole;
import org.limen.decision.FileReading.ColumnUse;
import org.limen.domain.export.Country;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.DeclaredField;
import org.limen.domain.export.GoodsMarks;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.results.Detail;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.SubmittedRow;
import org.limen.domain.text.Names;
import org.limen.facts.export.PointKind;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.columns.TableKind;
import org.limen.input.columns.TextSigns;
import org.limen.input.header.KnownNames;
import org.limen.input.header.PassedOver;
import org.limen.input.header.TableContext;
import org.limen.input.layout.Layout;
import org.limen.input.layout.ReadOptions;
import org.limen.input.layout.TableOptions;
import org.limen.input.results.ResultTable;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/** Lists all of a report that Limen did not read, and all that it read only on someone's word. */
final class OpenPoints {
    private static final int CELLS_SHOWN = 3;
    private static final int REMARKS_SHOWN = 30;

    /** What a result says, and of which goods. To pass over one of these is no matter of layout. */
    private static final Set<Field> OF_THE_RESULT = EnumSet.of(
            Field.ANALYTE,
            Field.RESULT,
            Field.QUALIFIER,
            Field.UNIT,
            Field.UNCERTAINTY,
            Field.BASIS,
            Field.LOT,
            Field.COMMODITY,
            Field.FORM);

    private static final Pattern CONCENTRATION = Pattern.compile("(?i)\\d\\s*([mµμun]g\\s*/|pp[mb])");
    private static final Pattern BEFORE_A_NUMBER = Pattern.compile("(?i)\\bno\\W*(?=\\p{L}{0,3}\\W?\\d)");

    /** Shorter runs of Latin letters are parts of a code. */
    private static final Pattern WORD = Pattern.compile("\\p{IsLatin}{4,}|[\\p{L}&&\\P{IsLatin}]+");

    private static final Pattern PLACE = Pattern.compile("#\\d+");

    private final SentReport sent;
    private final ResultTable table;
    private final List<SubmittedRow> rows;
    private final Declaration declaration;
    private final String headers;

    OpenPoints(SentReport sent, ResultTable table, List<SubmittedRow> rows, Declaration declaration) {
        this.sent = sent;
        this.declaration = declaration;
        this.table = table;
        this.rows = rows;
        this.headers = table.reading().columns().stream()
                .map(column -> Names.key(column.header()))
                .collect(joining("\n"));
    }

    List<OpenPoint> all() {
        return Stream.of(
                        layout(),
                        columns(),
                        notes(),
                        sheets(),
                        details(),
                        samplesWithout(declaration.lot()),
                        factors(),
                        remarksInMethods(),
                        accreditationsQualified(),
                        otherDestinations())
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private Stream<OpenPoint> layout() {
        ReportReading reading = sent.reading();
        boolean overrules = table.reading().columns().stream()
                .anyMatch(column -> overruledField(column).isPresent());
        List<String> identity = Stream.concat(
                        Stream.of(
                                headers,
                                reading.layoutInWords(),
                                overrules ? sent.file().digest() : ""),
                        sent.layoutDigests().stream())
                .toList();
        return reading.hasALayout()
                ? Stream.of(new OpenPoint(
                        PointKind.OPTIONS,
                        message("export.point.layout", withHeaders(reading.layoutInWords())),
                        identity))
                : Stream.empty();
    }

    /** An officer cannot judge {@code #5} without its header. */
    private String withHeaders(String layout) {
        return PLACE.matcher(layout)
                .replaceAll(place -> table.reading().columns().stream()
                        .filter(column -> place.group().equals("#" + column.place()))
                        .map(column -> Matcher.quoteReplacement(place.group() + " " + Problem.quote(column.header())))
                        .findFirst()
                        .orElse("$0"));
    }

    private Stream<OpenPoint> columns() {
        return table.reading().columns().stream()
                .filter(column -> column.role() != ColumnRole.READ)
                .flatMap(column -> pointOf(column).stream());
    }

    /**
     * A column without a cell hides nothing. A confirmation serves a later file unless the column says something new or
     * adverse.
     */
    private Optional<OpenPoint> pointOf(ColumnUse column) {
        List<String> cells = rows.stream()
                .map(row -> cellOf(column, row))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        HeaderSigns signs = new HeaderSigns(ColumnHeader.of(column.header()));
        List<String> remarks =
                cells.stream().filter(cell -> saysSomething(cell, signs)).toList();
        String shown = remarks.isEmpty() ? quoted(cells, CELLS_SHOWN) : quoted(remarks, REMARKS_SHOWN);
        return Optional.of(overruledField(column)
                .map(field -> ofThisFile(
                        PointKind.COLUMN, message("export.point.overruledColumn", column.name(), field, shown)))
                .or(() -> Optional.of(
                                ofThisFile(PointKind.COLUMN, message("export.point.column", column.name(), shown)))
                        .filter(any -> remarks.stream().anyMatch(OpenPoints::isAdverse)))
                .orElseGet(() -> new OpenPoint(
                        PointKind.COLUMN,
                        message("export.point.column", column.name(), shown),
                        Stream.concat(
                                        Stream.of(
                                                headers,
                                                column.name(),
                                                column.role().toString()),
                                        remarks.stream().sorted())
                                .toList())));
    }

    /** Only a laboratory's own routine may differ in every file unseen, and a cell that repeats the declaration. */
    private boolean saysSomething(String cell, HeaderSigns signs) {
        boolean isRoutine = signs.has("routine")
                && Stream.of("remark", "dilution", "status").noneMatch(signs::has);
        List<String> containers = GoodsMarks.containers(declaration.get(DeclaredField.CONTAINER));
        return !isRoutine
                && !GoodsMarks.areOneLot(cell, declaration.lot())
                && !Names.idKey(cell).equals(Names.idKey(declaration.reference()))
                && Collections.disjoint(GoodsMarks.containers(cell), containers);
    }

    /** Returns what a column would be, or might be, if nobody had said how to read the file. */
    private Optional<Field> overruledField(ColumnUse column) {
        if (column.role() == ColumnRole.READ || !sent.reading().hasALayout()) {
            return Optional.empty();
        }
        HeaderSigns signs = new HeaderSigns(ColumnHeader.of(column.header()));
        boolean mayBeAResult =
                column.role() == ColumnRole.IGNORED && !signs.isHarmless() && signs.suggests(Field.RESULT);
        TableContext plain = new TableContext(
                "", new TableOptions(TableKind.RESULTS, Layout.NONE, ReadOptions.NONE), KnownNames.NONE);
        return plain.fieldOf(column.header())
                .filter(OF_THE_RESULT::contains)
                .or(() -> Optional.of(Field.RESULT).filter(any -> mayBeAResult));
    }

    private static String quoted(List<String> cells, int most) {
        return cells.stream().limit(most).map(Problem::quote).collect(joining(", "))
                + (cells.size() > most ? ", …" : "");
    }

    private static String cellOf(ColumnUse column, SubmittedRow row) {
        Map<String, String> cells = row.identity().columns();
        return cells.getOrDefault(
                ResultTable.nameWithItsPlace(column.header(), column.place()),
                cells.getOrDefault(column.header(), "?"));
    }

    private Stream<OpenPoint> notes() {
        List<PassedOver.UnreadRow> notes = table.mapped().context().passedOver().rows();
        require(notes.size() < PassedOver.MOST_ROWS, "export.tooManyNotes", PassedOver.MOST_ROWS);
        return notes.stream()
                .map(note -> new OpenPoint(
                        PointKind.NOTE, message("export.point.note", note.line(), note.text()), List.of(note.text())));
    }

    private Stream<OpenPoint> sheets() {
        return table.mapped().context().passedOver().sheets().entrySet().stream()
                .map(sheet ->
                        ofThisFile(PointKind.SHEET, message("export.point.sheet", sheet.getKey(), sheet.getValue())));
    }

    private Stream<OpenPoint> details() {
        return Stream.concat(
                        Stream.ofNullable(sent.reading().options().sample())
                                .map(sample -> message("export.point.sample", sample)),
                        Stream.of(sent.reading().date())
                                .filter(day -> !day.isEmpty())
                                .map(day -> message("export.point.date", day)))
                .map(text -> ofThisFile(PointKind.DETAIL, text));
    }

    private Stream<OpenPoint> samplesWithout(String lot) {
        return rows.stream()
                .map(SubmittedRow::identity)
                .filter(row ->
                        row.lot() == null && !Names.idKey(row.sample().name()).equals(Names.idKey(lot)))
                .map(row -> ofThisFile(PointKind.DETAIL, message("export.point.lot", row.sample(), lot)));
    }

    private Stream<OpenPoint> factors() {
        return rows.stream()
                .filter(LabResult.class::isInstance)
                .map(LabResult.class::cast)
                .flatMap(row -> Stream.ofNullable(row.details().processingFactor())
                        .filter(factor -> factor.compareTo(BigDecimal.ONE) > 0)
                        .map(factor -> ofThisFile(
                                PointKind.FACTOR,
                                message("export.point.factor", Decimals.display(factor), row.analyte()))));
    }

    /** "No. 512" denies nothing. */
    private static boolean isAdverse(String cell) {
        TextSigns signs = new TextSigns(BEFORE_A_NUMBER.matcher(cell).replaceAll(""));
        return signs.has("negation") || signs.has("adverse") || signs.has("preliminary") || signs.has("questioned");
    }

    /** The name of a method is read as a name, so a figure or a reservation in it is not. */
    private Stream<OpenPoint> remarksInMethods() {
        return rows.stream()
                .filter(LabResult.class::isInstance)
                .map(row -> ((LabResult) row).details().method())
                .filter(method -> CONCENTRATION.matcher(method).find() || isAdverse(method))
                .map(method -> ofThisFile(PointKind.NOTE, message("export.point.method", method)));
    }

    /** A cell that only cites a standard, a body and a number is understood. */
    private Stream<OpenPoint> accreditationsQualified() {
        return rows.stream()
                .flatMap(row -> Detail.ACCREDITATION.in(row.identity().columns()).stream())
                .filter(cell -> isAdverse(cell)
                        || WORD.matcher(cell)
                                .results()
                                .anyMatch(word -> !new TextSigns(word.group()).has("accreditation")))
                .map(cell -> isAdverse(cell)
                        ? ofThisFile(PointKind.DETAIL, message("export.point.accreditation", cell))
                        : new OpenPoint(PointKind.DETAIL, message("export.point.accreditation", cell), List.of(cell)));
    }

    /** Results that were meant for one country may be sent to another, but not unnoticed. */
    private Stream<OpenPoint> otherDestinations() {
        return rows.stream()
                .flatMap(row -> Detail.DESTINATION.in(row.identity().columns()).stream())
                .filter(cell -> Country.find(cell)
                        .filter(named -> !named.equals(declaration.destination()))
                        .isPresent())
                .map(cell -> ofThisFile(
                        PointKind.DETAIL, message("export.point.destination", cell, declaration.destination())));
    }

    /** Returns a point whose confirmation serves no other file. */
    private OpenPoint ofThisFile(PointKind kind, Message text) {
        return new OpenPoint(
                kind,
                text,
                Stream.concat(
                                Stream.of(sent.file().digest(), text.key()),
                                text.arguments().stream().map(Object::toString))
                        .toList());
    }
}
