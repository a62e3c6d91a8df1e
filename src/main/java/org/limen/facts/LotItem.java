package org.limen.facts;

/**
 * One sample's result for one analyte, as a sampling plan counts it. Replicates are averaged, and their mean is judged.
 * What could not be judged gives no item. A rule answers with a {@link Conformity}.
 */
public final class LotItem extends Subject {
    private final Outcome outcome;
    private final Situation situation;
    private final boolean stopped;

    /** Internal. */
    public LotItem(Context context, Outcome outcome, Situation situation, boolean stopped) {
        super(context);
        this.outcome = outcome;
        this.situation = situation;
        this.stopped = stopped;
    }

    /** Returns the verdict on the result, or on the mean of its replicates. */
    public Outcome getOutcome() {
        return outcome;
    }

    /** Returns the situation on which that verdict rests, or {@link Situation#NONE}. */
    public Situation getSituation() {
        return situation;
    }

    /** Tells whether it, or any of its replicates, has an action that does not clear. */
    public boolean isStopped() {
        return stopped;
    }
}
