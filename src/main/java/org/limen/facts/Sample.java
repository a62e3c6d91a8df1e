package org.limen.facts;

import java.math.BigDecimal;

/** A sample, supplied once its results have their verdicts. It takes the most severe action on it or on them. */
public final class Sample extends Subject {

    private final int evaluatedResults;

    /** Internal. */
    public Sample(Context context, int evaluatedResults) {
        super(context);
        this.evaluatedResults = evaluatedResults;
    }

    /** Returns the number of its results with any verdict but {@link Outcome#NOT_EVALUATED}. */
    public BigDecimal getEvaluatedResults() {
        return BigDecimal.valueOf(evaluatedResults);
    }
}
