package org.limen.app.records;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.limen.domain.results.Detail;
import org.limen.domain.text.Names;
import org.limen.input.files.Source;
import org.limen.output.certificate.ConformityDocument;
import org.limen.problem.Message;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RegisterWriter;
import org.limen.register.consignment.ConflictException;
import org.limen.register.consignment.ConsignmentDetails;
import org.limen.register.consignment.ConsignmentStory;
import org.limen.register.consignment.Filing;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.SubjectKeys;
import org.limen.register.consignment.Submission;
import org.limen.register.index.Stories;

/**
 * What officers add to a consignment's story. Each step is checked against the story and recorded in one transaction.
 */
public final class ReviewService {
    private static final int LONGEST_TEXT = 2_000;
    private final Register register;
    private final RegisterWriter writer;
    private final String user;

    /** Works in a user's name. */
    public ReviewService(Register register, String user, Clock clock) {
        this.register = register;
        this.writer = new RegisterWriter(register, user, clock);
        this.user = user;
    }

    /** Returns the submission of a run that has a sample or lot. */
    public Submission submission(long run, String name) {
        return register.stories()
                .submission(run, name)
                .or(() -> register.stories()
                        .submission(
                                run,
                                SubjectKeys.of(ConformityDocument.of(register.decisions(register.get(run)), name)
                                        .consignment())))
                .orElseThrow(() -> Stories.missing(run));
    }

    /** Returns the filing of further results on a submission. They take over the details that are not given anew. */
    public Filing followUp(Submission earlier, String purpose, Map<String, String> details) {
        require(!earlier.isDeclared(), "export.takesReports", earlier.goods().name());
        RegisterRecord run = register.get(earlier.run());
        Map<String, String> all = new LinkedHashMap<>();
        ConsignmentDetails.of(
                        ConformityDocument.of(register.decisions(run), earlier.subject())
                                .samples(),
                        run.filing().details())
                .values()
                .forEach((detail, value) -> all.put(detail.toString(), value));
        Stream.of(Detail.values())
                .filter(Detail::isOfTheReport)
                .map(Detail::toString)
                .forEach(all::remove);
        all.values().removeIf(value -> value.length() > Filing.LONGEST);
        all.putAll(details);
        return new Filing(all, new Filing.FollowUp(earlier.run(), earlier.subject(), purpose));
    }

    /** Adds a comment. */
    public RegisterRecord comment(Submission submission, String text) {
        return writer.addStep(submission, StepKind.COMMENT, required(text, message("records.emptyComment")), Map.of());
    }

    /** Adds a file, such as a sampling report. */
    public RegisterRecord attach(Submission submission, Source file, String text) {
        require(file.head(1).length > 0, "records.emptyAttachment");
        return writer.addStep(submission, StepKind.ATTACHMENT, checked(text), Map.of(file.name(), file));
    }

    /**
     * Records an officer's decision: a proposal to clear, a second person's approval, or a refusal.
     *
     * @param seen the story's version as the officer saw it. Without it, the officer is taken to have seen nothing
     *     since the run but the proposal that they approve.
     * @throws ConflictException if the story has moved on
     */
    public RegisterRecord decide(Submission submission, StepKind kind, String reason, OptionalLong seen) {
        require(kind.isDecision(), "records.notADecision");
        require(
                !submission.isDeclared(),
                "export.goesByItsChecklist",
                submission.goods().name());
        String text = required(reason, message("records.decisionWithoutReason"));
        return register.transaction(() -> {
            writer.requireCurrent(register.get(submission.run()));
            ConsignmentStory story = register.stories().of(submission);
            requireUnmoved(story, submission, kind, seen);
            switch (kind) {
                case PROPOSAL ->
                    ConflictException.require(
                            !story.isCleared(submission) && !story.awaitsApproval(submission),
                            "records.nothingToPropose");
                case APPROVAL -> {
                    ConflictException.require(story.awaitsApproval(submission), "records.nothingToApprove");
                    ConflictException.require(
                            !Names.same(user, story.proposer(submission)),
                            "records.needsSecondPerson",
                            story.proposer(submission));
                }
                default -> withdrawCertificates(story, submission, text);
            }
            return writer.addStep(submission, kind, text, Map.of());
        });
    }

    /** Withdraws the certificates that a refusal or a failing follow-up contradicts. */
    void withdrawCertificates(ConsignmentStory story, Submission submission, String reason) {
        story.certificatesInForce(submission)
                .forEach(document -> writer.withdraw(register.get(document.record()), reason));
    }

    private static void requireUnmoved(
            ConsignmentStory story, Submission submission, StepKind kind, OptionalLong seen) {
        story.overtaking(submission).ifPresent(later -> {
            throw new ConflictException(message("records.laterResults", later.run()));
        });
        boolean isUntouched = kind == StepKind.APPROVAL
                || story.stepsOf(submission).stream()
                        .noneMatch(step -> step.kind().moves());
        ConflictException.require(
                seen.isPresent() ? seen.getAsLong() == story.version() : isUntouched,
                "records.actedMeanwhile",
                story.version());
    }

    private static String required(String text, Message need) {
        require(!text.isBlank(), "records.textMissing", need);
        return checked(text);
    }

    private static String checked(String text) {
        require(text.length() <= LONGEST_TEXT, "records.textTooLong", LONGEST_TEXT);
        return text.strip();
    }
}
