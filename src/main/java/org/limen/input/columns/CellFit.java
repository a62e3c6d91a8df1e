package org.limen.input.columns;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.FoodWords;
import org.limen.input.cells.CellKind;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.DateParser;
import org.limen.input.cells.NumberParser;
import org.limen.input.cells.ResultCell;
import org.limen.input.cells.StruckText;
import org.limen.problem.BadValueException;

/** Tells whether a field could hold a cell. */
public final class CellFit {
    private static final Pattern BOUND = Pattern.compile(
            "(?s)[<>≤≥＜＞].*|\\p{L}+\\.? ?\\d[\\d.,]*( .*)?|\\d[\\d.,]*\\s*([-–~^*(]|\\p{IsHan}|\\p{IsHangul}).*");

    /** A code such as 26-01-0412 looks like a date too, so only the usual forms of one count. */
    private static final Pattern DECIMAL_OR_DAY =
            Pattern.compile("\\d*[.,]\\d{1,3}|\\d{4}-\\d\\d-\\d\\d|\\d\\d?[/.]\\d\\d?[/.]\\d{4}");

    private CellFit() {}

    /** Tells whether a field could hold a cell that is not blank, under some header. */
    public static boolean holds(Field field, ColumnHeader header, String written) {
        String cell = StruckText.restored(written);
        CellKind kind = CellKind.of(cell);
        return switch (field) {
            case RESULT -> isAResult(cell);
            case LIMIT, LOWER_LIMIT ->
                kind == CellKind.NUMBER
                        || (kind != CellKind.DATE && BOUND.matcher(cell).matches())
                        || Stream.of(CellWords.NO_LIMIT, CellWords.EXEMPT, CellWords.UNDETECTABLE)
                                .anyMatch(words -> words.match(cell));
            case LOQ, LOD -> kind == CellKind.NUMBER || cell.matches("< ?\\d.*");
            case UNIT, LIMIT_UNIT, UNCERTAINTY_UNIT -> kind == CellKind.UNIT;
            case DATE -> kind == CellKind.DATE && !DateParser.readings(cell).isEmpty();
            case QUALIFIER -> ResultFlags.signOf(header, cell).isPresent();
            case RECOVERY_CORRECTED, PART_OF_SUM -> Names.isYesOrNo(cell);
            case BASIS, LIMIT_BASIS -> CellWords.basis(cell) != null;
            case FORM -> FoodWords.of(cell).onlyQualifies();
            case ANALYTE, COMMODITY -> kind == CellKind.TEXT && !Names.isYesOrNo(cell);
            case SAMPLE, LOT ->
                kind != CellKind.SIGN
                        && kind != CellKind.UNIT
                        && !DECIMAL_OR_DAY.matcher(cell).matches();
            default -> !Field.NUMERIC.contains(field) || kind == CellKind.NUMBER || cell.matches("\\+/?- ?\\d.*");
        };
    }

    /** Tells whether a cell can be read as a result. */
    public static boolean isAResult(String cell) {
        try {
            ResultCell.parse(cell, number -> NumberParser.parse(number, unsettled -> NumberParser.DecimalMark.POINT));
            return true;
        } catch (BadValueException notAResult) {
            return false;
        }
    }
}
