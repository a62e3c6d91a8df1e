package org.limen.engine.prepare.sums;

import static java.util.Objects.requireNonNull;
import static org.limen.engine.policy.EngineParameters.UNQUANTIFIED;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limen.decision.ResultDecision;
import org.limen.domain.limits.Basis;
import org.limen.domain.limits.Definitions;
import org.limen.domain.limits.Limit;
import org.limen.domain.limits.StatedLimit;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.ReportedLevel;
import org.limen.domain.results.ReportedLevel.LevelKind;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.uncertainty.Propagation;
import org.limen.domain.uncertainty.Uncertainty;
import org.limen.domain.vocabulary.Substance;
import org.limen.domain.vocabulary.Vocabulary;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.doubts.Topic;
import org.limen.engine.policy.EngineParameters;
import org.limen.engine.prepare.measurement.CalculationTrace;
import org.limen.engine.prepare.measurement.Composition;
import org.limen.engine.prepare.measurement.CorrectedResult;
import org.limen.engine.prepare.measurement.SelectedUncertainty;
import org.limen.engine.prepare.measurement.UncertaintySelector;
import org.limen.engine.prepare.sums.ComputedSum.WeightedResult;
import org.limen.facts.Context;
import org.limen.facts.DoubtKind;
import org.limen.facts.SumPart;
import org.limen.facts.UncertaintySource;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;

/** Adds the parts of a residue definition into one result (CXG 59-2006, 3.1). */
public final class SumCalculator {
    private final EngineParameters parameters;
    private final UncertaintySelector uncertainties;
    private final Vocabulary vocabulary;

    /** A part, its share of the sum, and what brings its figures over the sum's common divisor and unit. */
    private record WeightedPart(CorrectedResult part, BigDecimal value, BigDecimal weight) {}

    public SumCalculator(EngineParameters parameters, UncertaintySelector uncertainties, Vocabulary vocabulary) {
        this.parameters = parameters;
        this.uncertainties = uncertainties;
        this.vocabulary = vocabulary;
    }

    /** Tells whether the table of limits knows a sum. */
    boolean isListed(Definitions.Sum sum) {
        return vocabulary.analytes().knows(sum.name());
    }

    /** Tells whether a reported sum has a limit in its row, or is known to the table. */
    boolean hasALimit(CorrectedResult sum) {
        return sum.row().limit().maximum() instanceof Limit.Bounds
                || vocabulary.analytes().knows(sum.row().analyte().key());
    }

    /** Returns what stands for a sum's row: the sum's name on the line of its first part. */
    static RowIdentity identity(Definitions.Sum sum, CorrectedResult first, Map<String, String> columns) {
        RowIdentity row = first.row().identity();
        Map<String, String> carried = new LinkedHashMap<>(columns);
        carried.keySet().retainAll(row.columns().keySet());
        return new RowIdentity(
                row.line(),
                row.lot(),
                row.sample(),
                sum.name(),
                first.context().commodityName(),
                "",
                carried,
                Map.of());
    }

