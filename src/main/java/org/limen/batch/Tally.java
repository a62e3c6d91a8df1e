package org.limen.batch;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.limen.decision.Consignment;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.decision.Summary;
import org.limen.facts.Outcome;
import org.limen.facts.Situation;
import org.limen.problem.Problem;

/** The counts of some consignments. */
final class Tally {

    private final long[] situations = new long[Situation.values().length];
    private final long[] verdicts = new long[Outcome.values().length];
    private final Map<String, Long> actions = new HashMap<>();
    private final long[] counts = new long[Count.values().length];

    private enum Count {
        RESULTS,
        SAMPLES,
        SAMPLES_CLEARED,
        LOTS,
        LOTS_CLEARED,
        WITHOUT_LIMIT,
        PROBLEMS
    }

    Tally() {}

    Tally(List<Consignment> consignments) {
        for (Consignment consignment : consignments) {
            countIf(consignment.lot() != null, Count.LOTS);
            countIf(consignment.lot() != null && consignment.cleared(), Count.LOTS_CLEARED);
            consignment.samples().forEach(this::count);
        }
    }

    private void count(SampleDecision sample) {
        countIf(true, Count.SAMPLES);
        countIf(sample.cleared(), Count.SAMPLES_CLEARED);
        counts[Count.PROBLEMS.ordinal()] += sample.problems().size();
        actions.merge(sample.action(), 1L, Long::sum);
        for (ResultDecision result : sample.results()) {
            countIf(true, Count.RESULTS);
            countIf(result.limit() == null && result.lowerLimit() == null, Count.WITHOUT_LIMIT);
            situations[
                    Objects.requireNonNullElse(result.situation(), Situation.NONE)
                            .ordinal()]++;
            verdicts[result.verdict().ordinal()]++;
        }
    }

    private void countIf(boolean condition, Count count) {
        counts[count.ordinal()] += condition ? 1 : 0;
    }

    void add(Tally other) {
        Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
        Arrays.setAll(situations, i -> situations[i] + other.situations[i]);
        Arrays.setAll(verdicts, i -> verdicts[i] + other.verdicts[i]);
        other.actions.forEach((action, count) -> actions.merge(action, count, Long::sum));
    }

    long results() {
        return get(Count.RESULTS);
    }

    Summary summary(LocalDate date, List<String> mildestFirst, List<Problem> notices) {
        Map<String, Long> byAction = new LinkedHashMap<>();
        for (int i = mildestFirst.size() - 1; i >= 0; i--) {
            byAction.put(mildestFirst.get(i), actions.getOrDefault(mildestFirst.get(i), 0L));
        }
        return new Summary(
                date.toString(),
                results(),
                get(Count.SAMPLES),
                get(Count.SAMPLES_CLEARED),
                get(Count.LOTS),
                get(Count.LOTS_CLEARED),
                get(Count.WITHOUT_LIMIT),
                get(Count.PROBLEMS),
                named(Situation.values(), situations),
                named(Outcome.values(), verdicts),
                byAction,
                notices);
    }

    private long get(Count count) {
        return counts[count.ordinal()];
    }

    private static Map<String, Long> named(Object[] names, long[] numbers) {
        Map<String, Long> named = new LinkedHashMap<>();
        for (int i = 0; i < names.length; i++) {
            named.put(names[i].toString(), numbers[i]);
        }
        return named;
    }
}
