package org.limen.engine.prepare.sums;

import static java.util.Objects.requireNonNull;
import static org.limen.engine.policy.EngineParameters.SUM_CHOICE;
import static org.limen.engine.policy.EngineParameters.SUM_TOLERANCE;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.limen.decision.ResultDecision;
import org.limen.domain.limits.Definitions;
import org.limen.domain.limits.Limit;
import org.limen.domain.limits.StatedLimit;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.text.Names;
import org.limen.engine.doubts.DoubtVariant;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.doubts.Topic;
import org.limen.engine.policy.ConditionalParameter.ParameterValue;
import org.limen.engine.policy.EngineParameters;
import org.limen.engine.policy.EngineParameters.SumChoice;
import org.limen.engine.prepare.measurement.CorrectedResult;
import org.limen.engine.prepare.sums.ComputedSum.WeightedResult;
import org.limen.facts.DoubtKind;
import org.limen.facts.Evidence.SumLinks;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;

/**
 * The sums in one sample: ties each part to its sum, computes those that are not reported, and checks those that are.
 */
public final class SampleSums {
    private final Definitions definitions;
    private final SumCalculator calculator;
    private final EngineParameters parameters;
    private final Interpretation interpretation;
    private final List<CorrectedResult> results;

    private final Map<String, List<CorrectedResult>> byKey = new HashMap<>();
    private final Map<Topic, ComputedSum> partsOfSum = new HashMap<>();
    private final Map<Topic, List<CorrectedResult>> sumsOfPart = new HashMap<>();
    private final Set<Topic> carryingTheSumsLimit = new HashSet<>();
    private final Map<CorrectedResult, CorrectedResult> replaced = new LinkedHashMap<>();

    /** Takes a sample's rows, in a list to which the computed sums are added. */
    public SampleSums(
            Definitions definitions,
            SumCalculator calculator,
            EngineParameters parameters,
            List<CorrectedResult> rows,
            Interpretation interpretation) {
        this.definitions = definitions;
        this.calculator = calculator;
        this.parameters = parameters;
        this.results = rows;
        this.interpretation = interpretation;
    }

    /**
     * Forms the sums, the inner ones first.
     * @param setAside the sample's rows that get no decision
     * @param failures is told of each sum that cannot be formed, and why
     */
    public void form(List<RowIdentity> setAside, BiConsumer<RowIdentity, Message> failures) {
        List<CorrectedResult> marked = new ArrayList<>(0);
        for (CorrectedResult row : results) {
            String key = definitions.keyOf(row.row().analyte());
            if (key != null) {
                byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
            }
            if (row.row().details().partOfSum() && !isDefinedPart(row)) {
                marked.add(row);
            }
        }
        for (Definitions.Sum sum :
                byKey.isEmpty() ? List.<Definitions.Sum>of() : definitions.holding(new TreeSet<>(byKey.keySet()))) {
            List<CorrectedResult> reported =
                    sum.isNamedAfterAPart() ? List.of() : byKey.getOrDefault(sum.key(), List.of());
            Map<String, List<CorrectedResult>> parts = partsInOrder(sum);
            if (parts.isEmpty() || (!sum.isNamedAfterAPart() && isAmong(sum, setAside))) {
                continue;
            }
            try {
                if (reported.isEmpty()) {
                    compute(sum, parts);
                } else {
                    check(largest(reported), sum, parts, true);
                }
            } catch (BadValueException e) {
                failures.accept(
                        SumCalculator.identity(
                                sum, parts.values().iterator().next().get(0), Map.of()),
                        e.reason());
            }
        }
        if (!marked.isEmpty() || (results.size() > 1 && results.stream().anyMatch(PartMatcher::isCalledASum))) {
            tieUndefinedParts(marked);
        }
        if (!replaced.isEmpty()) {
            results.replaceAll(result -> replaced.getOrDefault(result, result));
        }
    }

    /** Returns the rows, followed by the sums that were computed. */
    public List<CorrectedResult> results() {
        return results;
    }

    /** Tells whether a definition holds a result as a part. */
    public boolean isDefinedPart(CorrectedResult result) {
        String key = definitions.keyOf(result.row().analyte());
        // A sum that is named after one of its parts is not a part of itself.
        boolean isItsOwnName = !result.parts().isEmpty() && !sumsOfPart.containsKey(result.topic());
        return key != null && definitions.isPart(key) && !isItsOwnName;
    }

