package org.limen.engine.prepare.measurement;

import static org.limen.engine.policy.EngineParameters.FALLBACK_UNCERTAINTY;
import static org.limen.engine.policy.EngineParameters.SMALLEST_COVERAGE_FACTOR;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Amount;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.uncertainty.Method;
import org.limen.domain.uncertainty.Uncertainty;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.doubts.Topic;
import org.limen.engine.policy.EngineParameters;
import org.limen.facts.Context;
import org.limen.facts.DoubtKind;
import org.limen.problem.Message;

/** Raises a doubt where a laboratory's U cannot be what it seems. */
final class UncertaintyDoubts {

    private final Quantity level;
    private final Topic topic;
    private final Interpretation interpretation;
    private final EngineParameters parameters;
    private final Context context;

    UncertaintyDoubts(
            Quantity level, Topic topic, Interpretation interpretation, EngineParameters parameters, Context context) {
        this.parameters = parameters;
        this.context = context;
        this.level = level;
        this.topic = topic;
        this.interpretation = interpretation;
    }

    /** Returns a row's U as the interpretation takes it; null where it counts as not given. */
    @Nullable
    Uncertainty ofRow(Uncertainty stated) {
        if (level.value().signum() == 0) {
            return stated;
        }
        BigDecimal size = stated.expanded().at(level);
        if (size.signum() == 0) {
            return interpretation.takesOther(doubt(
                            DoubtKind.ZERO_UNCERTAINTY,
                            message("measurement.zeroUncertainty"),
                            message("measurement.zeroUncertainty.otherwise")))
                    ? null
                    : stated;
        }
        if (size.compareTo(level.value()) >= 0
                && interpretation.takesOther(doubt(
                        DoubtKind.LARGE_UNCERTAINTY,
                        message("measurement.largeUncertainty", stated.expanded()),
                        message("measurement.largeUncertainty.otherwise")))) {
            return Uncertainty.stated(new Percent(BigDecimal.ZERO), stated.coverageFactor());
        }
        return expanded(inPointsOrShare(stated));
    }

    /** Returns a method's U, or the guideline's typical one in place of an estimate that is too weak to rest on. */
    Uncertainty ofMethod(Method method) {
        List<Message> weaknesses = method.estimate().weaknessesAt(level);
        Percent typical = parameters.value(FALLBACK_UNCERTAINTY, context);
        boolean isSetAside = !weaknesses.isEmpty()
                && interpretation.takesOther(doubt(
                                DoubtKind.WEAK_ESTIMATE,
                                message(
                                        "measurement.weakEstimate",
                                        method.id(),
                                        Message.joined("text.semicolon", weaknesses)),
                                message("measurement.weakEstimate.otherwise", typical))
                        .quietIf(true));
        return isSetAside
                ? Uncertainty.stated(typical, Uncertainty.USUAL_COVERAGE)
                : expanded(method.estimate().forResult(level));
    }

    /** Returns a U that was stated with a coverage factor near 1 as it is, or expanded as usual. */
    private Uncertainty expanded(Uncertainty stated) {
        BigDecimal k = stated.coverageFactor();
        if (k.compareTo(parameters.value(SMALLEST_COVERAGE_FACTOR, context)) >= 0
                || !interpretation.takesOther(doubt(
                        DoubtKind.STANDARD_UNCERTAINTY,
                        message("measurement.standardUncertainty", Decimals.display(k)),
                        message("measurement.standardUncertainty.otherwise")))) {
            return stated;
        }
        BigDecimal factor = Decimals.divide(Uncertainty.USUAL_COVERAGE, k);
        Amount larger = stated.times(factor, level).expanded();
        return new Uncertainty(larger, Uncertainty.USUAL_COVERAGE, stated.degreesOfFreedom(), stated.sharedVariance());
    }

    private Uncertainty inPointsOrShare(Uncertainty stated) {
        if (!level.unit().isPercent() || !(stated.expanded() instanceof Percent share)) {
            return stated;
        }
        BigDecimal points = share.fraction().movePointRight(2);
        boolean inPoints = points.compareTo(level.value()) < 0
                && interpretation.takesOther(doubt(
                        DoubtKind.PERCENT_OF_PERCENT,
                        message("measurement.percentOfPercent", share),
                        message("measurement.percentOfPercent.otherwise")));
        return inPoints ? Uncertainty.stated(new Quantity(points, level.unit()), stated.coverageFactor()) : stated;
    }

    private RaisedDoubt doubt(DoubtKind kind, Message text, Message otherReading) {
        return RaisedDoubt.of(kind, topic, text).otherwise(otherReading);
    }
}
