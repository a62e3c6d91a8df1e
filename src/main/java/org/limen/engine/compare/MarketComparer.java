package org.limen.engine.compare;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Citation;
import org.limen.decision.Consignment;
import org.limen.decision.DoubtReport;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.results.SubmittedGroup;
import org.limen.engine.evaluation.Decider;
import org.limen.engine.grouping.RowGroup;
import org.limen.engine.grouping.RowGroups;
import org.limen.engine.policy.Pack;
import org.limen.engine.run.ParallelWorkers;
import org.limen.engine.run.Run;
import org.limen.input.results.ResultTable;
import org.limen.problem.ProblemException;

/** Decides each group under several packs, and notes where they differ. */
public final class MarketComparer {

    private final ResultTable table;
    private final List<Decider> deciders;
    private final List<Pack> packs;
    private final List<MarketComparison.ComparedMarket> markets;

    /** Takes one run for each pack, all on the same results. */
    public MarketComparer(List<Run> runs, List<MarketComparison.ComparedMarket> markets) {
        this.markets = markets;
        this.table = runs.get(0).table();
        this.deciders = runs.stream().map(Run::decider).toList();
        this.packs = deciders.stream().map(decider -> decider.policy().pack()).toList();
    }

    /** Decides everything; the lists of the answer may be added to. */
    public MarketComparison compare() {
        try {
            return RowGroups.attempt(table, groups -> {
                MarketComparison all = empty();
                new ParallelWorkers(deciders.stream().map(Decider::policy).toList()).run(groups, chunk -> {
                    MarketComparison part = empty();
                    chunk.forEach(group -> compare(group, part));
                    return () -> {
                        all.samples().addAll(part.samples());
                        all.lots().addAll(part.lots());
                        all.changes().addAll(part.changes());
                        all.problems().addAll(part.problems());
                        if (all.samples().size() + all.changes().size() > Run.MOST_IN_MEMORY) {
                            throw new ProblemException(
                                    table.file(),
                                    0,
                                    "there are too many samples and changes for one comparison; split the file");
                        }
                    };
                });
                return all;
            });
        } catch (IOException e) {
            throw ProblemException.of(table.file(), e);
        }
    }

