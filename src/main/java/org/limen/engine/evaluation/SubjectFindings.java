package org.limen.engine.evaluation;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Citation;
import org.limen.engine.policy.Findings;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.Statements;
import org.limen.facts.Action;
import org.limen.facts.Classification;
import org.limen.facts.Doubt;
import org.limen.facts.Finding;
import org.limen.facts.Label;
import org.limen.facts.Lot;
import org.limen.facts.Outcome;
import org.limen.facts.Situation;
import org.limen.facts.Verdict;
import org.limen.facts.Warning;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;

/** What the rules found about one subject, checked for conflicts and put into words. */
final class SubjectFindings {

    private final @Nullable Classification classification;
    private final @Nullable Verdict verdict;
    private final List<Citation> rules = new ArrayList<>(4);
    private final List<String> sentences = new ArrayList<>(2);
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, String> labels;
    private @Nullable String action;

    /** Reads findings, and throws {@link BadValueException} where they conflict or name what the pack lacks. */
    SubjectFindings(Findings findings, Pack pack, Statements statements) {
        classification = findings.only(Classification.class);
        verdict = findings.only(Verdict.class);
        labels = pack.labels().isEmpty() ? Map.of() : new TreeMap<>();
        for (Findings.CitedFinding entry : findings.entries()) {
            Citation citation = new Citation(entry.rule().name(), entry.rule().source());
            if (!rules.contains(citation)) {
                rules.add(citation);
            }
            try {
                note(entry.finding(), pack, statements);
            } catch (BadValueException e) {
                throw new BadValueException(message("evaluation.inRule", citation.name(), Message.of(e)));
            }
        }
        if (action != null
                && (verdict == null || verdict.getOutcome() == Outcome.COMPLIANT)
                && !pack.actions().clears(action)) {
            nameTheCause(findings, action);
        }
    }

    /** Where no verdict and no statement accounts for an action, the rule's own name must. */
    private void nameTheCause(Findings findings, String ordered) {
        for (Findings.CitedFinding entry : findings.entries()) {
            if (entry.finding() instanceof Action cause
                    && cause.getName().equals(ordered)
                    && cause.getMessage().isEmpty()
                    && !(cause.getSubject() instanceof Lot)) {
                sentences.add(ordered + ": " + entry.rule().name() + ".");
            }
        }
    }

    private void note(Finding finding, Pack pack, Statements statements) {
        if (finding instanceof Action ordered) {
            action = pack.actions().severer(action, ordered.getName());
        } else if (finding instanceof Label label) {
            if (!pack.labels().contains(label.getName()) || labels.put(label.getName(), label.getValue()) != null) {
                throw new BadValueException(message("evaluation.badLabel", label.getName()));
            }
        }
        // A remark on a doubt is reported with the doubt.
        if (!finding.getMessage().isEmpty() && !(finding instanceof Warning && finding.getSubject() instanceof Doubt)) {
            (finding instanceof Warning ? warnings : sentences).add(statements.render(finding));
        }
    }

    @Nullable
    Situation situation() {
        return classification == null ? null : classification.getSituation();
    }

    @Nullable
    Outcome outcome() {
        return verdict == null ? null : verdict.getOutcome();
    }

    @Nullable
    String action() {
        return action;
    }

    List<Citation> rules() {
        return rules;
    }

    String statement() {
        return sentences.size() == 1 ? sentences.get(0) : String.join(" ", sentences);
    }

    /** Returns the statements and then the warnings, for a subject that has no separate place for either. */
    List<String> remarks() {
        return Stream.concat(sentences.stream(), warnings.stream()).distinct().toList();
    }

    List<String> warnings() {
        return warnings;
    }

    Map<String, String> labels() {
        return labels;
    }
}
