package org.limen.engine.prepare;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limen.decision.ResultDecision;
import org.limen.facts.Context;
import org.limen.facts.UncertaintySource;
import org.limen.limits.Definitions;
import org.limen.limits.Limit;
import org.limen.policy.EngineParameters;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.quantity.Decimals;
import org.limen.quantity.Quantity;
import org.limen.quantity.Unit;
import org.limen.results.LabResult;
import org.limen.results.Reading;
import org.limen.results.RowIdentity;
import org.limen.text.Names;
import org.limen.uncertainty.Propagation;
import org.limen.uncertainty.Uncertainty;
import org.limen.vocabulary.Substance;

/** Adds the parts of a residue definition into one result (CXG 59-2006, 3.1). */
final class SumCalculator {

    private final EngineParameters settings;
    private final UncertaintySelector uncertainties;

    SumCalculator(EngineParameters settings, UncertaintySelector uncertainties) {
        this.settings = settings;
        this.uncertainties = uncertainties;
    }

    /** A part, its share of the sum, and what brings its figures over the sum's common divisor and unit. */
    private record WeightedPart(CorrectedResult part, BigDecimal value, BigDecimal weight) {}

    /**
     * Returns the sum of the parts that a sample has.
     *
     * @param limit the limit that the parts' rows give for the sum, if they do
     */
    CorrectedResult add(Definitions.Sum sum, List<CorrectedResult> found, Limit limit) {
        CorrectedResult first = found.get(0);
        Substance analyte = new Substance(sum.name(), null);
        Context common =
                Context.common(found.stream().map(CorrectedResult::context).toList());
        Context context = new Context(
                common.sample(),
                common.lot(),
                analyte,
                first.context().commodity(),
                common.date(),
                common.columns(),
                common.parameters());
        Unit unit = found.stream()
                .map(part -> part.row().reading().unit())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        // Over one common divisor, the parts' corrections for recovery cost no digit.
        BigDecimal divisor =
                found.stream().map(CorrectedResult::divisor).distinct().reduce(BigDecimal.ONE, BigDecimal::multiply);
        BigDecimal unquantified = settings.unquantified().at(context).value().fraction();

        CalculationTrace trace = first.trace().fresh();
        List<WeightedPart> terms = new ArrayList<>();
        List<ResultDecision.Part> parts = new ArrayList<>();
        for (Definitions.Summand defined : sum.parts()) {
            CorrectedResult part = only(defined, found, first);
            if (part == null) {
                parts.add(new ResultDecision.Part(defined.analyte(), defined.factor(), null, null));
                continue;
            }
            WeightedPart term =
                    term(part, defined.factor().multiply(divisor.divide(part.divisor())), unit, unquantified);
            BigDecimal contribution = Decimals.tidy(Decimals.divide(term.value, divisor));
            terms.add(term);
            parts.add(new ResultDecision.Part(
                    defined.analyte(), defined.factor(), part.row().identity().line(), contribution));
            part.trace().warnings().forEach(trace::warn);
            trace.step(() -> defined.analyte() + " " + part.row().identity().reported() + ", with factor "
                    + defined.factor().toPlainString() + ", adds " + Decimals.display(contribution));
        }
        Reading reading = reading(terms, unit);
        SelectedUncertainty selected = reading.kind().isBelow()
                ? SelectedUncertainty.NONE
                : uncertainty(sum, terms, context, reading.quantity(), trace);
        RowIdentity identity = new RowIdentity(
                first.row().identity().line(),
                first.row().identity().sample(),
                sum.name(),
                context.commodityName(),
                "",
                context.columns());
        LabResult row = new LabResult(
                identity,
                analyte,
                context.commodity(),
                context.date(),
                reading,
                limit,
                null,
                sharedDetails(found),
                List.of());
        return new CorrectedResult(row, context, selected, divisor, parts, trace);
    }

    private static LabResult.Details sharedDetails(List<CorrectedResult> found) {
        LabResult.Details shared = found.get(0).row().details();
        BadValueException.require(
                found.stream()
                        .map(part -> part.row().details().processingFactor())
                        .filter(Objects::nonNull)
                        .allMatch(factor ->
                                shared.processingFactor() != null && factor.compareTo(shared.processingFactor()) == 0),
                "its parts have different processing factors; give all of them the sum's");
        return new LabResult.Details(
                "", null, null, shared.basis(), shared.fat(), shared.moisture(), shared.processingFactor(), false);
    }

