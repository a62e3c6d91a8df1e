package org.limen.engine;

import java.util.List;
import org.limen.problem.Problem;

/** A row of results, read or not. */
public sealed interface Submission permits LabResult, Submission.Unreadable {

    /** Returns what identifies the row. */
    Identity identity();

    /** A row that could not be read. */
    record Unreadable(Identity identity, List<Problem> problems) implements Submission {}
}
