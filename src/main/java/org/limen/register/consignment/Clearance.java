package org.limen.register.consignment;

import java.util.List;
import org.limen.decision.Consignment;
import org.limen.decision.DoubtReport;
import org.limen.decision.ResultDecision;
import org.limen.domain.text.Names;
import org.limen.facts.Outcome;

/** How the rules left a consignment. */
public enum Clearance {
    CLEARED,
    /** Not cleared on a result that was read and judged. */
    BLOCKED,
    /** Not cleared because of a doubt, or for want of a limit or an uncertainty. */
    HELD,
    /** Not cleared only because a row could not be read. */
    UNREADABLE;

    /** Returns how they left this one. */
    public static Clearance of(Consignment consignment) {
        if (consignment.cleared()) {
            return CLEARED;
        }
        List<ResultDecision> stopping = consignment.samples().stream()
                .flatMap(sample -> sample.results().stream())
                .filter(result -> !result.cleared())
                .toList();
        if (stopping.stream().anyMatch(Clearance::restsOnEvidence)) {
            return BLOCKED;
        }
        if (stopping.isEmpty()
                && consignment.samples().stream()
                        .anyMatch(sample -> !sample.undecided().isEmpty())) {
            return UNREADABLE;
        }
        return stopping.isEmpty() && consignment.doubts().stream().noneMatch(DoubtReport::stops) ? BLOCKED : HELD;
    }

    private static boolean restsOnEvidence(ResultDecision result) {
        return result.verdict() == Outcome.NON_COMPLIANT
                || (result.situation() != null
                        && result.expandedUncertainty() != null
                        && result.doubts().stream().noneMatch(DoubtReport::stops));
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
