package org.limen.engine.lots;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.limen.engine.prepare.PreparedResult;
import org.limen.engine.prepare.ResultLimits;
import org.limen.engine.prepare.SelectedUncertainty;
import org.limen.facts.AboveReportingLimit;
import org.limen.facts.BelowReportingLimit;
import org.limen.facts.Comparison;
import org.limen.facts.Context;
import org.limen.facts.Evidence;
import org.limen.facts.Limited;
import org.limen.facts.LotAnalyte;
import org.limen.facts.Outcome;
import org.limen.facts.Result;
import org.limen.facts.SamplingPlan;
import org.limen.policy.EngineParameters;
import org.limen.quantity.Decimals;
import org.limen.quantity.Interval;
import org.limen.quantity.Quantity;
import org.limen.quantity.Unit;
import org.limen.results.SampleId;
import org.limen.uncertainty.Propagation;
import org.limen.uncertainty.Series;
import org.limen.uncertainty.Uncertainty;

/** One analyte's results across a lot, and the facts that they give together. */
public final class LotAnalyteAggregator {

    private final Unit unit;
    private final ResultLimits bounds;
    private final Map<SampleId, List<JudgedResult>> bySample = new LinkedHashMap<>();

    private record JudgedResult(PreparedResult result, Outcome outcome) {}

    private LotAnalyteAggregator(Unit unit, ResultLimits bounds) {
        this.unit = unit;
        this.bounds = bounds;
    }

    /**
     * Pools the results that have the same analyte and limits. A bound such as {@code <0.5} that settled nothing stays
     * out, so that it cannot count as a conforming item.
     */
    public static Collection<LotAnalyteAggregator> of(
            List<PreparedResult> results, Function<PreparedResult, Outcome> verdicts) {
        Map<List<Object>, LotAnalyteAggregator> pools = new LinkedHashMap<>();
        for (PreparedResult result : results) {
            Outcome outcome = verdicts.apply(result);
            boolean settled = outcome == Outcome.COMPLIANT || outcome == Outcome.NON_COMPLIANT;
            ResultLimits bounds = result.bounds();
            if (bounds != null
                    && (result.fact() instanceof Comparison || (result.fact() instanceof Limited && settled))) {
                Unit unit = requireNonNull(result.corrected().row().reading().unit());
                ResultLimits absolute = bounds.convert(
                        bound -> bound.scaleByPowerOfTen(unit.exponent()).stripTrailingZeros());
                pools.computeIfAbsent(
                                List.of(result.fact().getAnalyte(), unit.perVolume(), absolute),
                                key -> new LotAnalyteAggregator(unit, bounds))
                        .bySample
                        .computeIfAbsent(result.identity().sample(), key -> new ArrayList<>())
                        .add(new JudgedResult(result, outcome));
            }
        }
        return pools.values();
    }

    /** Returns the pool's fact. Replicates within a sample are averaged first, and count as one item. */
    public LotAnalyte fact(EngineParameters settings, SamplingPlan plan) {
        List<JudgedResult> items =
                bySample.values().stream().flatMap(List::stream).toList();
        Context context = Context.common(
                items.stream().map(item -> item.result.fact().context()).toList());
        BigDecimal unquantified = settings.unquantified().at(context).value().fraction();
        Series values = new Series(perSample(item -> item.result.fact() instanceof BelowReportingLimit
                ? interval(item).value().multiply(unquantified)
                : interval(item).value()));
        BigDecimal count = BigDecimal.valueOf(values.count());

        // The mean's U is that of a sum whose terms are correlated by the share of variance that they have in common.
        BigDecimal assumed = settings.sharedUncertainty().at(context).value().fraction();
        List<SelectedUncertainty> selected = items.stream()
                .filter(item -> !(item.result.fact() instanceof BelowReportingLimit))
                .map(item -> item.result.corrected().selected())
                .toList();
        BigDecimal shared = selected.stream()
                .map(each -> Objects.requireNonNullElse(each.uncertainty().sharedVariance(), assumed))
                .max(Comparator.naturalOrder())
                .orElse(assumed);
        Interval mean = Interval.of(
                        values.sum(),
                        Propagation.sum(perSample(item -> interval(item).uncertainty()), shared))
                .dividedBy(count);

        SelectedUncertainty leading = selected.isEmpty() ? SelectedUncertainty.NONE : selected.get(0);
        SelectedUncertainty ofMean = new SelectedUncertainty(
                leading.source(),
                leading.origin(),
                new Uncertainty(
                        new Quantity(mean.uncertainty(), unit),
                        leading.uncertainty().coverageFactor(),
                        leading.uncertainty().degreesOfFreedom(),
                        shared),
                mean.uncertainty(),
                BigDecimal.ZERO,
                BigDecimal.ZERO);
        String source = items.get(0).result.fact().evidence().limitSource();
        Comparison comparison = bounds.compare(
                context,
                limit -> new Evidence(
                        unit.symbol(), "", mean, limit, source, mean.value().signum() > 0, List.of()),
                mean,
                ofMean,
                UnaryOperator.identity());

        BigDecimal deviation = values.count() > 1 ? Decimals.of(values.deviation()) : BigDecimal.ZERO;
        BigDecimal known = plan.knownDeviation();
        return new LotAnalyte(
                comparison,
                new LotAnalyte.SampleCounts(
                        values.count(),
                        samples(item -> item.outcome == Outcome.NON_COMPLIANT),
                        samples(LotAnalyteAggregator::isBeyond),
                        samples(item -> item.result.fact() instanceof BelowReportingLimit),
                        samples(item -> item.result.fact() instanceof AboveReportingLimit),
                        deviation,
                        known == null
                                ? deviation
                                : Objects.requireNonNullElse(plan.unit(), unit).convert(known, unit)),
                plan);
    }

    /** Returns the results in the pool. */
    public Stream<Result> members() {
        return bySample.values().stream().flatMap(List::stream).map(item -> item.result.fact());
    }

    private static boolean isBeyond(JudgedResult item) {
        return item.result.fact() instanceof Comparison result
                ? result.getMargin().add(result.getUncertainty()).signum() < 0
                : item.result.fact() instanceof AboveReportingLimit above
                        && above.getLower().compareTo(above.getLimit()) >= 0;
    }

    private static Interval interval(JudgedResult item) {
        return ((Limited) item.result.fact()).interval();
    }

    private List<BigDecimal> perSample(Function<JudgedResult, BigDecimal> figure) {
        return bySample.values().stream()
                .map(replicates -> new Series(replicates.stream()
                                .map(item -> requireNonNull(item.result
                                                .corrected()
                                                .row()
                                                .reading()
                                                .unit())
                                        .convert(figure.apply(item), unit))
                                .toList())
                        .exactMean())
                .toList();
    }

    private int samples(Predicate<JudgedResult> test) {
        return (int) bySample.values().stream()
                .filter(replicates -> replicates.stream().anyMatch(test))
                .count();
    }
}
