package org.limen.engine.prepare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.facts.Context;
import org.limen.facts.UncertaintySource;
import org.limen.policy.ConditionalParameter;
import org.limen.policy.EngineParameters;
import org.limen.quantity.Amount;
import org.limen.quantity.Quantity;
import org.limen.results.LabResult;
import org.limen.uncertainty.Method;
import org.limen.uncertainty.Methods;
import org.limen.uncertainty.Uncertainty;

/** Gives a row its U and its correction for recovery, as the pack's parameters direct. */
final class UncertaintySelector {

    private final EngineParameters settings;
    private final Methods methods;
    private final RecoveryCorrector recovery;

    UncertaintySelector(EngineParameters settings, Methods methods, RecoveryCorrector recovery) {
        this.settings = settings;
        this.methods = methods;
        this.recovery = recovery;
    }

    CorrectedResult measure(LabResult row, Context context, CalculationTrace trace) {
        row.notes().forEach(trace::warn);
        if (row.reading().kind().isBelow()) {
            return new CorrectedResult(row, context, SelectedUncertainty.NONE, BigDecimal.ONE, List.of(), trace);
        }
        Quantity level = row.reading().quantity();
        Method method = methods.isEmpty()
                ? null
                : methods.select(row.details().method(), context.analyteName(), context.commodityName(), level);
        SelectedUncertainty selected = choose(row, method, context, level);
        trace.step(() -> selected.describe(level.unit()));
        if (method != null) {
            method.estimate().warnings().forEach(warning -> trace.warn("method " + method.id() + ": " + warning));
        } else if (!methods.isEmpty() && row.uncertainty() == null) {
            trace.warn(
                    "no method in the methods file is known to cover this result; check its method, analyte and level");
        }
        return new CorrectedResult(
                row, context, selected, recovery.divisor(row, method, context, trace), List.of(), trace);
    }

    /** Returns the pack's default U at a level, beside the laboratory's own. */
    SelectedUncertainty byDefault(Context context, Quantity level, BigDecimal own) {
        ConditionalParameter.ParameterValue<Optional<Amount>> entry =
                settings.defaultUncertainty().at(context);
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

    private SelectedUncertainty choose(LabResult row, @Nullable Method method, Context context, Quantity level) {
        Uncertainty estimated = method == null ? null : method.estimate().at(level);
        Uncertainty laboratory = row.uncertainty() != null ? row.uncertainty() : estimated;
        if (laboratory == null) {
            return byDefault(context, level, BigDecimal.ZERO);
        }
        BigDecimal expanded = laboratory.expanded().at(level);
        BigDecimal own = expanded;
        if (estimated != null) {
            own = own.max(estimated.expanded().at(level));
            for (Method other : methods.claiming(context.analyteName(), context.commodityName(), level)) {
                own = own.max(other.estimate().at(level).expanded().at(level));
            }
        }
        SelectedUncertainty fallback = byDefault(context, level, own);
        boolean imposed = fallback.source() == UncertaintySource.DEFAULT
                && switch (settings.uncertaintyChoice().at(context).value()) {
                    case LABORATORY -> false;
                    case DEFAULT -> true;
                    case SMALLER -> fallback.expanded().compareTo(expanded) <= 0;
                };
        if (imposed) {
            return fallback;
        }
        return row.uncertainty() != null || method == null
                ? new SelectedUncertainty(UncertaintySource.ROW, null, laboratory, expanded, own, fallback.expanded())
                : new SelectedUncertainty(
                        UncertaintySource.METHOD, method.id(), laboratory, expanded, own, fallback.expanded());
    }
}
