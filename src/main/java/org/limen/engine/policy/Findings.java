package org.limen.engine.policy;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.limen.engine.policy.drl.Rule;
import org.limen.facts.Classification;
import org.limen.facts.Finding;
import org.limen.facts.Outcome;
import org.limen.facts.Verdict;
import org.limen.problem.BadValueException;

/** What the rules found about one subject, in the order of reasoning: the situation, the verdict, then the rest. */
public final class Findings {

    /** No findings. */
    public static final Findings NONE = new Findings();

    private final List<CitedFinding> entries = new ArrayList<>(4);

    /** A finding and the rule that made it. */
    public record CitedFinding(Finding finding, Rule rule) {}

    /** Records a finding with the rule that made it. */
    public void add(Finding finding, Rule rule) {
        int position = entries.size();
        while (position > 0 && stage(entries.get(position - 1).finding) > stage(finding)) {
            position--;
        }
        entries.add(position, new CitedFinding(finding, rule));
    }

    private static int stage(Finding finding) {
        if (finding instanceof Classification) {
            return 0;
        }
        return finding instanceof Verdict ? 1 : 2;
    }

    /** Forgets a finding that a rule has deleted. */
    public void remove(Finding finding) {
        entries.removeIf(entry -> entry.finding.equals(finding));
    }

    /** Returns these findings followed by others. */
    public Findings and(Findings others) {
        Findings both = new Findings();
        both.entries.addAll(entries);
        both.entries.addAll(others.entries);
        return both;
    }

    /** Returns those of the findings that pass a test. */
    public Findings filter(Predicate<Finding> test) {
        Findings some = new Findings();
        entries.stream().filter(entry -> test.test(entry.finding)).forEach(some.entries::add);
        return some;
    }

    /** Returns the outcome of the first verdict, if there is one. */
    public @Nullable Outcome outcome() {
        for (CitedFinding entry : entries) {
            if (entry.finding instanceof Verdict verdict) {
                return verdict.getOutcome();
            }
        }
        return null;
    }

    /** Returns every finding, in a list that must not be changed. */
    public List<CitedFinding> entries() {
        return entries;
    }

    /**
     * Returns the only finding of a kind, if there is one.
     *
     * @throws BadValueException naming the rules, if there are two
     */
    public <F extends Finding> @Nullable F only(Class<F> kind) {
        CitedFinding found = null;
        for (CitedFinding entry : entries) {
            if (kind.isInstance(entry.finding)) {
                if (found != null) {
                    throw new BadValueException(message("pack.conflict", describe(found), describe(entry)));
                }
                found = entry;
            }
        }
        return found == null ? null : kind.cast(found.finding);
    }

    private static String describe(CitedFinding entry) {
        return "rule \"" + entry.rule.name() + "\" (" + conclusion(entry.finding) + ")";
    }

    private static String conclusion(Finding finding) {
        if (finding instanceof Classification classification) {
            return "situation " + classification.getSituation();
        }
        return finding instanceof Verdict verdict ? verdict.getOutcome().toString() : "a finding";
    }
}
