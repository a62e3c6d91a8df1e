package org.limen.register.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.limen.domain.export.Declaration;
import org.limen.engine.export.SentReport;
import org.limen.facts.export.ReadingPoint;
import org.limen.input.files.Source;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RegisterRecord.Correction;
import org.limen.register.RegisterRecord.Description;
import org.limen.register.RegisterWriter;
import org.limen.register.StoredForm;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.SubjectKeys;
import org.limen.register.consignment.Submission;

/** Adds the steps of declared consignments to a register, in someone's name. */
public final class DeclaredWriter {
    private static final String NOTHING = "{}";

    private final Register register;
    private final RegisterWriter writer;

    /** Writes in a user's name. */
    public DeclaredWriter(Register register, String user, Clock clock) {
        this.register = register;
        this.writer = new RegisterWriter(register, user, clock);
    }

    /** Starts a consignment. */
    public DeclaredStory declare(Declaration declaration) {
        RegisterRecord record = writer.addStep(
                new Description(
                        StepKind.DECLARATION.toString(), "", SubjectKeys.ofADeclaration(declaration.reference()), 0),
                Correction.NONE,
                StoredForm.write(declaration),
                Map.of());
        return DeclaredStory.of(
                register, register.stories().submissionOf(record.id()).orElseThrow());
    }

    /** Gives a consignment another declaration. */
    public void amend(DeclaredStory story, Declaration declaration, String reason) {
        add(story, StepKind.DECLARATION, new Correction(0, reason), StoredForm.write(declaration), Map.of());
    }

    /** Attaches a report, in place of the one that the correction names, if any. */
    public void attach(DeclaredStory story, SentReport report, Correction correction) {
        add(story, StepKind.REPORT, correction, StoredForm.writeReport(report), report.files());
    }

    /** Takes off the report that the correction names. */
    public void remove(DeclaredStory story, Correction correction) {
        add(story, StepKind.REMOVAL, correction, NOTHING, Map.of());
    }

    /** Records that an officer has confirmed some points, each under its key. */
    public void confirm(DeclaredStory story, List<ReadingPoint> points) {
        Map<String, String> texts = new TreeMap<>();
        points.forEach(point -> texts.put(point.key(), point.text().toString()));
        add(
                story,
                StepKind.CONFIRMATION,
                new Correction(0, String.join("\n", texts.values())),
                StoredForm.write(texts),
                Map.of());
    }

    /** Records an officer's approval, which holds for as long as the evidence stays the same. */
    public void approve(DeclaredStory story, String evidence, String reason) {
        add(
                story,
                StepKind.APPROVAL,
                new Correction(0, reason),
                StoredForm.write(Map.of(DeclaredStory.EVIDENCE, evidence)),
                Map.of());
    }

    /** Records an officer's refusal. */
    public void refuse(DeclaredStory story, String reason) {
        add(story, StepKind.REFUSAL, new Correction(0, reason), NOTHING, Map.of());
    }

    /** Withdraws a consignment's certificate, if it has one. */
    public void withdrawCertificate(DeclaredStory story, String reason) {
        story.certificate().ifPresent(certificate -> writer.withdraw(register.get(certificate.record()), reason));
    }

    /** Records a checklist with all that is needed to put it again. */
    public RegisterRecord record(
            DeclaredStory story, ChecklistEntry entry, CheckedExport checked, ChecklistSources sources) {
        Map<String, Source> files = sources.asFiles();
        files.put(
                DeclaredStory.CHECKED,
                Source.of(DeclaredStory.CHECKED, StoredForm.write(checked).getBytes(UTF_8)));
        Submission submission = story.submission();
        return writer.addStep(
                new Description(
                        StepKind.CHECKLIST.toString(),
                        checked.checklist().pack().toString(),
                        submission.subject(),
                        submission.run()),
                Correction.NONE,
                StoredForm.write(entry),
                files);
    }

    private void add(
            DeclaredStory story, StepKind kind, Correction correction, String entry, Map<String, Source> files) {
        Submission submission = story.submission();
        writer.addStep(
                new Description(kind.toString(), "", submission.subject(), submission.run()), correction, entry, files);
    }
}
