package org.limen.engine.prepare;

import java.util.ArrayList;
import java.util.List;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.results.SampleId;
import org.limen.domain.results.SubmittedRow;
import org.limen.engine.doubts.Topic;
import org.limen.problem.Problem;

/** One sample, ready for the rules: its results, and the rows that were set aside. Only this package changes it. */
public final class PreparedSample {
    private final SampleId id;
    private final List<RowIdentity> submitted = new ArrayList<>();
    private final List<LabResult> rows = new ArrayList<>();
    private final List<PreparedResult> results = new ArrayList<>();
    private final List<SetAsideRow> setAside = new ArrayList<>(0);

    PreparedSample(SampleId id) {
        this.id = id;
    }

    void add(SubmittedRow row) {
        submitted.add(row.identity());
        if (row instanceof SubmittedRow.Unreadable unreadable) {
            setAside(unreadable.identity(), unreadable.problems());
        } else {
            rows.add((LabResult) row);
        }
    }

    void add(PreparedResult result) {
        results.add(result);
    }

    void setAside(RowIdentity row, List<Problem> problems) {
        setAside.add(new SetAsideRow(row, problems));
    }

    /** Returns the sample's name. */
    public SampleId id() {
        return id;
    }

    /** Returns the sample as a doubt names it. */
    public Topic topic() {
        return Topic.ofSample(submitted.get(0));
    }

    /** Returns every row, read or not. */
    public List<RowIdentity> submitted() {
        return submitted;
    }

    List<LabResult> rows() {
        return rows;
    }

    /** Returns the results for the rules: one for each row, then the sums that Limen computed. */
    public List<PreparedResult> results() {
        return results;
    }

    /** Returns what gets no decision, in the order in which it was set aside. */
    public List<SetAsideRow> setAsideRows() {
        return setAside;
    }
}
