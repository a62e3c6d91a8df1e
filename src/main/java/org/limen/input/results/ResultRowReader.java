package org.limen.input.results;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.Basis;
import org.limen.domain.limits.StatedLimit;
import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.ReportedLevel;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.results.SubmittedRow;
import org.limen.domain.text.Names;
import org.limen.domain.uncertainty.Uncertainty;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.FoodWords;
import org.limen.domain.vocabulary.Substance;
import org.limen.input.cells.CellKind;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.ResultCell;
import org.limen.input.cells.UnitWithBasis;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.Field;
import org.limen.input.columns.ResultFlags;
import org.limen.input.limits.LimitCellReader;
import org.limen.input.rows.RowCells;
import org.limen.problem.BadValueException;

/** Reads one row of results. */
public final class ResultRowReader {

    private static final List<Field> NAMES = List.of(
            Field.SAMPLE,
            Field.LOT,
            Field.ANALYTE,
            Field.ANALYTE_CODE,
            Field.COMMODITY,
            Field.COMMODITY_CODE,
            Field.METHOD);

    private final RowCells cells;
    private final @Nullable UnitWithBasis fallback;

    ResultRowReader(RowCells cells, @Nullable UnitWithBasis fallback) {
        this.cells = cells;
        this.fallback = fallback;
    }

    SubmittedRow read(RowIdentity identity) {
        cells.refuseErrors(NAMES);
        if (identity.analyte().isEmpty()) {
            cells.require(Field.ANALYTE, text -> text);
        }
        ResultCell result = result();
        int before = cells.problems().size();
        UnitWithBasis measure = measure(result);
        if (cells.problems().size() > before || result == null) {
            // The cells that need no unit are still read, so that all of a row's troubles are told at once.
            if (cells.openDays().isEmpty()) {
                cells.date(Field.DATE);
            }
            details(measure, null);
            return new SubmittedRow.Unreadable(identity, cells.problems());
        }
        Unit unit = measure == null ? null : measure.unit();
        ReportedLevel reported = new ReportedLevel(
                result.kind(),
                result.value() != null || unit == null ? result.value() : reportingLimit(result, unit),
                unit);
        Uncertainty uncertainty =
                unit == null || result.kind().isBelow() ? null : new RowUncertaintyReader(cells).read(result, unit);
        StatedLimit limit = LimitCellReader.read(
                cells,
                unit == null ? null : new UnitWithBasis(unit, null),
                cells.read(Field.LIMIT_BASIS, CellWords::parseBasis),
                "row");
        LocalDate date = cells.openDays().isEmpty() ? cells.date(Field.DATE) : null;
        LabResult.Details details = details(measure, unit == null ? null : sensitivity(result, unit));
        if (!cells.problems().isEmpty()) {
            return new SubmittedRow.Unreadable(identity, cells.problems());
        }
        Substance analyte = Substance.of(identity.analyte(), code(Field.ANALYTE_CODE));
        String food = foodOf(cells);
        Food commodity = food.isEmpty() ? null : Food.of(food, code(Field.COMMODITY_CODE));
        return new LabResult(
                identity, analyte, commodity, date, reported, limit, uncertainty, details, cells.notes(), List.of());
    }

    /** Returns the name of a row's food, with its form if that stands in a column of its own. */
    static String foodOf(RowCells cells) {
        String food = cells.text(Field.COMMODITY, Field.COMMODITY_CODE);
        String form = cells.text(Field.FORM);
        if (food.isEmpty()
                || form.isEmpty()
                || RowCells.isNothing(form)
                || FoodWords.of(food).has(FoodWords.of(form))) {
            return food;
        }
        return FoodWords.of(form).has(FoodWords.of(food)) ? form : food + ", " + form;
    }

    private @Nullable String code(Field field) {
        return cells.text(field).isEmpty() ? null : cells.text(field);
    }

    /** Returns a row's result with the sign that some systems keep in a column of its own. */
    static String withItsSign(RowCells cells) {
        String result = cells.text(Field.RESULT);
        String qualifier = cells.text(Field.QUALIFIER);
        if (qualifier.isEmpty()) {
            return result;
        }
        int position = cells.columns().position(Field.QUALIFIER);
        ColumnHeader header = position < 0
                ? ColumnHeader.of("")
                : cells.columns().columns().get(position).header();
        String sign = ResultFlags.signOf(header, qualifier).orElse(qualifier);
        if (sign.equals("<") && !sign.equals(qualifier) && (result.isEmpty() || CellKind.of(result) == CellKind.SIGN)) {
            return result.isEmpty() ? "ND" : result;
        }
        String gap = sign.length() > 1 ? " " : "";
        return result.startsWith(sign) ? result : (sign + gap + result).strip();
    }

    private @Nullable ResultCell result() {
        String result = withItsSign(cells);
        return cells.require(
                result.equals(cells.text(Field.RESULT)) ? Field.RESULT : Field.QUALIFIER,
                text -> ResultCell.parse(result, number -> cells.number(Field.RESULT, number)));
    }