    /**
     * Returns the sum of the parts that a sample has.
     *
     * @param found the results by the keys of their parts, in the order of their rows
     * @param limit the limit that the parts' rows give for the sum, if they do
     * @throws BadValueException if the parts cannot be added
     */
    ComputedSum add(
            Definitions.Sum sum, Map<String, CorrectedResult> found, StatedLimit limit, Interpretation interpretation) {
        List<CorrectedResult> results = List.copyOf(found.values());
        CorrectedResult first = results.get(0);
        Substance analyte = vocabulary.substance(sum.name());
        Context common =
                Context.common(results.stream().map(CorrectedResult::context).toList());
        Context context = new Context(
                common.sample(),
                common.lot(),
                analyte,
                first.context().commodity(),
                common.date(),
                common.reported(),
                common.columns(),
                common.run(),
                Set.of());
        Unit unit = firstGiven(results, part -> part.level().unit());
        // Over one common divisor, the parts' corrections for recovery cost no digit.
        BigDecimal divisor =
                results.stream().map(CorrectedResult::divisor).distinct().reduce(BigDecimal.ONE, BigDecimal::multiply);
        BigDecimal unquantified = parameters.value(UNQUANTIFIED, context).fraction();
        CalculationTrace trace = first.trace().fresh();

        List<WeightedPart> terms = new ArrayList<>();
        List<WeightedResult> members = new ArrayList<>();
        List<ResultDecision.Part> listed = new ArrayList<>();
        List<SumPart> parts = new ArrayList<>();
        for (Definitions.Summand defined : sum.parts()) {
            CorrectedResult part = found.get(defined.key());
            if (part == null) {
                listed.add(new ResultDecision.Part(defined.analyte(), defined.factor(), null, null));
                parts.add(new SumPart(
                        context.about(vocabulary.substance(defined.analyte())), defined.factor(), null, false, null));
                continue;
            }
            WeightedPart term =
                    term(part, defined.factor().multiply(divisor.divide(part.divisor())), unit, unquantified);
            BigDecimal contribution = Decimals.tidy(Decimals.divide(term.value, divisor));
            terms.add(term);
            members.add(new WeightedResult(part, defined.factor()));
            listed.add(new ResultDecision.Part(
                    defined.analyte(), defined.factor(), part.row().identity().line(), contribution));
            parts.add(new SumPart(
                    part.context(),
                    defined.factor(),
                    contribution,
                    part.level().isFound(),
                    part.level().unit()));
            part.trace().warnings().forEach(trace::warn);
            trace.step(() -> message(
                    "sums.partAdds",
                    (defined.analyte() + " " + part.row().identity().reported()).strip(),
                    defined.factor().toPlainString(),
                    Decimals.display(contribution)));
        }

        ReportedLevel reported = level(terms, unit);
        LabResult row = new LabResult(
                identity(sum, first, context.columns()),
                analyte,
                context.commodity(),
                context.date(),
                reported,
                limit,
                null,
                sharedDetails(results),
                List.of(),
                List.of());
        SelectedUncertainty selected = reported.kind().isBelow() || lacksUncertainty(terms, row, interpretation)
                ? SelectedUncertainty.NONE
                : uncertainty(sum, terms, context, reported.quantity(), trace);
        return new ComputedSum(
                new CorrectedResult(row, context, selected, divisor, listed, trace, composition(members, unit)),
                members,
                parts);
    }

    /** A sum has been determined as often as the least determined of the parts that were found. */
    private static Composition composition(List<WeightedResult> members, @Nullable Unit unit) {
        Composition.LowerAndUpper bounds = Composition.LowerAndUpper.ZERO;
        for (WeightedResult member : members) {
            Unit own = member.result().level().unit();
            if (own != null && unit != null) {
                bounds = bounds.plus(member.result().bounds(), own.convert(member.factor(), unit));
            }
        }
        int determinations = members.stream()
                .map(WeightedResult::result)
                .filter(part -> part.level().isFound())
                .mapToInt(part -> part.composition().role() == Composition.ReplicateRole.MEAN
                                || !part.parts().isEmpty()
                        ? part.composition().determinations()
                        : 1)
                .min()
                .orElse(1);
        return new Composition(bounds, determinations, Composition.ReplicateRole.FIRST, null);
    }

    /** What is typed on any part's row holds for the sum. */
    private static LabResult.Details sharedDetails(List<CorrectedResult> parts) {
        List<LabResult.Details> all =
                parts.stream().map(part -> part.row().details()).toList();
        Basis basis = all.get(0).basis();
        require(all.stream().allMatch(details -> details.basis() == basis), "sums.basesDiffer");
        BigDecimal factor = agreed(
                all, LabResult.Details::processingFactor, Function.identity(), message("sums.processingFactors"));
        Percent fat = agreed(all, LabResult.Details::fat, Percent::fraction, message("prepare.fatContents"));
        Percent moisture =
                agreed(all, LabResult.Details::moisture, Percent::fraction, message("prepare.moistureContents"));
        return new LabResult.Details("", null, null, basis, fat, moisture, factor, false, null, "");
    }

