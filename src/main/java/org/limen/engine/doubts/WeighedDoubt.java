package org.limen.engine.doubts;

import java.util.Set;

/**
 * A doubt, with what it could do to one result, sample or lot.
 *
 * @param decisive whether its readings lead to different decisions there
 * @param stoppingActions the action that each reading leads to; none if any reading clears
 */
public record WeighedDoubt(RaisedDoubt doubt, boolean decisive, Set<String> stoppingActions) {

    /** Returns its sentence, naming the row or sample that it arose on where that is not the given topic. */
    public String textFor(Topic topic) {
        Topic own = doubt.topic();
        if (own.equals(topic) || !own.isResult()) {
            return doubt.text();
        }
        return own.analyte() + (own.isSum() ? "" : " (line " + own.line() + ")") + ": " + doubt.text();
    }
}
