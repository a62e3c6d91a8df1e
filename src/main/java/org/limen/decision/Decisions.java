package org.limen.decision;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.limen.problem.Problem;

/**
 * Everything that one run decided.
 *
 * @param samples in the order of their first rows, with the samples of a lot together
 * @param problems the problems of all undecided rows
 * @param reading how the files were read; missing in a run that the first release stored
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
        List<Supplier<Consignment>> each = new ArrayList<>();
        for (int next = 0, nextLot = 0; next < samples.size(); ) {
            int first = next;
            int lot = samples.get(first).lot() == null ? -1 : nextLot++;
            int end = first + (lot < 0 ? 1 : lots.get(lot).samples());
            each.add(() -> new Consignment(lot < 0 ? null : lots.get(lot), samples.subList(first, end)));
            next = end;
        }
        // Each is made when it is asked for, since a large run's decisions are not all in memory at once.
        return new AbstractList<>() {
            @Override
            public Consignment get(int index) {
                return each.get(index).get();
            }

            @Override
            public int size() {
                return each.size();
            }
        };
    }

    /** Returns the columns that were not read. */
    public List<String> notRead() {
        return reading == null ? List.of() : reading.notRead();
    }
}
