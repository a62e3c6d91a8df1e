package org.limen.input.cells;

import static org.limen.problem.Message.message;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.problem.BadValueException;

/** Dates as they are typed. A time of day after the date is ignored. */
public final class DateParser {

    private static final Pattern TIME = Pattern.compile("(?:[T ]|, )\\s*\\d{1,2}[:h]\\d{2}.*");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.年 ]\\s*(\\d{1,2})[-/.月 ]\\s*(\\d{1,2})日?|(\\d{2})(\\d{2}))");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/. ])\\s*(\\d{1,2})\\2\\s*(\\d{4}|\\d{2})");
    private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})(?:[.,]\\d+)?");
    private static final Pattern PARTS = Pattern.compile("\\d{1,4}|\\p{L}+");
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
    private static final int MONTHS = 12;

    /** The orders of day and month. */
    public enum DateOrder {
        DMY,
        MDY;

        /** Returns the order that an option names. */
        public static DateOrder named(String name) {
            return Names.constant(DateOrder.class, name);
        }
    }

    /** Loaded only when a date has a month in words. */
    private static final class MonthNames {
        static final Map<String, Integer> NUMBERS = new HashMap<>();

        static {
            for (String language : List.of("en", "es", "fr", "it", "de")) {
                for (Month month : Month.values()) {
                    NUMBERS.put(
                            Names.key(month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language))),
                            month.getValue());
                }
            }
        }

        private MonthNames() {}
    }

    private DateParser() {}

    /**
     * Reads a date.
     *
     * @param unsettled is asked for the order only for a date such as 03/04/2026, which could be read two ways
     */
    public static LocalDate parse(String cell, Function<String, DateOrder> unsettled) {
        String text = TIME.matcher(cell).replaceFirst("");
        try {
            Matcher parts = YEAR_FIRST.matcher(text);
            if (parts.matches()) {
                int month = parts.group(2) != null ? 2 : 4;
                return date(parts.group(1), number(parts, month), number(parts, month + 1));
            }
            if (parts.usePattern(YEAR_LAST).reset().matches()) {
                boolean dayFirst = number(parts, 1) == number(parts, 3)
                        || orderOf(text).orElseGet(() -> unsettled.apply(cell)) == DateOrder.DMY;
                return date(parts.group(4), number(parts, dayFirst ? 3 : 1), number(parts, dayFirst ? 1 : 3));
            }
            return parts.usePattern(SERIAL).reset().matches()
                    ? SPREADSHEET_EPOCH.plusDays(number(parts, 1))
                    : inWords(text);
        } catch (DateTimeException e) {
            throw new BadValueException(message("names.notAnIsoDate", cell));
        }
    }

    /**
     * Returns the order that a date shows beyond doubt. Dates with points have the day first wherever they are used.
     */
    public static Optional<DateOrder> orderOf(String cell) {
        Matcher parts = YEAR_LAST.matcher(cell);
        if (!parts.lookingAt()) {
            return Optional.empty();
        }
        if (number(parts, 3) > MONTHS) {
            return Optional.of(DateOrder.MDY);
        }
        return number(parts, 1) > MONTHS || parts.group(2).equals(".") ? Optional.of(DateOrder.DMY) : Optional.empty();
    }

    private static LocalDate inWords(String text) {
        List<String> parts = PARTS.matcher(Names.fold(text))
                .results()
                .map(MatchResult::group)
                .toList();
        List<String> numbers =
                parts.stream().filter(part -> part.matches("\\d+")).toList();
        List<Integer> months = parts.stream()
                .filter(word -> word.length() > 2)
                .flatMap(word -> MonthNames.NUMBERS.entrySet().stream()
                        .filter(month -> month.getKey().startsWith(word)))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        if (numbers.size() != 2 || months.size() != 1) {
            throw new DateTimeException(text);
        }
        int year = numbers.get(0).length() == 4 ? 0 : 1;
        return date(numbers.get(year), months.get(0), Integer.parseInt(numbers.get(1 - year)));
    }

    /** A year of two digits lies between 1970 and 2069. */
    private static LocalDate date(String year, int month, int day) {
        int number = Integer.parseInt(year);
        int full = year.length() == 2 ? 1970 + (number + 30) % 100 : number;
        if (full < SPREADSHEET_EPOCH.getYear()) {
            throw new DateTimeException(year);
        }
        return LocalDate.of(full, month, day);
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    /** Returns the one or two days that a cell may mean; none if it is no date. */
    public static List<LocalDate> readings(String cell) {
        try {
            return Stream.of(DateOrder.values())
                    .map(order -> parse(cell, unsettled -> order))
                    .distinct()
                    .toList();
        } catch (BadValueException noDate) {
            return List.of();
        }
    }
}
