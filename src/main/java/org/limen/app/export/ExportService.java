package org.limen.app.export;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.limen.app.documents.DocumentRequest;
import org.limen.app.documents.ExportIssuing;
import org.limen.app.editions.EditionImpact.TouchedCertificate;
import org.limen.domain.export.Declaration;
import org.limen.domain.text.Names;
import org.limen.engine.export.SentReport;
import org.limen.engine.job.Market;
import org.limen.facts.export.ReadingPoint;
import org.limen.problem.Message;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RegisterRecord.Correction;
import org.limen.register.consignment.Clearance;
import org.limen.register.consignment.ConflictException;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.StoryStep;
import org.limen.register.export.DeclaredStory;
import org.limen.register.export.DeclaredWriter;

/** Takes the steps of a declared consignment. Each is one transaction, and is recorded with the checklist after it. */
public final class ExportService {
    private static final int LONGEST_REASON = 2_000;

    private final Register register;
    private final ExportAssessor assessor;
    private final DeclaredWriter writer;
    private final String user;
    private final Clock clock;

    /** Works in a user's name. */
    public ExportService(Register register, ExportSources sources, String user, Clock clock) {
        this.register = register;
        this.assessor = new ExportAssessor(register, sources, clock);
        this.writer = new DeclaredWriter(register, user, clock);
        this.user = user;
        this.clock = clock;
    }

    /**
     * Declares a consignment; with a reason, amends the one with its reference. Saying the same again adds nothing.
     *
     * @param isVisible tells of an owner whether the user may see what is theirs
     */
    public DeclaredStory declare(Declaration declaration, String reason, Predicate<String> isVisible) {
        assessor.prepare(declaration);
        return register.transaction(() -> {
            Optional<DeclaredStory> known = register.declared()
                    .withReference(declaration.reference())
                    .map(earlier -> DeclaredStory.of(register, earlier));
            if (known.isEmpty()) {
                require(reason.isBlank(), "export.nothingToAmend", declaration.reference());
                return checked(writer.declare(declaration)).story().again();
            }
            DeclaredStory story = known.get();
            ConflictException.require(
                    isVisible.test(story.submission().receipt().owner()),
                    "export.referenceTaken",
                    declaration.reference());
            if (story.declaration().equals(declaration)) {
                return story;
            }
            ConflictException.require(
                    !reason.isBlank(),
                    "export.declaredAlready",
                    story.submission().goods().name());
            writer.amend(story, declaration, required(reason));
            return checked(story).story().again();
        });
    }

    /**
     * Attaches a report. The same file takes the place of its earlier reading. One that blocks the goods withdraws
     * their certificate.
     *
     * @param replaces the record of a report that this one takes the place of, or 0
     */
    public DeclaredStory attach(DeclaredStory consignment, SentReport sent, long replaces, String reason) {
        SentReport report = new SenderMemory(register, consignment, consignment.declaration())
                .completed(sent, assessor.judgeFor(consignment));
        return step(consignment, story -> {
            Optional<StoryStep> same = story.reports().stream()
                    .filter(step -> story.report(step.record()).isTheSameTableAs(report))
                    .findFirst();
            boolean isRepeated = same.filter(step -> story.report(step.record()).isReadLike(report))
                    .isPresent();
            if (isRepeated && (replaces == 0 || replaces == same.get().record() || !story.isAttached(replaces))) {
                return;
            }
            long earlier = same.map(StoryStep::record).orElse(0L);
            if (replaces != 0 && replaces != earlier) {
                boolean isTheSameFile = story.attached(replaces)
                        .file()
                        .digest()
                        .equals(report.file().digest());
                require(earlier == 0, "export.attachedAlready", earlier);
                writer.attach(story, report, new Correction(replaces, isTheSameFile ? reason : required(reason)));
            } else {
                writer.attach(story, report, new Correction(earlier, reason));
            }

            if (assessor.assess(story.again()).answer().clearance() == Clearance.BLOCKED) {
                writer.withdrawCertificate(
                        story, message("export.laterReportBlocks").toString());
            }
        });
    }

    /** Takes a report off. It stays in the register, and counts as an earlier stop if it is not cleared. */
    public DeclaredStory remove(DeclaredStory consignment, long report, String reason) {
        return step(consignment, story -> {
            story.attached(report);
            writer.remove(story, new Correction(report, required(reason)));
        });
    }

