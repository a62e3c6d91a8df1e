package org.limen.input.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.input.cells.StruckText;
import org.limen.input.formats.CellText.Look;

/** Builds a row from a workbook's typed cells. */
final class WorkbookRowBuilder {

    /** What a formula with no stored value, or a cell that shows an error, reads as. No parser accepts it. */
    static final String NO_VALUE = "#NO VALUE";

    /** A spreadsheet keeps 15 digits; the rest of its binary value is noise. */
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15, RoundingMode.HALF_UP);

    private final List<String> cells = new ArrayList<>();
    private final BitSet numbers = new BitSet();
    private final boolean from1904;
    private boolean hidden;

    WorkbookRowBuilder(boolean from1904) {
        this.from1904 = from1904;
    }

    void text(int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /**
     * Adds a number as its format shows it: as a date, in per cent, with its trailing zeros, or with a sign such as
     * {@code <} that only the format holds. Digits that the format hides are kept.
     */
    void number(int column, String stored, int formatIndex, @Nullable String format) {
        double binary = Double.parseDouble(stored);
        if (DateUtil.isADateFormat(formatIndex, format) && DateUtil.isValidExcelDate(binary)) {
            text(
                    column,
                    DateUtil.getLocalDateTime(binary, from1904).toLocalDate().toString());
            return;
        }
        number(column, CellFormat.of(format).show(decimal(stored)));
    }

    /** Adds a number that is already written out, with a decimal point. */
    void number(int column, String written) {
        text(column, written);
        numbers.set(column);
    }

    /** Gives a cell that was added the look that all of it has. */
    void show(int column, Look look) {
        if (look == Look.STRUCK) {
            text(column, StruckText.of(cells.get(column)));
        }
    }

    void setHidden(boolean isHidden) {
        hidden = isHidden;
    }

    /** Reads a stored value without the noise of its binary form. */
    static BigDecimal decimal(String stored) {
        return Decimals.tidy(new BigDecimal(Double.toString(Double.parseDouble(stored))).round(SPREADSHEET_DIGITS));
    }

    /** Gives a cell the content of another row's cell in the same column, as a merged cell shows it. */
    void copy(int column, Row top) {
        text(column, top.cell(column));
        numbers.set(column, top.isNumber(column));
    }

    Row toRow(int line) {
        return new Row(line, cells, numbers, hidden);
    }
}
