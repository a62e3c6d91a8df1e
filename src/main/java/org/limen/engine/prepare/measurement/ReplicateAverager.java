package org.limen.engine.prepare.measurement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.limen.engine.policy.EngineParameters.REPLICATES;
import static org.limen.engine.policy.EngineParameters.SHARED_UNCERTAINTY;
import static org.limen.engine.policy.EngineParameters.UNQUANTIFIED;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.ReportedLevel;
import org.limen.domain.results.ReportedLevel.LevelKind;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.uncertainty.Propagation;
import org.limen.domain.uncertainty.Series;
import org.limen.domain.uncertainty.Uncertainty;
import org.limen.engine.doubts.DoubtVariant;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.doubts.Topic;
import org.limen.engine.policy.EngineParameters;
import org.limen.engine.prepare.measurement.Composition.ReplicateRole;
import org.limen.facts.Context;
import org.limen.facts.DoubtKind;
import org.limen.facts.UncertaintySource;
import org.limen.problem.Message;

/** Finds a sample's several determinations of one analyte, and puts their mean in their place if the pack says so. */
public final class ReplicateAverager {
    private final EngineParameters parameters;

    public ReplicateAverager(EngineParameters parameters) {
        this.parameters = parameters;
    }

    /**
     * Tells each row of its replicates, and adds the means that are to be judged.
     *
     * @param failures is told of each mean that cannot be formed, and why
     */
    public List<CorrectedResult> withReplicates(
            List<CorrectedResult> rows, Interpretation interpretation, BiConsumer<RowIdentity, Message> failures) {
        if (rows.size() < 2) {
            return rows;
        }
        Map<String, List<Integer>> byAnalyte = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            byAnalyte
                    .computeIfAbsent(rows.get(i).row().analyte().id(), absent -> new ArrayList<>(1))
                    .add(i);
        }
        if (byAnalyte.size() == rows.size()) {
            return rows;
        }
        List<CorrectedResult> all = new ArrayList<>(rows);
        for (List<Integer> positions : byAnalyte.values()) {
            if (positions.size() > 1) {
                combine(positions, all, interpretation, failures);
            }
        }
        return all;
    }

    private void combine(
            List<Integer> positions,
            List<CorrectedResult> all,
            Interpretation interpretation,
            BiConsumer<RowIdentity, Message> failures) {
        List<CorrectedResult> replicates = positions.stream().map(all::get).toList();
        CorrectedResult first = replicates.get(0);
        boolean wanted = parameters.value(REPLICATES, first.context()) == EngineParameters.ReplicateChoice.MEAN;
        if (!haveAMean(replicates) || areOfSeveralSamples(replicates, interpretation)) {
            return;
        }
        CorrectedResult mean = mean(replicates, wanted && countsBoundsInFull(replicates, interpretation));
        boolean averaged = wanted && replicates.stream().allMatch(other -> meetTheSameLimit(first, other));
        if (averaged) {
            all.add(mean);
        } else if (wanted) {
            failures.accept(
                    mean.row().identity(),
                    message("measurement.determinationsDiffer", first.row().analyte()));
        }
        BigDecimal value = mean.level().kind().isBelow()
                ? BigDecimal.ZERO
                : Decimals.divide(mean.level().quantity().value(), mean.divisor());
        for (int position : positions) {
            CorrectedResult one = all.get(position);
            ReplicateRole judged = position == positions.get(0) ? ReplicateRole.FIRST : ReplicateRole.LATER;
            all.set(
                    position,
                    one.composedAs(new Composition(
                            null,
                            positions.size(),
                            averaged ? ReplicateRole.AVERAGED : judged,
                            unitOf(first).convert(value, unitOf(one)))));
        }
    }

    /** A second column that may name the sample shows that they may be no replicates. */
    private static boolean areOfSeveralSamples(List<CorrectedResult> replicates, Interpretation interpretation) {
        List<String> names = replicates.stream()
                .map(one -> one.row().details().otherSample())
                .distinct()
                .toList();
        return names.size() > 1
                && interpretation.takesOther(RaisedDoubt.of(
                                DoubtKind.UNREAD_COLUMN,
                                Topic.ofSample(replicates.get(0).row().identity()),
                                message("measurement.severalSamples", names.get(0), names.get(1)))
                        .otherwise(message("measurement.severalSamples.otherwise"))
                        .variant(DoubtVariant.OF_A_REPLICATE)
                        .quietIf(true));
    }

    /** Results above the range have no mean, nor have those without a figure or on different footings. */
    private static boolean haveAMean(List<CorrectedResult> replicates) {
        LabResult.Details first = replicates.get(0).row().details();
        return replicates.stream()
                        .allMatch(one -> one.level().value() != null
                                && one.level().kind() != LevelKind.ABOVE
                                && one.row().details().basis() == first.basis()
                                && one.row().details().partOfSum() == first.partOfSum())
                && replicates.stream().allMatch(one -> unitOf(one).convertsTo(unitOf(replicates.get(0))));
    }

    private static boolean meetTheSameLimit(CorrectedResult first, CorrectedResult other) {
        LabResult.Details own = first.row().details();
        LabResult.Details its = other.row().details();
        return first.row().limit().combined().agreesWith(other.row().limit().combined())
                && Objects.equals(foodOf(first), foodOf(other))
                && (own.fat() == null) == (its.fat() == null)
                && (own.moisture() == null) == (its.moisture() == null)
                && Objects.compare(
                                own.processingFactor(),
                                its.processingFactor(),
                                Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()))
                        == 0;
    }

    /** Over one common divisor, neither the corrections for recovery nor the division by their number cost a digit. */
    private CorrectedResult mean(List<CorrectedResult> replicates, boolean boundsInFull) {
        CorrectedResult first = replicates.get(0);
        Unit unit = unitOf(first);
        BigDecimal count = BigDecimal.valueOf(replicates.size());
        Context context =
                Context.common(replicates.stream().map(CorrectedResult::context).toList());
        BigDecimal common = replicates.stream()
                .map(CorrectedResult::divisor)
                .distinct()
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
        Function<CorrectedResult, BigDecimal> weight = one -> unitOf(one).convert(common.divide(one.divisor()), unit);
        boolean allBelow =
                replicates.stream().allMatch(one -> one.level().kind().isBelow());
        BigDecimal share = allBelow || boundsInFull
                ? BigDecimal.ONE
                : parameters.value(UNQUANTIFIED, context).fraction();
        BigDecimal total = BigDecimal.ZERO;
        Composition.LowerAndUpper bounds = Composition.LowerAndUpper.ZERO;
        CalculationTrace trace = first.trace().fresh();
        for (CorrectedResult one : replicates) {
            BigDecimal figure = one.level().quantity().value().multiply(weight.apply(one));
            total = total.add(one.level().kind().isBelow() ? figure.multiply(share) : figure);
            bounds = bounds.plus(one.bounds(), unitOf(one).convert(BigDecimal.ONE, unit));
            one.trace().warnings().forEach(trace::warn);
        }
        trace.step(() -> message(
                "measurement.meanOfLines",
                replicates.stream()
                        .map(one -> String.valueOf(one.row().identity().line()))
                        .collect(joining(", "))));
        ReportedLevel reported =
                new ReportedLevel(allBelow ? kindOfBounds(replicates) : LevelKind.QUANTIFIED, total, unit);
        BigDecimal divisor = common.multiply(count);
        return new CorrectedResult(
                first.row()
                        .withDetails(first.row()
                                .details()
                                .withContents(
                                        meanContent(replicates, LabResult.Details::fat),
                                        meanContent(replicates, LabResult.Details::moisture)))
                        .withLevel(reported)
                        .withIdentity(first.row().identity().reportedAs(RowIdentity.MEAN_OF + count)),
                context,
                allBelow
                        ? SelectedUncertainty.NONE
                        : uncertainty(replicates, weight, context, reported.quantity(), divisor),
                divisor,
                List.of(),
                trace,
                new Composition(bounds.dividedBy(count), replicates.size(), ReplicateRole.MEAN, null));
    }

    /** Beside a determination that found something, a non-detect may well lie just under its reporting limit. */
    private static boolean countsBoundsInFull(List<CorrectedResult> replicates, Interpretation interpretation) {
        return replicates.stream()
                                .map(one -> one.level().kind().isBelow())
                                .distinct()
                                .count()
                        > 1
                && interpretation.takesOther(RaisedDoubt.of(
                                DoubtKind.COARSE_PART,
                                replicates.get(0).topic(),
                                message("measurement.oneUnquantified"))
                        .otherwise(message("measurement.oneUnquantified.otherwise"))
                        .variant(DoubtVariant.OF_A_REPLICATE)
                        .quietIf(true));
    }

    private static @Nullable Percent meanContent(
            List<CorrectedResult> replicates, Function<LabResult.Details, @Nullable Percent> content) {
        List<BigDecimal> given = replicates.stream()
                .map(one -> content.apply(one.row().details()))
                .filter(Objects::nonNull)
                .map(Percent::fraction)
                .toList();
        return given.isEmpty() ? null : new Percent(new Series(given).exactMean());
    }

    private static LevelKind kindOfBounds(List<CorrectedResult> replicates) {
        return replicates.stream().anyMatch(one -> one.level().isFound()) ? LevelKind.TRACE : LevelKind.BELOW;
    }

    /** The laboratory's U counts only if every quantified row has one; what the rows share does not average out. */
    private SelectedUncertainty uncertainty(
            List<CorrectedResult> replicates,
            Function<CorrectedResult, BigDecimal> weight,
            Context context,
            Quantity total,
            BigDecimal divisor) {
        List<CorrectedResult> quantified =
                replicates.stream().filter(one -> !one.level().kind().isBelow()).toList();
        SelectedUncertainty weakest = Collections.max(
                quantified.stream().map(CorrectedResult::selected).toList(),
                Comparator.comparing(SelectedUncertainty::source));
        if (weakest.source() == UncertaintySource.NONE) {
            return SelectedUncertainty.NONE;
        }
        BigDecimal shared = weakest.source() == UncertaintySource.DEFAULT
                ? BigDecimal.ONE
                : requireNonNullElse(
                        weakest.uncertainty().sharedVariance(),
                        parameters.value(SHARED_UNCERTAINTY, context).fraction());
        Function<Function<SelectedUncertainty, BigDecimal>, BigDecimal> combined = size -> Propagation.sum(
                quantified.stream()
                        .map(one -> size.apply(one.selected()).multiply(weight.apply(one)))
                        .toList(),
                shared);
        BigDecimal expanded = combined.apply(SelectedUncertainty::expanded);
        boolean staysRelative = weakest.relative() != null
                && total.value().multiply(weakest.relative()).compareTo(expanded) == 0;
        return new SelectedUncertainty(
                weakest.source(),
                weakest.origin(),
                staysRelative
                        ? weakest.uncertainty()
                        : Uncertainty.stated(
                                new Quantity(Decimals.divide(expanded, divisor), total.unit()),
                                weakest.uncertainty().coverageFactor()),
                expanded,
                combined.apply(SelectedUncertainty::own),
                combined.apply(SelectedUncertainty::byDefault));
    }

    private static String foodOf(CorrectedResult result) {
        return result.row().commodity() == null ? "" : result.row().commodity().id();
    }

    private static Unit unitOf(CorrectedResult result) {
        return requireNonNull(result.level().unit());
    }
}
