package org.limen.engine.prepare;

import java.math.BigDecimal;
import java.util.List;
import org.limen.decision.ResultDecision;
import org.limen.engine.doubts.Topic;
import org.limen.facts.Context;
import org.limen.results.LabResult;
import org.limen.results.Reading;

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
        CalculationTrace trace) {

    /** Returns the result as a doubt names it. */
    public Topic topic() {
        return Topic.ofResult(row.identity());
    }

    Reading reading() {
        return row.reading();
    }

    /** Returns what was measured as it is reported, in g/g or g/mL; 0 below a reporting limit. */
    BigDecimal amountFound() {
        return reading().kind().isBelow()
                ? BigDecimal.ZERO
                : reading().quantity().inBaseUnit();
    }

    CorrectedResult withRow(LabResult other) {
        return new CorrectedResult(other, context, selected, divisor, parts, trace);
    }
}
