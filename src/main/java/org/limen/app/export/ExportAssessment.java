package org.limen.app.export;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.DeclaredField;
import org.limen.domain.export.GoodsMarks;
import org.limen.domain.text.Digest;
import org.limen.engine.checklist.Checklist;
import org.limen.engine.checklist.ChecklistFacts;
import org.limen.engine.checklist.ChecklistRules;
import org.limen.engine.export.JudgedReports;
import org.limen.engine.export.ReadReport;
import org.limen.facts.export.EarlierStop;
import org.limen.facts.export.ExportFact;
import org.limen.facts.export.PointKind;
import org.limen.facts.export.ReadingPoint;
import org.limen.facts.export.ReportedSample;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.consignment.ChecklistEntry.JointAnswer;
import org.limen.register.consignment.ChecklistEntry.NamedInReports;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.export.CheckedExport;
import org.limen.register.export.DeclaredStory;
import org.limen.register.export.DeclaredWriter;

/** A declared consignment as it stands today: its reports read and judged, and its checklist put to the rules. */
final class ExportAssessment {
    /** The line of a checklist that officers' approvals meet. A consignment that lacks only it waits for them. */
    private static final String OFFICERS = "officers";

    private static final int EVIDENCE_LENGTH = 12;

    private final DeclaredStory story;
    private final Declaration declaration;
    private final DestinationLaw law;
    private final SameGoods goods;
    private final List<String> containers;
    private final Map<StoryStep, ReadReport> reports = new LinkedHashMap<>();
    private final String evidence;
    private final CheckedExport checked;

    ExportAssessment(
            Register register, DeclaredStory story, DestinationLaw law, ChecklistRules rules, LocalDate today) {
        this.story = story;
        this.declaration = story.declaration();
        this.law = law;
        story.reports()
                .forEach(step -> reports.put(step, law.judge().readAttached(story.report(step.record()), declaration)));
        List<ReadReport> read = List.copyOf(reports.values());
        this.goods = new SameGoods(
                declaration,
                read.stream()
                        .flatMap(report -> report.laboratorySamples().stream())
                        .toList(),
                read.stream()
                        .flatMap(report -> report.samples().stream())
                        .filter(ReportedSample::otherLot)
                        .map(ReportedSample::lot)
                        .distinct()
                        .toList());
        this.containers = GoodsMarks.containers(declaration.get(DeclaredField.CONTAINER));

        Optional<JudgedReports> judged = law.judge().judge(read, declaration);
        List<EarlierStop> stops = new EarlierStops(
                        register,
                        story,
                        goods,
                        law.judge(),
                        judged.map(JudgedReports::decision).orElse(null))
                .find(containers);
        Digest digest = new Digest().add(story.basis().toString());
        stops.forEach(stop -> digest.add(stop.record() + " " + stop.cause()));
        this.evidence = digest.hex().substring(0, EVIDENCE_LENGTH);

        List<ExportFact> facts = new ArrayList<>(law.facts());
        SenderMemory memory = new SenderMemory(register, story, declaration);
        List<DeclaredStory> related = OtherCertificates.related(register, story, goods);
        EarlierVersions versions = new EarlierVersions(story, goods, related, law.judge(), read);
        for (ReadReport report : read) {
            facts.add(report.report());
            facts.addAll(report.samples());
            facts.addAll(ignoredGoods(report));
            facts.addAll(memory.pointsOf(
                    report,
                    Stream.concat(versions.pointsOf(report).stream(), ReportedGoods.pointsOf(report, declaration))
                            .toList()));
        }
        facts.addAll(memory.pointsOfAttachments());
        judged.ifPresent(answer -> facts.addAll(law.judge().facts(answer, read, declaration)));
        facts.addAll(OtherCertificates.of(related, goods, today));
        facts.addAll(stops);
        facts.addAll(story.approvalsOf(evidence));
        ChecklistFacts all = new ChecklistFacts(
                today.toString(),
                declaration,
                law.periods(),
                facts.stream().distinct().toList());
        this.checked = new CheckedExport(rules.check(all), all, judged.orElse(null));
    }

