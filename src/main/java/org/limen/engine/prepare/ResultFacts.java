package org.limen.engine.prepare;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.limen.engine.policy.EngineParameters.DETECTION_LIMIT;
import static org.limen.engine.policy.EngineParameters.LIMIT_BASIS;
import static org.limen.engine.policy.EngineParameters.ROUNDING;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.Basis;
import org.limen.domain.limits.Basis.BasisChange;
import org.limen.domain.limits.Limit;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Interval;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Rounding;
import org.limen.domain.quantity.Unit;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.ReportedLevel;
import org.limen.domain.results.ReportedLevel.LevelKind;
import org.limen.domain.results.RowIdentity;
import org.limen.engine.policy.ConditionalParameter.ParameterValue;
import org.limen.engine.policy.EngineParameters;
import org.limen.engine.prepare.limits.ChosenLimit;
import org.limen.engine.prepare.limits.ResultLimits;
import org.limen.engine.prepare.measurement.Composition;
import org.limen.engine.prepare.measurement.Composition.ReplicateRole;
import org.limen.engine.prepare.measurement.CorrectedResult;
import org.limen.engine.prepare.measurement.IntervalForm;
import org.limen.facts.AboveReportingLimit;
import org.limen.facts.BelowReportingLimit;
import org.limen.facts.Context;
import org.limen.facts.Evidence;
import org.limen.facts.Lack;
import org.limen.facts.Reason;
import org.limen.facts.ResidueWithoutLimit;
import org.limen.facts.Result;
import org.limen.facts.Unevaluated;
import org.limen.facts.Unjudgeable;

/** Brings a result and its limit to one unit and basis, and makes the fact that the rules see. */
final class ResultFacts {
    private static final String PART_OF_SUM = "the limit is for the sum";

    private final EngineParameters parameters;
    private final CorrectedResult corrected;
    private final Evidence.SumLinks sums;
    private BasisChange change = BasisChange.NONE;

    ResultFacts(EngineParameters parameters, CorrectedResult corrected, Evidence.SumLinks sums) {
        this.parameters = parameters;
        this.corrected = corrected;
        this.sums = sums;
    }

    PreparedResult asPartOfSum() {
        return new PreparedResult(
                corrected, new Unevaluated(corrected.context(), unlimited(PART_OF_SUM), Reason.PART_OF_SUM), null);
    }

    PreparedResult asReplicate() {
        return new PreparedResult(
                corrected,
                new Unevaluated(corrected.context(), unlimited(RowIdentity.FOR_THE_MEAN), Reason.REPLICATE),
                null);
    }

    PreparedResult against(ChosenLimit chosen) {
        Limit limit = chosen.limit();
        Unit unit = corrected.level().unit();
        if (limit instanceof Limit.Bounds bounds && unit != null) {
            return against(bounds, inUnit(chosen, bounds, unit));
        }
        corrected.trace().step(() -> message("prepare.noLimit", limit.source()));
        return new PreparedResult(corrected, withoutLimit(limit), null);
    }

    private Result withoutLimit(Limit limit) {
        Context context = corrected.context();
        Evidence evidence = unlimited(limit.source());
        if (limit instanceof Limit.Bounds) {
            return new Unjudgeable(context, evidence, Lack.REPORTING_LIMIT);
        }
        if (limit instanceof Limit.Exempt) {
            return new Unevaluated(context, evidence, Reason.EXEMPT);
        }
        if (!evidence.found()) {
            return new Unevaluated(context, evidence, Reason.NOTHING_FOUND);
        }
        return limit instanceof Limit.None
                ? new ResidueWithoutLimit(context, evidence)
                : new Unjudgeable(context, evidence, Lack.LIMIT);
    }

