package org.limen.io.table;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.limen.quantity.Decimals;
import org.limen.quantity.Unit;

/** Builds a row from a workbook's typed cells. */
final class WorkbookRowBuilder {

    /** What a formula with no stored value, or a cell that shows an error, reads as. No parser accepts it. */
    static final String NO_VALUE = "#NO VALUE";

    /** A spreadsheet keeps 15 digits; the rest of its binary value is noise. */
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15, RoundingMode.HALF_UP);

    private static final Pattern COMMENTS = Pattern.compile("\\[[^\\]]*]|[_*].|;.*");
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
    private static final Pattern DECIMALS = Pattern.compile("\\.(0+)");

    private final List<String> cells = new ArrayList<>();
    private final BitSet numbers = new BitSet();
    private final boolean from1904;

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
        // Which part of a conditional format shows depends on the value, so such a cell is read as its number.
        String section = format == null || format.matches(".*\\[[<>=].*")
                ? ""
                : COMMENTS.matcher(format).replaceAll("");
        String literals = LITERAL.matcher(section)
                .results()
                .map(literal -> Objects.requireNonNullElse(literal.group(1), literal.group(2)))
                .collect(joining());
        String pattern = LITERAL.matcher(section).replaceAll("");
        boolean percent = pattern.contains("%");
        BigDecimal value = Decimals.tidy(new BigDecimal(Double.toString(binary))
                .round(SPREADSHEET_DIGITS)
                .movePointRight(percent ? 2 : 0));
        Matcher zeros = DECIMALS.matcher(pattern);
        if (zeros.find() && !pattern.contains("E")) {
            value = value.setScale(Math.max(value.scale(), zeros.group(1).length()), RoundingMode.UNNECESSARY);
        }
        String digits = value.toPlainString();
        if (pattern.matches("0+") && digits.matches("\\d+")) {
            digits = "0".repeat(Math.max(0, pattern.length() - digits.length())) + digits;
        }
        String sign = (literals + pattern).replaceAll("[^<>≤≥]", "");
        String unit = literals.replaceAll("[<>≤≥]", "").strip();
        text(column, sign + digits + (percent ? "%" : "") + (Unit.find(unit).isPresent() ? " " + unit : ""));
        numbers.set(column);
    }

    /** Gives a cell the content of another row's cell in the same column, as a merged cell shows it. */
    void copy(int column, Row top) {
        text(column, top.cell(column));
        numbers.set(column, top.isNumber(column));
    }

    Row toRow(int line) {
        return new Row(line, cells, numbers);
    }
}
