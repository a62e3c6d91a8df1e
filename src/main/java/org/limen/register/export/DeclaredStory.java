package org.limen.register.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.export.Declaration;
import org.limen.domain.text.Names;
import org.limen.engine.export.SentReport;
import org.limen.facts.export.OfficersApproval;
import org.limen.problem.BadValueException;
import org.limen.register.DocumentEntry;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.StoredForm;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.consignment.ConflictException;
import org.limen.register.consignment.ConsignmentStory;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.consignment.Submission;

/** What a register holds on one declared consignment, as it stood when this was made. */
public final class DeclaredStory {
    static final String CHECKED = "(checklist).json";
    static final String EVIDENCE = "evidence";

    private final Register register;
    private final ConsignmentStory story;
    private final Submission submission;

    /** Reads a story, and refuses one that nobody has declared. */
    public DeclaredStory(Register register, ConsignmentStory story) {
        require(story.isDeclared(), "export.notDeclared", story.id());
        this.register = register;
        this.story = story;
        this.submission = story.submissions().get(0);
    }

    /** Reads the story of a declared consignment's submission. */
    public static DeclaredStory of(Register register, Submission submission) {
        return new DeclaredStory(register, register.stories().of(submission));
    }

    /** Reads the story of the consignment with a reference. */
    public static DeclaredStory withReference(Register register, String reference) {
        return of(
                register,
                register.declared()
                        .withReference(reference)
                        .orElseThrow(() -> new BadValueException(message("export.unknownReference", reference))));
    }

    /** Returns the story as it stands now. */
    public DeclaredStory again() {
        return of(register, submission);
    }

    /** Returns its line in the index. */
    public Submission submission() {
        return submission;
    }

    /** Returns its steps, the oldest first. */
    public List<StoryStep> steps() {
        return story.stepsOf(submission);
    }

    /** Returns its steps of one kind, the oldest first. */
    public List<StoryStep> steps(StepKind kind) {
        return steps().stream().filter(step -> step.kind() == kind).toList();
    }

    /** Returns its latest step of one kind. */
    public Optional<StoryStep> last(StepKind kind) {
        return steps(kind).stream().reduce((earlier, later) -> later);
    }

    /** Returns its declaration, as last amended. */
    public Declaration declaration() {
        return declarationIn(basis().get(0));
    }

    /** Returns the declaration in a record. */
    public Declaration declarationIn(long record) {
        return intact(record).entry(Declaration.class);
    }

    /** Returns the steps that attached the reports which it has now. */
    public List<StoryStep> reports() {
        Set<Long> gone = steps().stream().map(StoryStep::target).collect(Collectors.toSet());
        return steps(StepKind.REPORT).stream()
                .filter(report -> !gone.contains(report.record()))
                .toList();
    }

    /** Returns the records that it rests on now: its declaration, and then each report. */
    public List<Long> basis() {
        return Stream.concat(last(StepKind.DECLARATION).stream(), reports().stream())
                .map(StoryStep::record)
                .toList();
    }

    /** Returns the report in a record. */
    public SentReport report(long record) {
        RegisterRecord report = intact(record);
        return StoredForm.readReport(report.contents().job(), name -> register.file(report, name));
    }

    /** Returns one of the reports that it has now, and refuses any other record. */
    public SentReport attached(long record) {
        ConflictException.require(
                isAttached(record),
                "export.notAttached",
                record,
                submission.goods().name());
        return report(record);
    }

    /** Tells whether a record is one of the reports that it has now. */
    public boolean isAttached(long record) {
        return reports().stream().anyMatch(step -> step.record() == record);
    }

    /** Returns each officer's latest approval of the consignment with some evidence. */
    public List<OfficersApproval> approvalsOf(String evidence) {
        Map<String, OfficersApproval> byOfficer = new LinkedHashMap<>();
        steps(StepKind.APPROVAL).stream()
                .filter(step -> intact(step.record()).attribute(EVIDENCE).equals(evidence))
                .forEach(step -> byOfficer.put(
                        Names.fold(step.recordedBy()), new OfficersApproval(step.recordedBy(), step.text())));
        return List.copyOf(byOfficer.values());
    }

    /** Returns its export certificate, unless it has none or that was withdrawn. */
    public Optional<StoryStep> certificate() {
        return last(StepKind.EXPORT_CERTIFICATE).filter(story::isInForce);
    }

    /** Returns the step that withdrew a certificate. */
    public Optional<StoryStep> withdrawal(StoryStep certificate) {
        return story.withdrawal(certificate);
    }

    /** Returns what a checklist says in short, given its own record or that of a certificate that rests on it. */
    public ChecklistEntry entry(long record) {
        return checklistOf(record).entry(ChecklistEntry.class);
    }

    /** Returns that checklist in full. */
    public CheckedExport checked(long record) {
        return StoredForm.read(
                new String(register.file(checklistOf(record), CHECKED).head(Integer.MAX_VALUE), UTF_8),
                CheckedExport.class);
    }

    private RegisterRecord checklistOf(long id) {
        RegisterRecord record = intact(id);
        return record.documentEntry()
                .map(DocumentEntry::checklist)
                .map(this::intact)
                .orElse(record);
    }

    private RegisterRecord intact(long id) {
        RegisterRecord record = register.get(id);
        require(register.isIntact(record), "export.recordAltered", id);
        return record;
    }
}
