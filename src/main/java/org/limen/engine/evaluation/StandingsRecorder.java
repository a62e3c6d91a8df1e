package org.limen.engine.evaluation;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.results.RowIdentity;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.Standings;
import org.limen.engine.doubts.Standings.Standing;
import org.limen.engine.doubts.Topic;
import org.limen.engine.policy.Actions;
import org.limen.engine.prepare.PreparedConsignment;
import org.limen.engine.prepare.PreparedResult;
import org.limen.engine.prepare.SampleRows;
import org.limen.facts.Outcome;

/** Notes how the results, samples and lots of the file came out under one interpretation, however it joined them. */
final class StandingsRecorder {
    private final Standings standings = new Standings();
    private final Interpretation interpretation;
    private final Standing held;

    StandingsRecorder(Interpretation interpretation, Actions actions) {
        this.interpretation = interpretation;
        this.held = new Standing(actions.onProblem(), false);
    }

    Standings standings() {
        return standings;
    }

    void add(PreparedConsignment rows, Consignment decided) {
        boolean barred = false;
        for (int i = 0; i < rows.samples().size(); i++) {
            barred |= add(rows.samples().get(i), decided.samples().get(i));
        }
        if (rows.lot() != null) {
            Set<Topic> lots = rows.samples().stream()
                    .flatMap(sample -> sample.submitted().stream())
                    .map(RowIdentity::lot)
                    .filter(Objects::nonNull)
                    .map(Topic::ofLot)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            Standing standing = standing(
                    decided.cleared(),
                    decided.action(),
                    false,
                    barred || lots.stream().anyMatch(interpretation::bars));
            lots.forEach(lot -> standings.put(lot, standing));
        }
    }

    /** Notes a sample with its results, and tells whether any of them lacks the evidence to be cleared. */
    private boolean add(SampleRows rows, SampleDecision decided) {
        Set<Topic> samples =
                rows.submitted().stream().map(Topic::ofSample).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<RowIdentity> setAside = Collections.newSetFromMap(new IdentityHashMap<>());
        rows.setAsideRows().forEach(aside -> setAside.add(aside.row()));
        setAside.stream()
                .filter(row -> !row.analyte().isEmpty())
                .forEach(row -> put(Topic.ofResult(row), held, samples));
        boolean barred = samples.stream().anyMatch(interpretation::bars);
        Iterator<ResultDecision> decisions = decided.results().iterator();
        for (PreparedResult result : rows.results()) {
            if (!setAside.contains(result.identity()) && decisions.hasNext()) {
                ResultDecision decision = decisions.next();
                Topic topic = result.corrected().topic();
                barred |= interpretation.bars(topic);
                put(
                        topic,
                        standing(
                                decision.cleared(),
                                decision.action(),
                                decision.verdict() == Outcome.NON_COMPLIANT,
                                interpretation.bars(topic)),
                        samples);
            }
        }
        for (Topic sample : samples) {
            standings.put(sample, standing(decided.cleared(), decided.action(), false, barred));
            if (!decided.rules().isEmpty()) {
                standings.markOwnFindings(sample);
            }
        }
        return barred;
    }

    /** A sum belongs to each of the samples that were joined. */
    private void put(Topic result, Standing standing, Set<Topic> samples) {
        if (result.isSum()) {
            samples.forEach(sample -> standings.put(result.in(sample), standing));
        } else {
            standings.put(result, standing);
        }
    }

    private Standing standing(boolean cleared, @Nullable String action, boolean nonCompliant, boolean barred) {
        if (!cleared) {
            return new Standing(action, nonCompliant);
        }
        return barred ? held : Standing.CLEARED;
    }
}
