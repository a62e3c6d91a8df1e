package org.limen.batch;

import java.util.ArrayList;
import java.util.List;
import org.limen.io.table.Row;
import org.limen.load.results.ResultTable;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.results.SubmittedRow;
import org.limen.text.Names;

/** The rows of one lot, or of one sample that has no lot, not yet interpreted. */
public final class RowGroup {

    /** One session of the rules sees a whole group, so a group must fit in memory. */
    private static final int MOST_ROWS = 50_000;

    private final String file;
    private final String lot;
    private final List<GroupedRow> members = new ArrayList<>();

    /** A row with the sample that it counts for. */
    record GroupedRow(Row row, String sample, boolean lotInDoubt) {}

    RowGroup(String file, String lot) {
        this.file = file;
        this.lot = lot;
    }

    void add(GroupedRow member) {
        if (members.size() == MOST_ROWS) {
            throw new ProblemException(
                    file,
                    member.row.line(),
                    (lot.isEmpty() ? "sample " + Problem.quote(member.sample) : "lot " + Problem.quote(lot))
                            + " has more than " + Names.count(MOST_ROWS, "row")
                            + "; check that its column is the right one");
        }
        members.add(member);
    }

    public String lot() {
        return lot;
    }

    int size() {
        return members.size();
    }

    public List<SubmittedRow> read(ResultTable table) {
        List<SubmittedRow> rows = new ArrayList<>(members.size());
        for (GroupedRow member : members) {
            rows.add(table.read(member.row, member.sample, member.lotInDoubt));
        }
        return rows;
    }
}
