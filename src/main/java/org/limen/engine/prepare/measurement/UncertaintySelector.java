package org.limen.engine.prepare.measurement;

import static org.limen.engine.policy.EngineParameters.DEFAULT_UNCERTAINTY;
import static org.limen.engine.policy.EngineParameters.UNCERTAINTY_CHOICE;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.results.LabResult;
import org.limen.domain.uncertainty.Estimate;
import org.limen.domain.uncertainty.Method;
import org.limen.domain.uncertainty.Methods;
import org.limen.domain.uncertainty.Uncertainty;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.Topic;
import org.limen.engine.policy.ConditionalParameter.ParameterValue;
import org.limen.engine.policy.EngineParameters;
import org.limen.facts.Context;
import org.limen.facts.UncertaintySource;

/** Gives a row its U: its own, its method's or the pack's default, as the pack's parameters direct. */
public final class UncertaintySelector {

    private final EngineParameters parameters;
    private final Methods methods;

    public UncertaintySelector(EngineParameters parameters, Methods methods) {
        this.parameters = parameters;
        this.methods = methods;
    }

    /** Returns the method that covers a quantified row, if any, and passes on what should be said about it. */
    public @Nullable Method method(LabResult row, CalculationTrace trace) {
        if (methods.isEmpty()) {
            return null;
        }
        Method method = methods.select(
                row.details().method(),
                row.analyte(),
                row.commodity(),
                row.level().quantity());
        if (method != null) {
            method.estimate()
                    .warnings()
                    .forEach(warning -> trace.warn(message("measurement.inMethod", method.id(), warning)));
            if (method.estimate().purpose() instanceof Estimate.Purpose.MeanOfASeries) {
                trace.warn(message("measurement.uncertaintyOfMean", method.id()));
            }
        } else if (row.uncertainty() == null) {
            trace.warn(message("measurement.noMethod"));
        }
        return method;
    }

    /** Returns the pack's default U at a level, beside the laboratory's own. */
    public SelectedUncertainty byDefault(Context context, Quantity level, BigDecimal own) {
        ParameterValue<Optional<Amount>> entry = parameters.entry(DEFAULT_UNCERTAINTY, context);
        if (entry.value().isEmpty()) {
            return SelectedUncertainty.NONE;
        }
        BigDecimal expanded = entry.value().get().at(level);
        return new SelectedUncertainty(
                UncertaintySource.DEFAULT,
                entry.source(),
                Uncertainty.stated(entry.value().get(), Uncertainty.USUAL_COVERAGE),
                expanded,
                own,
                expanded);
    }

    /** Returns the U of a quantified row. */
    public SelectedUncertainty select(
            LabResult row, @Nullable Method method, Context context, Interpretation interpretation) {
        Quantity level = row.level().quantity();
        if (method == null && row.uncertainty() == null) {
            return byDefault(context, level, BigDecimal.ZERO);
        }
        UncertaintyDoubts doubts =
                new UncertaintyDoubts(level, Topic.ofResult(row.identity()), interpretation, parameters, context);
        Uncertainty ofRow = row.uncertainty() == null ? null : doubts.ofRow(row.uncertainty());
        Uncertainty estimated = method == null ? null : method.estimate().forResult(level);
        Uncertainty stated = ofRow == null && method != null ? doubts.ofMethod(method) : ofRow;
        if (stated == null) {
            return byDefault(context, level, BigDecimal.ZERO);
        }
        Uncertainty laboratory = parameters
                .value(EngineParameters.REQUIRED_COVERAGE_FACTOR, context)
                .map(factor -> stated.atCoverage(factor, level))
                .orElse(stated);
        BigDecimal expanded = laboratory.expanded().at(level);
        BigDecimal own = expanded;
        if (estimated != null) {
            own = own.max(estimated.expanded().at(level));
            for (Method other : methods.claiming(row.analyte(), row.commodity(), level)) {
                own = own.max(other.estimate().forResult(level).expanded().at(level));
            }
        }
        SelectedUncertainty fallback = byDefault(context, level, own);
        boolean imposed = fallback.source() == UncertaintySource.DEFAULT
                && switch (parameters.value(UNCERTAINTY_CHOICE, context)) {
                    case LABORATORY -> false;
                    case DEFAULT -> true;
                    case SMALLER -> fallback.expanded().compareTo(expanded) <= 0;
                };
        if (imposed) {
            return fallback;
        }
        return ofRow != null || method == null
                ? new SelectedUncertainty(UncertaintySource.ROW, null, laboratory, expanded, own, fallback.expanded())
                : new SelectedUncertainty(
                        UncertaintySource.METHOD, method.id(), laboratory, expanded, own, fallback.expanded());
    }
}
