package org.limen.results;

import java.util.List;

/**
 * Rows that must be decided together: those of one lot, or of one sample without a lot, and of any whose names differ
 * only as typing does.
 *
 * @param followers the rows that name no lot and may belong to this one, as they stand among its rows or below its
 *     only sample.
 *     They are decided in groups of their own.
 */
public record SubmittedGroup(List<SubmittedRow> rows, List<SubmittedRow> followers) {

    /** The most followers that are kept. With this many, there may be more. */
    public static final int MOST_FOLLOWERS = 10_000;
}