    private static @Nullable CorrectedResult only(
            Definitions.Summand defined, List<CorrectedResult> found, CorrectedResult first) {
        List<CorrectedResult> matching = found.stream()
                .filter(part -> Names.fold(part.context().analyteName()).equals(Names.fold(defined.analyte())))
                .toList();
        BadValueException.require(
                matching.size() < 2, Problem.quote(defined.analyte()) + " stands twice in this sample; keep one row");
        BadValueException.require(
                matching.stream()
                        .allMatch(part -> part.row().details().basis()
                                == first.row().details().basis()),
                "its parts are stated on different bases; state them on one");
        return matching.isEmpty() ? null : matching.get(0);
    }

    private static WeightedPart term(
            CorrectedResult part, BigDecimal factor, @Nullable Unit unit, BigDecimal unquantified) {
        Reading reading = part.row().reading();
        if (reading.value() == null) {
            BadValueException.require(
                    unquantified.signum() == 0,
                    Problem.quote(part.context().analyteName())
                            + " counts at a share of its reporting limit, which is not given; write it as in <0.01");
            return new WeightedPart(part, BigDecimal.ZERO, factor);
        }
        BigDecimal weight = requireNonNull(reading.unit()).convert(factor, requireNonNull(unit));
        return new WeightedPart(
                part,
                reading.value().multiply(weight).multiply(reading.kind().isBelow() ? unquantified : BigDecimal.ONE),
                weight);
    }

    /**
     * With nothing quantified, the sum lies below what its parts count as, and no lower than its least sensitive part.
     */
    private static Reading reading(List<WeightedPart> terms, @Nullable Unit unit) {
        List<Reading> readings =
                terms.stream().map(term -> term.part.row().reading()).toList();
        Set<Reading.ReadingKind> kinds = readings.stream().map(Reading::kind).collect(Collectors.toSet());
        BigDecimal total =
                Decimals.tidy(terms.stream().map(WeightedPart::value).reduce(BigDecimal.ZERO, BigDecimal::add));
        if (!kinds.stream().allMatch(Reading.ReadingKind::isBelow)) {
            return new Reading(
                    kinds.contains(Reading.ReadingKind.ABOVE)
                            ? Reading.ReadingKind.ABOVE
                            : Reading.ReadingKind.QUANTIFIED,
                    total,
                    unit);
        }
        BigDecimal bound = readings.stream().anyMatch(reading -> reading.value() == null)
                ? null
                : terms.stream()
                        .map(term -> requireNonNull(term.part.row().reading().value())
                                .multiply(term.weight))
                        .reduce(total, BigDecimal::max);
        return new Reading(
                kinds.contains(Reading.ReadingKind.TRACE) ? Reading.ReadingKind.TRACE : Reading.ReadingKind.BELOW,
                bound,
                unit);
    }

    /** A default U belongs to the residue as a whole. The laboratory's own is combined from the parts. */
    private SelectedUncertainty uncertainty(
            Definitions.Sum sum, List<WeightedPart> terms, Context context, Quantity level, CalculationTrace trace) {
        List<WeightedPart> quantified = terms.stream()
                .filter(term -> !term.part.row().reading().kind().isBelow())
                .toList();
        SelectedUncertainty fallback = uncertainties.byDefault(
                context, level, combine(quantified, SelectedUncertainty::own, sum.correlation()));
        SelectedUncertainty leading = quantified.stream()
                .map(term -> term.part.selected())
                .min(Comparator.comparing(SelectedUncertainty::source))
                .orElseThrow();
        if (leading.source() == UncertaintySource.DEFAULT || leading.source() == UncertaintySource.NONE) {
            trace.step(() -> fallback.describe(level.unit()));
            return fallback;
        }
        BigDecimal expanded = combine(quantified, SelectedUncertainty::expanded, sum.correlation());
        BigDecimal standard = combine(
                quantified,
                part -> Decimals.divide(part.expanded(), part.uncertainty().coverageFactor()),
                sum.correlation());
        BigDecimal k = standard.signum() == 0
                ? Uncertainty.USUAL_COVERAGE
                : Decimals.of(expanded.doubleValue() / standard.doubleValue());
        trace.step(() -> "the parts' U are combined with a correlation of "
                + sum.correlation().toPlainString());
        return new SelectedUncertainty(
                leading.source(),
                leading.origin(),
                Uncertainty.stated(new Quantity(expanded, level.unit()), k),
                expanded,
                combine(quantified, SelectedUncertainty::own, sum.correlation()),
                fallback.byDefault());
    }

    private static BigDecimal combine(
            List<WeightedPart> terms, Function<SelectedUncertainty, BigDecimal> size, BigDecimal correlation) {
        return Propagation.sum(
                terms.stream()
                        .map(term -> size.apply(term.part.selected()).multiply(term.weight))
                        .toList(),
                correlation);
    }
}
