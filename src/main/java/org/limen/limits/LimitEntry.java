package org.limen.limits;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.vocabulary.Term;

/**
 * One row of a table of limits.
 *
 * @param commodity a term with no name and no code stands for every commodity
 * @param from the first day on which the entry holds
 * @param to the last day on which it holds
 * @param fault why the row cannot be read, which matters only to the results that need it
 */
public record LimitEntry(
        int line,
        Term analyte,
        Term commodity,
        LocalDate from,
        LocalDate to,
        Limit limit,
        @Nullable String fault,
        List<EntryReading> otherReadings) {

    /** Another way to read a row, with the sentence that says why and how to settle it. */
    public record EntryReading(String text, LimitEntry entry) {}

    /** Returns the entry with the other ways in which its row can be read. */
    public LimitEntry withOtherReadings(List<EntryReading> others) {
        return new LimitEntry(line, analyte, commodity, from, to, limit, fault, others);
    }

    boolean isInForce(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(to);
    }
}
