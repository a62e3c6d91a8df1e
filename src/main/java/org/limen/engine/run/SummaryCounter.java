package org.limen.engine.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.limen.decision.Consignment;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.decision.Summary;
import org.limen.decision.UnresolvedName;
import org.limen.facts.Outcome;
import org.limen.facts.Situation;
import org.limen.problem.Problem;

/** The counts of some consignments. */
final class SummaryCounter {

    private final Map<Situation, Long> situations = new EnumMap<>(Situation.class);
    private final Map<Outcome, Long> verdicts = new EnumMap<>(Outcome.class);
    private final Map<String, Long> actions = new HashMap<>();
    private long results;
    private long withoutLimit;
    private long samples;
    private long samplesCleared;
    private long lots;
    private long lotsCleared;
    private long problems;

    SummaryCounter(List<Consignment> consignments) {
        for (Consignment consignment : consignments) {
            lots += consignment.lot() != null ? 1 : 0;
            lotsCleared += consignment.lot() != null && consignment.cleared() ? 1 : 0;
            consignment.samples().forEach(this::count);
        }
    }

    private void count(SampleDecision sample) {
        samples++;
        samplesCleared += sample.cleared() ? 1 : 0;
        problems += sample.problems().size();
        actions.merge(sample.action(), 1L, Long::sum);
        for (ResultDecision result : sample.results()) {
            results++;
            withoutLimit += result.limit() == null && result.lowerLimit() == null ? 1 : 0;
            situations.merge(Objects.requireNonNullElse(result.situation(), Situation.NONE), 1L, Long::sum);
            verdicts.merge(result.verdict(), 1L, Long::sum);
        }
    }

    void add(SummaryCounter other) {
        other.situations.forEach((situation, count) -> situations.merge(situation, count, Long::sum));
        other.verdicts.forEach((verdict, count) -> verdicts.merge(verdict, count, Long::sum));
        other.actions.forEach((action, count) -> actions.merge(action, count, Long::sum));
        results += other.results;
        withoutLimit += other.withoutLimit;
        samples += other.samples;
        samplesCleared += other.samplesCleared;
        lots += other.lots;
        lotsCleared += other.lotsCleared;
        problems += other.problems;
    }

    long results() {
        return results;
    }

    Summary summary(LocalDate date, List<String> mildestFirst, List<Problem> notices, List<UnresolvedName> unresolved) {
        List<String> severestFirst = new ArrayList<>(mildestFirst);
        Collections.reverse(severestFirst);
        return new Summary(
                date.toString(),
                results,
                samples,
                samplesCleared,
                lots,
                lotsCleared,
                withoutLimit,
                problems,
                named(List.of(Situation.values()), situations),
                named(List.of(Outcome.values()), verdicts),
                named(severestFirst, actions),
                notices,
                unresolved);
    }

    private static <K> Map<String, Long> named(List<K> all, Map<K, Long> counts) {
        Map<String, Long> named = new LinkedHashMap<>();
        all.forEach(key -> named.put(key.toString(), counts.getOrDefault(key, 0L)));
        return named;
    }
}
