package org.limen.app.web.routes;

import static org.limen.problem.Message.message;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.limen.app.records.ReviewService;
import org.limen.app.web.access.RefusedRequestException;
import org.limen.app.web.access.Right;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.http.Call;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.ConsignmentStory;
import org.limen.register.consignment.Submission;
import org.limen.register.export.DeclaredStory;

/** Finds what a request names. What its sender may not see does not exist for them. */
final class Visible {
    private Visible() {}

    static RegisterRecord record(Desk desk, Call call) {
        Register register = desk.register();
        return register.find(call.id())
                .filter(record -> call.caller()
                        .maySee(
                                record.isRun()
                                        ? record.authorship().recordedBy()
                                        : register.stories()
                                                .submissionOf(record.id())
                                                .map(submission ->
                                                        submission.receipt().owner())
                                                .orElse("")))
                .orElseThrow(() -> RefusedRequestException.notFound(message("desk.noRecord", call.inPath("id"))));
    }

    /** Returns a run's submission of a sample or lot. */
    static Submission submission(Desk desk, Call call, long run, String name) {
        boolean hasAny = call.caller().role().has(Right.OVERSEE)
                ? desk.register().find(run).isPresent()
                : desk.register().stories().hasAnyOf(run, call.caller().name());
        if (!hasAny) {
            throw RefusedRequestException.notFound(message("desk.noRun", run));
        }
        return Optional.of(new ReviewService(desk.register(), call.caller().name(), desk.clock()).submission(run, name))
                .filter(submission -> isVisible(submission, call))
                .orElseThrow(() -> RefusedRequestException.notFound(message("desk.notInRecord", name, run)));
    }

    static ConsignmentStory story(Desk desk, Call call) {
        return desk.register()
                .stories()
                .find(call.id())
                .filter(story -> !submissions(story, call).isEmpty())
                .orElseThrow(() -> RefusedRequestException.notFound(message("desk.noConsignment", call.inPath("id"))));
    }

    static DeclaredStory declared(Desk desk, Call call) {
        return new DeclaredStory(desk.register(), story(desk, call));
    }

    /** Returns the submissions of a story that the sender may see, the latest first. */
    static List<Submission> submissions(ConsignmentStory story, Call call) {
        return story.submissions().stream()
                .filter(submission -> isVisible(submission, call))
                .sorted(Comparator.comparingLong(Submission::id).reversed())
                .toList();
    }

    private static boolean isVisible(Submission submission, Call call) {
        return call.caller().maySee(submission.receipt().owner());
    }
}
