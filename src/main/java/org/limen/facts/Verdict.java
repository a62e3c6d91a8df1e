package org.limen.facts;

/** Whether a subject meets its limit, with the statement that says so. */
public final class Verdict extends Finding {

    private final Outcome outcome;
    private final Situation situation;

    /** Judges a result by its situation. */
    public Verdict(Classification classification, Outcome outcome, String message) {
        super(classification.getResult(), message);
        this.outcome = outcome;
        this.situation = classification.getSituation();
    }

    /** Judges a subject on other grounds than a situation. */
    public Verdict(Subject subject, Outcome outcome, String message) {
        super(subject, message);
        this.outcome = outcome;
        this.situation = Situation.NONE;
    }

    /** Returns the outcome. */
    public Outcome getOutcome() {
        return outcome;
    }

    /** Returns the situation on which the verdict rests, or {@link Situation#NONE}. */
    public Situation getSituation() {
        return situation;
    }
}
