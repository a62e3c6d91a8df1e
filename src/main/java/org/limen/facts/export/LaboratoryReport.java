package org.limen.facts.export;

import java.time.LocalDate;
import org.limen.domain.export.ValidityPeriod;

/**
 * A report that is attached to the consignment.
 *
 * @param name its number, or else the name of its file
 * @param number the number that the laboratory gave it
 * @param dated whether each of its results has a date
 * @param oldest the day from which the age of its oldest result counts
 * @param earliest the earliest day that it names, such as that of sampling
 * @param latest the latest day that it names
 * @param problem why it cannot be read
 */
public record LaboratoryReport(
        String name,
        String number,
        String laboratory,
        String accreditation,
        boolean dated,
        String oldest,
        String earliest,
        String latest,
        String problem)
        implements ExportFact {

    /** Returns the last day on which all its results hold, if they do for a period such as {@code 6 months}. */
    public LocalDate lastDay(String period) {
        return dated ? ValidityPeriod.parse(period).lastDayFrom(LocalDate.parse(oldest)) : LocalDate.MAX;
    }

    /** Tells whether any of its results no longer holds on a day. */
    public boolean olderThan(String period, LocalDate day) {
        return lastDay(period).isBefore(day);
    }

    /** Tells whether the earliest day that it names lies more than a period before a day. */
    public boolean reachesBack(String period, LocalDate day) {
        return !earliest.isEmpty()
                && ValidityPeriod.parse(period)
                        .lastDayFrom(LocalDate.parse(earliest))
                        .isBefore(day);
    }

    /** Tells whether it names a day after the given one. */
    public boolean laterThan(LocalDate day) {
        return !latest.isEmpty() && LocalDate.parse(latest).isAfter(day);
    }
}
