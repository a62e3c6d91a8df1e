package org.limen.engine.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Undecided;
import org.limen.problem.Problem;
import org.limen.results.LabResult;
import org.limen.results.RowIdentity;
import org.limen.results.SampleId;
import org.limen.results.SubmittedRow;
import org.limen.text.Names;

/** One sample on its way to a decision: its rows, the results made of them, and the rows that were set aside. */
public final class SampleRows {

    private final SampleId id;
    private final List<LabResult> rows = new ArrayList<>();
    private final List<PreparedResult> results = new ArrayList<>();
    private final List<Undecided> undecided = new ArrayList<>();

    public SampleRows(SampleId id) {
        this.id = id;
    }

    public void add(SubmittedRow submission) {
        if (submission instanceof SubmittedRow.Unreadable unreadable) {
            setAside(unreadable.identity(), unreadable.problems());
        } else {
            rows.add((LabResult) submission);
        }
    }

    void add(PreparedResult prepared) {
        results.add(prepared);
    }

    public void setAside(RowIdentity row, List<Problem> problems) {
        undecided.add(
                new Undecided(row.line(), row.analyte(), row.commodity(), row.reported(), problems, row.columns()));
    }

    /** Tells whether any row, read or not, is for the analyte with this folded name. */
    boolean reports(String analyte) {
        return Stream.concat(
                        rows.stream().map(row -> row.identity().analyte()),
                        undecided.stream().map(Undecided::analyte))
                .anyMatch(name -> Names.fold(name).equals(analyte));
    }

    /** Returns the first value that any row gives, since what is typed on one of a sample's rows holds for the rest. */
    public <T> @Nullable T first(Function<LabResult, @Nullable T> cell) {
        for (LabResult row : rows) {
            T value = cell.apply(row);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    public SampleId id() {
        return id;
    }

    public List<LabResult> rows() {
        return rows;
    }

    public List<PreparedResult> results() {
        return results;
    }

    public List<Undecided> undecided() {
        return undecided.isEmpty()
                ? List.of()
                : undecided.stream()
                        .sorted(Comparator.comparingInt(Undecided::line))
                        .toList();
    }
}