    /**
     * Confirms how the reports were read, and returns the points that this confirmed.
     *
     * @param isMeant tells which of the open points the officer means
     */
    public List<ReadingPoint> confirm(DeclaredStory consignment, Predicate<ReadingPoint> isMeant) {
        List<ReadingPoint> confirmed = new ArrayList<>();
        step(consignment, story -> {
            assessor.assess(story).toConfirm().stream().filter(isMeant).forEach(confirmed::add);
            if (!confirmed.isEmpty()) {
                writer.confirm(story, confirmed);
            }
        });
        return confirmed;
    }

    /**
     * Records one officer's approval after a stop.
     *
     * @param evidence what the officer saw
     * @throws ConflictException if that is no longer what there is, or the checklist wants more than approvals
     */
    public DeclaredStory approve(DeclaredStory consignment, String evidence, String reason) {
        return step(consignment, story -> {
            ExportAssessment assessment = assessor.assess(story);
            ConflictException.require(assessment.awaitsApproval(), "records.nothingToApprove");
            ConflictException.require(assessment.awaitsOnlyApproval(), "export.approvalComesLast");
            ConflictException.require(assessment.evidence().equals(evidence), "export.notSeen");
            ConflictException.require(
                    story.approvalsOf(evidence).stream()
                            .noneMatch(
                                    approval -> Names.fold(approval.officer()).equals(Names.fold(user))),
                    "records.needsSecondPerson",
                    user);
            writer.approve(story, evidence, required(reason));
        });
    }

    /** Records an officer's refusal. It withdraws any certificate, and counts as a stop from then on. */
    public DeclaredStory refuse(DeclaredStory consignment, String reason) {
        return step(consignment, story -> {
            writer.withdrawCertificate(story, required(reason));
            writer.refuse(story, required(reason));
        });
    }

    /**
     * Issues the export certificate, or returns the one in force if nothing has changed since.
     *
     * @param evidence what the officer saw, or empty for whatever there is
     * @throws ConflictException if the checklist is not met
     */
    public RegisterRecord certify(DeclaredStory consignment, DocumentRequest request, String evidence) {
        require(!request.authority().name().isEmpty(), "export.noAuthority");
        ExportIssuing issuing = new ExportIssuing(register, request, user, clock);
        assessor.prepare(consignment.declaration());
        return register.transaction(() -> {
            ExportAssessment assessment = assessor.assess(consignment.again());
            ConflictException.require(
                    assessment.checklist().met(),
                    "export.checklistUnmet",
                    assessment.story().submission().goods().name(),
                    Message.joined(
                            "text.sentences",
                            assessment.checklist().unmet().stream()
                                    .flatMap(line -> line.reasons().stream())
                                    .toList()));
            ConflictException.require(
                    evidence.isEmpty() || assessment.evidence().equals(evidence), "export.notSeen");
            return new Certifying(assessment, issuing, request, LocalDate.now(clock)).complete(writer);
        });
    }

    /**
     * Records the checklists of the consignments whose certificates a market's new edition touches, and so flags them.
     */
    public void flagTouchedIn(Market market) {
        for (TouchedCertificate touched : assessor.touchedIn(market)) {
            register.transaction(() -> assessor.assess(new DeclaredStory(
                            register,
                            register.stories().find(touched.consignment()).orElseThrow()))
                    .record(writer));
        }
    }

    private DeclaredStory step(DeclaredStory consignment, Consumer<DeclaredStory> step) {
        assessor.prepare(consignment.declaration());
        return register.transaction(() -> {
            long before = register.size();
            step.accept(consignment.again());
            if (register.size() > before) {
                flagOthers(checked(consignment));
            }
            return consignment.again();
        });
    }

    private ExportAssessment checked(DeclaredStory story) {
        ExportAssessment assessment = assessor.assess(story.again());
        assessment.record(writer);
        return assessment;
    }

    /** A stop bears on the lot's other consignments, which go back into the queue if it changes how they stand. */
    private void flagOthers(ExportAssessment assessment) {
        if (assessment.answer().clearance() == Clearance.BLOCKED || assessment.state() == ConsignmentState.STOPPED) {
            OtherCertificates.related(register, assessment.story(), assessment.goods()).stream()
                    .filter(other -> Set.of(ConsignmentState.CERTIFIED, ConsignmentState.TO_ISSUE)
                            .contains(other.submission().state()))
                    .map(assessor::assess)
                    .filter(other -> other.state() != other.story().submission().state())
                    .forEach(other -> other.record(writer));
        }
    }

    private static String required(String reason) {
        require(!reason.isBlank(), "records.textMissing", message("export.stepWithoutReason"));
        require(reason.length() <= LONGEST_REASON, "records.textTooLong", LONGEST_REASON);
        return reason.strip();
    }
}
