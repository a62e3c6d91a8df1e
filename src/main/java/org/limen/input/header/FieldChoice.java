package org.limen.input.header;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderNames;
import org.limen.input.columns.HeaderNames.Naming;
import org.limen.input.columns.HeaderNames.Sureness;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.columns.SourceColumn;
import org.limen.input.layout.TableOptions;

/** Chooses each field's column among those whose headers name it, by checking the headers against their cells. */
final class FieldChoice {
    /** A header that may mean several things goes to what a table cannot do without. */
    private static final List<Field> FIRST_SERVED = List.of(Field.RESULT, Field.ANALYTE, Field.SAMPLE);

    private final List<SourceColumn> columns;
    private final TableOptions options;
    private final KnownNames known;
    private final ColumnMap map;

    /** A column whose header names a field. */
    record Claim(int position, SourceColumn column, Naming naming) {}

    FieldChoice(ColumnMap map, TableOptions options, KnownNames known) {
        this.columns = map.columns();
        this.options = options;
        this.known = known;
        this.map = map;
    }

    /** Gives the map a column for each field that it lacks and that the user did not name. */
    void complete() {
        List<Field> fields = options.kind().fields();
        for (Sureness least : List.of(Sureness.LISTED, Sureness.COMPOSED)) {
            fields.forEach(field -> choose(field, least));
        }
        if (options.kind().isResults()) {
            Stream.concat(FIRST_SERVED.stream(), fields.stream()).forEach(field -> choose(field, Sureness.PERHAPS));
            chooseByAWord(
                    Field.ANALYTE,
                    header -> header.has("of_an_analyte") && !header.isHarmless() && !header.isAnAspect());
            chooseByAWord(
                    Field.SAMPLE,
                    header -> header.has("of_a_sample") && (header.has("identifier") || !header.isHarmless()));
            if (!known.hasLimits() && map.has(Field.ANALYTE)) {
                chooseByAWord(
                        Field.LIMIT,
                        header -> header.has("of_a_legal_limit")
                                && header.speaksOf(Field.LIMIT)
                                && !header.isAnAspect()
                                && !header.suggests(Field.LOWER_LIMIT));
            }
        }
    }

    /** Chooses for a field, if any header names it at least so surely. */
    private void choose(Field field, Sureness least) {
        if (map.has(field) || options.named().containsKey(field)) {
            return;
        }
        List<Claim> claims = map.free().stream()
                .flatMap(position -> HeaderNames.naming(columns.get(position).header(), field, options.kind())
                        .map(naming -> new Claim(position, columns.get(position), naming))
                        .stream())
                .sorted(Comparator.comparing(Claim::naming))
                .toList();
        if (claims.isEmpty() || claims.get(0).naming.sureness().compareTo(least) > 0) {
            return;
        }
        List<Claim> possible = claims.stream()
                .filter(claim -> claim.naming.isFirm() || isBorneOut(field, claim))
                .toList();
        possible.stream()
                .filter(claim -> !options.kind().isResults()
                        || possible.stream().noneMatch(other -> givesWay(field, claim, other)))
                .findFirst()
                .ifPresent(chosen -> map.assign(
                        field,
                        chosen,
                        possible.stream()
                                .filter(claim -> claim.naming.isFirm() && claim.naming.equals(chosen.naming))
                                .map(Claim::column)
                                .toList()));
    }

    /**
     * Nothing can be decided without these, so the only column whose header has a word for one will do if its cells
     * agree.
     */
    private void chooseByAWord(Field field, Predicate<HeaderSigns> hasTheWord) {
        if (map.has(field) || options.named().containsKey(field)) {
            return;
        }
        List<Claim> claims = map.free().stream()
                .map(position ->
                        new Claim(position, columns.get(position), new Naming(Sureness.PERHAPS, Integer.MAX_VALUE)))
                .filter(claim -> claim.column.place() > 0
                        && !claim.column.opening().isEmpty()
                        && hasTheWord.test(new HeaderSigns(claim.column.header()))
                        && isBorneOut(field, claim))
                .toList();
        if (claims.size() == 1) {
            map.assign(field, claims.get(0), List.of());
        }
    }

