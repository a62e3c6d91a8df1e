package org.limen.app.web.routes;

import static org.limen.problem.BadValueException.require;

import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limen.app.export.ExportService;
import org.limen.app.export.ExportView;
import org.limen.app.records.RecordView;
import org.limen.app.web.access.Right;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.http.Answer;
import org.limen.app.web.http.Call;
import org.limen.app.web.http.Refusal;
import org.limen.app.web.http.Route;
import org.limen.app.web.http.RouteTable;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.DeclaredField;
import org.limen.output.report.html.Pages;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.register.RegisterRecord;
import org.limen.register.export.DeclaredStory;

/** Declaring a consignment, its checklist, and what officers do about it. */
public final class ExportRoutes {
    private final Desk desk;

    /**
     * The form of a declaration.
     *
     * @param amends whether it amends the consignment with its reference
     * @param problems what is wrong with it as it was sent
     */
    public record DeclarationForm(Map<String, String> texts, boolean amends, List<Problem> problems) {
        /** Returns what a field is filled with. */
        public String text(DeclaredField field) {
            return texts.getOrDefault(field.toString(), "");
        }
    }

    /**
     * The page of a declared consignment.
     *
     * @param hasAnAuthority whether the desk knows who issues its certificates
     */
    public record ExportPage(ExportView export, StoryView story, boolean hasAnAuthority) {}

    ExportRoutes(Desk desk) {
        this.desk = desk;
    }

    void addTo(RouteTable table) {
        table.page(
                Route.get("/declaration", Right.SUBMIT),
                call -> Answer.page("declaration", new DeclarationForm(Map.of(), false, List.of())));
        table.page(Route.get("/consignments/{id}/declaration", Right.SUBMIT).taking("copy"), this::formFromAnother);
        Route declare = Route.post("/consignments", Right.SUBMIT)
                .taking(DeclaredField.names())
                .taking("reason");
        table.page(declare.taking("amends"), this::declareInAForm);
        table.api(declare, "declare", ExportView.class, call -> Answer.json(view(desk, call, declare(call))));
        table.api(
                Route.get("/consignments/{id}/checklist", Right.READ),
                "getChecklist",
                ExportView.class,
                call -> Answer.json(view(desk, call, Visible.declared(desk, call))));
        addStep(
                desk,
                table,
                Route.post("/consignments/{id}/confirmations", Right.DECIDE).taking("point"),
                "confirmReading",
                this::confirm);
        addStep(
                desk,
                table,
                Route.post("/consignments/{id}/approvals", Right.DECIDE).taking("evidence", "reason"),
                "approveExport",
                call -> exports(call)
                        .approve(Visible.declared(desk, call), call.required("evidence"), call.text("reason")));
        addStep(
                desk,
                table,
                Route.post("/consignments/{id}/refusals", Right.DECIDE).taking("reason"),
                "refuseExport",
                call -> exports(call).refuse(Visible.declared(desk, call), call.text("reason")));
        table.both(
                Route.post("/consignments/{id}/certificates", Right.DECIDE).taking("evidence", "lang", "reason"),
                "certifyExport",
                RecordView.class,
                this::certify,
                DocumentRequests::show);
    }

    /** Adds a route after which a program gets the checklist, and a browser the consignment's page. */
    static void addStep(
            Desk desk, RouteTable table, Route route, String operation, Function<Call, DeclaredStory> step) {
        table.page(route, call -> show(step.apply(call)));
        table.api(route, operation, ExportView.class, call -> Answer.json(view(desk, call, step.apply(call))));
    }

    static Answer show(DeclaredStory story) {
        return Answer.redirect("/consignments/" + story.submission().consignment());
    }

    static Answer page(Desk desk, Call call, StoryView story) {
        DeclaredStory declared = Visible.declared(desk, call);
        ExportView export = desk.onACore(() -> desk.assessor().view(declared, Pages.words(call.language())));
        return Answer.page(
                "export",
                new ExportPage(
                        forItsReader(export, call),
                        story,
                        !desk.authority().name().isEmpty()));
    }

    static ExportView view(Desk desk, Call call, DeclaredStory story) {
        return forItsReader(desk.onACore(() -> desk.assessor().view(story)), call);
    }

    private static ExportView forItsReader(ExportView export, Call call) {
        return call.caller().role().has(Right.OVERSEE) ? export : export.withoutOthersResults();
    }

    /** A copy is for another part of the same lot, so it lacks what tells the parts apart. */
    private Answer formFromAnother(Call call) {
        Map<String, String> texts =
                new HashMap<>(Visible.declared(desk, call).declaration().texts());
        if (call.flag("copy")) {
            Stream.of(DeclaredField.REFERENCE, DeclaredField.CONTAINER, DeclaredField.SEAL)
                    .map(DeclaredField::toString)
                    .forEach(texts::remove);
        }
        return Answer.page("declaration", new DeclarationForm(texts, !call.flag("copy"), List.of()));
    }

    /** A form that is refused comes back as it was filled in. */
    private Answer declareInAForm(Call call) {
        try {
            return show(declare(call));
        } catch (ProblemException | BadValueException e) {
            call.http().status(HttpStatus.UNPROCESSABLE_CONTENT);
            return Answer.page(
                    "declaration",
                    new DeclarationForm(
                            call.startingWith(""),
                            call.flag("amends"),
                            Refusal.of(e).problems()));
        }
    }

    private DeclaredStory declare(Call call) {
        Declaration declaration =
                Declaration.of(field -> call.text(field.toString()), (field, reason) -> Problem.at("", 0, reason));
        return exports(call).declare(declaration, call.text("reason"), call.caller()::maySee);
    }

    private DeclaredStory confirm(Call call) {
        DeclaredStory story = Visible.declared(desk, call);
        require(!call.all("point").isEmpty(), "export.nothingTicked");
        exports(call).confirm(story, point -> call.all("point").contains(point.key()));
        return story.again();
    }

    private RecordView certify(Call call) {
        RegisterRecord certificate = exports(call)
                .certify(Visible.declared(desk, call), DocumentRequests.of(desk, call), call.text("evidence"));
        call.http().header("Location", "/records/" + certificate.id());
        return desk.records().describe(certificate);
    }

    private ExportService exports(Call call) {
        return desk.exports(call.caller().name());
    }
}