    /** Tells whether the limit in a part's row is meant for its sum. */
    public boolean carriesTheLimitOfItsSum(CorrectedResult result) {
        return !carryingTheSumsLimit.isEmpty() && carryingTheSumsLimit.contains(result.topic());
    }

    public List<CorrectedResult> sumsOf(CorrectedResult part) {
        return sumsOfPart.getOrDefault(part.topic(), List.of());
    }

    public SumLinks links(CorrectedResult result) {
        if (partsOfSum.isEmpty()) {
            return SumLinks.NONE;
        }
        ComputedSum sum = partsOfSum.get(result.topic());
        return new SumLinks(
                sum == null ? List.of() : sum.partsIn(result.level().unit()),
                result.parts().stream()
                        .filter(part -> part.line() == null)
                        .map(ResultDecision.Part::analyte)
                        .toList(),
                sumsOf(result).stream()
                        .map(whole -> whole.row().analyte().mainName())
                        .findFirst()
                        .orElse(""));
    }

    /** Raises a doubt where a part of a sum was not measured finely enough for the sum's limit. */
    public void requireFineParts(CorrectedResult result, Limit limit) {
        ComputedSum sum = partsOfSum.isEmpty() ? null : partsOfSum.get(result.topic());
        if (sum != null && limit instanceof Limit.Bounds bounds) {
            CoarseParts.doubt(result, leaves(sum), bounds).ifPresent(interpretation::barClearance);
        }
    }

    private Map<String, List<CorrectedResult>> partsInOrder(Definitions.Sum sum) {
        Map<String, List<CorrectedResult>> parts = new LinkedHashMap<>();
        sum.parts().stream()
                .map(Definitions.Summand::key)
                .filter(byKey::containsKey)
                .sorted(Comparator.comparingInt(key ->
                        requireNonNull(byKey.get(key)).get(0).row().identity().line()))
                .forEach(key -> parts.put(key, byKey.get(key)));
        return parts;
    }

    /** A sum whose own row could not be read is not computed in its place. */
    private static boolean isAmong(Definitions.Sum sum, List<RowIdentity> setAside) {
        return setAside.stream().anyMatch(row -> Names.fold(row.analyte()).equals(sum.key()));
    }

    private void compute(Definitions.Sum sum, Map<String, List<CorrectedResult>> rows) {
        Map<String, CorrectedResult> parts = new LinkedHashMap<>();
        rows.forEach((key, same) -> {
            require(
                    same.stream()
                            .allMatch(other -> other.row().repeats(same.get(0).row())),
                    "sums.rowRepeated",
                    same.get(0).row().analyte().name());
            parts.put(key, same.get(0));
        });
        List<CorrectedResult> all = rows.values().stream().flatMap(List::stream).toList();
        // A residue named after its parent compound has that row's limit, as has one whose parts all give the same.
        List<CorrectedResult> carriers = rows.getOrDefault(sum.key(), List.of());
        Limit repeated = all.get(0).row().limit().combined();
        if (carriers.stream().allMatch(row -> row.row().limit().equals(StatedLimit.NOTHING))
                && !(repeated instanceof Limit.Unknown)
                && !calculator.isListed(sum)
                && all.stream().allMatch(part -> part.row().limit().combined().agreesWith(repeated))) {
            carriers = all;
        }
        carriers.forEach(part -> carryingTheSumsLimit.add(part.topic()));
        ComputedSum computed = calculator.add(
                sum,
                parts,
                carriers.isEmpty() ? StatedLimit.NOTHING : carriers.get(0).row().limit(),
                interpretation);
        PartMatcher.misspeltParts(computed.total(), results).forEach(interpretation::barClearance);
        tie(computed.total(), computed, all);
        results.add(computed.total());
        if (!sum.isNamedAfterAPart()) {
            byKey.put(sum.key(), List.of(computed.total()));
        }
    }

