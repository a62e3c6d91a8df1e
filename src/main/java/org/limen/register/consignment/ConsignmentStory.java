package org.limen.register.consignment;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.limen.domain.export.SecondPersonGround;
import org.limen.domain.text.Names;
import org.limen.register.consignment.Issuance.OfficersDecision;

/**
 * All that a register holds on one consignment, and what follows from it.
 *
 * @param submissions its own, the oldest first
 * @param namesakes those of other consignments that may be the same goods, such as a lot with a sample of this name
 * @param steps those of both, the oldest first
 */
public record ConsignmentStory(
        long id, List<Submission> submissions, List<Submission> namesakes, List<StoryStep> steps) {
    /** Tells whether someone has declared the consignment. */
    public boolean isDeclared() {
        return submissions.get(0).isDeclared();
    }

    /** Returns the steps of one submission. */
    public List<StoryStep> stepsOf(Submission submission) {
        return steps.stream()
                .filter(step -> step.submission() == submission.id())
                .toList();
    }

    /** Returns the latest record that moved it. Whoever acts names this, to show what they have seen. */
    public long version() {
        Set<Long> own = submissions.stream().map(Submission::id).collect(Collectors.toSet());
        return LongStream.concat(
                        submissions.stream()
                                .mapToLong(submission -> Math.max(submission.run(), submission.supersededBy())),
                        steps.stream()
                                .filter(step -> step.kind().moves() && own.contains(step.submission()))
                                .mapToLong(StoryStep::record))
                .max()
                .orElseThrow();
    }

    /** Works out where a submission stands. */
    public ConsignmentState stateOf(Submission submission) {
        if (submission.isDeclared()) {
            return stateAfterItsChecklist(submission);
        }
        if (submission.supersededBy() != 0) {
            return ConsignmentState.SUPERSEDED;
        }
        if (overtaking(submission).isPresent()) {
            return ConsignmentState.OVERTAKEN;
        }
        if (awaitsApproval(submission)) {
            return ConsignmentState.TO_APPROVE;
        }
        Optional<StoryStep> document = last(
                stepsOf(submission),
                step -> step.kind().isDocument() && step.subject().equals(submission.subject()));
        if (document.isPresent()
                && isInForce(document.get())
                && (document.get().kind() == StepKind.CERTIFICATE) == isCleared(submission)) {
            return isCleared(submission) ? ConsignmentState.CERTIFIED : ConsignmentState.STOPPED;
        }
        if (document.isPresent() && !wasDecidedSince(document.get())) {
            return ConsignmentState.WITHDRAWN;
        }
        return submission.cleared() || lastDecision(submission).isPresent()
                ? ConsignmentState.TO_ISSUE
                : ConsignmentState.TO_REVIEW;
    }

    /** Returns the latest submission that has taken one's place. */
    public Optional<Submission> overtaking(Submission submission) {
        return last(submissions, other -> other.isLaterWordThan(submission));
    }

    /** Returns a later submission under the same policy that is not cleared. It bars a certificate. */
    public Optional<Submission> laterStop(Submission submission) {
        return last(
                bearingOn(submission),
                other -> other.isLaterWordThan(submission) && !(other.cleared() && !isRefused(other)));
    }

    /** Returns the other submission that keeps the rules' clearance of this one from standing alone. */
    public Optional<Submission> block(Submission submission) {
        return all().filter(other -> other.run() != submission.run()
                        && !other.isLaterWordThan(submission)
                        && blocks(other, submission))
                .max(Comparator.comparingLong(Submission::id));
    }

    /** Tells whether a clearance waits for a second person. */
    public boolean awaitsApproval(Submission submission) {
        if (submission.isDeclared()) {
            return submission.state() == ConsignmentState.TO_APPROVE;
        }
        Optional<StoryStep> decision = lastDecision(submission);
        if (decision.isPresent() && decision.get().kind() != StepKind.APPROVAL) {
            return decision.get().kind() == StepKind.PROPOSAL;
        }
        // The first release asked for no approval, so a certificate stands for one.
        long approved = last(
                        stepsOf(submission),
                        step -> step.kind() == StepKind.APPROVAL
                                || (step.kind() == StepKind.CERTIFICATE && isInForce(step)))
                .map(StoryStep::record)
                .orElse(0L);
        return submission.cleared()
                && block(submission).filter(block -> block.run() > approved).isPresent();
    }

    /** Returns who asks for a submission's clearance, and so cannot approve it. */
    public String proposer(Submission submission) {
        return proposal(submission)
                .map(StoryStep::recordedBy)
                .orElse(submission.receipt().recordedBy());
    }

    /** Returns what officers have decided of a submission, if they have. */
    public Optional<OfficersDecision> officersDecision(Submission submission) {
        Optional<StoryStep> proposal = proposal(submission);
        return last(stepsOf(submission), step -> step.kind() == StepKind.APPROVAL || step.kind() == StepKind.REFUSAL)
                // No officer clears a declared consignment that its checklist does not.
                .filter(step -> !submission.isDeclared() || step.kind() == StepKind.REFUSAL)
                .map(step -> step.kind() == StepKind.REFUSAL
                        ? new OfficersDecision(false, step.recordedBy(), "", step.text(), false)
                        : new OfficersDecision(
                                true,
                                proposer(submission),
                                step.recordedBy(),
                                Stream.concat(proposal.map(StoryStep::text).stream(), Stream.of(step.text()))
                                        .filter(text -> !text.isEmpty())
                                        .distinct()
                                        .collect(joining(" / ")),
                                proposal.isEmpty()));
    }

    /** Tells whether a submission is cleared: as the officers say, or else as the rules do. */
    public boolean isCleared(Submission submission) {
        return officersDecision(submission).map(OfficersDecision::cleared).orElse(submission.cleared());
    }

    /** Tells whether a document was not withdrawn, by itself or with its run. */
    public boolean isInForce(StoryStep document) {
        return withdrawal(document).isEmpty() && submissionOf(document).supersededBy() == 0;
    }

    /** Returns the step that withdrew a document by itself. */
    public Optional<StoryStep> withdrawal(StoryStep document) {
        return last(steps, step -> step.kind() == StepKind.WITHDRAWAL && step.target() == document.record());
    }

    /** Returns the document that replaces one. */
    public Optional<StoryStep> replacement(StoryStep document) {
        return last(steps, step -> step.kind().isDocument() && step.target() == document.record());
    }

    /** Returns the certificates in force on this consignment under a submission's policy. */
    public List<StoryStep> certificatesInForce(Submission submission) {
        return documentsLike(submission).stream()
                .filter(document -> document.kind() == StepKind.CERTIFICATE && isInForce(document))
                .toList();
    }

    /** Tells whether a submission was stopped on evidence or by an officer, rather than for want of something. */
    public boolean isCondemned(Submission submission) {
        return !isCleared(submission)
                && (submission.ruling().clearance() == Clearance.BLOCKED || isRefused(submission));
    }

    /**
     * Returns the document that a new one on a submission would replace. One on other results that is in force stays
     * so, unless these were filed as their follow-up: names alone may have met by chance.
     */
    public Optional<StoryStep> predecessor(Submission submission, String subject) {
        return last(documentsLike(submission), document -> {
            Submission its = submissionOf(document);
            boolean isSameScope = document.subject().equals(subject)
                    || (document.subject().equals(its.subject())
                            && subject.equals(submission.subject())
                            && its.isALot() == submission.isALot());
            boolean isFollowed = its.run() < submission.run()
                    && (!isInForce(document) || !submission.receipt().purpose().isEmpty());
            return isSameScope
                    && (its.id() == submission.id()
                            || (isFollowed && replacement(document).isEmpty()));
        });
    }

    /** Tells whether officers have decided anew since a document was issued. */
    public boolean wasDecidedSince(StoryStep document) {
        return lastDecision(submissionOf(document))
                .filter(step -> step.record() > document.record())
                .isPresent();
    }

    /** Refuses a certificate that a later run, or the want of a second person, bars. */
    public void requireCertifiable(Submission submission) {
        String name = submission.goods().name();
        laterStop(submission).ifPresent(later -> {
            throw new ConflictException(message("register.laterRunDoesNotClear", later.run(), name));
        });
        ConflictException.require(
                !awaitsApproval(submission),
                "register.needsSecondPerson",
                block(submission)
                        .map(block -> message("register.earlierRunDidNotClear", block.run(), name))
                        .orElse(message("register.thisOne")),
                proposer(submission));
    }

    /** Returns the submission that a step belongs to. */
    public Submission submissionOf(StoryStep step) {
        return all().filter(submission -> submission.id() == step.submission())
                .findFirst()
                .orElseThrow();
    }

    private boolean blocks(Submission other, Submission submission) {
        return groundOf(other, submission)
                .filter(submission.ruling().secondPersonAfter()::contains)
                .isPresent();
    }

    /** Says how other results stand to a submission's, if they bear on it and were not cleared. */
    private Optional<SecondPersonGround> groundOf(Submission other, Submission submission) {
        Submission.Ruling then = other.ruling();
        boolean haveChanged = !then.results().equals(submission.ruling().results());
        if (!bearsOn(other, submission)) {
            boolean wasBlocked = other.consignment() == submission.consignment()
                    && other.run() < submission.run()
                    && then.clearance() == Clearance.BLOCKED;
            return Optional.of(
                            haveChanged
                                    ? SecondPersonGround.BLOCKED_ELSEWHERE_THEN_CHANGED
                                    : SecondPersonGround.BLOCKED_ELSEWHERE)
                    .filter(any -> wasBlocked);
        }
        if (isRefused(other)) {
            return Optional.of(SecondPersonGround.REFUSED);
        }
        return switch (then.clearance()) {
            case CLEARED -> Optional.empty();
            case BLOCKED -> Optional.of(SecondPersonGround.BLOCKED);
            case HELD -> Optional.of(haveChanged ? SecondPersonGround.HELD_THEN_CHANGED : SecondPersonGround.HELD);
            case UNREADABLE ->
                Optional.of(
                        then.analytes().equals(submission.ruling().analytes())
                                ? SecondPersonGround.UNREADABLE
                                : SecondPersonGround.UNREADABLE_THEN_CHANGED);
        };
    }

    /** A declared consignment stands where its last checklist left it, unless a document has come or gone since. */
    private ConsignmentState stateAfterItsChecklist(Submission declared) {
        Set<StepKind> settling = Set.of(StepKind.CHECKLIST, StepKind.EXPORT_CERTIFICATE, StepKind.WITHDRAWAL);
        return last(stepsOf(declared), step -> settling.contains(step.kind()))
                .map(step -> switch (step.kind()) {
                    case EXPORT_CERTIFICATE -> ConsignmentState.CERTIFIED;
                    case WITHDRAWAL -> ConsignmentState.WITHDRAWN;
                    default -> Names.constant(ConsignmentState.class, step.title());
                })
                .orElse(ConsignmentState.DECLARED);
    }

    private List<StoryStep> documentsLike(Submission submission) {
        return steps.stream()
                .filter(step -> step.kind().isDocument())
                .filter(step -> submissionOf(step).consignment() == id && bearsOn(submissionOf(step), submission))
                .toList();
    }

    private Optional<StoryStep> lastDecision(Submission submission) {
        return last(stepsOf(submission), step -> step.kind().isDecision());
    }

    private Optional<StoryStep> proposal(Submission submission) {
        return last(stepsOf(submission), step -> step.kind() == StepKind.PROPOSAL);
    }

    private boolean isRefused(Submission submission) {
        return officersDecision(submission)
                .filter(decision -> !decision.cleared())
                .isPresent();
    }

    private Stream<Submission> all() {
        return Stream.concat(submissions.stream(), namesakes.stream());
    }

    private List<Submission> bearingOn(Submission submission) {
        return all().filter(other -> other.run() != submission.run() && bearsOn(other, submission))
                .sorted(Comparator.comparingLong(Submission::id))
                .toList();
    }

    /** A run that corrects another answers for it, whatever their policies and exporters. */
    private static boolean bearsOn(Submission other, Submission submission) {
        return other.supersededBy() == submission.run()
                || (other.sharesPolicyWith(submission) && isOfTheSameGoods(other, submission));
    }

    private static boolean isOfTheSameGoods(Submission other, Submission submission) {
        return other.consignment() == submission.consignment() || other.mayBeTheSameGoods(submission);
    }

    private static <T> Optional<T> last(List<T> items, Predicate<T> wanted) {
        for (int i = items.size() - 1; i >= 0; i--) {
            if (wanted.test(items.get(i))) {
                return Optional.of(items.get(i));
            }
        }
        return Optional.empty();
    }
}
