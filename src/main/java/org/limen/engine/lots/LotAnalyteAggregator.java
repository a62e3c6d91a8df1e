package org.limen.engine.lots;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.limen.engine.policy.EngineParameters.SHARED_UNCERTAINTY;
import static org.limen.engine.policy.EngineParameters.UNQUANTIFIED;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Interval;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.domain.results.SampleId;
import org.limen.domain.uncertainty.Propagation;
import org.limen.domain.uncertainty.Series;
import org.limen.domain.uncertainty.Uncertainty;
import org.limen.domain.vocabulary.Food;
import org.limen.engine.policy.EngineParameters;
import org.limen.engine.prepare.PreparedConsignment;
import org.limen.engine.prepare.PreparedResult;
import org.limen.engine.prepare.PreparedSample;
import org.limen.engine.prepare.limits.ResultLimits;
import org.limen.engine.prepare.measurement.IntervalForm;
import org.limen.engine.prepare.measurement.SelectedUncertainty;
import org.limen.facts.AboveReportingLimit;
import org.limen.facts.BelowReportingLimit;
import org.limen.facts.Comparison;
import org.limen.facts.Context;
import org.limen.facts.Evidence;
import org.limen.facts.Limited;
import org.limen.facts.LotAnalyte;
import org.limen.facts.LotItem;
import org.limen.facts.Outcome;
import org.limen.facts.Plan;
import org.limen.facts.Result;
import org.limen.facts.SamplingPlan;
import org.limen.facts.UncertaintySource;

/** One analyte's results across a lot, and the facts that they give together. */
public final class LotAnalyteAggregator {
    private final Unit unit;
    private final ResultLimits bounds;
    private final EngineParameters parameters;
    private final Map<SampleId, List<JudgedResult>> bySample = new LinkedHashMap<>();
    private final Map<SampleId, LotItem> items = new LinkedHashMap<>();

    private record JudgedResult(PreparedResult result, VerdictSummary verdict) {
        Limited fact() {
            return (Limited) result.fact();
        }
    }

    private record PoolKey(
            String analyte,
            String commodity,
            String dimension,
            @Nullable BigDecimal maximum,
            @Nullable BigDecimal minimum) {}

    private LotAnalyteAggregator(Unit unit, ResultLimits bounds, EngineParameters parameters) {
        this.unit = unit;
        this.bounds = bounds;
        this.parameters = parameters;
    }

    /**
     * Pools the results that have the same analyte and limits. A bound such as {@code <0.5} that settled nothing stays
     * out, so that it cannot count in a mean.
     */
    public static Collection<LotAnalyteAggregator> of(
            PreparedConsignment consignment,
            Function<PreparedResult, VerdictSummary> verdicts,
            EngineParameters parameters) {
        Map<PoolKey, LotAnalyteAggregator> pools = new LinkedHashMap<>();
        for (PreparedSample sample : consignment.samples()) {
            for (PreparedResult result : sample.results()) {
                VerdictSummary verdict = verdicts.apply(result);
                boolean settled = verdict.outcome() == Outcome.COMPLIANT || verdict.outcome() == Outcome.NON_COMPLIANT;
                ResultLimits bounds = result.bounds();
                if (bounds != null
                        && (result.fact() instanceof Comparison || (result.fact() instanceof Limited && settled))) {
                    Unit unit = requireNonNull(result.corrected().row().level().unit());
                    Food food = result.corrected().row().commodity();
                    PoolKey key = new PoolKey(
                            result.corrected().row().analyte().id(),
                            consignment.commoditiesApart() && food != null ? food.id() : "",
                            unit.dimension(),
                            absolute(bounds.maximum(), unit),
                            absolute(bounds.minimum(), unit));
                    pools.computeIfAbsent(key, absent -> new LotAnalyteAggregator(unit, bounds, parameters))
                            .bySample
                            .computeIfAbsent(sample.id(), absent -> new ArrayList<>())
                            .add(new JudgedResult(result, verdict));
                }
            }
        }
        return pools.values();
    }

