package org.limen.engine.grouping;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.limen.domain.results.LotId;
import org.limen.domain.results.SampleId;
import org.limen.domain.results.SubmittedGroup;
import org.limen.input.formats.Row;
import org.limen.input.results.ResultTable;
import org.limen.input.results.ValidRows;
import org.limen.input.results.ValidRows.RowWithStatus;
import org.limen.problem.ProblemException;

/** The rows that are decided together, not yet interpreted; see {@link SubmittedGroup}. */
public final class RowGroup {

    private static final boolean HAS_A_SMALL_HEAP = Runtime.getRuntime().maxMemory() < 400L << 20;

    /** One session of the rules sees a whole group, so a group must fit in memory. */
    private static final int MOST_ROWS = HAS_A_SMALL_HEAP ? 20_000 : 50_000;

    private final ResultTable table;
    private final List<GroupedRow> members = new ArrayList<>();
    private final List<GroupedRow> followers = new ArrayList<>(0);

    /** A row with the sample and the lot, or empty, that it counts for. */
    record GroupedRow(Row row, String sample, String lot, boolean lotInDoubt) {}

    RowGroup(ResultTable table) {
        this.table = table;
    }

    void add(GroupedRow member) {
        if (members.size() == MOST_ROWS) {
            throw new ProblemException(
                    table.file(),
                    member.row.line(),
                    message(
                            "job.groupTooLarge",
                            member.lot.isEmpty()
                                    ? message("job.sample", member.sample)
                                    : message("job.lot", member.lot),
                            MOST_ROWS,
                            HAS_A_SMALL_HEAP ? message("job.allowMoreMemory") : ""));
        }
        members.add(member);
    }

    /**
     * Adds a row that names no lot and stands below one that names this group's; with that lot if the next to name one
     * does too.
     */
    void addFollower(GroupedRow row) {
        if (followers.size() < SubmittedGroup.MOST_FOLLOWERS) {
            followers.add(row);
        }
    }

    public int size() {
        return members.size() + followers.size();
    }

    /**
     * Interprets the rows. A sender who names a lot for several samples is taken to name it on all rows but those in
     * between.
     */
    public SubmittedGroup read() {
        List<GroupedRow> naming = followers.isEmpty()
                ? List.of()
                : members.stream()
                        .filter(member -> !table.lot(member.row).isEmpty())
                        .toList();
        boolean namedOnce = naming.stream().map(GroupedRow::sample).distinct().count() == 1;

        ValidRows own = read(members);
        return own.rows().isEmpty()
                ? SubmittedGroup.NONE
                : new SubmittedGroup(
                        own.rows(),
                        read(followers.stream()
                                        .filter(follower -> namedOnce || !follower.lot.isEmpty())
                                        .toList())
                                .rows(),
                        likeStatistics(),
                        own.setAside());
    }

    private Set<SampleId> likeStatistics() {
        return !table.hasLots()
                ? Set.of()
                : members.stream()
                        .filter(member -> !member.lot.isEmpty())
                        .map(GroupedRow::sample)
                        .distinct()
                        .filter(ResultTable::namesAStatistic)
                        .map(SampleId::new)
                        .collect(Collectors.toSet());
    }

    private ValidRows read(List<GroupedRow> grouped) {
        List<RowWithStatus> rows = new ArrayList<>(grouped.size());
        for (GroupedRow one : grouped) {
            rows.add(table.read(one.row, LotId.of(one.lot), one.sample, one.lotInDoubt));
        }
        return ValidRows.of(rows, table.file());
    }
}
