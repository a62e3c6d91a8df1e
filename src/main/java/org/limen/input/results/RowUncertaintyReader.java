package org.limen.input.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.domain.uncertainty.Uncertainty;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.NumberParser;
import org.limen.input.cells.ResultCell;
import org.limen.input.cells.UnitWithBasis;
import org.limen.input.columns.Field;
import org.limen.input.rows.RowCells;
import org.limen.problem.BadValueException;

/** Reads a row's U, and the other figures that may be in a unit or a share of the result. */
final class RowUncertaintyReader {

    private static final Pattern AMOUNT = Pattern.compile("[±<]?\\s*(" + NumberParser.PATTERN + ")\\s*(.*)");

    private static final Pattern INFINITE = Pattern.compile("(?i)∞|inf(inite|inity)?");

    private final RowCells cells;

    RowUncertaintyReader(RowCells cells) {
        this.cells = cells;
    }

    /** Returns the row's U, if it gives one. */
    @Nullable
    Uncertainty read(ResultCell result, Unit unit) {
        Uncertainty stated = stated(result, unit);
        String written = cells.text(Field.DEGREES_OF_FREEDOM);
        BigDecimal degrees = written.isEmpty() || INFINITE.matcher(written).matches()
                ? null
                : cells.positive(Field.DEGREES_OF_FREEDOM);
        if (degrees != null && degrees.compareTo(BigDecimal.ONE) < 0) {
            cells.problem(Field.DEGREES_OF_FREEDOM, message("results.noDegreesOfFreedom"));
            return stated;
        }
        return stated == null || degrees == null ? stated : stated.withDegrees(degrees.doubleValue());
    }

    private @Nullable Uncertainty stated(ResultCell result, Unit unit) {
        Amount column = cells.read(Field.UNCERTAINTY, text -> amount(Field.UNCERTAINTY, text, unit));
        Amount inCell =
                result.uncertainty() == null ? null : cells.require(Field.RESULT, text -> inCell(result, unit, column));
        Amount expanded = inCell != null ? inCell : column;
        BigDecimal k = cells.positive(Field.COVERAGE_FACTOR);
        if (expanded == null) {
            return null;
        }
        String header = column == null
                ? ""
                : cells.columns()
                        .columns()
                        .get(cells.columns().position(Field.UNCERTAINTY))
                        .header()
                        .coverageFactor();
        BigDecimal presumed = header.isEmpty() ? Uncertainty.USUAL_COVERAGE : new BigDecimal(header);
        BigDecimal factor = requireNonNullElse(k, presumed);
        if (column == null || !isStandard(cells.text(Field.UNCERTAINTY_UNIT))) {
            return Uncertainty.stated(expanded, factor);
        }
        BigDecimal expanding = factor.max(Uncertainty.USUAL_COVERAGE);
        return Uncertainty.stated(
                expanded instanceof Percent share
                        ? new Percent(share.fraction().multiply(expanding))
                        : new Quantity(((Quantity) expanded).value().multiply(expanding), unit),
                expanding);
    }

    private static boolean isStandard(String unit) {
        return CellWords.STANDARD_DEVIATION.match(unit) || CellWords.RELATIVE_DEVIATION.match(unit);
    }

    /** Returns the unit that a column of its own gives U, else the one that the field's header states. */
    private String unitOf(Field field) {
        String own = field == Field.UNCERTAINTY ? cells.text(Field.UNCERTAINTY_UNIT) : "";
        if (own.isEmpty() || RowCells.isNothing(own) || CellWords.STANDARD_DEVIATION.match(own)) {
            return cells.columns().unit(field);
        }
        return CellWords.RELATIVE_DEVIATION.match(own) ? "%" : own;
    }

    private static Amount inCell(ResultCell result, Unit unit, @Nullable Amount column) {
        BigDecimal size = requireNonNull(result.uncertainty());
        require(!result.relative() || !unit.isPercent(), "results.plusMinusInPercent");
        boolean relative = result.relative()
                || (!unit.isPercent()
                        && result.uncertaintyMeasure() != null
                        && result.uncertaintyMeasure().unit().isPercent());
        Unit own = result.uncertaintyMeasure() == null
                ? unit
                : result.uncertaintyMeasure().unit();
        Amount amount = relative ? Percent.ofPoints(size) : new Quantity(size, own);
        Quantity level = new Quantity(requireNonNull(result.value()), unit);
        require(column == null || column.at(level).compareTo(amount.at(level)) == 0, "results.plusMinusAgainstColumn");
        return amount;
    }

    /** Reads a number in the cell's unit, else the header's, else the result's. A % makes it relative. */
    Amount amount(Field field, String text, Unit unit) {
        String number = text;
        String suffix = "";
        if (!NumberParser.isPlain(text)) {
            Matcher parts = AMOUNT.matcher(ResultCell.tidy(text));
            if (!parts.matches()) {
                throw new BadValueException(message(
                        "results.notAnUncertainty",
                        text,
                        field == Field.UNCERTAINTY ? message("results.orPercent") : ""));
            }
            number = parts.group(1);
            suffix = parts.group(2);
        }
        BigDecimal size = cells.number(field, number);
        if (size.signum() < 0) {
            throw new BadValueException(message("results.negativeUncertainty", text));
        }
        String stated = suffix.isEmpty() ? unitOf(field) : suffix;
        Unit given = stated.isEmpty() ? null : UnitWithBasis.parse(stated).unit();
        if (given != null && given.isPercent()) {
            require(
                    !suffix.isEmpty()
                            || !cells.text(Field.UNCERTAINTY_UNIT).isEmpty()
                            || field != Field.UNCERTAINTY
                            || !unit.isPercent(),
                    "results.headerPercentOpen");
            return Percent.ofPoints(size);
        }
        return new Quantity(given == null ? size : given.convert(size, unit), unit);
    }
}
