package org.limen.domain.results;

/**
 * How an earlier consignment ended. Runs store these under these names.
 *
 * @param cleared whether it was cleared in the end, by the rules or by two officers
 * @param blocked whether it was stopped on a result that was read and judged, or by an officer
 * @param quantity as it was written, or empty
 */
public record PastConsignment(
        String exporter,
        String commodity,
        String date,
        String action,
        boolean cleared,
        boolean blocked,
        String quantity) {}
