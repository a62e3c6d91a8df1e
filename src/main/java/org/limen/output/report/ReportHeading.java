package org.limen.output.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Decisions;
import org.limen.decision.PolicyStamp;
import org.limen.engine.policy.Pack;
import org.limen.engine.run.Run;
import org.limen.input.formats.MessageHeader;

/**
 * What a report must know before the first decision.
 *
 * @param actions the pack's actions, from the mildest to the most severe
 * @param labels the labels that the pack sets
 * @param carried the input's own columns
 * @param notRead the columns of any table that are not read
 * @param xml the header with which SSD2 is written as XML; null for CSV
 */
public record ReportHeading(
        PolicyStamp policy,
        String file,
        List<String> actions,
        List<String> labels,
        List<String> carried,
        List<String> notRead,
        boolean explain,
        boolean colour,
        @Nullable MessageHeader xml) {

    /** Returns the heading for stored decisions, as text or JSON. */
    public static ReportHeading of(Decisions decisions, String file, boolean explain, boolean colour) {
        List<String> actions = new ArrayList<>(decisions.summary().actions().keySet());
        Collections.reverse(actions);
        return new ReportHeading(
                decisions.policy(),
                file,
                actions,
                List.of(),
                List.of(),
                decisions.reading() == null ? List.of() : decisions.reading().unreadHeaders(),
                explain,
                colour,
                null);
    }

    /** Returns the heading for a run. */
    public static ReportHeading of(Run run, boolean explain, boolean colour, boolean xml) {
        Pack pack = run.decider().policy().pack();
        return new ReportHeading(
                run.decider().stamp(),
                run.table().file(),
                pack.actions().names(),
                pack.labels(),
                run.table().carried(),
                run.reading().unreadHeaders(),
                explain,
                colour,
                xml ? run.table().messageHeader() : null);
    }
}
