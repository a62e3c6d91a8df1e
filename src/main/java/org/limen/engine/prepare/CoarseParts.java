package org.limen.engine.prepare;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.facts.DoubtKind;
import org.limen.limits.Limit;
import org.limen.problem.Problem;
import org.limen.results.LabResult;

/** Finds the parts that were not quantified and yet could, each by itself, exceed the limit for their sum. */
final class CoarseParts {
    private CoarseParts() {}

    /** Returns the doubt that such parts raise, if there are any. */
    static Optional<RaisedDoubt> doubt(
            CorrectedResult sum, List<ComputedSum.WeightedResult> parts, Limit.Bounds limit) {
        if (limit.maximum() == null) {
            return Optional.empty();
        }
        LabResult.Details details = sum.row().details();
        BigDecimal most =
                limit.maximum().inBaseUnit().multiply(requireNonNullElse(details.processingFactor(), BigDecimal.ONE));
        BigDecimal from = requireNonNullElse(details.share(details.basis()), BigDecimal.ONE);
        BigDecimal to = requireNonNullElse(details.share(requireNonNullElse(limit.basis(), details.basis())), from);
        // A sum that the laboratory reported speaks for a part whose reporting limit is not given.
        boolean needsEveryBound = !sum.parts().isEmpty();
        List<String> coarse = new ArrayList<>();
        for (ComputedSum.WeightedResult part : parts) {
            LabResult row = part.result().row();
            BigDecimal bound = row.reading().value();
            boolean tooHigh = bound == null
                    ? needsEveryBound
                    : part.weigh(bound).multiply(from).compareTo(most.multiply(to)) > 0;
            if (row.reading().kind().isBelow() && tooHigh) {
                coarse.add(row.analyte() + " " + Problem.quote(row.identity().reported()));
            }
        }
        if (coarse.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(RaisedDoubt.of(
                        DoubtKind.COARSE_PART,
                        sum.topic(),
                        String.join(" and ", coarse) + " could alone exceed the limit of " + limit.describe()
                                + " for the sum; give a reporting limit that is within it.")
                .quietIf(true));
    }
}
