package org.limen.engine.prepare;

import java.util.List;
import org.limen.domain.results.RowIdentity;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/** A row, or a sum, that gets no decision. */
public record SetAsideRow(RowIdentity row, List<Problem> problems) {

    /** Sets aside a row of a file for one reason. */
    public static SetAsideRow of(String file, RowIdentity row, Message reason) {
        return new SetAsideRow(row, List.of(Problem.at(file, row.line(), reason)));
    }
}