    /** A processing factor scales a limit's last written digit with it, and adds no digit of its own. */
    private ResultLimits inUnit(ChosenLimit chosen, Limit.Bounds limit, Unit unit) {
        BigDecimal given = corrected.row().details().processingFactor();
        UnaryOperator<BigDecimal> processed =
                given == null ? UnaryOperator.identity() : figure -> figure.multiply(Decimals.tidy(given));
        BigDecimal minimum =
                limit.minimum() == null ? null : processed.apply(limit.minimum().in(unit));
        if (limit.maximum() == null) {
            return new ResultLimits(null, minimum);
        }
        BigDecimal written = limit.maximum().value().signum() == 0
                ? BigDecimal.ZERO
                : limit.maximum().in(unit);
        return new ResultLimits(
                new Evidence.LimitFigures(
                        processed.apply(written),
                        processed.apply(written.ulp()),
                        processed.apply(maximumOr(written, chosen.ofRow(), unit)),
                        processed.apply(maximumOr(written, chosen.ofTable(), unit)),
                        written.signum() == 0 ? detectionLimit(limit, unit) : BigDecimal.ZERO),
                minimum);
    }

    private BigDecimal detectionLimit(Limit.Bounds limit, Unit unit) {
        return Optional.ofNullable(limit.detectionLimit())
                .or(() -> parameters.value(DETECTION_LIMIT, corrected.context()))
                .filter(level -> level.unit().convertsTo(unit))
                .map(level -> level.in(unit))
                .orElse(BigDecimal.ZERO);
    }

    private static BigDecimal maximumOr(BigDecimal inForce, Limit limit, Unit unit) {
        return limit instanceof Limit.Bounds bounds
                        && bounds.maximum() != null
                        && bounds.maximum().unit().convertsTo(unit)
                ? bounds.maximum().in(unit)
                : inForce;
    }

    private PreparedResult against(Limit.Bounds limit, ResultLimits bounds) {
        LabResult.Details details = corrected.row().details();
        BigDecimal factor = details.processingFactor();
        String source =
                factor == null ? limit.source() : limit.source() + ", × processing factor " + factor.toPlainString();
        corrected
                .trace()
                .step(() -> message(
                        "prepare.limitFrom",
                        Stream.of(bounds.minimum(), bounds.maximum())
                                .filter(Objects::nonNull)
                                .map(Decimals::display)
                                .collect(joining(" to ")),
                        corrected.level().unit(),
                        bounds.maximum() == null ? message("prepare.atLeast") : "",
                        limit.atQuantification() ? message("prepare.atQuantification") : "",
                        source));

        Basis stated = requireNonNullElse(limit.basis(), details.basis());
        Basis basis = limit.basis() == null || stated == Basis.PRODUCT
                ? parameters.value(LIMIT_BASIS, corrected.context()).orElse(stated)
                : stated;
        if (basis == details.basis()) {
            return new PreparedResult(corrected, fact(bounds, source, BigDecimal.ONE, corrected.divisor()), bounds);
        }
        BasisChange needed = details.changeTo(basis);
        if (needed == null) {
            return new PreparedResult(
                    corrected, new Unjudgeable(corrected.context(), unlimited(source), Lack.BASIS), null);
        }
        change = needed;
        BigDecimal from = needed.multiplier();
        BigDecimal to = needed.divisor();
        corrected
                .trace()
                .step(() -> message(
                        "prepare.basisChanged", details.basis(), basis, from.toPlainString(), to.toPlainString()));
        return new PreparedResult(
                corrected, fact(bounds, source, from, corrected.divisor().multiply(to)), bounds, basis.toString());
    }