    private MarketComparison empty() {
        return new MarketComparison(
                deciders.stream().map(Decider::stamp).toList(),
                markets,
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    private void compare(RowGroup group, MarketComparison into) {
        SubmittedGroup rows = group.read();
        List<List<Consignment>> byPack =
                deciders.stream().map(decider -> decider.decide(rows)).toList();
        for (int i = 0; i < byPack.get(0).size(); i++) {
            int position = i;
            compare(each(pack -> byPack.get(pack).get(position)), into);
        }
    }

    private void compare(List<Consignment> decided, MarketComparison into) {
        for (int i = 0; i < decided.get(0).samples().size(); i++) {
            int position = i;
            List<SampleDecision> sample = decided.stream()
                    .map(consignment -> consignment.samples().get(position))
                    .toList();
            into.samples()
                    .add(new MarketComparison.ComparedSubject(
                            sample.get(0).sample(),
                            sample.get(0).lot(),
                            each(p -> standing(
                                    p,
                                    sample.get(p).action(),
                                    sample.get(p).cleared(),
                                    List.of(sample.get(p)),
                                    new Consignment(null, List.of(sample.get(p))).doubts()))));
            sample.stream().flatMap(one -> one.problems().stream()).distinct().forEach(into.problems()::add);
            changes(sample, into.changes());
        }
        if (decided.get(0).lot() != null) {
            into.lots()
                    .add(new MarketComparison.ComparedSubject(
                            null,
                            decided.get(0).name(),
                            each(p -> standing(
                                    p,
                                    decided.get(p).action(),
                                    decided.get(p).cleared(),
                                    decided.get(p).samples(),
                                    requireNonNull(decided.get(p).lot()).doubts()))));
        }
    }

    private MarketComparison.MarketStanding standing(
            int pack, String action, boolean cleared, List<SampleDecision> samples, List<DoubtReport> doubts) {
        List<String> closedBy = cleared
                ? List.of()
                : samples.stream()
                        .filter(sample -> !sample.cleared())
                        .flatMap(sample -> Stream.of(
                                        sample.results().stream()
                                                .filter(result -> !result.cleared())
                                                .map(ResultDecision::analyte),
                                        sample.undecided().stream().map(row -> "line " + row.line() + " not decided"),
                                        sample.statements().stream())
                                .flatMap(Function.identity()))
                        .distinct()
                        .toList();
        return new MarketComparison.MarketStanding(packs.get(pack).name(), action, cleared, closedBy, doubts);
    }

    private void changes(List<SampleDecision> sample, List<MarketComparison.Change> into) {
        Map<List<Object>, Map<Integer, ResultDecision>> byRow = new LinkedHashMap<>();
        for (int p = 0; p < sample.size(); p++) {
            for (ResultDecision result : sample.get(p).results()) {
                byRow.computeIfAbsent(
                                List.of(result.line(), result.analyte(), result.reported()), key -> new TreeMap<>())
                        .put(p, result);
            }
        }
        for (Map<Integer, ResultDecision> results : byRow.values()) {
            List<MarketComparison.PackAnswer> answers = each(p -> answer(p, results.get(0), results.get(p)));
            if (answers.stream().anyMatch(MarketComparison.PackAnswer::changed)) {
                ResultDecision any = results.values().iterator().next();
                into.add(new MarketComparison.Change(
                        sample.get(0).sample(), any.line(), any.analyte(), any.reported(), answers));
            }
        }
    }

    private MarketComparison.PackAnswer answer(
            int pack, @Nullable ResultDecision base, @Nullable ResultDecision result) {
        String name = packs.get(pack).name();
        if (result == null) {
            return new MarketComparison.PackAnswer(name, null, null, null, base != null, List.of("not decided"));
        }
        boolean changed = base == null
                || base.verdict() != result.verdict()
                || base.cleared() != result.cleared()
                || otherAction(pack, base, result);
        return new MarketComparison.PackAnswer(
                name,
                result.situation(),
                result.verdict(),
                result.action(),
                changed,
                changed && base != null ? because(pack, base, result) : List.of());
    }

    /** Two packs' own words for the same thing, such as accept and certify, are no change. */
    private boolean otherAction(int pack, ResultDecision base, ResultDecision result) {
        List<@Nullable String> both = Arrays.asList(base.action(), result.action());
        return !Objects.equals(base.action(), result.action())
                && (packs.get(0).actions().names().containsAll(both)
                        || packs.get(pack).actions().names().containsAll(both));
    }

    private List<String> because(int pack, ResultDecision base, ResultDecision result) {
        List<String> reasons = new ArrayList<>();
        differs("limit", ResultDecision::limit, base, result).ifPresent(reasons::add);
        differs("x", ResultDecision::value, base, result).ifPresent(reasons::add);
        differs("U", ResultDecision::expandedUncertainty, base, result).ifPresent(reasons::add);
        for (Citation rule : result.rules()) {
            if (!base.rules().contains(rule)
                    || !packs.get(0)
                            .rules()
                            .named(rule.name())
                            .text()
                            .equals(packs.get(pack).rules().named(rule.name()).text())) {
                reasons.add("rule \"" + rule.name() + "\"");
            }
        }
        return reasons;
    }

    private static Optional<String> differs(
            String name,
            Function<ResultDecision, @Nullable BigDecimal> figure,
            ResultDecision base,
            ResultDecision result) {
        BigDecimal before = figure.apply(base);
        BigDecimal after = figure.apply(result);
        return Comparator.nullsFirst(BigDecimal::compareTo).compare(before, after) == 0
                ? Optional.empty()
                : Optional.of(name + " " + shown(after) + " instead of " + shown(before));
    }

    private static String shown(@Nullable BigDecimal figure) {
        return figure == null ? "none" : Decimals.display(figure);
    }

    private <T> List<T> each(IntFunction<T> underPack) {
        return IntStream.range(0, packs.size()).mapToObj(underPack).toList();
    }
}