    /**
     * Returns the unit from the cell, else its column, else the header, else the user; two that disagree are a problem.
     */
    private @Nullable UnitWithBasis measure(@Nullable ResultCell result) {
        int before = cells.problems().size();
        UnitWithBasis column = cells.read(Field.UNIT, UnitWithBasis::parse);
        UnitWithBasis inCell = result == null ? null : result.measure();
        String header = cells.columns().unit(Field.RESULT);
        UnitWithBasis inHeader = header.isEmpty() ? null : UnitWithBasis.parse(header);
        // A unit in the cell does not undo the basis that the header gives.
        boolean headerSaysMore = inCell != null
                && inHeader != null
                && inCell.basis() == null
                && inCell.unit().sameSize(inHeader.unit());
        UnitWithBasis nearest = inCell == null || headerSaysMore ? inHeader : inCell;
        if (inCell != null && inHeader != null && !inHeader.unit().sameSize(inCell.unit())) {
            cells.problem(Field.RESULT, message("results.unitAgainstHeader", inHeader.unit()));
        }
        if (column != null && nearest != null && !column.unit().sameSize(nearest.unit())) {
            cells.problem(Field.UNIT, message("results.unitAgainstResult", column.unit(), nearest.unit()));
        }
        UnitWithBasis otherwise = column != null ? column : fallback;
        UnitWithBasis measure = nearest != null && (column == null || column.basis() == null) ? nearest : otherwise;
        boolean needed = result != null
                && (result.value() != null || !cells.text(Field.LOQ, Field.LOD).isEmpty());
        if (measure == null && needed && cells.problems().size() == before) {
            cells.problem(Field.UNIT, message("results.noUnit"));
        }
        return measure;
    }

    /** Returns the bound of a result that gives none itself. An LOD does not stand in for an LOQ. */
    private @Nullable BigDecimal reportingLimit(ResultCell result, Unit unit) {
        List<Field> fields = switch (result.threshold()) {
            case DETECTION -> List.of(Field.LOD, Field.LOQ);
            case QUANTIFICATION -> List.of(Field.LOQ);
            case UNSTATED -> List.of(Field.LOQ, Field.LOD);
        };
        for (Field field : fields) {
            BigDecimal limit = cells.read(field, text -> level(field, text, unit));
            if (limit != null) {
                return limit;
            }
        }
        return null;
    }

    /**
     * Returns the least that a result with a figure of its own can show: its LOQ, or its LOD if it was not detected.
     */
    private @Nullable BigDecimal sensitivity(ResultCell result, Unit unit) {
        if (result.value() == null || result.kind() == ReportedLevel.LevelKind.ABOVE) {
            return null;
        }
        BigDecimal loq = cells.readOrNote(Field.LOQ, text -> level(Field.LOQ, text, unit));
        BigDecimal lod = cells.readOrNote(Field.LOD, text -> level(Field.LOD, text, unit));
        boolean undetected = result.kind() == ReportedLevel.LevelKind.BELOW
                && result.threshold() != ResultCell.Threshold.QUANTIFICATION;
        return loq == null || (undetected && lod != null) ? lod : loq;
    }

    private BigDecimal level(Field field, String text, Unit unit) {
        Amount amount = new RowUncertaintyReader(cells).amount(field, text, unit);
        return (amount instanceof Percent percent
                        ? new Quantity(percent.fraction(), Unit.GRAM_PER_GRAM)
                        : (Quantity) amount)
                .in(unit);
    }

    private LabResult.Details details(@Nullable UnitWithBasis measure, @Nullable BigDecimal sensitivity) {
        Basis basis = cells.read(Field.BASIS, CellWords::parseBasis);
        if (basis != null && measure != null && measure.basis() != null && measure.basis() != basis) {
            cells.problem(Field.BASIS, message("results.basisAgainstUnit", measure.basis(), basis));
        }
        Basis ofTheUnit = measure != null && measure.basis() != null ? measure.basis() : Basis.PRODUCT;
        return new LabResult.Details(
                cells.text(Field.METHOD),
                cells.read(Field.RECOVERY, text -> cells.recovery(Field.RECOVERY, text)),
                cells.read(Field.RECOVERY_CORRECTED, Names::yes),
                requireNonNullElse(basis, ofTheUnit),
                content(Field.FAT, BigDecimal.ZERO),
                content(Field.MOISTURE, BigDecimal.ONE),
                cells.positive(Field.PROCESSING_FACTOR),
                Boolean.TRUE.equals(cells.read(Field.PART_OF_SUM, Names::yes)),
                sensitivity,
                cells.otherSample());
    }

    /** Reads a content in per cent. One that leaves no fat or no dry matter to refer to counts as not given. */
    private @Nullable Percent content(Field field, BigDecimal leavingNothing) {
        return cells.read(field, text -> {
            Percent content = cells.percent(field, text);
            if (content.fraction().signum() < 0 || content.fraction().compareTo(BigDecimal.ONE) > 0) {
                throw new BadValueException(message("results.notAContent", text));
            }
            boolean bare = !text.endsWith("%") && cells.columns().unit(field).isEmpty();
            if (field == Field.MOISTURE && bare && text.matches("0[.,]\\d*[1-9].*")) {
                throw new BadValueException(message("results.fractionOrPercent", text));
            }
            return content.fraction().compareTo(leavingNothing) == 0 ? null : content;
        });
    }
}
