package org.limen.engine.prepare.sums;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Unit;
import org.limen.engine.prepare.measurement.CorrectedResult;
import org.limen.facts.SumPart;

/**
 * A sum of a sample's results.
 *
 * @param members the results that were added, each with its factor
 * @param parts every part of the definition, as the rules see it
 */
record ComputedSum(CorrectedResult total, List<WeightedResult> members, List<SumPart> parts) {

    /** A result and the factor that expresses it as the residue. */
    record WeightedResult(CorrectedResult result, BigDecimal factor) {

        /** Returns a figure in the result's unit as it counts in the sum, in g/g or g/mL. */
        BigDecimal weigh(BigDecimal figure) {
            return Decimals.divide(figure.multiply(factor), result.divisor())
                    .scaleByPowerOfTen(requireNonNull(result.level().unit()).exponent());
        }
    }

    boolean isComplete() {
        return members.size() == parts.size();
    }

    /** Returns the parts with their figures in another unit, as a reported sum may have. */
    List<SumPart> partsIn(@Nullable Unit unit) {
        Unit own = total.level().unit();
        return own == null || unit == null
                ? parts
                : parts.stream()
                        .map(part -> part.scaled(own.convert(BigDecimal.ONE, unit)))
                        .toList();
    }
}
