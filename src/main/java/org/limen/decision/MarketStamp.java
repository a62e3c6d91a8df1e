package org.limen.decision;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * Which market decided, and on which of its tables.
 *
 * @param invented whether the market is an example, whose limits are no law
 */
public record MarketStamp(String name, boolean invented, List<TableStamp> tables) {

    /**
     * One of a market's tables.
     *
     * @param holds {@code limits}, {@code groups}, {@code definitions}, {@code names} or {@code required-tests}
     * @param date the day of its edition, as YYYY-MM-DD
     * @param old whether it is older than the market allows, on the day of the run
     */
    public record TableStamp(String holds, String file, String publisher, String date, boolean old) {
        @Override
        public String toString() {
            return holds + " from " + file + " (" + publisher + ", " + date + (old ? ", old" : "") + ")";
        }
    }

    /** Returns the name, with a warning if the market is invented. */
    public String title() {
        return name + (invented ? " (invented)" : "");
    }

    @Override
    public String toString() {
        return title() + ": " + tables.stream().map(TableStamp::toString).collect(joining("; "));
    }
}
