package org.limen.app.replay;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.PolicyStamp;
import org.limen.domain.text.Names;
import org.limen.engine.job.Job;
import org.limen.engine.policy.Statements;
import org.limen.engine.policy.drools.Policy;
import org.limen.output.report.Descriptions;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.register.Register;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.Submission;
import org.limen.register.index.Criteria;

/**
 * What a draft pack would change in stored runs. Nothing is recorded.
 *
 * @param consignments how many were decided again
 * @param complete whether those are all that match
 * @param changes those that would get another action, the newly stopped first
 * @param problems the runs that could not be decided under the draft
 */
public record WhatIf(
        long newlyStopped,
        long newlyCleared,
        long consignments,
        boolean complete,
        PolicyStamp policy,
        List<ChangedAction> changes,
        List<Problem> problems) {
    /** How a consignment's action would change. */
    public enum Direction {
        NEWLY_STOPPED,
        NEWLY_CLEARED,
        OTHER_ACTION;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /**
     * One consignment that would get another action.
     *
     * @param because what the draft says of it
     */
    public record ChangedAction(
            Direction change,
            long consignment,
            long record,
            String name,
            String pack,
            ConsignmentState state,
            String before,
            String after,
            String because) {}

    /**
     * Decides again the consignments that match, each with its stored tables.
     *
     * @param under only those that this pack decided, or empty for all
     * @param most how many of the matches to take
     */
    public static WhatIf of(Register register, Policy draft, Criteria criteria, String under, int most) {
        List<Submission> matches = register.consignments().list(criteria, 0, most);
        List<ChangedAction> changes = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        long decided = 0;
        for (List<Submission> ofARun : matches.stream()
                .filter(one -> !one.isDeclared())
                .filter(one -> under.isEmpty() || one.ruling().pack().equals(under))
                .collect(Collectors.groupingBy(Submission::run, TreeMap::new, Collectors.toList()))
                .values()) {
            long run = ofARun.get(0).run();
            try {
                StoredRun stored = new StoredRun(register, register.get(run));
                Job job = stored.content().job();
                Map<String, Consignment> again = StoredRun.bySubject(stored.decideAgain(
                        job.inLanguage(Statements.DEFAULT_LANGUAGE),
                        job.settings().isEmpty() ? draft : draft.variant(job.settings(), rule -> {}),
                        stored::file));
                ofARun.stream()
                        .sorted(Comparator.comparingLong(Submission::id))
                        .forEach(submission -> change(submission, again.get(submission.subject()))
                                .ifPresent(changes::add));
                decided += ofARun.size();
            } catch (ProblemException | BadValueException e) {
                problems.add(Problem.at("record " + run, 0, message("replay.draftCannotDecide", Message.of(e))));
            }
        }
        changes.sort(Comparator.comparing(ChangedAction::change));
        Function<Direction, Long> count = direction ->
                changes.stream().filter(change -> change.change == direction).count();

        return new WhatIf(
                count.apply(Direction.NEWLY_STOPPED),
                count.apply(Direction.NEWLY_CLEARED),
                decided,
                matches.size() < most,
                draft.pack().stamp(null),
                changes,
                problems);
    }

    private static Optional<ChangedAction> change(Submission before, @Nullable Consignment after) {
        String action = after == null ? Descriptions.NOT_DECIDED : after.action();
        boolean cleared = after != null && after.cleared();
        if (action.equals(before.ruling().action()) && cleared == before.cleared()) {
            return Optional.empty();
        }
        Direction turned = cleared ? Direction.NEWLY_CLEARED : Direction.NEWLY_STOPPED;
        return Optional.of(new ChangedAction(
                cleared == before.cleared() ? Direction.OTHER_ACTION : turned,
                before.consignment(),
                before.run(),
                before.goods().name(),
                before.ruling().pack(),
                before.state(),
                before.ruling().action(),
                action,
                after == null ? "" : Descriptions.mainReason(after)));
    }
}
