package org.limen.input.results;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.ReportedLevel;
import org.limen.input.cells.CellKind;
import org.limen.input.columns.Field;
import org.limen.input.formats.Row;

/**
 * What a column's figures show of its meaning, set beside the rows in which they stand. Almost any number could be
 * almost anything, so each field has a window: wide enough for the figures that laboratories report, narrow enough to
 * leave out most counts and prices.
 */
final class FigureEvidence {
    /** Fewer figures than this show no pattern. */
    private static final int FEWEST = 2;

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    /** Of a figure with two digits. One that was rounded to a single digit cannot be told from another measurement. */
    private static final BigDecimal MOST_LOST_BY_ROUNDING = new BigDecimal("0.05");

    private static final BigDecimal ROUNDING = new BigDecimal("0.02");

    /** As a share of the result. A U is seldom so near to it, and a limit only by chance. */
    private static final BigDecimal MOST_BETWEEN_DETERMINATIONS = new BigDecimal("0.3");

    private final List<FigureInARow> figures;
    private final List<FigureInARow> quantified;

    /** One of the column's figures, with its row as that was read and as it was written. */
    record FigureInARow(BigDecimal figure, LabResult read, Row row) {
        /** Returns the figure at a position of a row, if the cell there is one. */
        static Optional<FigureInARow> at(int position, Row row, LabResult read) {
            String cell = row.cell(position);
            return CellKind.of(cell) == CellKind.NUMBER
                    ? CellKind.figure(cell).map(figure -> new FigureInARow(figure, read, row))
                    : Optional.empty();
        }

        BigDecimal result() {
            return requireNonNullElse(read.level().value(), BigDecimal.ZERO);
        }

        /** Tells whether the figure could be a field of its row, for all that this row shows. */
        boolean couldBe(Field field) {
            BigDecimal x = result();
            return figure.signum() > 0
                    && switch (field) {
                        case UNCERTAINTY -> isBetween(x.movePointLeft(2), x.add(x));
                        case RECOVERY -> isBetween("30", "150");
                        case COVERAGE_FACTOR -> read.uncertainty() != null && isBetween("1", "3") && hasAtMost(3);
                        case LIMIT -> hasAtMost(2) && isBetween("0", "10000");
                        case LOWER_LIMIT ->
                            hasAtMost(3)
                                    && isBetween(x.divide(BigDecimal.valueOf(2)), x.multiply(BigDecimal.valueOf(3)))
                                    && isOfAContent();
                        case LOQ ->
                            hasAtMost(1) && !read.level().isFound() && isBetween("0", x.signum() == 0 ? "100" : "0.5");
                        case PROCESSING_FACTOR -> hasAtMost(2) && isBetween("0.01", "0.99");
                        default -> false;
                    };
        }

        /** Tells whether it could be a U in per cent, without its sign. */
        boolean couldBeARelativeUncertainty() {
            return isBetween("2", "70");
        }

        /** Tells whether it says what the result says: the same but for rounding, or no more than its bound. */
        boolean repeatsTheResult() {
            BigDecimal x = result();
            if (read.level().kind().isBelow()) {
                return figure.compareTo(x) <= 0;
            }
            return figure.setScale(x.scale(), RoundingMode.HALF_UP).compareTo(x) == 0
                    && figure.subtract(x).abs().compareTo(x.multiply(MOST_LOST_BY_ROUNDING)) <= 0;
        }

        private boolean isCloseToTheResult() {
            return figure.subtract(result()).abs().compareTo(result().multiply(MOST_BETWEEN_DETERMINATIONS)) <= 0;
        }

        private boolean isAbout(BigDecimal exact) {
            BigDecimal slack =
                    figure.ulp().divide(BigDecimal.valueOf(2)).max(exact.abs().multiply(ROUNDING));
            return figure.subtract(exact).abs().compareTo(slack) <= 0;
        }

        private boolean isItsShareOfTheLimit(BigDecimal whole) {
            BigDecimal limit = read.limit().combined().maximumInBaseUnit();
            return limit != null
                    && limit.signum() > 0
                    && isAbout(
                            Decimals.divide(read.level().quantity().inBaseUnit().multiply(whole), limit));
        }

        /** A minimum is set for what a food should contain, which is not measured in traces. */
        private boolean isOfAContent() {
            return read.level().value() != null
                    && read.level().quantity().inBaseUnit().compareTo(new BigDecimal("5E-6")) >= 0;
        }

        private boolean hasAtMost(int significantFigures) {
            return figure.stripTrailingZeros().precision() <= significantFigures;
        }

