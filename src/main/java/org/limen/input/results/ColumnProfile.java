package org.limen.input.results;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.limen.domain.export.Country;
import org.limen.domain.results.Detail;
import org.limen.domain.results.LabResult;
import org.limen.input.cells.UnitWithBasis;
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
 * {@link CellSuspicions} then asks of a row only what remains open.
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

    private final Message evidence;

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

        FigureEvidence figures = new FigureEvidence(opening.entrySet().stream()
                .flatMap(one -> FigureInARow.at(position, one.getKey(), one.getValue()).stream())
                .toList());
        boolean measures = suggested.isEmpty() && !signs.isAnAspect() && measuresAsTheResultDoes(figures);
        if (measures) {
            suggested.add(Field.RESULT);
            rivalled.add(Field.RESULT);
        }
        this.harmless = suggested.isEmpty()
                && (signs.isHarmless()
                        || signs.isAnAspect()
                        || Detail.ofHeader(column.text()).isPresent());
        Optional<Message> derivation = harmless ? Optional.empty() : derivation(figures);
        boolean isOpen = !harmless && derivation.isEmpty();
        boolean isUnknown = isAnonymous() || (measures && !signs.isHarmless());
        FIGURES.stream()
                .filter(field -> isOpen
                        && (suggested.contains(field) || (isUnknown && !columns.has(field) && figures.allows(field))))
                .forEach(ofFigures::add);
        this.mayBeARelativeUncertainty = isOpen
                && (suggested.contains(Field.UNCERTAINTY)
                        || (isUnknown && !columns.has(Field.UNCERTAINTY) && figures.allowsARelativeUncertainty()));
        this.evidence =
                derivation.orElseGet(() -> measures ? message("results.evidence.likeResults") : evidenceOfTheHeader());
    }

    int position() {
        return position;
    }

    /** Tells whether nothing in the header says what the column is. */
    boolean isAnonymous() {
        return !harmless && suggested.isEmpty();
    }

    /** Tells whether its header names something that no decision rests on. */
    boolean isHarmless() {
        return harmless;
    }

    /** Tells whether its header speaks of a field. */
    boolean suggests(Field field) {
        return suggested.contains(field);
    }

    /** Tells whether it may hold a field even in a row that has that field elsewhere. */
    boolean rivals(Field field) {
        return rivalled.contains(field);
    }

    /** Returns the fields that its header speaks of. */
    Stream<Field> suggestedFields() {
        return suggested.stream();
    }

    /** Returns the fields that its figures could be. */
    Stream<Field> fieldsOfItsFigures() {
        return ofFigures.stream();
    }

    boolean mayBeARelativeUncertainty() {
        return mayBeARelativeUncertainty;
    }

    /** Tells whether a field is given by a figure. */
    static boolean isAFigure(Field field) {
        return FIGURES.contains(field);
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

    /**
     * Whatever its header calls it, a column may hold results if it has their unit, their signs or their sizes. The
     * number of a run or a vial has no fraction, and a header such as "Weight" accounts for figures of any size.
     */
    private boolean measuresAsTheResultDoes(FigureEvidence figures) {
        boolean hasTheirUnit = UnitWithBasis.find(column.header().unit())
                .filter(measure -> !measure.unit().isPercent())
                .isPresent();
        boolean hasTheirSigns =
                column.fits(Field.RESULT) && column.filledCells().stream().anyMatch(cell -> cell.startsWith("<"));
        return hasTheirUnit
                || hasTheirSigns
                || (signs.has("determination") && figures.haveFractions())
                || ((signs.has("determination") || !signs.isHarmless()) && figures.followTheResults());
    }

    private boolean namesAMarket() {
        String name = column.header().name();
        return column.fits(Field.LIMIT)
                && (name.matches("\\p{IsLatin}{0,3}|(?i)codex")
                        ? signs.has("jurisdiction")
                        : Country.find(name).isPresent());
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
}
