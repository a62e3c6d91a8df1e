package org.limen.app.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.app.studies.Inspection;
import org.limen.app.studies.InspectionService;
import org.limen.app.web.http.Refusal;
import org.limen.decision.BorderAnswer;
import org.limen.decision.Decisions;
import org.limen.decision.PolicyStamp;
import org.limen.decision.Summary;
import org.limen.domain.text.Digest;
import org.limen.output.report.Descriptions;
import org.limen.output.report.html.Pages;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.register.consignment.StoryStep;

/**
 * How results would be read and decided. What could not be made is null, and the problems say why.
 *
 * @param headers the file's headers by their place
 * @param consignments the first few, those that need action first
 * @param withdraws the documents that recording the run would withdraw
 */
public record IntakePreview(
        Map<Integer, String> headers,
        @Nullable Inspection inspection,
        @Nullable PolicyStamp policy,
        @Nullable Summary summary,
        List<PreviewLine> consignments,
        List<StoryStep> withdraws,
        List<Problem> problems) {
    private static final int MOST_SHOWN = 20;

    /** One sample or lot, with the sentence that best explains its action. */
    public record PreviewLine(
            String name,
            String action,
            boolean cleared,
            String because,
            @Nullable BorderAnswer border) {}

    static IntakePreview of(IntakeRequest request) {
        InspectionService inspector = new InspectionService(request.files());
        Map<Integer, String> headers = Map.of();
        Inspection inspection = null;
        try {
            headers = inspector.headers(request.plainJob());
            inspection =
                    inspector.results(request.job(), request.policy().pack().withItsBorder());
            Decisions decisions = request.open().decide().decisions();
            return new IntakePreview(
                    headers,
                    inspection,
                    decisions.policy(),
                    decisions.summary(),
                    Pages.bySeverity(decisions)
                            .limit(MOST_SHOWN)
                            .map(one -> new PreviewLine(
                                    one.name(),
                                    one.action(),
                                    one.cleared(),
                                    Descriptions.mainReason(one),
                                    one.border()))
                            .toList(),
                    request.withdraws(),
                    Pages.byLine(decisions.problems()).stream()
                            .limit(MOST_SHOWN)
                            .toList());
        } catch (ProblemException | BadValueException e) {
            return new IntakePreview(
                    headers,
                    inspection,
                    null,
                    null,
                    List.of(),
                    request.withdraws(),
                    Refusal.of(e).problems());
        }
    }

    /** Returns its columns, for the lists that say what each holds. */
    public ColumnChoices columnChoices() {
        return new ColumnChoices(
                headers, inspection == null ? List.of() : inspection.reading().columns());
    }

    /**
     * Returns a digest of the documents that it would withdraw, which the form sends back to show that they were seen.
     */
    public String withdrawsAsText() {
        return asText(withdraws);
    }

    static String asText(List<StoryStep> documents) {
        return documents.isEmpty()
                ? ""
                : Digest.of(documents.stream()
                        .map(StoryStep::record)
                        .toList()
                        .toString()
                        .getBytes(UTF_8));
    }
}
