package org.limen.domain.text;

import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.limen.problem.BadValueException;

/** Dates in options and in files that people write by hand, where only one spelling is allowed. */
public final class IsoDate {

    private IsoDate() {}

    /** Reads {@code 2027-01-01}. */
    public static LocalDate parse(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new BadValueException(message("names.notAnIsoDate", text));
        }
    }
}
