package org.limen.engine.prepare;

import java.math.BigDecimal;
import java.util.List;
import org.limen.decision.ResultDecision;
import org.limen.facts.Context;
import org.limen.results.LabResult;

/**
 * A result with its U, before it meets a limit. The corrected result is the reading over the divisor; that division is
 * left to the last step, so that it is done once.
 *
 * @param parts for a sum, its parts
 */
public record CorrectedResult(
        LabResult row,
        Context context,
        SelectedUncertainty selected,
        BigDecimal divisor,
        List<ResultDecision.Part> parts,
        CalculationTrace trace) {}
