package org.limen.domain.export;

import static org.limen.problem.BadValueException.require;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limen.domain.text.Names;

/** How long results or a certificate hold, as in {@code 6 months} or {@code 90 days}. */
public record ValidityPeriod(int count, ChronoUnit unit) {
    private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,3}) ?(day|week|month|year)s?");

    /** Reads a period. */
    public static ValidityPeriod parse(String text) {
        Matcher parts = FORM.matcher(Names.fold(text));
        require(parts.matches(), "export.notAPeriod", text);
        return new ValidityPeriod(
                Integer.parseInt(parts.group(1)),
                ChronoUnit.valueOf(parts.group(2).toUpperCase(Locale.ROOT) + "S"));
    }

    /** Returns its last day, if it runs from the given one. */
    public LocalDate lastDayFrom(LocalDate start) {
        return start.plus(count, unit);
    }

    @Override
    public String toString() {
        return Names.count(count, Names.of(unit).replaceFirst("s$", ""));
    }
}
