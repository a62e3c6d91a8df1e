package org.limen.decision;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.problem.Problem;

/**
 * Everything that one run decided.
 *
 * @param samples in the order of their first rows, with the samples of a lot together
 * @param problems the problems of all undecided rows
 * @param reading how the files were read; missing in a run that release 1.0.0 stored
 *
 */
public record Decisions(
        PolicyStamp policy,
        List<SampleDecision> samples,
        List<LotDecision> lots,
        List<Problem> problems,
        Summary summary,
        @Nullable FileReading reading) {

    /** Returns the lots with their samples, and the samples that belong to no lot. */
    public List<Consignment> consignments() {
        List<Consignment> consignments = new ArrayList<>();
        Iterator<LotDecision> nextLot = lots.iterator();
        for (int first = 0; first < samples.size(); ) {
            LotDecision lot = samples.get(first).lot() == null ? null : nextLot.next();
            int end = first + (lot == null ? 1 : lot.samples());
            consignments.add(new Consignment(lot, samples.subList(first, end)));
            first = end;
        }
        return consignments;
    }

    /** Returns the columns that were not read. */
    public List<String> notRead() {
        return reading == null ? List.of() : reading.notRead();
    }
}
