package org.limen.facts;

import java.math.BigDecimal;
import java.util.List;

/** A sample, supplied once its results have their verdicts. It takes the most severe action on it or on them. */
public final class Sample extends Subject {

    private final int evaluatedResults;

    private final int foundResults;
    private final int foundParts;
    private final Plan plan;
    private final List<Result> results;

    /** Internal. */
    public Sample(
            Context context, int evaluatedResults, int foundResults, int foundParts, Plan plan, List<Result> results) {
        super(context);
        this.results = results;
        this.plan = plan;
        this.foundResults = foundResults;
        this.foundParts = foundParts;
        this.evaluatedResults = evaluatedResults;
    }

    /** Returns the number of its results in which something was found, not counting parts of sums. */
    public BigDecimal getFoundResults() {
        return BigDecimal.valueOf(foundResults);
    }

    /** Returns the number of its parts of sums in which something was found. */
    public BigDecimal getFoundParts() {
        return BigDecimal.valueOf(foundParts);
    }

    /** Returns the number of its results with any verdict but {@link Outcome#NOT_EVALUATED}. */
    public BigDecimal getEvaluatedResults() {
        return BigDecimal.valueOf(evaluatedResults);
    }

    /** Returns the kind of plan by which the run judges lots. */
    public Plan getPlan() {
        return plan;
    }

    /** Tells whether it has a result for an analyte, found or not. A sum that lacks a part is no such result. */
    public boolean tested(String analyte) {
        return results.stream()
                .anyMatch(result -> NameTests.is(result.getNamedAnalyte(), analyte)
                        && (!result.evidence().makeup().computed()
                                || result.getMissingParts().isEmpty()));
    }
}
