package org.limen.engine.export;

import java.util.List;
import java.util.Map;
import org.limen.decision.Consignment;
import org.limen.decision.PolicyStamp;
import org.limen.decision.ResultDecision;

/**
 * The exporter's answer on all of a consignment's reports. A register stores it under these names.
 *
 * @param meanings what each substance was taken to be, by its name in the reports, where that is another name
 */
public record JudgedReports(PolicyStamp policy, Consignment decision, Map<String, String> meanings) {

    /** Returns the decision on each result. */
    public List<ResultDecision> results() {
        return decision.samples().stream()
                .flatMap(sample -> sample.results().stream())
                .toList();
    }
}
