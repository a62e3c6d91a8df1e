package org.limen.engine;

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
record Measured(
        LabResult row,
        Context context,
        Applied applied,
        BigDecimal divisor,
        List<ResultDecision.Part> parts,
        Working working) {}