    /** Of replicates, the largest sum is set against the largest of each part. */
    private void check(
            CorrectedResult reported, Definitions.Sum sum, Map<String, List<CorrectedResult>> rows, boolean defined) {
        Map<String, CorrectedResult> parts = new LinkedHashMap<>();
        rows.forEach((key, replicates) -> parts.put(key, largest(replicates)));
        ParameterValue<SumChoice> choice = parameters.entry(SUM_CHOICE, reported.context());
        ComputedSum computed;
        try {
            computed = calculator.add(sum, parts, StatedLimit.NOTHING, Interpretation.usual());
            ReportedSumCheck.requireComparable(reported, computed.total());
        } catch (BadValueException e) {
            if (choice.value() != SumChoice.REPORTED
                    && parts.values().stream()
                            .anyMatch(part -> part.amountFound().signum() > 0)) {
                interpretation.barClearance(RaisedDoubt.of(
                                DoubtKind.SUM_AGAINST_PARTS,
                                reported.topic(),
                                message("sums.cannotBeChecked", Message.of(e)))
                        .variant(DoubtVariant.INCOMPARABLE_PARTS));
            }
            rows.values()
                    .forEach(same -> same.forEach(part -> sumsOfPart
                            .computeIfAbsent(part.topic(), absent -> new ArrayList<>())
                            .add(reported)));
            return;
        }
        tie(reported, computed, rows.values().stream().flatMap(List::stream).toList());
        CorrectedResult total = computed.total();
        LabResult whole = ReportedSumCheck.withProcessingFactor(reported, total, interpretation);
        if (!whole.equals(reported.row())) {
            replaced.put(reported, reported.withRow(whole));
        }
        if (new ReportedSumCheck(parameters.value(SUM_TOLERANCE, reported.context()))
                        .contradicts(reported, leaves(computed), defined && isComplete(computed))
                && ReportedSumCheck.partsHold(reported, total, defined, choice, interpretation)) {
            CorrectedResult standIn = new CorrectedResult(
                    whole.withLevel(total.level()),
                    reported.context(),
                    total.selected(),
                    total.divisor(),
                    List.of(),
                    reported.trace());
            replaced.put(reported, standIn);
            byKey.computeIfPresent(
                    sum.key(),
                    (key, same) -> same.stream()
                            .map(row -> replaced.getOrDefault(row, row))
                            .toList());
        }
    }

    private void tieUndefinedParts(List<CorrectedResult> marked) {
        List<CorrectedResult> others = results.stream()
                .filter(row -> !row.row().details().partOfSum() && row.parts().isEmpty() && !isDefinedPart(row))
                .toList();
        PartMatcher.match(
                        marked,
                        others,
                        row -> definitions.keyOf(row.row().analyte()) == null,
                        calculator::hasALimit,
                        parameters)
                .forEach((reported, parts) -> {
                    Map<String, List<CorrectedResult>> rows = parts.stream()
                            .collect(Collectors.groupingBy(
                                    part -> part.row().analyte().id(), LinkedHashMap::new, Collectors.toList()));
                    List<Definitions.Summand> summands = rows.keySet().stream()
                            .map(name -> new Definitions.Summand(name, BigDecimal.ONE))
                            .toList();
                    check(
                            reported,
                            new Definitions.Sum(reported.row().analyte().name(), summands, BigDecimal.ONE),
                            rows,
                            false);
                });
        for (CorrectedResult part : marked) {
            if (part.level().isFound() && sumsOf(part).isEmpty()) {
                interpretation.barClearance(
                        RaisedDoubt.of(DoubtKind.PART_WITHOUT_SUM, part.topic(), message("sums.partWithoutSum")));
            }
        }
    }

    private void tie(CorrectedResult whole, ComputedSum sum, List<CorrectedResult> parts) {
        partsOfSum.put(whole.topic(), sum);
        parts.forEach(part -> sumsOfPart
                .computeIfAbsent(part.topic(), absent -> new ArrayList<>())
                .add(whole));
    }

    /** Returns the rows that a sum holds, through any sums that were computed on the way. */
    private List<WeightedResult> leaves(ComputedSum sum) {
        List<WeightedResult> leaves = new ArrayList<>();
        for (WeightedResult member : sum.members()) {
            inner(member)
                    .ifPresentOrElse(
                            inner -> leaves(inner)
                                    .forEach(leaf -> leaves.add(new WeightedResult(
                                            leaf.result(), leaf.factor().multiply(member.factor())))),
                            () -> leaves.add(member));
        }
        return leaves;
    }

    private boolean isComplete(ComputedSum sum) {
        return sum.isComplete()
                && sum.members().stream()
                        .map(this::inner)
                        .flatMap(Optional::stream)
                        .allMatch(this::isComplete);
    }

    private Optional<ComputedSum> inner(WeightedResult member) {
        return Optional.ofNullable(partsOfSum.get(member.result().topic()))
                .filter(sum -> !member.result().parts().isEmpty());
    }

    private static CorrectedResult largest(List<CorrectedResult> replicates) {
        return Collections.max(replicates, Comparator.comparing(CorrectedResult::amountFound));
    }
}
