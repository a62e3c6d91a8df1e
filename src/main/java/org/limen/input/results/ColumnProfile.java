package org.limen.input.results;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.export.Country;
import org.limen.domain.results.Detail;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.OtherReading.CellForm;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.input.cells.CellKind;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.DateParser;
import org.limen.input.cells.NumberParser;
import org.limen.input.cells.UnitWithBasis;
import org.limen.input.columns.CellFit;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderNames;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.TableContext;
import org.limen.input.results.FigureEvidence.FigureInARow;
import org.limen.input.rows.MappedTable;
import org.limen.problem.Message;

/**
 * The roles that a column of results could have though it is not read, found once from its header and its first cells.
 * A row then pays only for what remains open.
 */
final class ColumnProfile {
    private static final List<Field> FIGURES = List.of(
            Field.UNCERTAINTY,
            Field.RECOVERY,
            Field.COVERAGE_FACTOR,
            Field.LIMIT,
            Field.LOWER_LIMIT,
            Field.LOQ,
            Field.LOD,
            Field.PROCESSING_FACTOR,
            Field.FAT,
            Field.MOISTURE,
            Field.RESULT);
    private static final List<Field> WORDS = List.of(
            Field.RECOVERY_CORRECTED,
            Field.PART_OF_SUM,
            Field.BASIS,
            Field.LIMIT_BASIS,
            Field.QUALIFIER,
            Field.UNIT,
            Field.COMMODITY);

    /** No sign, unit or basis is longer. */
    private static final int LONGEST_SIGN = 24;

    private final int position;
    private final SourceColumn column;
    private final ColumnMap columns;
    private final TableContext context;
    private final HeaderSigns signs;
    private final boolean harmless;

    /** What the header speaks of, and of those what it means so plainly that it rivals a column that is read. */
    private final Set<Field> suggested = EnumSet.noneOf(Field.class);

    private final Set<Field> rivalled = EnumSet.noneOf(Field.class);

    /** What its figures could be. */
    private final Set<Field> ofFigures = EnumSet.noneOf(Field.class);

    private final boolean mayBeARelativeUncertainty;
    private final boolean mayBeTheDate;
    private final boolean isOfAnotherQuantity;
    private final boolean mayTypeTheLimit;
    private final Message evidence;
    private final Memo<String, List<LocalDate>> daysOfACell = new Memo<>(DateParser::readings);
    private final Memo<String, List<Field>> byName = new Memo<>(this::fieldsOfAName);

    /**
     * One thing that a cell could be.
     *
     * @param columns the table's columns, were it so
     */
    record Suspicion(Field field, CellForm form, ColumnMap columns) {}

    /** Takes the table's first rows, each with how it is read. */
    ColumnProfile(int position, MappedTable table, Map<Row, LabResult> opening) {
        this.position = position;
        this.columns = table.columns();
        this.column = columns.columns().get(position);
        this.context = table.context();
        this.signs = new HeaderSigns(column.header());
        Stream.concat(FIGURES.stream(), WORDS.stream()).forEach(this::considerTheHeader);
        if (suggested.contains(Field.LOQ) || suggested.contains(Field.LOD) || suggested.contains(Field.LOWER_LIMIT)) {
            suggested.remove(Field.LIMIT);
        }
        this.harmless = suggested.isEmpty()
                && (signs.isHarmless()
                        || signs.isAnAspect()
                        || Detail.ofHeader(column.text()).isPresent());
        this.mayBeTheDate = mayBeTheDate();
        this.isOfAnotherQuantity = signs.isAnAspect() && !signs.has("identifier") && !signs.has("kind");
        this.mayTypeTheLimit = columns.has(Field.LIMIT) && (signs.has("limit") || signs.has("kind"));
        FigureEvidence figures = new FigureEvidence(opening.entrySet().stream()
                .flatMap(one -> figureIn(one.getKey(), one.getValue()).stream())
                .toList());
        Optional<Message> derivation = harmless ? Optional.empty() : derivation(figures);
        boolean isOpen = !harmless && derivation.isEmpty();
        FIGURES.stream()
                .filter(field -> isOpen
                        && (isAnonymous() ? !columns.has(field) && figures.allows(field) : suggested.contains(field)))
                .forEach(ofFigures::add);
        // A result that is read under a header such as "Level" may really stand under one that is not known.
        if (isOpen
                && isAnonymous()
                && !columns.isSureOf(Field.RESULT)
                && column.filledCells().stream().anyMatch(cell -> cell.startsWith("<"))) {
            suggested.add(Field.RESULT);
            rivalled.add(Field.RESULT);
            ofFigures.retainAll(suggested);
            ofFigures.add(Field.RESULT);
        }
        this.mayBeARelativeUncertainty = isOpen
                && (suggested.contains(Field.UNCERTAINTY)
                        || (isAnonymous() && !columns.has(Field.UNCERTAINTY) && figures.allowsARelativeUncertainty()));
        this.evidence = derivation.orElseGet(this::evidenceOfTheHeader);
    }

