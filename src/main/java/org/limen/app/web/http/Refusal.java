package org.limen.app.web.http;

import java.util.List;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** Why a request was not done. */
public record Refusal(List<Problem> problems) {
    /** Returns what a failure says. */
    public static Refusal of(Exception failure) {
        return new Refusal(
                failure instanceof ProblemException known
                        ? known.problems()
                        : List.of(Problem.at("", 0, Message.of(failure))));
    }
}
