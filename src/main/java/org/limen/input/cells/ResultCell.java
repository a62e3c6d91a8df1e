package org.limen.input.cells;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limen.domain.results.ReportedLevel.LevelKind;
import org.limen.problem.BadValueException;

/**
 * A result as it is typed: {@code 0,05}, {@code <LOQ}, {@code non détecté (<0.010)}, {@code 43,7+/-17,5 µg/kg}.
 *
 * @param value the number, or the reporting limit if the cell gives it
 * @param uncertainty the number after the ±, if there is one
 * @param relative whether that number is in per cent
 * @param uncertaintyMeasure its unit, where it has one of its own
 */
public record ResultCell(
        LevelKind kind,
        @Nullable BigDecimal value,
        @Nullable UnitWithBasis measure,
        @Nullable BigDecimal uncertainty,
        boolean relative,
        @Nullable UnitWithBasis uncertaintyMeasure,
        Threshold threshold) {

    /** The limit that a result lies below, as far as its words tell. */
    public enum Threshold {
        DETECTION,
        QUANTIFICATION,
        UNSTATED
    }

    /** A longer cell is prose, whatever figures it has. */
    public static final int LONGEST = 200;

    private static final Pattern PLUS_MINUS = Pattern.compile("\\+\\s*/?\\s*-");
    private static final Pattern POWER_OF_TEN =
            Pattern.compile("(?<=\\d) ?[×xX·*] ?10(?:\\^|(?=-))|(?<=(?<![\\d.,])1)0\\^(?=-\\d)");
    private static final Pattern SIGN_AFTER =
            Pattern.compile("(\\d.*?) ?(" + CellWords.OR_LESS.pattern() + "|" + CellWords.LESS_THAN.pattern() + ")");
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

    /** Figures on two lines are two figures, and no thousands. */
    private static final Pattern BREAK_IN_A_FIGURE = Pattern.compile("(?<=[\\d.,])\\h*\\v\\s*(?=[\\d.,])");

    /** What may follow a result without changing it. */
    private static final Pattern ASIDE = Pattern.compile(" ?(\\*|\\(k ?= ?2\\))$");

    private static final Pattern VALUE =
            Pattern.compile("\\(?(?<value>" + NumberParser.PATTERN + ")\\s*(?<unit>[^±]*?)\\s*"
                    + "(?:\\(?\\s*±\\s*(?<u>" + NumberParser.PATTERN + ")\\s*(?<percent>%)?\\s*\\)?\\s*(?<after>.*))?");

    /** Words, a sign and perhaps a name such as LOQ, then perhaps a number with its unit; any of it in brackets. */
    private static final Pattern BOUND = Pattern.compile(
            "(?<words>[^<>≤≥(\\d]*+)\\(?\\s*(?<sign>[<>]=?|[≤≥])?" + "(?<name>[^<>≤≥(\\d=:]*?)[\\s(=:<]*(?:(?<value>"
                    + NumberParser.PATTERN + ")\\s*(?<unit>[^()]*?))?[\\s)]*");

    /** Reads a cell, with its numbers in the file's notation. */
    public static ResultCell parse(String cell, Function<String, BigDecimal> numbers) {
        if (NumberParser.isPlain(cell)) {
            return new ResultCell(
                    LevelKind.QUANTIFIED, numbers.apply(cell), null, null, false, null, Threshold.UNSTATED);
        }
        if (cell.startsWith("<") && NumberParser.isPlain(cell.substring(1))) {
            return new ResultCell(
                    LevelKind.BELOW, size(cell.substring(1), numbers), null, null, false, null, Threshold.UNSTATED);
        }
        String text = ASIDE.matcher(tidy(cell)).replaceFirst("");
        Matcher parts = VALUE.matcher(text);
        if (parts.matches()) {
            UnitWithBasis before = measure(parts.group("unit"), cell);
            UnitWithBasis after = measure(parts.group("after"), cell);
            return new ResultCell(
                    LevelKind.QUANTIFIED,
                    size(parts.group("value"), numbers),
                    before != null ? before : after,
                    parts.group("u") == null ? null : size(parts.group("u"), numbers),
                    parts.group("percent") != null,
                    after,
                    Threshold.UNSTATED);
        }
        if (parts.usePattern(BOUND).reset().matches()) {
            return new ResultCell(
                    kind(parts, cell),
                    parts.group("value") == null ? null : size(parts.group("value"), numbers),
                    measure(parts.group("unit"), cell),
                    null,
                    false,
                    null,
                    threshold(parts));
        }
        throw unreadable(cell);
    }

    /** Brings full-width signs, odd spaces, raised figures and the spellings of ± to one form. */
    public static String tidy(String cell) {
        if (cell.length() > LONGEST) {
            throw unreadable(cell);
        }
        StringBuilder plain = new StringBuilder(cell.length());
        String lines = BREAK_IN_A_FIGURE.matcher(cell).replaceAll(" ¶ ");
        for (int i = 0; i < lines.length(); i++) {
            int raised = RAISED.indexOf(lines.charAt(i));
            if (raised >= 0 && (i == 0 || RAISED.indexOf(lines.charAt(i - 1)) < 0)) {
                plain.append('^');
            }
            plain.append(raised < 0 ? plainForm(lines.charAt(i)) : "0123456789+-".charAt(raised));
        }
        return PLUS_MINUS
                .matcher(POWER_OF_TEN.matcher(plain).replaceAll("E"))
                .replaceAll("±")
                .replaceAll(" +", " ")
                .transform(ResultCell::withItsSignInFront);
    }

    private static String withItsSignInFront(String text) {
        Matcher after = SIGN_AFTER.matcher(text);
        if (!after.matches()) {
            return text;
        }
        return (CellWords.LESS_THAN.match(after.group(2)) ? "<" : "≤") + after.group(1);
    }

    private static LevelKind kind(Matcher parts, String cell) {
        String words = parts.group("words").strip();
        String sign = Objects.requireNonNullElse(parts.group("sign"), "");
        String name = parts.group("name").strip();
        boolean below = sign.startsWith("<") || sign.equals("≤");
        boolean named = name.isEmpty() || CellWords.REPORTING_LIMIT.match(name) || CellWords.NOT_DETECTED.match(name);
        boolean bounded = !name.isEmpty() || parts.group("value") != null;
        if (named && CellWords.NOT_DETECTED.match(words) && (below || sign.isEmpty())) {
            return LevelKind.BELOW;
        }
        if (named && below && bounded && (words.isEmpty() || CellWords.DETECTED.match(words))) {
            return words.isEmpty() ? LevelKind.BELOW : LevelKind.TRACE;
        }
        if (!sign.isEmpty() && !below && words.isEmpty() && name.isEmpty() && bounded) {
            return LevelKind.ABOVE;
        }
        throw CellWords.DETECTED.match(words)
                ? new BadValueException(message("cells.noAmount", cell))
                : unreadable(cell);
    }

    /** What was detected lies above the limit of detection, so its bound can only be that of quantification. */
    private static Threshold threshold(Matcher parts) {
        List<String> words = List.of(parts.group("words"), parts.group("name"));
        if (CellWords.DETECTED.match(words.get(0)) || words.stream().anyMatch(CellWords.OF_QUANTIFICATION::match)) {
            return Threshold.QUANTIFICATION;
        }
        return words.stream().anyMatch(CellWords.OF_DETECTION::match) ? Threshold.DETECTION : Threshold.UNSTATED;
    }

    private static BigDecimal size(String text, Function<String, BigDecimal> numbers) {
        BigDecimal number = numbers.apply(text);
        if (number.signum() < 0) {
            throw new BadValueException(message("cells.negativeResult", text));
        }
        return number;
    }

    private static @Nullable UnitWithBasis measure(@Nullable String text, String cell) {
        if (text == null || text.isEmpty()) {
            return null;
        }
        if (!Character.isLetter(text.charAt(0)) && text.charAt(0) != '%' && text.charAt(0) != '(') {
            throw unreadable(cell);
        }
        return UnitWithBasis.parseInACell(text);
    }

    private static BadValueException unreadable(String cell) {
        return new BadValueException(message("cells.notAResult", cell));
    }

    private static char plainForm(char c) {
        if (c >= '！' && c <= '～') {
            return (char) (c - '！' + '!');
        }
        if (Character.isSpaceChar(c) || c < ' ') {
            return ' ';
        }
        return switch (c) {
            case '−' -> '-';
            case '’' -> '\'';
            default -> c;
        };
    }
}