    int position() {
        return position;
    }

    /** Tells whether nothing in the header says what the column is. */
    boolean isAnonymous() {
        return !harmless && suggested.isEmpty();
    }

    /** Returns in a few words what its roles rest on. */
    Message evidence() {
        return evidence;
    }

    /** Tells whether its text may say anything of a result: it is free text, or nothing shows that it is not. */
    boolean mayHoldRemarks() {
        return !harmless || signs.has("remark") || signs.has("analyte") || signs.has("status") || signs.has("verdict");
    }

    /** Tells whether its header speaks of findings, so that any name with a figure in it is one. */
    boolean isOfFindings() {
        return signs.has("analyte") || suggested.contains(Field.RESULT);
    }

    /**
     * Tells whether its header speaks of units and a cell gives one in a code, where the row has no unit of its own.
     */
    boolean hasACodedUnit(Row row) {
        return suggested.contains(Field.UNIT)
                && !columns.has(Field.UNIT)
                && CellKind.of(row.cell(position)) == CellKind.TEXT
                && columns.unit(Field.RESULT).isEmpty()
                && NumberParser.isPlain(columns.text(row, Field.RESULT));
    }

    /** Returns what its cell in a row could be. Signs, units and known names count under any header. */
    List<Suspicion> suspicions(Row row, LabResult read) {
        String cell = row.cell(position);
        if (cell.isEmpty()
                || (harmless && !mayBeTheDate && (cell.length() > LONGEST_SIGN || Character.isDigit(cell.charAt(0))))) {
            return List.of();
        }
        if (mayTypeTheLimit && (CellWords.AT_LEAST.match(cell) || cell.matches(">=?|≥"))) {
            return List.of(new Suspicion(
                    Field.LOWER_LIMIT,
                    CellForm.AS_IT_STANDS,
                    columns.reading(
                                    Field.LOWER_LIMIT,
                                    columns.position(Field.LIMIT),
                                    own -> columns.text(own, Field.LIMIT))
                            .reading(Field.LIMIT, -1, own -> "")));
        }
        return switch (CellKind.of(cell)) {
            case NOTHING -> List.of();
            // Under a harmless header, two letters such as ND are more likely a place or a person.
            case SIGN ->
                (harmless && cell.matches("\\p{L}{2}")) || (read.level().kind().isBelow() && !cell.startsWith(">"))
                        ? List.of()
                        : asItStands(row, List.of(Field.QUALIFIER));
            case UNIT -> isOfAnotherQuantity ? List.of() : units(row, cell);
            case BASIS ->
                harmless && !cell.contains(" ") ? List.of() : asItStands(row, List.of(Field.BASIS, Field.LIMIT_BASIS));
            case DATE -> mayBeTheDate ? dates(cell, read) : List.of();
            case NUMBER -> cell.startsWith("±") ? asItStands(row, List.of(Field.UNCERTAINTY)) : figures(row, read);
            case TEXT -> words(row, cell, read);
        };
    }

