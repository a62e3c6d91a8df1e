package org.limen.engine.prepare;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.ResultDecision;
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
import org.limen.limits.Basis;
import org.limen.limits.Limit;
import org.limen.policy.ConditionalParameter;
import org.limen.policy.EngineParameters;
import org.limen.quantity.Decimals;
import org.limen.quantity.Interval;
import org.limen.quantity.Quantity;
import org.limen.quantity.Rounding;
import org.limen.quantity.Unit;
import org.limen.results.LabResult;
import org.limen.results.Reading;
import org.limen.text.Names;

/** Brings a result and its limit to one unit and basis, and makes the fact that the rules see. */
final class ResultFacts {

    private static final String PART_OF_SUM = "the limit is for the sum";

    private final EngineParameters settings;

    ResultFacts(EngineParameters settings) {
        this.settings = settings;
    }

    PreparedResult partOfSum(CorrectedResult corrected) {
        return new PreparedResult(
                corrected,
                new Unevaluated(corrected.context(), unlimited(corrected, PART_OF_SUM), Reason.PART_OF_SUM),
                null);
    }

    PreparedResult of(CorrectedResult corrected, Limit limit) {
        Context context = corrected.context();

        boolean found = corrected.row().reading().isFound();
        if (limit instanceof Limit.Bounds bounds && corrected.row().reading().unit() != null) {
            return against(corrected, bounds);
        }
        corrected.trace().step(() -> "no limit: " + limit.source());
        Evidence evidence = unlimited(corrected, limit.source());
        Result fact;
        if (limit instanceof Limit.Bounds) {
            fact = new Unjudgeable(context, evidence, Lack.REPORTING_LIMIT);
        } else if (limit instanceof Limit.Exempt || !found) {
            fact = new Unevaluated(
                    context, evidence, limit instanceof Limit.Exempt ? Reason.EXEMPT : Reason.NOTHING_FOUND);
        } else {
            fact = limit instanceof Limit.None
                    ? new ResidueWithoutLimit(context, evidence)
                    : new Unjudgeable(context, evidence, Lack.LIMIT);
        }
        return new PreparedResult(corrected, fact, null);
    }

    private PreparedResult against(CorrectedResult corrected, Limit.Bounds limit) {
        Context context = corrected.context();
        Reading reading = corrected.row().reading();
        LabResult.Details details = corrected.row().details();
        Unit unit = requireNonNull(reading.unit());
        ResultLimits written = new ResultLimits(
                limit.maximum() == null ? null : limit.maximum().in(unit),
                limit.minimum() == null ? null : limit.minimum().in(unit));
        BigDecimal factor = details.processingFactor();
        ResultLimits bounds = factor == null ? written : written.convert(bound -> bound.multiply(factor));
        String source = limit.source() + (factor == null ? "" : ", × processing factor " + factor.toPlainString());
        corrected
                .trace()
                .step(() -> "limit "
                        + Stream.of(bounds.minimum(), bounds.maximum())
                                .filter(Objects::nonNull)
                                .map(Decimals::display)
                                .collect(joining(" to "))
                        + " " + unit + (bounds.maximum() == null ? " at least" : "")
                        + (limit.atQuantification() ? " (set at the limit of quantification)" : "") + ", from: "
                        + source);

        Basis basis = limit.basis() == null ? details.basis() : limit.basis();
        BigDecimal from = basis == details.basis() ? BigDecimal.ONE : details.share(details.basis());
        BigDecimal to = basis == details.basis() ? BigDecimal.ONE : details.share(basis);
        if (from == null || to == null) {
            return new PreparedResult(
                    corrected, new Unjudgeable(context, unlimited(corrected, source), Lack.BASIS), null);
        }
        if (basis != details.basis()) {
            corrected
                    .trace()
                    .step(() -> "from the " + Names.of(details.basis()) + " basis to the limit's " + Names.of(basis)
                            + " basis: × " + from.toPlainString() + " / " + to.toPlainString());
        }
        BigDecimal divisor = corrected.divisor().multiply(to);
        Interval interval = interval(corrected, from, divisor);

        Result fact;
        if (interval == null) {
            fact = new Unjudgeable(context, evidence(corrected, null, bounds.maximum(), source), Lack.REPORTING_LIMIT);
        } else if (reading.kind() == Reading.ReadingKind.QUANTIFIED) {
            fact = bounds.compare(
                    context,
                    nearer -> evidence(corrected, interval, nearer, source),
                    interval,
                    corrected.selected(),
                    u -> Decimals.divide(u.multiply(from), divisor));
        } else if (bounds.minimum() != null) {
            fact = new Unjudgeable(context, evidence(corrected, interval, bounds.minimum(), source), Lack.VALUE);
        } else if (reading.kind() == Reading.ReadingKind.ABOVE) {
            fact = new AboveReportingLimit(context, evidence(corrected, interval, bounds.maximum(), source));
        } else {
            fact = new BelowReportingLimit(context, evidence(corrected, interval, bounds.maximum(), source));
        }
        return new PreparedResult(corrected, fact, bounds);
    }

    private Evidence unlimited(CorrectedResult corrected, String source) {
        return evidence(corrected, interval(corrected, BigDecimal.ONE, corrected.divisor()), null, source);
    }

    private static Evidence evidence(
            CorrectedResult corrected, @Nullable Interval interval, @Nullable BigDecimal limit, String source) {
        Reading reading = corrected.row().reading();
        List<String> missing = corrected.parts().isEmpty()
                ? List.of()
                : corrected.parts().stream()
                        .filter(part -> part.line() == null)
                        .map(ResultDecision.Part::analyte)
                        .toList();
        return new Evidence(
                reading.unit() == null ? "" : reading.unit().symbol(),
                reading.kind().qualifier(),
                interval,
                limit,
                source,
                reading.isFound(),
                missing);
    }

    /** Returns x ± U times a multiplier over a divisor, rounded if the pack says so. */
    private @Nullable Interval interval(CorrectedResult corrected, BigDecimal multiplier, BigDecimal divisor) {
        Reading reading = corrected.row().reading();
        if (reading.value() == null) {
            return null;
        }
        Interval exact = Interval.of(
                        reading.value().multiply(multiplier),
                        corrected.selected().expanded().multiply(multiplier))
                .dividedBy(divisor);
        ConditionalParameter.ParameterValue<Optional<Rounding>> rounding =
                settings.rounding().at(corrected.context());
        if (rounding.value().isEmpty() || reading.kind() != Reading.ReadingKind.QUANTIFIED) {
            return exact;
        }
        BigDecimal relative = corrected.selected().relative();
        corrected
                .trace()
                .step(() -> "x = " + Decimals.display(exact.value()) + " is rounded before it is judged: "
                        + rounding.source());
        return rounding.value()
                .get()
                .apply(
                        new Quantity(exact.value(), requireNonNull(reading.unit())),
                        value -> relative == null ? exact.uncertainty() : value.multiply(relative));
    }
}
