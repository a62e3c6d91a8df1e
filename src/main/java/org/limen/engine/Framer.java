package org.limen.engine;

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
import org.limen.limits.LimitTable;
import org.limen.policy.Dated;
import org.limen.policy.Settings;
import org.limen.quantity.Decimals;
import org.limen.quantity.Interval;
import org.limen.quantity.Quantity;
import org.limen.quantity.Rounding;
import org.limen.quantity.Unit;
import org.limen.results.LabResult;
import org.limen.results.Reading;
import org.limen.text.Names;

/** Finds a result's limit, brings the two to one unit and basis, and makes the fact that the rules see. */
record Framer(Settings settings, LimitTable table) {

    private static final String PART_OF_SUM = "the limit is for the sum";

    /** Returns the limit that the row or the table gives. The row's wins, but a row's minimum hides no maximum. */
    Limit stated(Measured measured) {
        Limit own = measured.row().limit();
        if (!(own instanceof Limit.Unknown) && !(own instanceof Limit.Bounds bounds && bounds.maximum() == null)) {
            return own;
        }
        Limit listed = lookUp(measured);
        if (own instanceof Limit.Bounds row) {
            return listed instanceof Limit.Bounds law
                    ? new Limit.Bounds(
                            law.maximum(),
                            row.minimum(),
                            law.basis(),
                            law.atQuantification(),
                            law.source() + "; the minimum is the row's")
                    : own;
        }
        return listed;
    }

    /** Tries the codes before the names. */
    private Limit lookUp(Measured measured) {
        Context context = measured.context();
        LabResult.Details details = measured.row().details();
        String analyte = table.knowsAnalyte(details.analyteCode()) ? details.analyteCode() : context.analyte();
        String commodity =
                table.knowsCommodity(details.commodityCode()) ? details.commodityCode() : context.commodity();
        return table.find(analyte, commodity, context.date());
    }

    Case partOfSum(Measured measured) {
        return new Case(
                measured,
                new Unevaluated(measured.context(), unlimited(measured, PART_OF_SUM), Reason.PART_OF_SUM),
                null);
    }

    Case frame(Measured measured, Limit stated) {
        Context context = measured.context();
        Limit limit = stated instanceof Limit.None ? orDefault(stated, context) : stated;
        boolean found = measured.row().reading().isFound();
        if (limit instanceof Limit.Bounds bounds && measured.row().reading().unit() != null) {
            return against(measured, bounds);
        }
        measured.working().step(() -> "no limit: " + limit.source());
        Evidence evidence = unlimited(measured, limit.source());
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
        return new Case(measured, fact, null);
    }

    private Limit orDefault(Limit none, Context context) {
        Dated.Entry<Optional<Quantity>> entry = settings.defaultLimit().at(context);
        return entry.value()
                .<Limit>map(limit -> new Limit.Bounds(
                        limit, null, null, false, "default (" + entry.source() + "); " + none.source()))
                .orElse(none);
    }

    private Case against(Measured measured, Limit.Bounds limit) {
        Context context = measured.context();
        Reading reading = measured.row().reading();
        LabResult.Details details = measured.row().details();
        Unit unit = requireNonNull(reading.unit());
        Bounds written = new Bounds(
                limit.maximum() == null ? null : limit.maximum().in(unit),
                limit.minimum() == null ? null : limit.minimum().in(unit));
        BigDecimal factor = details.processingFactor();
        Bounds bounds = factor == null ? written : written.convert(bound -> bound.multiply(factor));
        String source = limit.source() + (factor == null ? "" : ", × processing factor " + factor.toPlainString());
        measured.working()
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
            return new Case(measured, new Unjudgeable(context, unlimited(measured, source), Lack.BASIS), null);
        }
        if (basis != details.basis()) {
            measured.working()
                    .step(() -> "from the " + Names.of(details.basis()) + " basis to the limit's " + Names.of(basis)
                            + " basis: × " + from.toPlainString() + " / " + to.toPlainString());
        }
        BigDecimal divisor = measured.divisor().multiply(to);
        Interval interval = interval(measured, from, divisor);

        Result fact;
        if (interval == null) {
            fact = new Unjudgeable(context, evidence(measured, null, bounds.maximum(), source), Lack.REPORTING_LIMIT);
        } else if (reading.kind() == Reading.ReadingKind.QUANTIFIED) {
            fact = bounds.compare(
                    context,
                    nearer -> evidence(measured, interval, nearer, source),
                    interval,
                    measured.applied(),
                    u -> Decimals.divide(u.multiply(from), divisor));
        } else if (bounds.minimum() != null) {
            fact = new Unjudgeable(context, evidence(measured, interval, bounds.minimum(), source), Lack.VALUE);
        } else if (reading.kind() == Reading.ReadingKind.ABOVE) {
            fact = new AboveReportingLimit(context, evidence(measured, interval, bounds.maximum(), source));
        } else {
            fact = new BelowReportingLimit(context, evidence(measured, interval, bounds.maximum(), source));
        }
        return new Case(measured, fact, bounds);
    }

    private Evidence unlimited(Measured measured, String source) {
        return evidence(measured, interval(measured, BigDecimal.ONE, measured.divisor()), null, source);
    }

    private static Evidence evidence(
            Measured measured, @Nullable Interval interval, @Nullable BigDecimal limit, String source) {
        Reading reading = measured.row().reading();
        List<String> missing = measured.parts().isEmpty()
                ? List.of()
                : measured.parts().stream()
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
    private @Nullable Interval interval(Measured measured, BigDecimal multiplier, BigDecimal divisor) {
        Reading reading = measured.row().reading();
        if (reading.value() == null) {
            return null;
        }
        Interval exact = Interval.of(
                        reading.value().multiply(multiplier),
                        measured.applied().expanded().multiply(multiplier))
                .dividedBy(divisor);
        Dated.Entry<Optional<Rounding>> rounding = settings.rounding().at(measured.context());
        if (rounding.value().isEmpty() || reading.kind() != Reading.ReadingKind.QUANTIFIED) {
            return exact;
        }
        BigDecimal relative = measured.applied().relative();
        measured.working()
                .step(() -> "x = " + Decimals.display(exact.value()) + " is rounded before it is judged: "
                        + rounding.source());
        return rounding.value()
                .get()
                .apply(
                        new Quantity(exact.value(), requireNonNull(reading.unit())),
                        value -> relative == null ? exact.uncertainty() : value.multiply(relative));
    }
}