    private void considerTheHeader(Field field) {
        boolean isNamed = HeaderNames.fieldsOf(column.header()).contains(field);
        boolean isPlain =
                isNamed || (field == Field.LIMIT && namesAMarket()) || (signs.speaksOf(field) && !signs.isAnAspect());
        boolean isBelied = field == Field.COMMODITY
                || (isNamed
                        && !column.filledCells().isEmpty()
                        && column.cellsThatFit(field) == 0
                        && field != Field.UNIT);
        if ((isPlain && !isBelied) || (!signs.isHarmless() && !signs.isAnAspect() && signs.suggests(field))) {
            suggested.add(field);
        }
        if (isPlain && !context.options().named().containsKey(field)) {
            rivalled.add(field);
        }
        if (field == Field.QUALIFIER && signs.has("flag")) {
            suggested.add(field);
        }
    }

    private boolean namesAMarket() {
        String name = column.header().name();
        return column.fits(Field.LIMIT)
                && (name.matches("\\p{IsLatin}{0,3}|(?i)codex")
                        ? signs.has("jurisdiction")
                        : Country.find(name).isPresent());
    }

    /** The day of sampling has no rival. Any other that is read may be the report's. */
    private boolean mayBeTheDate() {
        boolean namesADate =
                signs.has("sampling") || HeaderNames.fieldsOf(column.header()).contains(Field.DATE);
        if (columns.position(Field.DATE) < 0) {
            return namesADate || !signs.isHarmless();
        }
        return namesADate
                && !context.options().named().containsKey(Field.DATE)
                && !new HeaderSigns(columns.columns()
                                .get(columns.position(Field.DATE))
                                .header())
                        .has("sampling");
    }

    private Optional<Message> derivation(FigureEvidence figures) {
        if (column.isACounter()) {
            return Optional.of(message("results.evidence.counter"));
        }
        if (!suggested.contains(Field.RESULT) && figures.areSharesOfTheLimit()) {
            return Optional.of(message("results.evidence.shareOfTheLimit"));
        }
        List<Integer> factors = columns.unread().stream()
                .filter(other -> other != position
                        && new HeaderSigns(columns.columns().get(other).header()).has("dilution"))
                .toList();
        return figures.factorToTheResult(suggested.contains(Field.RESULT) ? factors : List.of())
                .map(factor -> message(
                        "results.evidence.timesAFactor",
                        columns.columns().get(factor).name()));
    }

    private Message evidenceOfTheHeader() {
        if (harmless) {
            return signs.isAnAspect() ? message("results.evidence.aspect") : message("results.evidence.everyday");
        }
        Set<Field> named = EnumSet.copyOf(suggested);
        named.remove(Field.COMMODITY);
        if (!named.isEmpty()) {
            return message(
                    "results.evidence.header",
                    named.stream().map(Field::toString).collect(joining(", ")));
        }
        boolean hasTellingFigures =
                (!ofFigures.isEmpty() || mayBeARelativeUncertainty) && column.fits(Field.UNCERTAINTY);
        return hasTellingFigures ? message("results.evidence.sizes") : message("results.evidence.unknown");
    }

    private Optional<FigureInARow> figureIn(Row row, LabResult read) {
        String cell = row.cell(position);
        return CellKind.of(cell) == CellKind.NUMBER
                ? CellKind.figure(cell).map(figure -> new FigureInARow(figure, read, row))
                : Optional.empty();
    }

    private List<Suspicion> units(Row row, String unit) {
        List<Suspicion> suspicions = new ArrayList<>();
        if (UnitWithBasis.find(unit)
                .filter(measure -> !measure.unit().isPercent())
                .isPresent()) {
            suspicions.addAll(asItStands(row, List.of(Field.UNIT, Field.LIMIT_UNIT)));
            for (Field field : List.of(Field.LOQ, Field.LOD)) {
                if (NumberParser.isPlain(columns.text(row, field))) {
                    suspicions.add(new Suspicion(
                            field,
                            CellForm.AS_ITS_UNIT,
                            columns.reading(
                                    field, columns.position(field), own -> columns.text(own, field) + " " + unit)));
                }
            }
        }
        if (!columns.text(row, Field.UNCERTAINTY).isEmpty()) {
            suspicions.addAll(asItStands(row, List.of(Field.UNCERTAINTY_UNIT)));
        }
        return suspicions;
    }