    /** A report is about other goods even if the column that says so is ignored. */
    private List<ReportedSample> ignoredGoods(ReadReport report) {
        return !report.sent().reading().hasALayout()
                ? List.of()
                : law.judge().readAttached(report.sent().withNothingIgnored(), declaration).samples().stream()
                        .filter(sample -> !sample.food().isEmpty() && (sample.otherLot() || sample.otherOrigin()))
                        .toList();
    }

    DeclaredStory story() {
        return story;
    }

    CheckedExport checked() {
        return checked;
    }

    Checklist checklist() {
        return checked.checklist();
    }

    SameGoods goods() {
        return goods;
    }

    /** Returns each report by the step that attached it. */
    Map<StoryStep, ReadReport> reports() {
        return reports;
    }

    /** Returns a digest of the declaration, the reports and the earlier stops. An approval is of these. */
    String evidence() {
        return evidence;
    }

    /** Returns the points that an officer can confirm, and that none has. */
    List<ReadingPoint> toConfirm() {
        return checked.facts().all(ReadingPoint.class).stream()
                .filter(point -> !point.confirmed() && point.kind() != PointKind.OVERRULED_NAME)
                .toList();
    }

    /** Tells whether the checklist wants officers' approvals that it does not have. */
    boolean awaitsApproval() {
        return checklist().unmet().stream().anyMatch(line -> line.name().equals(OFFICERS));
    }

    /** Tells whether that is all that it wants. */
    boolean awaitsOnlyApproval() {
        return awaitsApproval() && checklist().unmet().size() == 1;
    }

    /** Tells whether a certificate rests on the declaration and the reports that there are now. */
    boolean isTheBasisOf(StoryStep certificate) {
        return story.entry(certificate.record()).basis().equals(story.basis());
    }

    /** Returns the analytes of such a certificate that the market would judge otherwise today. */
    List<String> touchedIn(StoryStep certificate) {
        return isTheBasisOf(certificate)
                ? ChangedLaw.analytes(
                        story.checked(certificate.record()),
                        checked.judged(),
                        checked.facts().facts())
                : List.of();
    }

    ConsignmentState state() {
        StepKind lastStep = story.steps().stream()
                .map(StoryStep::kind)
                .filter(kind -> kind.moves() && kind != StepKind.CHECKLIST)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        Optional<StoryStep> certificate = story.certificate().filter(this::isTheBasisOf);
        if (lastStep == StepKind.REFUSAL) {
            return ConsignmentState.STOPPED;
        }
        if (certificate.isPresent()) {
            boolean holds = story.entry(certificate.get().record())
                            .hasExpiredBy(LocalDate.parse(checked.facts().date()))
                    || (touchedIn(certificate.get()).isEmpty() && !awaitsApproval());
            return holds ? ConsignmentState.CERTIFIED : ConsignmentState.TO_REVIEW;
        }
        if (checklist().met()) {
            return lastStep == StepKind.WITHDRAWAL ? ConsignmentState.WITHDRAWN : ConsignmentState.TO_ISSUE;
        }
        if (reports.isEmpty()) {
            return ConsignmentState.DECLARED;
        }
        return awaitsOnlyApproval() ? ConsignmentState.TO_APPROVE : ConsignmentState.TO_REVIEW;
    }

    /** Returns how the exporter's answer came out. */
    JointAnswer answer() {
        JudgedReports judged = checked.judged();
        return JointAnswer.of(checklist().pack().name(), law.marketName(), judged == null ? null : judged.decision());
    }

    /** Records the checklist, within the caller's transaction. */
    RegisterRecord record(DeclaredWriter writer) {
        ChecklistEntry entry = new ChecklistEntry(
                declaration,
                story.basis(),
                state(),
                requireNonNullElse(checklist().expires(), ""),
                answer(),
                new NamedInReports(goods.samples(), containers, goods.otherLots()));
        return writer.record(story, entry, checked, law.sources());
    }
}
