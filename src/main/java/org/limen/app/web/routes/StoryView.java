package org.limen.app.web.routes;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.documents.DocumentStatus;
import org.limen.app.web.folder.Desk;
import org.limen.decision.Consignment;
import org.limen.domain.text.Names;
import org.limen.engine.job.Job;
import org.limen.input.files.Source;
import org.limen.output.certificate.Authority;
import org.limen.register.DocumentEntry;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.ConsignmentDetails;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.ConsignmentStory;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.consignment.SubjectKeys;
import org.limen.register.consignment.Submission;
import org.limen.register.export.DeclaredStory;

/**
 * A consignment's story, as far as its reader may see it.
 *
 * @param declared whether it was declared. Its results are then in its checklist.
 * @param version what to give as {@code seen} when acting on it
 * @param submissions the latest first
 * @param steps the oldest first
 */
public record StoryView(
        long consignment,
        String name,
        boolean declared,
        long version,
        Map<String, String> details,
        List<SubmissionView> submissions,
        List<StoryStep> steps) {
    /** Results are given for so many submissions; older ones are in their records. */
    private static final int MOST_WITH_RESULTS = 5;

    /**
     * One set of results.
     *
     * @param cleared as the officers say, or else as the rules do
     * @param proposer who asks for the clearance that waits, and so cannot approve it
     * @param blockedBy the earlier run because of which the rules' clearance needs a second person
     * @param barredBy the later run that bars a certificate
     * @param contradicts the numbers of the certificates in force on earlier results, while these are not cleared
     * @param readWith what was said at intake about reading the file, which a reviewer should know
     */
    public record SubmissionView(
            @JsonUnwrapped Submission submission,
            boolean cleared,
            @Nullable String proposer,
            @Nullable Long blockedBy,
            @Nullable Long barredBy,
            List<String> contradicts,
            List<DocumentView> documents,
            List<String> readWith,
            @Nullable Consignment results) {

        /** Tells whether a clearance waits for which someone is the second person. */
        public boolean awaits(String officer) {
            return proposer != null && !Names.same(proposer, officer);
        }
    }

    /** A certificate or notice, with the names of its files. */
    public record DocumentView(
            long record,
            StepKind kind,
            String number,
            DocumentStatus.Validity status,
            @Nullable String address,
            List<String> files) {}

    static StoryView of(Desk desk, ConsignmentStory story, List<Submission> visible) {
        if (story.isDeclared()) {
            return ofADeclared(desk, story, new DeclaredStory(desk.register(), story));
        }
        List<SubmissionView> views = IntStream.range(0, visible.size())
                .mapToObj(i -> view(desk, story, visible.get(i), i < MOST_WITH_RESULTS))
                .toList();
        Map<String, String> details = new LinkedHashMap<>();
        ConsignmentDetails.of(
                        requireNonNull(views.get(0).results).samples(),
                        desk.register().get(visible.get(0).run()).filing().details())
                .values()
                .forEach((detail, value) -> details.put(detail.toString(), value));
        return new StoryView(
                story.id(),
                visible.get(visible.size() - 1).goods().name(),
                false,
                story.version(),
                details,
                views,
                visible.stream()
                        .flatMap(submission -> story.stepsOf(submission).stream())
                        .sorted(Comparator.comparingLong(StoryStep::record))
                        .toList());
    }

    private static StoryView ofADeclared(Desk desk, ConsignmentStory story, DeclaredStory declared) {
        Submission submission = declared.submission();
        boolean isCleared =
                submission.state() == ConsignmentState.TO_ISSUE || submission.state() == ConsignmentState.CERTIFIED;
        List<DocumentView> documents = declared.steps(StepKind.EXPORT_CERTIFICATE).stream()
                .map(step -> document(desk, step))
                .toList();
        return new StoryView(
                story.id(),
                submission.goods().name(),
                true,
                story.version(),
                declared.declaration().texts(),
                List.of(new SubmissionView(
                        submission, isCleared, null, null, null, List.of(), documents, List.of(), null)),
                declared.steps());
    }

    private static SubmissionView view(Desk desk, ConsignmentStory story, Submission submission, boolean withResults) {
        RegisterRecord run = desk.register().get(submission.run());
        boolean waits = story.awaitsApproval(submission);
        Job job = run.job();
        return new SubmissionView(
                submission,
                story.isCleared(submission),
                waits ? story.proposer(submission) : null,
                story.block(submission)
                        .filter(block -> waits && submission.cleared())
                        .map(Submission::run)
                        .orElse(null),
                story.laterStop(submission).map(Submission::run).orElse(null),
                story.certificatesInForce(submission).stream()
                        .filter(step -> submission.state().isCurrent() && !story.isCleared(submission))
                        .map(StoryStep::title)
                        .toList(),
                story.stepsOf(submission).stream()
                        .filter(step -> step.kind().isDocument())
                        .map(step -> document(desk, step))
                        .toList(),
                Stream.of(
                                job.readOptions().layouts().stream().map(Source::shortName),
                                job.files(Job.Role.NAMES).stream().map(Source::shortName),
                                job.readOptions().columns().entrySet().stream().map(Object::toString),
                                job.readOptions().ignored().stream().map(column -> "ignore=" + column),
                                job.settings().entrySet().stream().map(Object::toString))
                        .flatMap(Function.identity())
                        .toList(),
                withResults
                        ? desk.decisions(run).consignments().stream()
                                .filter(one -> SubjectKeys.of(one).equals(submission.subject()))
                                .findFirst()
                                .orElseThrow()
                        : null);
    }

    private static DocumentView document(Desk desk, StoryStep step) {
        Register register = desk.register();
        RegisterRecord record = register.get(step.record());
        return new DocumentView(
                step.record(),
                step.kind(),
                step.title(),
                desk.documents().status(record).status(),
                record.documentEntry()
                        .map(DocumentEntry::token)
                        .map(token -> Authority.PUBLIC_PATH + "/" + token)
                        .orElse(null),
                List.copyOf(register.documents().renditions(step.record()).keySet()));
    }

    /** Returns what people did: the steps and the submissions together, in the order of their records. */
    public Collection<Object> timeline() {
        Map<Long, Object> byRecord = new TreeMap<>();
        submissions.forEach(one -> byRecord.put(one.submission().run(), one.submission()));
        steps.stream()
                .filter(step -> step.kind() != StepKind.CHECKLIST)
                .forEach(step -> byRecord.put(step.record(), step));
        return byRecord.values();
    }
}