    /**
     * Returns an item for each sample that could be judged, for a plan to count.
     *
     * @param judge puts the mean of a sample's replicates to the rules
     */
    public Collection<LotItem> items(Function<Comparison, VerdictSummary> judge) {
        bySample.forEach((sample, replicates) -> {
            if (replicates.stream().allMatch(replicate -> replicate.verdict.isJudged())) {
                VerdictSummary whole = together(replicates, judge);
                boolean stopped =
                        whole.stopped() || replicates.stream().anyMatch(replicate -> replicate.verdict.stopped());
                if (whole.isJudged()) {
                    items.put(sample, new LotItem(context(replicates), whole.outcome(), whole.situation(), stopped));
                }
            }
        });
        return items.values();
    }

    /**
     * Returns the analyte's fact. Replicates within a sample are averaged first, and count as one.
     *
     * @param conformity what the rules said of an item, if anything
     */
    public LotAnalyte fact(SamplingPlan plan, Function<LotItem, Optional<Boolean>> conformity) {
        List<List<JudgedResult>> samples = List.copyOf(bySample.values());
        Comparison mean = mean(samples);
        Series values = values(samples, mean.context());
        BigDecimal deviation = values.count() > 1 ? Decimals.of(values.deviation()) : BigDecimal.ZERO;
        BigDecimal known = plan.knownDeviation();
        int judged = (int) items.values().stream()
                .map(conformity)
                .filter(Optional::isPresent)
                .count();
        return new LotAnalyte(
                mean,
                new LotAnalyte.SampleCounts(
                        values.count(),
                        members()
                                .mapToInt(one -> one.isMeanOfReplicates()
                                        ? one.getDeterminations().intValue()
                                        : 1)
                                .sum(),
                        judged,
                        nonConforming(conformity).size(),
                        nonCompliant(plan).size(),
                        samples(LotAnalyteAggregator::isBeyond).size(),
                        samples(one -> one.fact() instanceof BelowReportingLimit)
                                .size(),
                        samples(one -> one.fact() instanceof AboveReportingLimit)
                                .size(),
                        new Series(perSample(
                                        samples, one -> one.fact().interval().value()))
                                .exactMean(),
                        deviation,
                        known == null
                                ? deviation
                                : requireNonNullElse(plan.unit(), unit).convert(known, unit)),
                plan);
    }

    /** Returns the non-compliant samples: under a plan by their items, and else by any one result. */
    public Set<SampleId> nonCompliant(SamplingPlan plan) {
        return plan.kind() == Plan.NONE
                ? samples(one -> one.verdict.outcome() == Outcome.NON_COMPLIANT)
                : withItem(item -> item.getOutcome() == Outcome.NON_COMPLIANT);
    }

    /** Returns the samples whose items do not conform. */
    public Set<SampleId> nonConforming(Function<LotItem, Optional<Boolean>> conformity) {
        return withItem(item -> !conformity.apply(item).orElse(true));
    }

    /** Returns the results in the pool. */
    public Stream<Result> members() {
        return bySample.values().stream().flatMap(List::stream).map(JudgedResult::fact);
    }

    /**
     * Bounds alone have no mean, nor have replicates of which one lies above the range; then the worst stands for all.
     */
    private VerdictSummary together(List<JudgedResult> replicates, Function<Comparison, VerdictSummary> judge) {
        boolean haveAMean = replicates.size() > 1
                && replicates.stream().anyMatch(one -> one.fact() instanceof Comparison)
                && replicates.stream().noneMatch(one -> one.fact() instanceof AboveReportingLimit);
        if (haveAMean) {
            return judge.apply(mean(List.of(replicates)));
        }
        return replicates.stream()
                .map(JudgedResult::verdict)
                .filter(one -> one.outcome() == Outcome.NON_COMPLIANT)
                .findFirst()
                .orElse(replicates.get(0).verdict);
    }

