package org.limen.app.web.routes;

import static org.limen.problem.Message.message;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.limen.app.documents.DocumentRequest;
import org.limen.app.documents.IssuingService;
import org.limen.app.editions.EditionImpact;
import org.limen.app.records.RecordView;
import org.limen.app.web.access.Right;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.http.Answer;
import org.limen.app.web.http.Call;
import org.limen.app.web.http.Paged;
import org.limen.app.web.http.Route;
import org.limen.app.web.http.RouteTable;
import org.limen.decision.Decisions;
import org.limen.input.files.Source;
import org.limen.output.OutputFormat;
import org.limen.output.report.Descriptions;
import org.limen.register.Listing;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.SubjectKeys;
import org.limen.register.consignment.Submission;
import org.limen.register.index.Criteria;
import org.limen.register.index.Facet;

/** The register's records, with the issuing and withdrawing of documents. */
public final class RecordRoutes {
    private static final int MOST_FOR_A_PROGRAM = 500;
    private final Desk desk;

    /** A page of the samples, lots and documents in the register. */
    public record RecordList(
            List<Listing> records, @JsonUnwrapped Paged paging) {}

    /**
     * A page of one run.
     *
     * @param reasons the sentence that best explains each consignment's action, by its subject
     */
    public record RunPage(
            RegisterRecord run,
            Decisions decisions,
            long supersededBy,
            List<Submission> submissions,
            Map<String, String> reasons,
            Paged paging) {}

    RecordRoutes(Desk desk) {
        this.desk = desk;
    }

    void addTo(RouteTable table) {
        Route search = Route.get("/records", Right.OVERSEE)
                .taking(
                        "sample",
                        "lot",
                        "date",
                        "action",
                        "commodity",
                        "origin",
                        "exporter",
                        "analyte",
                        "from",
                        "to",
                        Paged.PARAMETER);
        table.page(search, call -> Answer.page("register", list(call, Paged.USUAL_SIZE)));
        table.api(search, "searchRecords", RecordList.class, call -> Answer.json(list(call, MOST_FOR_A_PROGRAM)));
        Route one = Route.get("/records/{id}", Right.READ);
        table.page(one.taking("lang", "action", "name", Paged.PARAMETER), this::page);
        table.api(
                one,
                "getRecord",
                RecordView.class,
                call -> Answer.json(desk.onACore(() -> desk.records().describe(Visible.record(desk, call)))));
        table.download(one.at("/records/{id}/file").taking("name"), "getFile", "application/octet-stream", this::file);
        table.download(one.at("/records/{id}/pdf").taking("lang"), "getPdf", "application/pdf", call -> {
            RegisterRecord document = Visible.record(desk, call);
            byte[] pdf = desk.documents().file(document, DocumentRequests.languages(call), OutputFormat.PDF);
            return Source.of(desk.documents().status(document).number().replace('/', '-') + ".pdf", pdf);
        });
        table.both(
                Route.post("/records/{id}/documents", Right.DECIDE).taking("subject", "lang", "reason"),
                "issueDocument",
                RecordView.class,
                this::issue,
                DocumentRequests::show);
        table.both(
                Route.post("/records/{id}/withdrawal", Right.DECIDE).taking("reason"),
                "withdrawDocument",
                RecordView.class,
                call -> desk.records()
                        .describe(issuing(call).withdraw(Visible.record(desk, call), call.text("reason"))),
                (call, withdrawal) ->
                        Answer.redirect("/consignments/" + withdrawal.links().consignment()));
    }

    private RecordList list(Call call, int size) {
        Criteria consignments = SearchRoutes.criteria(call).with(Facet.ACTION, "");
        return Paged.of(
                call,
                size,
                (skipped, most) -> desk.register()
                        .search(new Listing.Query(
                                call.text("sample"),
                                call.text("lot"),
                                call.text("date"),
                                call.text("action"),
                                consignments,
                                skipped,
                                most)),
                RecordList::new);
    }

    /**
     * A run or a checklist also stores the desk's tables and what it read of other consignments, which are not a
     * submitter's.
     */
    private Source file(Call call) {
        RegisterRecord record = Visible.record(desk, call);
        boolean isAChecklist = StepKind.ofRecord(record.about().kind()).equals(Optional.of(StepKind.CHECKLIST));
        if (isAChecklist
                || (record.isRun()
                        && !call.required("name").equals(record.about().subject()))) {
            call.caller().require(Right.OVERSEE, message("desk.readingOtherFiles"));
        }
        return desk.register().file(record, call.required("name"));
    }

    private RecordView issue(Call call) {
        DocumentRequest request = DocumentRequests.of(desk, call);
        RegisterRecord run = Visible.record(desk, call);
        String subject = call.text("subject");
        RegisterRecord document = Optional.ofNullable(run.job().market())
                .flatMap(stamp -> desk.markets().named(stamp.name()))
                .map(market -> issuing(call)
                        .issue(
                                run.id(),
                                subject,
                                request,
                                () -> EditionImpact.requireStillCleared(
                                        desk.register(), run, subject, market, desk.files(List.of()))))
                .orElseGet(() -> issuing(call).issue(run.id(), subject, request));
        call.http().header("Location", "/records/" + document.id());
        return desk.records().describe(document);
    }

    private Answer page(Call call) {
        RegisterRecord record = Visible.record(desk, call);
        if (record.isRun()) {
            return Answer.page("run", run(call, record));
        }
        RecordView view = desk.records().describe(record);
        if (!record.isDocument()) {
            return view.links().consignment() == null
                    ? Answer.json(view)
                    : Answer.redirect("/consignments/" + view.links().consignment());
        }
        String document = desk.documents().page(record, DocumentRequests.languages(call));
        return (request, page) -> Answer.text(
                        Answer.HTML,
                        document.replaceFirst(
                                "<main\\b", Matcher.quoteReplacement(page.render("toolbar", view)) + "$0"))
                .send(request, page);
    }

    private RunPage run(Call call, RegisterRecord run) {
        Decisions decisions = desk.decisions(run);
        return Paged.of(
                call,
                Paged.USUAL_SIZE,
                (skipped, most) -> desk.register()
                        .stories()
                        .ofRun(run.id(), call.text("action"), call.text("name"), skipped, most),
                (shown, paging) -> {
                    Set<String> subjects =
                            shown.stream().map(Submission::subject).collect(Collectors.toSet());
                    return new RunPage(
                            run,
                            decisions,
                            desk.register().supersededBy(run).orElse(0L),
                            shown,
                            decisions.consignments().stream()
                                    .filter(one -> subjects.contains(SubjectKeys.of(one)))
                                    .collect(Collectors.toMap(
                                            SubjectKeys::of, Descriptions::mainReason, (first, second) -> first)),
                            paging);
                });
    }

    private IssuingService issuing(Call call) {
        return new IssuingService(desk.register(), call.caller().name(), desk.clock());
    }
}
