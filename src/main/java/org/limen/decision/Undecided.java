package org.limen.decision;

import java.util.List;
import java.util.Map;
import org.limen.problem.Problem;

/**
 * A row that was not decided, and why. Its sample is never cleared.
 *
 * @param columns the columns that Limen does not read itself
 */
public record Undecided(
        int line,
        String analyte,
        String commodity,
        String reported,
        List<Problem> problems,
        Map<String, String> columns) {}
