package org.limen.engine.lots;

import org.limen.facts.Outcome;
import org.limen.facts.Situation;

/**
 * What the rules made of a result, or of a mean.
 *
 * @param situation the situation on which the verdict rests, if it rests on one
 * @param stopped whether it has an action that does not clear
 */
public record VerdictSummary(Outcome outcome, Situation situation, boolean stopped) {

    /** Tells whether the evidence was enough to judge by. Situations ii and iii are judged, though inconclusive. */
    public boolean isJudged() {
        return outcome != Outcome.INCONCLUSIVE || situation != Situation.NONE;
    }
}
