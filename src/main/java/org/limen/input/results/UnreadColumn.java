package org.limen.input.results;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.OtherReading.CellForm;
import org.limen.input.cells.CellKind;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.DateParser;
import org.limen.input.cells.NumberParser;
import org.limen.input.cells.UnitWithBasis;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.TableContext;
import org.limen.input.rows.MappedTable;

/** A column of results that is not read, and what its header and each of its cells suggest that it could be. */
final class UnreadColumn {
    private static final List<Field> NUMBERS = List.of(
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
    private static final List<Field> WORDS =
            List.of(Field.RECOVERY_CORRECTED, Field.PART_OF_SUM, Field.BASIS, Field.LIMIT_BASIS, Field.COMMODITY);

    /** Fields of which a second column may be the one that counts. */
    private static final Set<Field> RIVALLED = Set.of(Field.RESULT, Field.LIMIT);

    private static final int SHORTEST_FINDING = "Lead 1ppm".length();

    /** No sign, unit or basis is longer. */
    private static final int LONGEST_SIGN = 24;

    private static final Pattern NAME_AND_AMOUNT =
            Pattern.compile("(\\p{L}[\\p{L}-]{3,40})[ :=(]+\\d[\\d.,]* ?([mµμun]g/[kK][gG]|pp[mb])");

    private final int position;
    private final ColumnMap columns;
    private final TableContext context;
    private final boolean harmless;
    private final Set<Field> suggested = EnumSet.noneOf(Field.class);

    /**
     * One thing that a cell could be.
     *
     * @param columns the table's columns, were it so
     */
    record Suspicion(Field field, CellForm form, ColumnMap columns) {}

    UnreadColumn(int position, MappedTable table) {
        this.position = position;
        this.columns = table.columns();
        this.context = table.context();
        HeaderSigns signs = new HeaderSigns(columns.columns().get(position).header());
        this.harmless = signs.isHarmless();
        if (!harmless) {
            Stream.concat(NUMBERS.stream(), WORDS.stream())
                    .filter(signs::suggests)
                    .forEach(suggested::add);
        }
    }

    int position() {
        return position;
    }

    /** Tells whether nothing in the header says what the column is. */
    boolean isAnonymous() {
        return !harmless && suggested.isEmpty();
    }

    /**
     * Returns what the column's cell in a row could be. Signs and units count under any header; figures not under a
     * harmless one.
     */
    List<Suspicion> suspicions(Row row, LabResult read) {
        String cell = row.cell(position);
        if (cell.isEmpty() || (harmless && (cell.length() > LONGEST_SIGN || Character.isDigit(cell.charAt(0))))) {
            return List.of();
        }
        return switch (CellKind.of(cell)) {
            case NOTHING -> List.of();
            // Under a harmless header, two letters such as ND are more likely a place or a person.
            case SIGN -> harmless && cell.matches("\\p{L}{2}") ? List.of() : asItStands(row, List.of(Field.QUALIFIER));
            case UNIT -> units(row, cell);
            case BASIS ->
                harmless && !cell.contains(" ") ? List.of() : asItStands(row, List.of(Field.BASIS, Field.LIMIT_BASIS));
            case DATE -> dates(row, cell);
            case NUMBER ->
                cell.startsWith("±") ? asItStands(row, List.of(Field.UNCERTAINTY)) : figures(row, cell, read);
            case TEXT -> harmless ? List.of() : words(row, cell, read);
        };
    }

    /** Tells whether the cell gives a name with an amount, unless the name is that of a figure such as a limit. */
    boolean tellsOfAFinding(Row row) {
        String cell = row.cell(position);
        if (harmless || cell.length() < SHORTEST_FINDING || cell.indexOf(' ') < 0) {
            return false;
        }
        return NAME_AND_AMOUNT
                .matcher(cell)
                .results()
                .map(found -> found.group(1))
                .anyMatch(name -> context.fieldOf(name).isEmpty()
                        && !CellWords.AT_MOST.match(name)
                        && !CellWords.BELOW.match(name));
    }

    private List<Suspicion> units(Row row, String unit) {
        List<Suspicion> suspicions = new ArrayList<>();
        boolean ofAConcentration = UnitWithBasis.find(unit)
                .filter(measure -> !measure.unit().isPercent())
                .isPresent();
        if (ofAConcentration) {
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
    private List<Suspicion> dates(Row row, String cell) {
        List<Suspicion> suspicions = new ArrayList<>();
        if (!harmless && isMissing(row, Field.DATE) && context.known().dependsOnDates()) {
            List<LocalDate> days = DateParser.readings(cell);
            for (int i = 0; i < days.size(); i++) {
                String day = days.get(i).toString();
                suspicions.add(new Suspicion(
                        Field.DATE,
                        i == 0 ? CellForm.AS_IT_STANDS : CellForm.MONTH_FIRST,
                        columns.reading(Field.DATE, position, own -> day)));
            }
        }
        return suspicions;
    }

    private List<Suspicion> figures(Row row, String cell, LabResult read) {
        Optional<PlausibleFigures> figure =
                CellKind.figure(cell).filter(any -> !harmless).map(number -> new PlausibleFigures(number, read));
        if (figure.isEmpty()) {
            return List.of();
        }
        boolean relative = cell.endsWith("%")
                || columns.columns().get(position).header().unit().equals("%");
        List<Field> fields = NUMBERS.stream()
                .filter(field ->
                        isAnonymous() ? !columns.has(field) && figure.get().couldBe(field) : suggested.contains(field))
                .filter(field -> !relative || !Field.LEVELS.contains(field))
                .toList();
        List<Suspicion> suspicions = new ArrayList<>(asItStands(row, fields));
        boolean mayBeUncertainty =
                isAnonymous() ? !columns.has(Field.UNCERTAINTY) : suggested.contains(Field.UNCERTAINTY);
        if (mayBeUncertainty && read.uncertainty() == null && figure.get().couldBeARelativeUncertainty()) {
            suspicions.add(new Suspicion(
                    Field.UNCERTAINTY,
                    CellForm.IN_PER_CENT,
                    columns.reading(Field.UNCERTAINTY, position, own -> cell.replace("%", "") + "%")));
        }
        suspicions.addAll(words(row, cell, read));
        return suspicions;
    }

    private List<Suspicion> words(Row row, String cell, LabResult read) {
        List<Field> fields = new ArrayList<>(Stream.concat(WORDS.stream(), RIVALLED.stream())
                .filter(suggested::contains)
                .filter(field ->
                        field != Field.COMMODITY && !(RIVALLED.contains(field) && CellKind.of(cell) == CellKind.NUMBER))
                .toList());
        if (isAnonymous() && read.details().recovery() != null) {
            fields.add(Field.RECOVERY_CORRECTED);
        }
        if (isAnonymous() && !columns.has(Field.LIMIT) && CellWords.NO_LIMIT.match(cell) && cell.contains(" ")) {
            fields.add(Field.LIMIT);
        }
        if (context.known().isACommodity(cell)) {
            fields.add(columns.has(Field.COMMODITY) ? Field.COMMODITY_CODE : Field.COMMODITY);
        }
        if (context.known().isAnAnalyte(cell) && cell.matches(".*\\d{3}.*")) {
            fields.add(Field.ANALYTE_CODE);
        }
        if (context.known().isAMethod(cell)) {
            fields.add(Field.METHOD);
        }
        return asItStands(row, fields);
    }

    private List<Suspicion> asItStands(Row row, List<Field> fields) {
        return fields.stream()
                .filter(field -> isMissing(row, field)
                        || (RIVALLED.contains(field)
                                && !context.options().named().containsKey(field)))
                .map(field -> new Suspicion(
                        field, CellForm.AS_IT_STANDS, columns.reading(field, position, own -> own.cell(position))))
                .toList();
    }

    private boolean isMissing(Row row, Field field) {
        return columns.text(row, field).isEmpty();
    }
}