    /** The file need not show the order of day and month in a column that is not read, so both are tried. */
    private List<Suspicion> dates(String cell, LabResult read) {
        List<LocalDate> days = daysOfACell.get(cell);
        boolean isAnotherDaysLaw = read.date() != null && context.known().lawMayDifferOn(read.date());
        return IntStream.range(0, days.size())
                .filter(i -> isAnotherDaysLaw || context.known().lawMayDifferOn(days.get(i)))
                .mapToObj(i -> new Suspicion(
                        Field.DATE,
                        i == 0 ? CellForm.AS_IT_STANDS : CellForm.MONTH_FIRST,
                        columns.reading(Field.DATE, position, own -> days.get(i).toString())))
                .toList();
    }

    private List<Suspicion> figures(Row row, LabResult read) {
        FigureInARow figure = harmless ? null : figureIn(row, read).orElse(null);
        if (figure == null) {
            return List.of();
        }
        String cell = row.cell(position);
        boolean relative = cell.endsWith("%") || column.header().unit().equals("%");
        List<Suspicion> suspicions = new ArrayList<>(asItStands(
                row,
                ofFigures.stream()
                        .filter(field -> (!isAnonymous() || figure.couldBe(field))
                                && !(relative && Field.LEVELS.contains(field)))
                        .filter(field ->
                                field != Field.RESULT || !figure.repeatsTheResult() || !isInTheResultsUnit(cell))
                        .toList()));
        if (mayBeARelativeUncertainty && read.uncertainty() == null && figure.couldBeARelativeUncertainty()) {
            suspicions.add(new Suspicion(
                    Field.UNCERTAINTY,
                    CellForm.IN_PER_CENT,
                    columns.reading(Field.UNCERTAINTY, position, own -> cell.replace("%", "") + "%")));
        }
        if (Names.isYesOrNo(cell)) {
            suspicions.addAll(words(row, cell, read));
        }
        return suspicions;
    }

    private boolean isInTheResultsUnit(String cell) {
        return NumberParser.isPlain(cell)
                && (column.header().unit().isEmpty() || column.header().unit().equals(columns.unit(Field.RESULT)));
    }

    private List<Suspicion> words(Row row, String cell, LabResult read) {
        List<Field> fields = new ArrayList<>(byName.get(cell));
        if (isAnonymous() && read.details().recovery() != null && Names.isYesOrNo(cell)) {
            fields.add(Field.RECOVERY_CORRECTED);
        }
        return fields.isEmpty() ? List.of() : asItStands(row, fields);
    }

    private List<Field> fieldsOfAName(String cell) {
        List<Field> fields = new ArrayList<>(suggested.stream()
                .filter(field ->
                        field != Field.COMMODITY && field != Field.UNIT && CellFit.holds(field, column.header(), cell))
                .filter(field -> !FIGURES.contains(field) || CellKind.of(cell) != CellKind.NUMBER)
                .toList());
        boolean mayNameAFood =
                !harmless || HeaderNames.fieldsOf(column.header()).contains(Field.COMMODITY);
        if (mayNameAFood && context.known().isACommodity(cell)) {
            fields.add(columns.has(Field.COMMODITY) ? Field.COMMODITY_CODE : Field.COMMODITY);
        }
        if (isAnonymous() && !columns.has(Field.LIMIT) && CellWords.NO_LIMIT.match(cell) && cell.contains(" ")) {
            fields.add(Field.LIMIT);
        }
        if (!harmless && context.known().isAnAnalyte(cell) && cell.matches(".*\\d{3}.*")) {
            fields.add(Field.ANALYTE_CODE);
        }
        if (context.known().isAMethod(cell)) {
            fields.add(Field.METHOD);
        }
        return fields;
    }

    private List<Suspicion> asItStands(Row row, List<Field> fields) {
        return fields.stream()
                .filter(field ->
                        rivalled.contains(field) || columns.text(row, field).isEmpty())
                .map(field -> new Suspicion(
                        field, CellForm.AS_IT_STANDS, columns.reading(field, position, own -> own.cell(position))))
                .toList();
    }
}
