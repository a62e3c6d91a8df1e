package org.limen.engine.prepare;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.limen.facts.Context;
import org.limen.policy.EngineParameters;
import org.limen.quantity.Percent;
import org.limen.results.LabResult;
import org.limen.uncertainty.Annex;
import org.limen.uncertainty.Estimate;
import org.limen.uncertainty.Method;

/** Says whether, and by how much, a result is corrected for recovery. */
final class RecoveryCorrector {

    private final EngineParameters settings;

    RecoveryCorrector(EngineParameters settings) {
        this.settings = settings;
    }
    /**
     * Returns the divisor that corrects for recovery: the row's, else the method's, and 1 if either says it is done.
     */
    BigDecimal divisor(LabResult row, @Nullable Method method, Context context, CalculationTrace trace) {
        LabResult.Details details = row.details();
        Estimate.RecoveryCorrection presumed =
                method == null ? null : method.estimate().correction();
        Percent recovery = details.recovery() != null || presumed == null ? details.recovery() : presumed.recovery();
        if (recovery == null) {
            return BigDecimal.ONE;
        }
        if (Annex.isUnusualRecovery(recovery.fraction())) {
            trace.warn("the recovery of " + recovery + " is outside 60-140 %");
        }
        String reason = null;
        if (details.corrected() != null ? details.corrected() : presumed != null && presumed.alreadyApplied()) {
            reason = "the result is already corrected";
        } else if (presumed == null
                && !settings.recoveryCorrection().at(context).value()) {
            reason = "the pack does not correct";
        } else if (presumed == null
                && settings.recoveryWaiver()
                        .at(context)
                        .value()
                        .filter(range -> range.contains(recovery))
                        .isPresent()) {
            reason = "the pack waives a correction: "
                    + settings.recoveryWaiver().at(context).source();
        }
        String unapplied = reason;
        trace.step(() -> "recovery " + recovery
                + (unapplied == null ? ": x and U are divided by it" : " is not applied; " + unapplied));
        return reason == null ? recovery.fraction() : BigDecimal.ONE;
    }
}
