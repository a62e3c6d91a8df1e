package org.limen.facts;

import java.math.BigDecimal;
import java.util.List;
import org.limen.domain.vocabulary.ResidueName;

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

    /** Tells whether it has a result for an analyte, or for the residue that is named after it. */
    public boolean tested(String analyte) {
        return results.stream().anyMatch(result -> isOf(analyte, result) && showsALevel(result));
    }

    private static boolean isOf(String analyte, Result result) {
        return NameTests.is(result.getNamedAnalyte(), analyte)
                || NameTests.is(ResidueName.of(result.context().analyteName()).parent(), analyte);
    }

    /** A non-detect without a reporting limit shows none, and nor does a sum that lacks a part. */
    private static boolean showsALevel(Result result) {
        return (result.isFound() || result.evidence().interval() != null)
                && (!result.evidence().makeup().computed()
                        || result.getMissingParts().isEmpty());
    }
}
