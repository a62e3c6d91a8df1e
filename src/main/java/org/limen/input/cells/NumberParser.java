package org.limen.input.cells;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.text.Names;
import org.limen.problem.BadValueException;

/** Numbers as they are typed, with either decimal mark and with thousands set apart. */
public final class NumberParser {

    /** A number within a cell. */
    public static final String PATTERN =
            "[-+]?(?:\\d{1,3}(?:[ ']\\d{3})++(?!\\d)|\\d++|(?=[.,]\\d))(?:[.,]\\d++)*+(?:[eE][-+]?\\d++)?";

    private static final Pattern NUMBER = Pattern.compile(PATTERN);
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

    /** The decimal marks. */
    public enum DecimalMark {
        POINT,
        COMMA;

        /** Returns the mark that an option names, in a word or as the sign itself. */
        public static DecimalMark named(String name) {
            return Names.constant(DecimalMark.class, name.replace(".", "point").replace(",", "comma"));
        }
    }

    private NumberParser() {}

    /** Tells whether a cell is only digits with at most one mark, which is the common case and needs no pattern. */
    public static boolean isPlain(String text) {
        int marks = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && ((c != '.' && c != ',') || ++marks > 1)) {
                return false;
            }
        }
        return text.length() > marks;
    }

    /**
     * Reads a number.
     *
     * @param unsettled is asked for the decimal mark only for a number such as 1,234, which could be read two ways
     */
    public static BigDecimal parse(String text, Function<String, DecimalMark> unsettled) {
        boolean plain = isPlain(text);
        if (plain && !isUnsettled(text)) {
            return Decimals.parse(text.replace(',', '.'));
        }
        if (!plain && !NUMBER.matcher(text).matches()) {
            throw new BadValueException(message("quantity.notANumber", text));
        }
        DecimalMark mark = isUnsettled(text) ? unsettled.apply(text) : shown(text);
        char grouping = mark == DecimalMark.COMMA ? '.' : ',';
        if (text.indexOf(grouping) >= 0 && !GROUPED.matcher(text).matches()) {
            throw new BadValueException(message("cells.severalDecimalMarks", text));
        }
        return Decimals.parse(text.replace(String.valueOf(grouping), "")
                .replace(" ", "")
                .replace("'", "")
                .replace(',', '.'));
    }

    /** Returns the decimal marks that the numbers in a cell show beyond doubt. */
    public static Stream<DecimalMark> marksIn(String cell) {
        return NUMBER.matcher(cell)
                .results()
                .map(MatchResult::group)
                .filter(number -> !isUnsettled(number) && (number.contains(".") || number.contains(",")))
                .map(NumberParser::shown);
    }

    private static boolean isUnsettled(String text) {
        int mark = text.length() - 4;
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        return mark > start
                && mark <= start + 3
                && (text.charAt(mark) == '.' || text.charAt(mark) == ',')
                && text.charAt(start) != '0'
                && isPlain(text.substring(start));
    }

    /** The last mark is the decimal one, unless it is repeated and so sets thousands apart. */
    private static DecimalMark shown(String text) {
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0) {
            return DecimalMark.POINT;
        }
        char sign = text.charAt(last);
        boolean repeated = text.indexOf(sign) != last;
        return (sign == '.') == repeated ? DecimalMark.COMMA : DecimalMark.POINT;
    }
}
