package org.limen.input.results;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.results.SampleId;
import org.limen.domain.results.SetAsideResult;
import org.limen.domain.results.SubmittedRow;
import org.limen.domain.text.Names;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/**
 * A group's rows without those that are no valid results.
 *
 * @param setAside those that were left out though nothing takes their place, so that a decision may hang on them
 */
public record ValidRows(List<SubmittedRow> rows, List<SetAsideResult> setAside) {
    /** A row as it was read, with how it stands and what says so. */
    public record RowWithStatus(SubmittedRow row, RowStanding standing, Message evidence) {}

    /**
     * Sorts the rows of a group. A withdrawn or preliminary row or a control gives way to a valid one of its analyte. A
     * sample of controls alone is no sample, and one of withdrawn rows alone cannot be decided.
     */
    public static ValidRows of(List<RowWithStatus> all, String file) {
        if (all.stream().allMatch(one -> one.standing == RowStanding.VALID)) {
            return new ValidRows(all.stream().map(RowWithStatus::row).toList(), List.of());
        }
        Map<SampleId, Set<String>> valid = new HashMap<>();
        all.stream()
                .filter(one -> one.standing == RowStanding.VALID)
                .map(one -> one.row.identity())
                .forEach(row -> valid.computeIfAbsent(row.sample(), absent -> new HashSet<>())
                        .add(Names.key(row.analyte())));
        ValidRows sorted = new ValidRows(new ArrayList<>(), new ArrayList<>());
        for (RowWithStatus one : all) {
            RowIdentity identity = one.row.identity();
            Set<String> analytes = valid.get(identity.sample());
            if (one.standing == RowStanding.VALID || (one.standing == RowStanding.HIDDEN && analytes == null)) {
                sorted.rows.add(one.row);
            } else if (one.standing == RowStanding.PRELIMINARY
                    && (analytes == null || !analytes.contains(Names.key(identity.analyte())))) {
                sorted.holdBack(identity, file, message("results.notFinal", one.evidence));
            } else if (analytes == null && one.standing != RowStanding.CONTROL) {
                sorted.holdBack(identity, file, message("results.noValidResult", one.evidence));
            } else if (analytes != null
                    && (one.standing == RowStanding.HIDDEN
                            || one.standing == RowStanding.QUESTIONED
                            || !analytes.contains(Names.key(identity.analyte())))) {
                sorted.keepInMind(one);
            }
        }
        return sorted;
    }

    private void holdBack(RowIdentity row, String file, Message why) {
        rows.add(new SubmittedRow.Unreadable(row, List.of(Problem.at(file, row.line(), why))));
    }

    private void keepInMind(RowWithStatus one) {
        if (one.row instanceof LabResult read) {
            setAside.add(new SetAsideResult(read, one.evidence));
        } else if (!Names.isBlank(one.row.identity().reported())) {
            rows.add(one.row);
        }
    }
}