    /** The mean's U is that of a sum whose terms are correlated by the share of variance that they have in common. */
    private Comparison mean(List<List<JudgedResult>> samples) {
        List<JudgedResult> all = samples.stream().flatMap(List::stream).toList();
        Context context = context(all);
        BigDecimal assumed = parameters.value(SHARED_UNCERTAINTY, context).fraction();
        List<SelectedUncertainty> selected = all.stream()
                .filter(one -> !(one.fact() instanceof BelowReportingLimit))
                .map(one -> one.result.corrected().selected())
                .toList();
        BigDecimal shared = selected.stream()
                .map(each -> requireNonNullElse(each.uncertainty().sharedVariance(), assumed))
                .max(Comparator.naturalOrder())
                .orElse(assumed);
        Interval symmetric = Interval.of(
                        values(samples, context).sum(),
                        Propagation.sum(
                                perSample(samples, one -> one.fact().interval().uncertainty()), shared))
                .dividedBy(BigDecimal.valueOf(samples.size()));
        // Each sample's U is already taken where the pack wants it.
        Interval mean = new IntervalForm(IntervalForm.of(parameters, context).lognormal(), false)
                .apply(symmetric, null, BigDecimal.ZERO);
        SelectedUncertainty leading = selected.stream()
                .min(Comparator.comparing(SelectedUncertainty::source))
                .orElse(SelectedUncertainty.NONE);
        UncertaintySource weakestSource = selected.stream()
                .map(SelectedUncertainty::source)
                .max(Comparator.naturalOrder())
                .orElse(UncertaintySource.NONE);
        Uncertainty ofMean = new Uncertainty(
                new Quantity(mean.uncertainty(), unit),
                leading.uncertainty().coverageFactor(),
                leading.uncertainty().degreesOfFreedom(),
                shared);
        String source = all.get(0).fact().evidence().limitSource();
        return bounds.compare(
                context,
                limit -> new Evidence(
                        unit.symbol(),
                        "",
                        mean,
                        limit,
                        source,
                        mean.value().signum() > 0,
                        Evidence.SumLinks.NONE,
                        Evidence.Makeup.SINGLE,
                        ofMean),
                mean,
                new SelectedUncertainty(
                        weakestSource, leading.origin(), ofMean, mean.uncertainty(), BigDecimal.ZERO, BigDecimal.ZERO),
                UnaryOperator.identity());
    }

    private Series values(List<List<JudgedResult>> samples, Context context) {
        BigDecimal unquantified = parameters.value(UNQUANTIFIED, context).fraction();
        return new Series(perSample(
                samples,
                one -> one.fact() instanceof BelowReportingLimit
                        ? one.fact().interval().value().multiply(unquantified)
                        : one.fact().interval().value()));
    }

    private List<BigDecimal> perSample(List<List<JudgedResult>> samples, Function<JudgedResult, BigDecimal> figure) {
        return samples.stream()
                .map(replicates -> new Series(replicates.stream()
                                .map(one -> inPoolUnit(figure.apply(one), one))
                                .toList())
                        .exactMean())
                .toList();
    }

    private BigDecimal inPoolUnit(BigDecimal figure, JudgedResult of) {
        return requireNonNull(of.result.corrected().row().level().unit()).convert(figure, unit);
    }

    private Set<SampleId> samples(Predicate<JudgedResult> test) {
        return bySample.entrySet().stream()
                .filter(sample -> sample.getValue().stream().anyMatch(test))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private Set<SampleId> withItem(Predicate<LotItem> test) {
        return items.entrySet().stream()
                .filter(item -> test.test(item.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private static Context context(List<JudgedResult> results) {
        return Context.common(results.stream().map(one -> one.fact().context()).toList());
    }

    private static boolean isBeyond(JudgedResult one) {
        return one.fact() instanceof Comparison result
                ? result.getMargin()
                                .add(result.uncertaintyTimes(BigDecimal.ONE))
                                .signum()
                        < 0
                : one.fact() instanceof AboveReportingLimit above
                        && above.getLower().compareTo(above.getLimit()) >= 0;
    }

    private static @Nullable BigDecimal absolute(@Nullable BigDecimal limit, Unit unit) {
        return limit == null ? null : limit.scaleByPowerOfTen(unit.exponent()).stripTrailingZeros();
    }
}
