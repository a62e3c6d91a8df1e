package org.limen.engine;

import java.util.List;
import java.util.Map;
import org.limen.decision.Undecided;
import org.limen.problem.Problem;

/**
 * What a row says that cannot be misread. Text that is not given is empty.
 *
 * @param reported the result as it was written
 * @param columns the columns that Limen does not read itself
 */
public record Identity(
        int line, String sample, String analyte, String commodity, String reported, Map<String, String> columns) {

    Undecided undecided(List<Problem> problems) {
        return new Undecided(line, analyte, commodity, reported, problems, columns);
    }
}
