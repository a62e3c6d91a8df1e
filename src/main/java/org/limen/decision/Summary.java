package org.limen.decision;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.limen.problem.Problem;

/**
 * The counts of a run.
 *
 * @param date the date for rows that have none, as YYYY-MM-DD
 * @param withoutLimit the results that had no limit to be set against
 * @param situations results by situation, {@code none} among them
 * @param verdicts results by verdict
 * @param actions samples by action, the most severe first
 * @param notices what was passed over in the files, such as a note below a table
 * @param unresolved the names that the table of limits does not know, each once
 */
public record Summary(
        String date,
        long results,
        long samples,
        long samplesCleared,
        long lots,
        long lotsCleared,
        long withoutLimit,
        long problems,
        Map<String, Long> situations,
        Map<String, Long> verdicts,
        Map<String, Long> actions,
        List<Problem> notices,
        List<UnresolvedName> unresolved) {

    /** Takes a missing list of names, as in a run that an earlier release stored, for an empty one. */
    public Summary {
        unresolved = requireNonNullElse(unresolved, List.of());
    }

    /** Tells whether every sample and every lot is cleared. */
    public boolean allCleared() {
        return samplesCleared == samples && lotsCleared == lots;
    }
}