    private Result fact(ResultLimits bounds, String source, BigDecimal multiplier, BigDecimal divisor) {
        Context context = corrected.context();
        Interval symmetric = interval(multiplier, divisor);
        LevelKind kind = corrected.level().kind();
        if (symmetric == null) {
            return new Unjudgeable(context, evidence(null, bounds.ofMaximum(), source), Lack.REPORTING_LIMIT);
        }
        Interval interval = inThePacksForm(symmetric, bounds);
        if (kind == LevelKind.QUANTIFIED) {
            return bounds.compare(
                    context,
                    nearer -> evidence(interval, nearer, source),
                    interval,
                    corrected.selected(),
                    u -> Decimals.divide(u.multiply(multiplier), divisor));
        }
        if (bounds.minimum() != null) {
            return new Unjudgeable(context, evidence(interval, bounds.ofMinimum(), source), Lack.VALUE);
        }
        Evidence evidence = evidence(interval, bounds.ofMaximum(), source);
        return kind == LevelKind.ABOVE
                ? new AboveReportingLimit(context, evidence)
                : new BelowReportingLimit(context, evidence);
    }

    private Interval inThePacksForm(Interval symmetric, ResultLimits bounds) {
        Interval interval = IntervalForm.of(parameters, corrected.context())
                .apply(
                        symmetric,
                        corrected.selected().relative(),
                        bounds.nearer(symmetric.value()).limit());
        BigDecimal logWidth = interval.logWidth();
        if (logWidth != null) {
            corrected
                    .trace()
                    .step(() -> message(
                            "prepare.lognormal",
                            Decimals.display(logWidth),
                            Decimals.display(Interval.factor(logWidth))));
        } else if (!interval.equals(symmetric)) {
            corrected
                    .trace()
                    .step(() -> message(
                            "prepare.uncertaintyAtLimit", Decimals.display(Decimals.tidy(interval.uncertainty()))));
        }
        return interval;
    }

    private Evidence unlimited(String source) {
        return evidence(interval(BigDecimal.ONE, corrected.divisor()), null, source);
    }

    private Evidence evidence(@Nullable Interval interval, Evidence.@Nullable LimitFigures limit, String source) {
        ReportedLevel reported = corrected.level();
        return new Evidence(
                reported.unit() == null ? "" : reported.unit().symbol(),
                reported.kind().qualifier(),
                interval,
                limit,
                source,
                reported.isFound(),
                sums,
                makeup(),
                corrected.selected().uncertainty());
    }

    private Evidence.Makeup makeup() {
        Composition composition = corrected.composition();
        if (composition.equals(Composition.SINGLE)) {
            return Evidence.Makeup.SINGLE;
        }
        UnaryOperator<BigDecimal> onItsBasis =
                figure -> Decimals.tidy(Decimals.divide(figure.multiply(change.multiplier()), change.divisor()));
        ReplicateRole role = composition.role();
        return new Evidence.Makeup(
                composition.determinations(),
                role == ReplicateRole.MEAN,
                !corrected.parts().isEmpty(),
                role == ReplicateRole.FIRST || role == ReplicateRole.MEAN,
                composition.mean() == null ? null : onItsBasis.apply(composition.mean()),
                onItsBasis.apply(corrected.bounds().lower()),
                onItsBasis.apply(corrected.bounds().upper()));
    }

    /** Returns x ± U times a multiplier over a divisor, rounded if the pack says so. */
    private @Nullable Interval interval(BigDecimal multiplier, BigDecimal divisor) {
        ReportedLevel reported = corrected.level();
        if (reported.value() == null) {
            return null;
        }
        Interval exact = Interval.of(
                        reported.value().multiply(multiplier),
                        corrected.selected().expanded().multiply(multiplier))
                .dividedBy(divisor);
        ParameterValue<Optional<Rounding>> rounding = parameters.entry(ROUNDING, corrected.context());
        if (rounding.value().isEmpty() || reported.kind() != LevelKind.QUANTIFIED) {
            return exact;
        }
        BigDecimal relative = corrected.selected().relative();
        corrected.trace().step(() -> message("prepare.rounded", Decimals.display(exact.value()), rounding.source()));
        return rounding.value()
                .get()
                .apply(
                        new Quantity(exact.value(), requireNonNull(reported.unit())),
                        value -> relative == null ? exact.uncertainty() : value.multiply(relative));
    }
}
