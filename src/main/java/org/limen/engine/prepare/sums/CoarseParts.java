package org.limen.engine.prepare.sums;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limen.domain.limits.Basis.BasisChange;
import org.limen.domain.limits.Limit;
import org.limen.domain.results.LabResult;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.prepare.measurement.CorrectedResult;
import org.limen.facts.DoubtKind;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/** Finds the parts that were not quantified and yet could, each by itself, exceed the limit for their sum. */
final class CoarseParts {
    private CoarseParts() {}

    /** Returns the doubt that such parts raise, if there are any. */
    static Optional<RaisedDoubt> doubt(
            CorrectedResult sum, List<ComputedSum.WeightedResult> parts, Limit.Bounds limit) {
        if (limit.maximum() == null || (limit.maximum().value().signum() == 0 && limit.detectionLimit() == null)) {
            return Optional.empty();
        }
        LabResult.Details details = sum.row().details();
        BigDecimal most = requireNonNullElse(limit.detectionLimit(), limit.maximum())
                .inBaseUnit()
                .multiply(requireNonNullElse(details.processingFactor(), BigDecimal.ONE));
        BasisChange change = requireNonNullElse(
                details.changeTo(requireNonNullElse(limit.basis(), details.basis())), BasisChange.NONE);
        // A sum that the laboratory reported speaks for a part whose reporting limit is not given.
        boolean needsEveryBound = !sum.parts().isEmpty();
        List<String> coarse = new ArrayList<>();
        for (ComputedSum.WeightedResult part : parts) {
            LabResult row = part.result().row();
            BigDecimal bound = row.level().value();
            boolean tooHigh = bound == null
                    ? needsEveryBound
                    : part.weigh(bound).multiply(change.multiplier()).compareTo(most.multiply(change.divisor())) > 0;
            if (row.level().kind().isBelow() && tooHigh) {
                coarse.add(row.analyte() + " " + Problem.quote(row.identity().reported()));
            }
        }
        if (coarse.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(RaisedDoubt.of(
                        DoubtKind.COARSE_PART,
                        sum.topic(),
                        message("sums.coarseParts", Message.joined("text.and", coarse), limit.describe()))
                .quietIf(true));
    }
}