    /** Tells whether a column's cells show that another has the better claim, whatever their headers say. */
    private boolean givesWay(Field field, Claim claim, Claim other) {
        SourceColumn own = claim.column;
        SourceColumn its = other.column;
        if (own.filledCells().isEmpty() || !its.fits(field) || claim.naming.equals(other.naming)) {
            return false;
        }
        if (own.cellsThatFit(field) == 0) {
            return true;
        }
        boolean isFiner = distinct(its) > distinct(own);
        return switch (field) {
            // A name without a figure, beside a code, is more likely the food's.
            case SAMPLE ->
                !hasFigures(own)
                        && hasFigures(its)
                        && (HeaderNames.fieldsOf(own.header()).contains(Field.COMMODITY)
                                || (isFiner && other.naming.sureness() != Sureness.PERHAPS));
            case ANALYTE ->
                !knowsAny(own, known::isAnAnalyte)
                        && (knowsAny(its, known::isAnAnalyte) || (isFiner && !claim.naming.isFirm()));
            case COMMODITY ->
                !claim.naming.isFirm() && !knowsAny(own, known::isACommodity) && knowsAny(its, known::isACommodity);
            default -> false;
        };
    }

    private boolean isBorneOut(Field field, Claim claim) {
        SourceColumn column = claim.column;
        boolean isComposed = claim.naming.sureness() == Sureness.COMPOSED;
        if (column.filledCells().isEmpty()) {
            return isComposed || column.opening().isEmpty();
        }
        // A cell that these cannot hold makes a problem of its row, so a header that is not firm needs all to fit.
        boolean needsAll = field == Field.QUALIFIER || field == Field.DATE;
        boolean fits = needsAll
                ? column.cellsThatFit(field) == column.filledCells().size()
                : (column.fits(field) || !options.codes(field).isEmpty());
        if (!fits || isComposed) {
            return fits;
        }
        return switch (field) {
            case SAMPLE -> namesSamples(column);
            case ANALYTE -> namesAnalytes(column);
            case COMMODITY -> namesFoods(column);
            case RESULT -> !column.isACounter() && (map.has(Field.ANALYTE) || !looksWide());
            default -> true;
        };
    }

    /** A row's own number, or a code for its analyte, does not bring different analytes together. */
    private boolean namesSamples(SourceColumn column) {
        if (column.isACounter() || options.sample() != null || knowsAny(column, known::isAnAnalyte)) {
            return false;
        }
        List<String> analytes = cellsOf(Field.ANALYTE);
        return analytes.isEmpty()
                || (mostlyOnce(column.opening(), analytes)
                        && (distinct(column) < column.filledCells().size()
                                || Set.copyOf(analytes).size() == 1));
    }

    /** The name of a whole analysis stands on many rows of a sample, which would then pass for replicates. */
    private boolean namesAnalytes(SourceColumn column) {
        if (map.has(Field.SAMPLE) && !map.has(Field.RESULT)) {
            return false;
        }
        List<String> samples = cellsOf(Field.SAMPLE);
        boolean mayBeAnotherName = HeaderNames.fieldsOf(column.header()).size() > 1;
        boolean variesInASample = samples.isEmpty()
                ? !hasFigures(column)
                : pairs(samples, column.opening()) > Set.copyOf(samples).size();
        boolean tellsRowsApart = samples.isEmpty()
                ? (distinct(column) > 1 || column.opening().size() == 1)
                : mostlyOnce(samples, column.opening());
        return knowsAny(column, known::isAnAnalyte) || (tellsRowsApart && (variesInASample || !mayBeAnotherName));
    }

    private boolean namesFoods(SourceColumn column) {
        List<String> samples = cellsOf(Field.SAMPLE);
        boolean holdsForASample = samples.isEmpty()
                ? distinct(column) == 1
                : pairs(samples, column.opening()) == Set.copyOf(samples).size();
        boolean mayBeAKindOfSample = new HeaderSigns(column.header()).has("kind");
        return knowsAny(column, known::isACommodity) || (holdsForASample && !mayBeAKindOfSample && !hasFigures(column));
    }

    private boolean looksWide() {
        return options.wide()
                || columns.stream()
                        .anyMatch(column -> known.isAnAnalyte(column.header().name()));
    }

    private List<String> cellsOf(Field field) {
        return map.position(field) < 0
                ? List.of()
                : columns.get(map.position(field)).opening();
    }

    private static boolean mostlyOnce(List<String> first, List<String> second) {
        return 3 * pairs(first, second) > 2L * first.size();
    }

    private static long pairs(List<String> first, List<String> second) {
        return IntStream.range(0, Math.min(first.size(), second.size()))
                .mapToObj(i -> List.of(first.get(i), second.get(i)))
                .distinct()
                .count();
    }

    private static int distinct(SourceColumn column) {
        return Set.copyOf(column.filledCells()).size();
    }

    private static boolean hasFigures(SourceColumn column) {
        List<String> cells = column.filledCells();
        return 3 * cells.stream().filter(cell -> cell.matches("(?s).*\\d.*")).count() > 2L * cells.size();
    }

    private static boolean knowsAny(SourceColumn column, Predicate<String> knows) {
        return column.filledCells().stream().distinct().anyMatch(knows);
    }
}
