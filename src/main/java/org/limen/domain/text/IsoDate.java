package org.limen.domain.text;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;

/** Dates in options and in files that people write by hand, where only one spelling is allowed. */
public final class IsoDate {

    private IsoDate() {}

    /** Reads {@code 2027-01-01}. */
    public static LocalDate parse(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new BadValueException(Problem.quote(text) + " is not a date; write it as YYYY-MM-DD");
        }
    }
}
