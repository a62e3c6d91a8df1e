package org.limen.domain.results;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Rows that must be decided together: those of one lot, or of one sample without a lot, and of any whose names differ
 * only as typing does.
 *
 * @param followers the rows that name no lot and may belong to this one, as they stand among its rows or below its only
 *     sample. They are decided in groups of their own.
 * @param likeStatistics the samples of a lot whose names, such as Mean or Max, may be those of a statistic
 * @param setAside results of its samples that do not count, and have no valid result in their place
 */
public record SubmittedGroup(
        List<SubmittedRow> rows,
        List<SubmittedRow> followers,
        Set<SampleId> likeStatistics,
        List<SetAsideResult> setAside) {
    /** No rows. */
    public static final SubmittedGroup NONE = new SubmittedGroup(List.of(), List.of(), Set.of(), List.of());

    /** The most followers that are kept. With this many, there may be more. */
    public static final int MOST_FOLLOWERS = 10_000;

    /** Returns the group with a change made to each row that was read. */
    public SubmittedGroup map(UnaryOperator<LabResult> change) {
        UnaryOperator<SubmittedRow> ofARow = row -> row instanceof LabResult read ? read.inEveryReading(change) : row;
        return new SubmittedGroup(
                rows.stream().map(ofARow).toList(),
                followers.stream().map(ofARow).toList(),
                likeStatistics,
                setAside.stream()
                        .map(one -> new SetAsideResult(one.row().inEveryReading(change), one.evidence()))
                        .toList());
    }

    /** Returns the rows of several groups as one, without their followers. */
    public static SubmittedGroup joined(List<SubmittedGroup> groups) {
        return new SubmittedGroup(
                groups.stream().flatMap(group -> group.rows.stream()).toList(),
                List.of(),
                groups.stream().flatMap(group -> group.likeStatistics.stream()).collect(Collectors.toSet()),
                groups.stream().flatMap(group -> group.setAside.stream()).toList());
    }
}
