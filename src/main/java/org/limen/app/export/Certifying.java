package org.limen.app.export;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.limen.app.documents.DocumentRequest;
import org.limen.app.documents.ExportIssuing;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.ConflictException;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.export.DeclaredStory;
import org.limen.register.export.DeclaredWriter;

/** One request for the export certificate of a consignment whose checklist is met. */
final class Certifying {
    private final ExportAssessment assessment;
    private final DeclaredStory story;
    private final ExportIssuing issuing;
    private final DocumentRequest request;
    private final LocalDate today;

    Certifying(ExportAssessment assessment, ExportIssuing issuing, DocumentRequest request, LocalDate today) {
        this.assessment = assessment;
        this.story = assessment.story();
        this.issuing = issuing;
        this.request = request;
        this.today = today;
    }

    /** Returns the certificate, within the caller's transaction. */
    RegisterRecord complete(DeclaredWriter writer) {
        StoryStep earlier = story.last(StepKind.EXPORT_CERTIFICATE).orElse(null);
        if (earlier == null) {
            require(request.reason().isEmpty(), "documents.nothingToReplace");
            return issuing.issue(story, assessment.record(writer), null, "");
        }
        Optional<String> change = changeSince(earlier);
        boolean isRepeated = request.reason().isEmpty() || request.reason().equals(earlier.text());
        if (story.certificate().isPresent() && change.isEmpty() && isRepeated) {
            return issuing.inItsLanguages(story, earlier);
        }
        String reason = Optional.of(request.reason())
                .filter(given -> !given.isEmpty())
                .or(() -> change)
                .orElseThrow(() -> new ConflictException(message("documents.replacesWithdrawn", earlier.title())));
        writer.withdrawCertificate(story, reason);
        return issuing.issue(story, assessment.record(writer), earlier, reason);
    }

    /** Returns why a certificate no longer says what there is to say, if that is so. */
    private Optional<String> changeSince(StoryStep certificate) {
        Set<StepKind> changing = Set.of(StepKind.DECLARATION, StepKind.REPORT, StepKind.REMOVAL, StepKind.APPROVAL);
        List<StoryStep> changes = story.steps().stream()
                .filter(step -> step.record() > certificate.record() && changing.contains(step.kind()))
                .toList();
        if (!changes.isEmpty()) {
            String reasons = changes.stream()
                    .map(StoryStep::text)
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .collect(joining(" / "));
            return Optional.of(reasons.isEmpty() ? request.wording().inline("replaces.furtherResults") : reasons);
        }
        boolean isTouched = story.certificate().isPresent()
                && !assessment.touchedIn(certificate).isEmpty();
        ConflictException.require(
                !request.reason().isEmpty()
                        || !story.entry(certificate.record()).hasExpiredBy(today),
                "export.expired",
                certificate.title());
        return isTouched ? Optional.of(request.wording().inline("replaces.newEdition")) : Optional.empty();
    }
}
