package org.limen.input.results;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.limen.domain.results.LabResult;
import org.limen.input.columns.Field;

/**
 * Says what a number could be in a row, when its header gives no hint. Almost any number could be almost anything, so
 * each field has a window: wide enough for the figures that laboratories report, narrow enough to leave out most counts
 * and prices.
 */
final class PlausibleFigures {
    private final BigDecimal figure;
    private final LabResult row;

    PlausibleFigures(BigDecimal figure, LabResult row) {
        this.figure = figure;
        this.row = row;
    }

    /** Tells whether the figure could be a field of the row. */
    boolean couldBe(Field field) {
        BigDecimal x = requireNonNullElse(row.level().value(), BigDecimal.ZERO);
        return figure.signum() > 0
                && switch (field) {
                    case UNCERTAINTY -> isBetween(x.movePointLeft(2), x.add(x));
                    case RECOVERY -> isBetween("30", "150");
                    case COVERAGE_FACTOR -> row.uncertainty() != null && isBetween("1", "3") && hasAtMost(3);
                    case LIMIT -> hasAtMost(2) && isBetween("0", "10000");
                    case LOWER_LIMIT ->
                        hasAtMost(3)
                                && isBetween(x.divide(BigDecimal.valueOf(2)), x.multiply(BigDecimal.valueOf(3)))
                                && isOfAContent();
                    case LOQ ->
                        hasAtMost(1) && !row.level().isFound() && isBetween("0", x.signum() == 0 ? "100" : "0.5");
                    case PROCESSING_FACTOR -> hasAtMost(2) && isBetween("0.01", "0.99");
                    default -> false;
                };
    }

    /** Tells whether the figure could be a U in per cent, without its sign. */
    boolean couldBeARelativeUncertainty() {
        return isBetween("2", "70");
    }

    /** A minimum is set for what a food should contain, which is not measured in traces. */
    private boolean isOfAContent() {
        return row.level().value() != null
                && row.level().quantity().inBaseUnit().compareTo(new BigDecimal("5E-6")) >= 0;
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
