package org.limen.domain.limits;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.vocabulary.Term;

/**
 * One row of a table of limits.
 *
 * @param line its line, or its number in a file that is on one line
 * @param commodity a term with no name and no code stands for every commodity
 * @param exceptions the clauses that name the foods which it leaves out
 * @param from the first day on which the entry holds
 * @param to the last day on which it holds
 * @param fault why the row cannot be read, which matters only to the results that need it
 */
public record LimitEntry(
        LimitFile file,
        int line,
        Term analyte,
        Term commodity,
        List<String> exceptions,
        LocalDate from,
        LocalDate to,
        Limit limit,
        @Nullable String fault,
        List<EntryReading> otherReadings) {

    /** Another way to read a row, with the sentence that says why and how to settle it. */
    public record EntryReading(String text, LimitEntry entry) {}

    /** Returns the entry with the other ways in which its row can be read. */
    public LimitEntry withOtherReadings(List<EntryReading> others) {
        return others.isEmpty()
                ? this
                : new LimitEntry(file, line, analyte, commodity, exceptions, from, to, limit, fault, others);
    }

    /** Returns the entry as it holds until another day. */
    public LimitEntry until(LocalDate last, Limit held) {
        return new LimitEntry(file, line, analyte, commodity, exceptions, from, last, held, fault, otherReadings);
    }

    /** Returns the file and the line. */
    public String place() {
        return file.place(line);
    }

    /** Returns the limit, or that it is not known if the row cannot be read. */
    public Limit limitIfRead() {
        return fault == null ? limit : new Limit.Unknown(fault);
    }

    /** Tells whether the entry holds on a day. */
    public boolean isInForce(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(to);
    }
}
