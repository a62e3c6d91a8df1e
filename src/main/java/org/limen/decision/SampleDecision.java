package org.limen.decision;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.problem.Problem;

/**
 * The decision on one sample: the most severe action on it or on its results.
 *
 * @param statements what rules said of the sample as a whole
 * @param rules the rules about the sample as a whole
 * @param doubts what the rows leave open about the sample as a whole; each result has its own besides
 * @param border the border's answer, where this decision is the exporter's
 */
public record SampleDecision(
        String sample,
        @Nullable String lot,
        String action,
        boolean cleared,
        List<ResultDecision> results,
        List<Undecided> undecided,
        List<String> statements,
        List<Citation> rules,
        List<DoubtReport> doubts,
        @Nullable BorderAnswer border) {

    /** Takes a decision that was stored without doubts as having none. */
    public SampleDecision {
        doubts = requireNonNullElse(doubts, List.of());
    }

    /** Returns the problems of its undecided rows. */
    public List<Problem> problems() {
        return undecided.isEmpty()
                ? List.of()
                : undecided.stream().flatMap(row -> row.problems().stream()).toList();
    }
}
