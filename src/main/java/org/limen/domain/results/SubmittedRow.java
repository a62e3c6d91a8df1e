package org.limen.domain.results;

import java.util.List;
import org.limen.problem.Problem;

/** A row of results, read or not. */
public sealed interface SubmittedRow permits LabResult, SubmittedRow.Unreadable {

    /** Returns what identifies the row. */
    RowIdentity identity();

    /** A row that could not be read. */
    record Unreadable(RowIdentity identity, List<Problem> problems) implements SubmittedRow {}
}
