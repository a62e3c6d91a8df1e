package org.limen.input.results;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.OtherReading.CellForm;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.FoodWords;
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

/** What each cell of a column that is not read could be, within the roles that the column's profile leaves open. */
final class CellSuspicions {
    /** No sign, unit or basis is longer. */
    private static final int LONGEST_SIGN = 24;

    private final ColumnProfile profile;
    private final int position;
    private final SourceColumn column;
    private final ColumnMap columns;
    private final TableContext context;
    private final boolean mayBeTheDate;
    private final boolean isOfAnotherQuantity;
    private final boolean mayTypeTheLimit;
    private final Memo<String, List<LocalDate>> daysOfACell = new Memo<>(DateParser::readings);
    private final Memo<String, List<FoodWords.Formed>> clauses = new Memo<>(cell -> Stream.of(cell.split("[,;]"))
            .map(clause -> FoodWords.of(clause).formed())
            .toList());
    private final Memo<String, List<Field>> byName = new Memo<>(this::fieldsOfAName);

    /**
     * One thing that a cell could be.
     *
     * @param columns the table's columns, were it so
     */
    record Suspicion(Field field, CellForm form, ColumnMap columns) {}

    CellSuspicions(ColumnProfile profile, MappedTable table) {
        this.profile = profile;
        this.position = profile.position();
        this.columns = table.columns();
        this.column = columns.columns().get(position);
        this.context = table.context();
        HeaderSigns signs = new HeaderSigns(column.header());
        this.mayBeTheDate = mayBeTheDate(signs);
        this.isOfAnotherQuantity = signs.isAnAspect() && !signs.has("identifier") && !signs.has("kind");
        this.mayTypeTheLimit = columns.has(Field.LIMIT) && (signs.has("limit") || signs.has("kind"));
    }

    ColumnProfile profile() {
        return profile;
    }

    /**
     * Tells whether its header speaks of units and a cell gives one in a code, where the row has no unit of its own.
     */
    boolean hasACodedUnit(Row row) {
        return profile.suggests(Field.UNIT)
                && !columns.has(Field.UNIT)
                && CellKind.of(row.cell(position)) == CellKind.TEXT
                && columns.unit(Field.RESULT).isEmpty()
                && NumberParser.isPlain(columns.text(row, Field.RESULT));
    }

    /** Returns what its cell in a row could be. Signs, units and known names count under any header. */
    List<Suspicion> in(Row row, LabResult read) {
        String cell = row.cell(position);
        if (cell.isEmpty()
                || (profile.isHarmless()
                        && !mayBeTheDate
                        && (Character.isDigit(cell.charAt(0))
                                || (cell.length() > LONGEST_SIGN
                                        && clauses.get(cell).stream()
                                                .allMatch(
                                                        clause -> clause.forms().isEmpty()))))) {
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
                (profile.isHarmless() && cell.matches("\\p{L}{2}"))
                                || (read.level().kind().isBelow() && !cell.startsWith(">"))
                        ? List.of()
                        : asItStands(row, List.of(Field.QUALIFIER));
            case UNIT -> isOfAnotherQuantity ? List.of() : units(row, cell);
            case BASIS ->
                profile.isHarmless() && !cell.contains(" ")
                        ? words(row, cell, read)
                        : asItStands(row, List.of(Field.BASIS, Field.LIMIT_BASIS));
            case DATE -> mayBeTheDate ? dates(cell, read) : List.of();
            case NUMBER -> cell.startsWith("±") ? asItStands(row, List.of(Field.UNCERTAINTY)) : figures(row, read);
            case TEXT -> words(row, cell, read);
        };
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
        FigureInARow figure = profile.isHarmless()
                ? null
                : FigureInARow.at(position, row, read).orElse(null);
        if (figure == null) {
            return List.of();
        }
        String cell = row.cell(position);
        boolean relative = cell.endsWith("%") || column.header().unit().equals("%");
        List<Suspicion> suspicions = new ArrayList<>(asItStands(
                row,
                profile.fieldsOfItsFigures()
                        .filter(field -> (!profile.isAnonymous() || figure.couldBe(field))
                                && !(relative && Field.LEVELS.contains(field)))
                        .filter(field ->
                                field != Field.RESULT || !figure.repeatsTheResult() || !isInTheResultsUnit(cell))
                        .toList()));
        if (profile.mayBeARelativeUncertainty() && read.uncertainty() == null && figure.couldBeARelativeUncertainty()) {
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
        if (profile.isAnonymous() && read.details().recovery() != null && Names.isYesOrNo(cell)) {
            fields.add(Field.RECOVERY_CORRECTED);
        }
        List<Suspicion> suspicions = fields.isEmpty() ? List.of() : asItStands(row, fields);
        return read.commodity() == null ? suspicions : withAForm(suspicions, clauses.get(cell), read.commodity());
    }

    private List<Suspicion> withAForm(List<Suspicion> others, List<FoodWords.Formed> cell, Food food) {
        String form = cell.stream().flatMap(clause -> formsOf(food, clause)).collect(joining(" "));
        if (form.isEmpty()) {
            return others;
        }
        return Stream.concat(
                        others.stream(),
                        Stream.of(new Suspicion(
                                Field.FORM, CellForm.AS_IT_STANDS, columns.reading(Field.FORM, position, own -> form))))
                .toList();
    }

    /** "Dried" is said of the food if it stands alone in a clause or beside the food's name, under whatever header. */
    private Stream<String> formsOf(Food food, FoodWords.Formed clause) {
        Optional<String> colour = clause.rest().colourAlone();
        if (clause.forms().isEmpty()) {
            return colour.filter(word -> context.known().isAProcessedFood(word + " " + food.name())).stream();
        }
        boolean isOfTheFood = colour.isPresent()
                || clause.rest().changeNothing()
                || clause.rest().has(FoodWords.of(food.name()));
        return isOfTheFood ? clause.forms().stream() : Stream.empty();
    }

    private List<Field> fieldsOfAName(String cell) {
        List<Field> fields = new ArrayList<>(profile.suggestedFields()
                .filter(field ->
                        field != Field.COMMODITY && field != Field.UNIT && CellFit.holds(field, column.header(), cell))
                .filter(field -> !ColumnProfile.isAFigure(field) || CellKind.of(cell) != CellKind.NUMBER)
                .toList());
        boolean mayNameAFood =
                !profile.isHarmless() || HeaderNames.fieldsOf(column.header()).contains(Field.COMMODITY);
        if (mayNameAFood && context.known().isACommodity(cell)) {
            fields.add(columns.has(Field.COMMODITY) ? Field.COMMODITY_CODE : Field.COMMODITY);
        }
        if (profile.isAnonymous()
                && !columns.has(Field.LIMIT)
                && CellWords.NO_LIMIT.match(cell)
                && cell.contains(" ")) {
            fields.add(Field.LIMIT);
        }
        if (!profile.isHarmless() && context.known().isAnAnalyte(cell) && cell.matches(".*\\d{3}.*")) {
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
                        profile.rivals(field) || columns.text(row, field).isEmpty())
                .map(field -> new Suspicion(
                        field, CellForm.AS_IT_STANDS, columns.reading(field, position, own -> own.cell(position))))
                .toList();
    }

    /** The day of sampling has no rival. Any other that is read may be the report's. */
    private boolean mayBeTheDate(HeaderSigns signs) {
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
}
