package org.limen.engine.prepare.measurement;

import static org.limen.engine.policy.EngineParameters.METHOD_RECOVERY;
import static org.limen.engine.policy.EngineParameters.PLAUSIBLE_RECOVERY;
import static org.limen.engine.policy.EngineParameters.RECOVERY_CORRECTION;
import static org.limen.engine.policy.EngineParameters.RECOVERY_WAIVER;
import static org.limen.engine.policy.EngineParameters.UNSTATED_RECOVERY;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Percent;
import org.limen.domain.results.LabResult;
import org.limen.domain.uncertainty.Estimate.RecoveryCorrection;
import org.limen.domain.uncertainty.Method;
import org.limen.engine.doubts.DoubtVariant;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.doubts.Topic;
import org.limen.engine.policy.ConditionalParameter.ParameterValue;
import org.limen.engine.policy.EngineParameters;
import org.limen.engine.policy.EngineParameters.PercentRange;
import org.limen.facts.Context;
import org.limen.facts.DoubtKind;
import org.limen.problem.Message;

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
        RecoveryCorrection ofMethod = method == null ? null : method.estimate().correction();
        Percent recovery = ofRow != null || ofMethod == null ? ofRow : ofMethod.recovery();
        if (recovery == null) {
            return BigDecimal.ONE;
        }
        PercentRange plausible = parameters.value(PLAUSIBLE_RECOVERY, context);
        if (!plausible.contains(recovery)) {
            trace.warn(message("measurement.unusualRecovery", recovery, plausible));
        }
        Optional<Message> reason = isCorrected(row, ofMethod, context, interpretation)
                ? Optional.of(message("measurement.alreadyCorrected"))
                : packDeclines(recovery, ofMethod != null, context);
        trace.step(() -> message(
                "measurement.recovery",
                recovery,
                reason.map(why -> message("measurement.recoveryNotApplied", why))
                        .orElse(message("measurement.recoveryApplied"))));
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
                        message("measurement.boundUncorrected", recovery))
                .otherwise(message("measurement.boundUncorrected.otherwise"))
                .variant(DoubtVariant.OF_A_REPORTING_LIMIT)
                .quietIf(true);
        return interpretation.takesOther(doubt) ? recovery.fraction() : BigDecimal.ONE;
    }

    /** Dividing by a mistyped 850 % would take most of a residue away. */
    private static boolean isDisbelieved(
            Percent recovery, PercentRange plausible, LabResult row, Interpretation interpretation) {
        return recovery.fraction().compareTo(BigDecimal.ONE) > 0
                && recovery.fraction().compareTo(plausible.to().fraction()) > 0
                && interpretation.takesOther(RaisedDoubt.of(
                                DoubtKind.RECOVERY_IN_DOUBT,
                                Topic.ofResult(row.identity()),
                                message("measurement.recoveryTooHigh", recovery))
                        .otherwise(message("measurement.recoveryTooHigh.otherwise"))
                        .quietIf(true));
    }

    private boolean isCorrected(
            LabResult row, @Nullable RecoveryCorrection ofMethod, Context context, Interpretation interpretation) {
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
                                message("measurement.correctionUnstated"))
                        .otherwise(message("measurement.correctionUnstated.otherwise")));
        };
    }

    private Optional<Message> packDeclines(Percent recovery, boolean methodCorrects, Context context) {
        if (methodCorrects && parameters.value(METHOD_RECOVERY, context) == EngineParameters.MethodRecovery.ALWAYS) {
            return Optional.empty();
        }
        if (!parameters.value(RECOVERY_CORRECTION, context)) {
            return Optional.of(message("measurement.packDoesNotCorrect"));
        }
        ParameterValue<Optional<PercentRange>> waiver = parameters.entry(RECOVERY_WAIVER, context);
        return waiver.value()
                .filter(range -> range.contains(recovery))
                .map(range -> message("measurement.correctionWaived", waiver.source()));
    }
}