        private boolean isBetween(String least, String most) {
            return isBetween(new BigDecimal(least), new BigDecimal(most));
        }

        private boolean isBetween(BigDecimal least, BigDecimal most) {
            return figure.compareTo(least) >= 0 && figure.compareTo(most) <= 0;
        }
    }

    FigureEvidence(List<FigureInARow> figures) {
        this.figures = figures;
        this.quantified = figures.stream()
                .filter(one -> one.read.level().kind() == ReportedLevel.LevelKind.QUANTIFIED
                        && one.result().signum() > 0)
                .toList();
    }

    /** Tells whether they are the results in per cent of their limits, or as shares of them. */
    boolean areSharesOfTheLimit() {
        // Under one limit, a share of it is a steady share of the result, as a U is too.
        boolean mayBeAnUncertainty = allows(Field.UNCERTAINTY)
                && distinct(
                                quantified,
                                one -> requireNonNullElse(
                                        one.read.limit().combined().maximumInBaseUnit(), BigDecimal.ZERO))
                        < FEWEST;
        return !mayBeAnUncertainty
                && distinct(quantified, FigureInARow::figure) >= FEWEST
                && Stream.of(HUNDRED, BigDecimal.ONE)
                        .anyMatch(whole -> quantified.stream().allMatch(one -> one.isItsShareOfTheLimit(whole)));
    }

    /** Tells whether at least half of them lie as close to their rows' results as a second determination would. */
    boolean followTheResults() {
        List<FigureInARow> close =
                quantified.stream().filter(FigureInARow::isCloseToTheResult).toList();
        return distinct(close, FigureInARow::figure) >= FEWEST && 2 * close.size() >= quantified.size();
    }

    boolean haveFractions() {
        return figures.stream().anyMatch(one -> one.figure.stripTrailingZeros().scale() > 0);
    }

    /** Returns the position of a column by which they were multiplied to give the results, as by a dilution. */
    Optional<Integer> factorToTheResult(List<Integer> others) {
        return others.stream()
                .filter(position -> !quantified.isEmpty()
                        && quantified.stream()
                                .allMatch(one -> CellKind.figure(one.row.cell(position))
                                        .filter(factor -> factor.compareTo(BigDecimal.ONE) >= 0
                                                && one.isAbout(Decimals.divide(one.result(), factor)))
                                        .isPresent()))
                .findFirst();
    }

    /** Tells whether the column as a whole leaves open that it holds a field, whatever some of its figures suggest. */
    boolean allows(Field field) {
        return switch (field) {
            case UNCERTAINTY ->
                mostly(quantified, one -> one.couldBe(field))
                        && !(distinct(quantified, FigureInARow::result) > FEWEST
                                && distinct(quantified, FigureInARow::figure) == 1);
            case RECOVERY, LIMIT -> mostly(figures, one -> one.couldBe(field));
            case COVERAGE_FACTOR -> mostly(figures, one -> one.isBetween("1", "3"));

            case LOWER_LIMIT ->
                mostly(quantified, one -> one.couldBe(field)) && holdsForEach(FigureEvidence::substanceInItsFood);
            case LOQ -> mostly(figures, one -> one.hasAtMost(1)) && holdsForEach(FigureEvidence::substanceInItsFood);
            case PROCESSING_FACTOR ->
                mostly(figures, one -> one.couldBe(field))
                        && holdsForEach(read -> read.identity().sample());
            default -> false;
        };
    }

    /** The same for a U in per cent. */
    boolean allowsARelativeUncertainty() {
        return mostly(figures, one -> one.couldBeARelativeUncertainty() && one.hasAtMost(3));
    }

    private static Object substanceInItsFood(LabResult read) {
        return List.of(read.identity().analyte(), read.identity().commodity());
    }

    /** Tells whether rows that have something in common mostly have the same figure too. */
    private boolean holdsForEach(Function<LabResult, Object> common) {
        Map<Object, BigDecimal> first = new HashMap<>();
        List<FigureInARow> later = figures.stream()
                .filter(one -> first.putIfAbsent(common.apply(one.read), one.figure) != null)
                .toList();
        return mostly(later, one -> one.figure.compareTo(first.get(common.apply(one.read))) == 0);
    }

    private static boolean mostly(List<FigureInARow> some, Predicate<FigureInARow> test) {
        return some.size() < FEWEST || 3 * some.stream().filter(test).count() >= 2L * some.size();
    }

    private static long distinct(List<FigureInARow> some, Function<FigureInARow, BigDecimal> figure) {
        return some.stream()
                .map(figure)
                .map(BigDecimal::stripTrailingZeros)
                .distinct()
                .count();
    }
}
