package org.limen.input.cells;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.domain.text.Memo;
import org.limen.input.cells.NumberParser.DecimalMark;
import org.limen.problem.BadValueException;

/** What a cell looks like, when nothing is known of its column. */
public enum CellKind {
    /** Empty, or a dash or word for "does not apply". */
    NOTHING,
    /** {@code <}, {@code >}, {@code <LOQ} or a word for "not detected". */
    SIGN,
    /** A unit of concentration, or a word for a standard deviation. */
    UNIT,
    /** A word for product, fat or dry matter. */
    BASIS,
    /** A number, perhaps with ±, a unit or a star. */
    NUMBER,
    /** A date with its day, month and year. */
    DATE,
    /** Anything else. */
    TEXT;

    private static final int LONGEST = 40;
    private static final Pattern FIGURE = Pattern.compile("[±]? ?(" + NumberParser.PATTERN + ") ?\\*?(.*)");
    private static final Pattern DAY =
            Pattern.compile("\\d{1,4}[-/.年 ]\\s*(\\d{1,2}|\\p{L}{3,}\\.?)[-/.月 ]\\s*\\d{1,4}.*"
                    + "|\\p{L}{3,}\\.? \\d{1,2},? \\d{4}|20\\d{2}[01]\\d[0-3]\\d");
    private static final Memo<String, CellKind> KNOWN = new Memo<>(CellKind::classify);

    /** Returns the kind of a cell. */
    public static CellKind of(String cell) {
        return cell.length() > LONGEST ? TEXT : KNOWN.get(cell);
    }

    /** Returns the figure of a {@link #NUMBER}, taking either mark as a decimal one. */
    public static Optional<BigDecimal> figure(String cell) {
        Matcher parts = FIGURE.matcher(ResultCell.tidy(cell));
        DecimalMark mark = cell.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        try {
            return parts.matches() ? Optional.of(NumberParser.parse(parts.group(1), text -> mark)) : Optional.empty();
        } catch (BadValueException notANumber) {
            return Optional.empty();
        }
    }

    private static CellKind classify(String cell) {
        String text = ResultCell.tidy(cell).strip();
        if (text.matches("[-–—/]*") || CellWords.EMPTY.match(text)) {
            return NOTHING;
        }
        if (CellWords.sign(text).matches("([<>]=?|[≤≥])[ \\p{L}]*") || CellWords.NOT_DETECTED.match(text)) {
            return SIGN;
        }
        if (DAY.matcher(text).matches()) {
            return DATE;
        }
        Matcher figure = FIGURE.matcher(text);
        if (figure.matches()) {
            return figure.group(2).isBlank()
                            || UnitWithBasis.find(figure.group(2).strip()).isPresent()
                    ? NUMBER
                    : TEXT;
        }
        if (UnitWithBasis.find(text).isPresent() || text.matches("R?SD")) {
            return UNIT;
        }
        // Two letters are more often initials, or a technique such as MS.
        return CellWords.basis(text) != null && !text.contains(",") && (text.length() > 2 || text.matches("(?i)[dfw]w"))
                ? BASIS
                : TEXT;
    }
}
