package org.limen.app.web.routes;

import static org.limen.problem.Message.message;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.limen.app.records.RecordView;
import org.limen.app.records.ReviewService;
import org.limen.app.web.access.RefusedRequestException;
import org.limen.app.web.access.Right;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.http.Answer;
import org.limen.app.web.http.Call;
import org.limen.app.web.http.Route;
import org.limen.app.web.http.RouteTable;
import org.limen.domain.text.Names;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.ConsignmentStory;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.Submission;

/** A consignment's page, and the steps that are added to it. */
final class StoryRoutes {
    private final Desk desk;

    StoryRoutes(Desk desk) {
        this.desk = desk;
    }

    void addTo(RouteTable table) {
        table.both(
                Route.get("/consignments/{id}", Right.READ),
                "getConsignment",
                StoryView.class,
                call -> {
                    ConsignmentStory story = Visible.story(desk, call);
                    return StoryView.of(desk, story, Visible.submissions(story, call));
                },
                (call, story) ->
                        story.declared() ? ExportRoutes.page(desk, call, story) : Answer.page("consignment", story));
        step(
                table,
                Route.post("/consignments/{id}/comments", Right.SUBMIT).taking("run", "text"),
                "comment",
                call -> review(call).comment(submission(call), call.text("text")));
        step(
                table,
                Route.post("/consignments/{id}/attachments", Right.SUBMIT)
                        .withAFile(Route.USUAL_MEBIBYTES)
                        .taking("run", "name", "text"),
                "attach",
                call -> review(call).attach(submission(call), call.requiredFile(), call.text("text")));
        step(
                table,
                Route.post("/consignments/{id}/decisions", Right.DECIDE).taking("run", "decision", "reason", "seen"),
                "settle",
                call -> review(call)
                        .decide(
                                submission(call),
                                Names.constant(StepKind.class, call.required("decision")),
                                call.text("reason"),
                                call.number("seen").map(OptionalLong::of).orElse(OptionalLong.empty())));
    }

    private void step(RouteTable table, Route route, String operation, Function<Call, RegisterRecord> step) {
        table.both(
                route,
                operation,
                RecordView.class,
                step.andThen(desk.records()::describe),
                (call, added) -> Answer.redirect("/consignments/" + call.id()));
    }

    private ReviewService review(Call call) {
        return new ReviewService(desk.register(), call.caller().name(), desk.clock());
    }

    private Submission submission(Call call) {
        Optional<Integer> run = call.number("run");
        return Visible.submissions(Visible.story(desk, call), call).stream()
                .filter(submission -> run.isEmpty() || run.get() == submission.run())
                .findFirst()
                .orElseThrow(
                        () -> RefusedRequestException.notFound(message("desk.notOfThisConsignment", call.text("run"))));
    }
}
