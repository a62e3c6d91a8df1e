package org.limen.engine.evaluation;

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
import org.limen.engine.doubts.Topic;
import org.limen.engine.doubts.Trial;
import org.limen.engine.doubts.Trial.TrialDecision;
import org.limen.engine.evaluation.EvaluatedConsignment.EvaluatedResult;
import org.limen.engine.evaluation.EvaluatedConsignment.EvaluatedSample;
import org.limen.engine.policy.Actions;
import org.limen.engine.prepare.SetAsideRow;
import org.limen.facts.Outcome;

/** Notes how the results, samples and lots of the file came out under one interpretation, however it joined them. */
final class TrialRecorder {
    private final Trial trial = new Trial();
    private final Interpretation interpretation;
    private final TrialDecision held;

    TrialRecorder(Interpretation interpretation, Actions actions) {
        this.interpretation = interpretation;
        this.held = new TrialDecision(actions.onProblem(), false);
    }

    Trial trial() {
        return trial;
    }

    void add(EvaluatedConsignment evaluated) {
        boolean barred = false;
        for (EvaluatedSample sample : evaluated.samples()) {
            barred |= add(sample);
        }
        Consignment decided = evaluated.decision();
        if (decided.lot() != null) {
            Set<Topic> lots = evaluated.samples().stream()
                    .flatMap(sample -> sample.prepared().submitted().stream())
                    .map(RowIdentity::lot)
                    .filter(Objects::nonNull)
                    .map(Topic::ofLot)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            TrialDecision decision = trialDecision(
                    decided.cleared(),
                    decided.action(),
                    false,
                    barred || lots.stream().anyMatch(interpretation::bars));
            lots.forEach(lot -> trial.put(lot, decision));
        }
    }

    /** Notes a sample with its results, and tells whether any of them lacks the evidence to be cleared. */
    private boolean add(EvaluatedSample evaluated) {
        SampleDecision decided = evaluated.decision();
        Set<Topic> samples = evaluated.prepared().submitted().stream()
                .map(Topic::ofSample)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        evaluated.setAside().stream()
                .map(SetAsideRow::row)
                .filter(row -> !row.analyte().isEmpty())
                .forEach(row -> put(Topic.ofResult(row), held, samples));
        boolean barred = samples.stream().anyMatch(interpretation::bars);
        for (EvaluatedResult result : evaluated.results()) {
            ResultDecision decision = result.decision();
            Topic topic = result.prepared().corrected().topic();
            boolean nonCompliant = decision.verdict() == Outcome.NON_COMPLIANT;
            barred |= interpretation.bars(topic);
            put(
                    topic,
                    trialDecision(decision.cleared(), decision.action(), nonCompliant, interpretation.bars(topic)),
                    samples);
        }
        for (Topic sample : samples) {
            trial.put(sample, trialDecision(decided.cleared(), decided.action(), false, barred));
            if (!decided.rules().isEmpty()) {
                trial.markOwnFindings(sample);
            }
        }
        return barred;
    }

    /** A sum belongs to each of the samples that were joined. */
    private void put(Topic result, TrialDecision decision, Set<Topic> samples) {
        if (result.isSum()) {
            samples.forEach(sample -> trial.put(result.in(sample), decision));
        } else {
            trial.put(result, decision);
        }
    }

    private TrialDecision trialDecision(
            boolean cleared, @Nullable String action, boolean nonCompliant, boolean barred) {
        if (!cleared) {
            return new TrialDecision(action, nonCompliant);
        }
        return barred ? held : TrialDecision.CLEARED;
    }
}
