package org.limen.engine.prepare.measurement;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import org.limen.decision.ResultDecision;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.ReportedLevel;
import org.limen.engine.doubts.Topic;
import org.limen.facts.Context;

/**
 * A result with its U, before it meets a limit. The corrected result is the reading over the divisor; that division is
 * left to the last step, so that it is done once.
 *
 * @param parts for a sum that Limen computed, its parts
 */
public record CorrectedResult(
        LabResult row,
        Context context,
        SelectedUncertainty selected,
        BigDecimal divisor,
        List<ResultDecision.Part> parts,
        CalculationTrace trace,
        Composition composition) {

    /** Creates a result that stands alone. */
    public CorrectedResult(
            LabResult row,
            Context context,
            SelectedUncertainty selected,
            BigDecimal divisor,
            List<ResultDecision.Part> parts,
            CalculationTrace trace) {
        this(row, context, selected, divisor, parts, trace, Composition.SINGLE);
    }

    /** Returns the result as a doubt names it. */
    public Topic topic() {
        return Topic.ofResult(row.identity());
    }

    /** Tells whether a recovery is in the divisor, which for a mean also holds the number of its rows. */
    public boolean isCorrectedForRecovery() {
        int rows = composition.role() == Composition.ReplicateRole.MEAN ? composition.determinations() : 1;
        return parts.isEmpty() && divisor.compareTo(BigDecimal.valueOf(rows)) != 0;
    }

    public ReportedLevel level() {
        return row.level();
    }

    /** Returns what was measured as it is reported, in g/g or g/mL; 0 below a reporting limit. */
    public BigDecimal amountFound() {
        return level().kind().isBelow() ? BigDecimal.ZERO : level().quantity().inBaseUnit();
    }

    public CorrectedResult withRow(LabResult other) {
        return new CorrectedResult(other, context, selected, divisor, parts, trace, composition);
    }

    CorrectedResult composedAs(Composition other) {
        return new CorrectedResult(row, context, selected, divisor, parts, trace, other);
    }

    /**
     * Returns the corrected result at its lowest and at its highest. A reporting limit that is not given counts as 0.
     */
    public Composition.LowerAndUpper bounds() {
        if (composition.bounds() != null) {
            return composition.bounds();
        }
        BigDecimal upper = Decimals.divide(requireNonNullElse(level().value(), BigDecimal.ZERO), divisor);
        return new Composition.LowerAndUpper(level().kind().isBelow() ? BigDecimal.ZERO : upper, upper);
    }
}
