package org.limen.facts.export;

import java.time.LocalDate;

/**
 * The edition of one of the market's tables.
 *
 * @param holds what the table holds, such as {@code limits} or {@code required-tests}
 * @param old whether it is older than the market allows
 */
public record MarketEdition(String holds, String publisher, String published, boolean old) implements ExportFact {
    /** Tells whether it dates from after a day. */
    public boolean laterThan(LocalDate day) {
        return LocalDate.parse(published).isAfter(day);
    }
}
