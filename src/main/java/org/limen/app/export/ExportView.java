package org.limen.app.export;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.documents.DocumentService;
import org.limen.app.documents.DocumentStatus;
import org.limen.decision.Consignment;
import org.limen.decision.FileReading;
import org.limen.decision.FileReading.ColumnUse;
import org.limen.decision.PolicyStamp;
import org.limen.decision.ResultDecision;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.DeclaredField;
import org.limen.domain.export.NameMatch;
import org.limen.domain.text.Names;
import org.limen.engine.checklist.Checklist;
import org.limen.engine.checklist.ChecklistFacts;
import org.limen.engine.export.JudgedReports;
import org.limen.engine.export.ReadReport;
import org.limen.facts.export.EarlierStop;
import org.limen.facts.export.LaboratoryReport;
import org.limen.facts.export.OfficersApproval;
import org.limen.facts.export.ReadingPoint;
import org.limen.facts.export.StopCause;
import org.limen.output.certificate.Authority;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.export.DeclaredStory;

/**
 * A declared consignment as it stands today.
 *
 * @param evidence stands for its declaration, its reports and its earlier stops. Whoever approves names it, to show
 *     what they have seen.
 * @param policy what gave the exporter's answer
 * @param results that answer, on all the reports together
 */
public record ExportView(
        long consignment,
        String reference,
        ConsignmentState state,
        String evidence,
        Map<String, String> declaration,
        @JsonUnwrapped Checklist checklist,
        @JsonUnwrapped OfficersWork officers,
        List<AttachedReport> reports,
        @Nullable CertificateView certificate,
        @Nullable PolicyStamp policy,
        @Nullable Consignment results) {

    /**
     * What officers have to look at.
     *
     * @param mayBeApproved whether approvals are all that the checklist still wants
     */
    public record OfficersWork(
            List<ReadingPoint> toConfirm,
            List<EarlierStop> stops,
            List<OfficersApproval> approvals,
            boolean mayBeApproved) {

        /** Tells whether an officer's approval is still wanted. */
        public boolean awaits(String officer) {
            return mayBeApproved
                    && approvals.stream()
                            .noneMatch(
                                    approval -> Names.fold(approval.officer()).equals(Names.fold(officer)));
        }
    }

    /**
     * One report.
     *
     * @param columns how each of its columns is read
     * @param unresolved the names in it that may want matching by hand, each as {@code substance:NAME} or {@code
     *     food:NAME}
     */
    public record AttachedReport(
            long record,
            String file,
            String sentBy,
            @JsonUnwrapped LaboratoryReport details,
            List<ColumnUse> columns,
            List<NameMatch> names,
            List<String> unresolved) {}

    /**
     * Its latest export certificate.
     *
     * @param languages those of each of its PDFs
     * @param outdated whether the declaration or the reports have changed since
     * @param amended the fields of the declaration that have
     * @param touched the analytes that the market would judge otherwise today, as after a new edition of its limits
     */
    public record CertificateView(
            long record,
            String number,
            DocumentStatus.Validity status,
            String expires,
            String address,
            List<String> languages,
            boolean outdated,
            List<String> amended,
            List<String> touched) {

        /** Tells whether it was neither withdrawn nor replaced. */
        public boolean stands() {
            return status == DocumentStatus.Validity.IN_FORCE || status == DocumentStatus.Validity.EXPIRED;
        }
    }

    static ExportView of(ExportAssessment assessment, DocumentService documents) {
        DeclaredStory story = assessment.story();
        ChecklistFacts facts = assessment.checked().facts();
        JudgedReports judged = assessment.checked().judged();
        return new ExportView(
                story.submission().consignment(),
                story.submission().goods().name(),
                assessment.state(),
                assessment.evidence(),
                facts.declaration().texts(),
                assessment.checklist(),
                new OfficersWork(
                        assessment.toConfirm(),
                        facts.all(EarlierStop.class).stream()
                                .filter(stop ->
                                        stop.cause() != StopCause.HELD || stop.changed() || assessment.awaitsApproval())
                                .toList(),
                        facts.all(OfficersApproval.class),
                        assessment.awaitsOnlyApproval()),
                assessment.reports().entrySet().stream()
                        .map(one -> attached(one.getKey(), one.getValue(), judged))
                        .toList(),
                story.last(StepKind.EXPORT_CERTIFICATE)
                        .map(step -> certificate(step, assessment, documents))
                        .orElse(null),
                judged == null ? null : judged.policy(),
                judged == null ? null : judged.decision());
    }

    /** Returns it without the results of earlier stops, which may be another exporter's. */
    public ExportView withoutOthersResults() {
        return new ExportView(
                consignment,
                reference,
                state,
                evidence,
                declaration,
                checklist,
                new OfficersWork(officers.toConfirm, List.of(), officers.approvals, officers.mayBeApproved),
                reports,
                certificate,
                policy,
                results);
    }

    /** Returns a field of its declaration as a reader of some language would have it, or empty. */
    public String declared(DeclaredField field, String language) {
        return new Declaration(declaration).shown(field, language);
    }

    private static AttachedReport attached(StoryStep step, ReadReport report, @Nullable JudgedReports judged) {
        FileReading reading = report.reading();
        Set<String> own =
                report.results().stream().map(row -> row.identity().analyte()).collect(Collectors.toSet());
        Stream<String> substances = Stream.ofNullable(judged)
                .flatMap(all -> all.results().stream())
                .filter(result -> !result.cleared()
                        && (result.limit() == null || !result.doubts().isEmpty()))
                .map(ResultDecision::analyte)
                .filter(own::contains)
                .map(name -> "substance:" + name);
        Stream<String> foods = report.samples().stream()
                .filter(sample -> sample.otherFood() && !sample.food().isEmpty())
                .map(sample -> "food:" + sample.food());
        return new AttachedReport(
                step.record(),
                step.title(),
                step.recordedBy(),
                report.report(),
                reading == null ? List.of() : reading.columns(),
                report.matches(),
                Stream.concat(foods, substances).distinct().toList());
    }

    private static CertificateView certificate(StoryStep step, ExportAssessment assessment, DocumentService documents) {
        ChecklistEntry entry = assessment.story().entry(step.record());
        RegisterRecord record = documents.find(String.valueOf(step.record()));
        return new CertificateView(
                step.record(),
                step.title(),
                documents.status(record).status(),
                entry.expires(),
                Authority.PUBLIC_PATH + "/"
                        + record.documentEntry().orElseThrow().token(),
                documents.languagesOf(record),
                !assessment.isTheBasisOf(step),
                entry.declaration().differences(assessment.story().declaration()).stream()
                        .map(DeclaredField::toString)
                        .toList(),
                assessment.touchedIn(step));
    }
}
