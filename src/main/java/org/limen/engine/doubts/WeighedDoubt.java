package org.limen.engine.doubts;

import static org.limen.problem.Message.message;

import java.util.Set;
import org.limen.problem.Message;

/**
 * A doubt, with what it could do to one result, sample or lot.
 *
 * @param decisive whether its readings lead to different decisions there
 * @param stoppingActions the action that each reading leads to; none if any reading clears
 */
public record WeighedDoubt(RaisedDoubt doubt, boolean decisive, Set<String> stoppingActions) {

    /** Returns its sentence, naming the row or sample that it arose on where that is not the given topic. */
    public Message textFor(Topic topic) {
        Topic own = doubt.topic();
        if (own.equals(topic) || !own.isResult()) {
            return doubt.text();
        }
        return message(
                "text.about",
                own.isSum() ? own.analyte() : message("job.analyteOnLine", own.analyte(), own.line()),
                doubt.text());
    }
}