    private static <T> @Nullable T agreed(
            List<LabResult.Details> all,
            Function<LabResult.Details, @Nullable T> cell,
            Function<T, BigDecimal> size,
            Message what) {
        require(
                all.stream()
                                .map(cell)
                                .filter(Objects::nonNull)
                                .map(size)
                                .map(BigDecimal::stripTrailingZeros)
                                .distinct()
                                .count()
                        < 2,
                "sums.partsDiffer",
                what);
        return firstGiven(all, cell);
    }

    private static <S, T> @Nullable T firstGiven(List<S> all, Function<S, @Nullable T> cell) {
        return all.stream().map(cell).filter(Objects::nonNull).findFirst().orElse(null);
    }

    /** A U made of some of the parts would be too small, so the sum may have to be judged as having none. */
    private static boolean lacksUncertainty(List<WeightedPart> terms, LabResult sum, Interpretation interpretation) {
        List<String> without = terms.stream()
                .map(WeightedPart::part)
                .filter(part -> !part.level().kind().isBelow() && part.level().isFound())
                .filter(part -> part.selected().source() == UncertaintySource.NONE)
                .map(part -> part.row().analyte().name())
                .toList();
        boolean anyHasOne = terms.stream().anyMatch(term -> term.part.selected().source() != UncertaintySource.NONE);
        return !without.isEmpty()
                && anyHasOne
                && interpretation.takesOther(RaisedDoubt.of(
                                DoubtKind.PART_WITHOUT_UNCERTAINTY,
                                Topic.ofResult(sum.identity()),
                                message("sums.partsWithoutUncertainty", Message.joined("text.and", without)))
                        .otherwise(message("sums.partsWithoutUncertainty.otherwise")));
    }

    private static WeightedPart term(
            CorrectedResult part, BigDecimal factor, @Nullable Unit unit, BigDecimal unquantified) {
        ReportedLevel reported = part.level();
        if (reported.value() == null) {
            require(
                    unquantified.signum() == 0,
                    "sums.reportingLimitMissing",
                    part.context().analyteName());
            return new WeightedPart(part, BigDecimal.ZERO, factor);
        }
        BigDecimal weight = requireNonNull(reported.unit()).convert(factor, requireNonNull(unit));
        return new WeightedPart(
                part,
                reported.value().multiply(weight).multiply(reported.kind().isBelow() ? unquantified : BigDecimal.ONE),
                weight);
    }

    /**
     * With nothing quantified, the sum lies below what its parts count as, and no lower than its least sensitive part.
     */
    private static ReportedLevel level(List<WeightedPart> terms, @Nullable Unit unit) {
        List<ReportedLevel> levels =
                terms.stream().map(term -> term.part.level()).toList();
        Set<LevelKind> kinds = levels.stream().map(ReportedLevel::kind).collect(Collectors.toSet());
        BigDecimal total =
                Decimals.tidy(terms.stream().map(WeightedPart::value).reduce(BigDecimal.ZERO, BigDecimal::add));
        if (!kinds.stream().allMatch(LevelKind::isBelow)) {
            return new ReportedLevel(
                    kinds.contains(LevelKind.ABOVE) ? LevelKind.ABOVE : LevelKind.QUANTIFIED, total, unit);
        }
        BigDecimal bound = levels.stream().anyMatch(reported -> reported.value() == null)
                ? null
                : terms.stream()
                        .map(term -> requireNonNull(term.part.level().value()).multiply(term.weight))
                        .reduce(total, BigDecimal::max);
        return new ReportedLevel(kinds.contains(LevelKind.TRACE) ? LevelKind.TRACE : LevelKind.BELOW, bound, unit);
    }

    /** A default U belongs to the residue as a whole. The laboratory's own is combined from the parts. */
    private SelectedUncertainty uncertainty(
            Definitions.Sum sum, List<WeightedPart> terms, Context context, Quantity level, CalculationTrace trace) {
        List<WeightedPart> quantified = terms.stream()
                .filter(term -> !term.part.level().kind().isBelow())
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
        trace.step(() -> message("sums.correlation", sum.correlation().toPlainString()));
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
