package org.limen.facts;

import static org.limen.problem.BadValueException.require;

/** The situation of a quantified result. */
public final class Classification extends Finding {

    private final Comparison result;
    private final Situation situation;

    /** Places a result in one of the situations i to iv. */
    public Classification(Comparison result, Situation situation) {
        super(result, "");
        require(situation != Situation.NONE, "facts.situationMissing");
        this.result = result;
        this.situation = situation;
    }

    /** Returns the result. */
    public Comparison getResult() {
        return result;
    }

    /** Returns the situation. */
    public Situation getSituation() {
        return situation;
    }
}
