package org.limen.engine.prepare.measurement;

import static org.limen.engine.policy.EngineParameters.METHOD_RECOVERY;
import static org.limen.engine.policy.EngineParameters.PLAUSIBLE_RECOVERY;
import static org.limen.engine.policy.EngineParameters.RECOVERY_CORRECTION;
import static org.limen.engine.policy.EngineParameters.RECOVERY_WAIVER;
import static org.limen.engine.policy.EngineParameters.UNSTATED_RECOVERY;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Percent;
import org.limen.domain.results.LabResult;
import org.limen.domain.uncertainty.Estimate;
import org.limen.domain.uncertainty.Method;
import org.limen.engine.doubts.DoubtVariant;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.doubts.Topic;
import org.limen.engine.policy.ConditionalParameter;
import org.limen.engine.policy.EngineParameters;
import org.limen.facts.Context;
import org.limen.facts.DoubtKind;

/** Says whether, and by how much, a result is corrected for recovery. The pack's parameters decide. */
public final class RecoveryCorrector {
    private final EngineParameters parameters;

    public RecoveryCorrector(EngineParameters parameters) {
        this.parameters = parameters;
    }

    /**
     * Returns the divisor that corrects for recovery: the row's, else the method's, and 1 if there is nothing to do.
     */
    public BigDecimal divisor(
            LabResult row,
            @Nullable Method method,
            Context context,
            CalculationTrace trace,
            Interpretation interpretation) {
        Percent ofRow = row.details().recovery();
        Estimate.RecoveryCorrection ofMethod =
                method == null ? null : method.estimate().correction();
        Percent recovery = ofRow != null || ofMethod == null ? ofRow : ofMethod.recovery();
        if (recovery == null) {
            return BigDecimal.ONE;
        }
        EngineParameters.PercentRange plausible = parameters.value(PLAUSIBLE_RECOVERY, context);
        if (!plausible.contains(recovery)) {
            trace.warn("the recovery of " + recovery + " is outside " + plausible);
        }
        Optional<String> reason = isCorrected(row, ofMethod, context, interpretation)
                ? Optional.of("the result is already corrected")
                : packDeclines(recovery, ofMethod != null, context);
        trace.step(() -> "recovery " + recovery
                + reason.map(why -> " is not applied; " + why).orElse(": x and U are divided by it"));
        return reason.isEmpty() && !isDisbelieved(recovery, plausible, row, interpretation)
                ? recovery.fraction()
                : BigDecimal.ONE;
    }

    /**
     * Returns the divisor for a reporting limit: 1, unless the row says that it still needs the correction that the
     * pack makes.
     */
    public BigDecimal divisorOfABound(LabResult row, Context context, Interpretation interpretation) {
        Percent recovery = row.details().recovery();
        if (recovery == null
                || !Boolean.FALSE.equals(row.details().corrected())
                || packDeclines(recovery, false, context).isPresent()) {
            return BigDecimal.ONE;
        }
        RaisedDoubt doubt = RaisedDoubt.of(
                        DoubtKind.RECOVERY_IN_DOUBT,
                        Topic.ofResult(row.identity()),
                        "The reporting limit is not corrected for the recovery of " + recovery + "; give one that is.")
                .otherwise("it is divided by the recovery")
                .variant(DoubtVariant.OF_A_REPORTING_LIMIT)
                .quietIf(true);
        return interpretation.takesOther(doubt) ? recovery.fraction() : BigDecimal.ONE;
    }

    /** Dividing by a mistyped 850 % would take most of a residue away. */
    private static boolean isDisbelieved(
            Percent recovery, EngineParameters.PercentRange plausible, LabResult row, Interpretation interpretation) {
        return recovery.fraction().compareTo(BigDecimal.ONE) > 0
                && recovery.fraction().compareTo(plausible.to().fraction()) > 0
                && interpretation.takesOther(RaisedDoubt.of(
                                DoubtKind.RECOVERY_IN_DOUBT,
                                Topic.ofResult(row.identity()),
                                "The recovery of " + recovery
                                        + " is too high to correct a result by; check it, or repeat the analysis.")
                        .otherwise("it is not applied")
                        .quietIf(true));
    }

    private boolean isCorrected(
            LabResult row,
            Estimate.@Nullable RecoveryCorrection ofMethod,
            Context context,
            Interpretation interpretation) {
        Boolean stated = row.details().corrected();
        if (stated != null) {
            return stated;
        }
        if (ofMethod != null) {
            return ofMethod.alreadyApplied();
        }
        return switch (parameters.value(UNSTATED_RECOVERY, context)) {
            case UNCORRECTED -> false;
            case CORRECTED -> true;
            case DOUBT ->
                interpretation.takesOther(RaisedDoubt.of(
                                DoubtKind.RECOVERY_UNSTATED,
                                Topic.ofResult(row.identity()),
                                "The row has a recovery, and does not say whether the result is corrected for it;"
                                        + " write yes or no in a column recovery_corrected.")
                        .otherwise("it is already corrected"));
        };
    }

    private Optional<String> packDeclines(Percent recovery, boolean methodCorrects, Context context) {
        if (methodCorrects && parameters.value(METHOD_RECOVERY, context) == EngineParameters.MethodRecovery.ALWAYS) {
            return Optional.empty();
        }
        if (!parameters.value(RECOVERY_CORRECTION, context)) {
            return Optional.of("the pack does not correct");
        }
        ConditionalParameter.ParameterValue<Optional<EngineParameters.PercentRange>> waiver =
                parameters.entry(RECOVERY_WAIVER, context);
        return waiver.value()
                .filter(range -> range.contains(recovery))
                .map(range -> "the pack waives a correction: " + waiver.source());
    }
}
