package org.limen.input.methods;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Unit;
import org.limen.domain.uncertainty.Annex;
import org.limen.domain.uncertainty.Precision;
import org.limen.input.cells.UnitWithBasis;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderNames;
import org.limen.input.rows.RowCells;

/**
 * One row of a method's data, or one value of a list in the methods file.
 *
 * @param values the numbers by field; a recovery or a Qn is a fraction
 * @param day the run, for intermediate precision
 * @param level the spiking level, or empty
 */
record Observation(
        int line,
        String analyte,
        String commodity,
        @Nullable LocalDate date,
        String day,
        String level,
        @Nullable Unit unit,
        Map<Field, BigDecimal> values) {

    static Observation read(RowCells cells, List<Field> needed) {
        Map<Field, BigDecimal> values = new EnumMap<>(Field.class);
        cells.refuseErrors(List.of(Field.ANALYTE, Field.COMMODITY, Field.DAY, Field.LEVEL));
        Unit unit = cells.read(Field.UNIT, text -> UnitWithBasis.parse(text).unit());
        for (Field field : needed) {
            BigDecimal value = field == Field.DAY || field == Field.LEVEL
                    ? null
                    : cells.require(field, text -> number(cells, field, text));
            if (value != null) {
                values.put(field, value);
            }
            if (unit == null && field != Field.RECOVERY && field != Field.QN) {
                unit = UnitWithBasis.find(cells.columns().unit(field))
                        .map(UnitWithBasis::unit)
                        .orElse(null);
            }
        }
        if (needed.contains(Field.FIRST)
                && values.size() == 2
                && values.values().stream().allMatch(value -> value.signum() == 0)) {
            cells.problem(Field.FIRST, message("methods.bothZero"));
        }
        String day = needed.contains(Field.DAY)
                ? Objects.requireNonNullElse(cells.require(Field.DAY, text -> text), "")
                : cells.text(Field.DAY);
        boolean dayIsDate = day.matches("\\d{4}-\\d{2}-\\d{2}")
                || (!day.isEmpty()
                        && HeaderNames.isListed(ColumnHeader.of(cells.columns().name(Field.DAY)), Field.DATE));
        if (cells.columns().has(Field.ANALYTE)) {
            cells.require(Field.ANALYTE, text -> text);
        }
        if (needed.contains(Field.LEVEL)) {
            cells.require(Field.LEVEL, text -> text);
        }
        return new Observation(
                cells.line(),
                cells.text(Field.ANALYTE),
                cells.text(Field.COMMODITY),
                cells.date(dayIsDate && !cells.columns().has(Field.DATE) ? Field.DAY : Field.DATE),
                day,
                cells.text(Field.LEVEL),
                unit,
                values);
    }

    private static BigDecimal number(RowCells cells, Field field, String text) {
        BigDecimal number = switch (field) {
            case RECOVERY -> cells.recovery(field, text).fraction();
            case QN -> qn(cells, text);
            case ASSIGNED -> cells.positive(field, text);
            case PARTICIPANTS -> BigDecimal.valueOf(Decimals.whole(text, 2));
            default -> cells.number(field, text);
        };
        require(number.signum() >= 0, "methods.negative", text);
        return number;
    }

    /** SANTE's own table gives Qn as a fraction such as 0.18, so that is read; a bare 18 is not. */
    private static BigDecimal qn(RowCells cells, String text) {
        if (text.endsWith("%") || cells.columns().unit(Field.QN).equals("%")) {
            return cells.percent(Field.QN, text).fraction();
        }
        BigDecimal fraction = cells.number(Field.QN, text);
        return fraction.compareTo(BigDecimal.ONE) < 0
                ? fraction
                : Percent.parse(text).fraction();
    }

    BigDecimal get(Field field) {
        return requireNonNull(values.get(field));
    }

    Precision.Pair pair(Field first, Field second) {
        return new Precision.Pair(get(first), get(second));
    }

    Annex.Round round() {
        return new Annex.Round(
                get(Field.RESULT),
                get(Field.ASSIGNED),
                get(Field.QN).doubleValue(),
                get(Field.PARTICIPANTS).intValue());
    }

    /** Returns what a chart calls the row. */
    String label() {
        if (date != null) {
            return date.toString();
        }
        return day.isEmpty() ? "line " + line : day;
    }
}
