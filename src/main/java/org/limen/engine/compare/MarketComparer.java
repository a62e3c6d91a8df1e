package org.limen.engine.compare;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Citation;
import org.limen.decision.Consignment;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.results.SubmittedGroup;
import org.limen.engine.compare.MarketComparison.Change;
import org.limen.engine.compare.MarketComparison.ComparedMarket;
import org.limen.engine.compare.MarketComparison.ComparedSubject;
import org.limen.engine.compare.MarketComparison.MarketDecision;
import org.limen.engine.compare.MarketComparison.PackAnswer;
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
    private final List<MarketRun> sides;

    /** One market's run. */
    public record MarketRun(ComparedMarket market, Run run) {

        private Pack pack() {
            return run.decider().policy().pack();
        }
    }

    /** A lot, or a sample of a lot or of none. */
    private record LotOrSample(
            @Nullable String lot, @Nullable String sample) {}

    private record ResultRow(int line, String analyte, String reported) {}

    /** Takes the runs, all on the same results. The first is the one against which changes are told. */
    public MarketComparer(List<MarketRun> sides) {
        this.sides = sides;
        this.table = sides.get(0).run.table();
    }

    /** Decides everything; the lists of the answer may be added to. */
    public MarketComparison compare() {
        try {
            return RowGroups.attempt(table, groups -> {
                MarketComparison all = empty();
                new ParallelWorkers(sides.stream()
                                .map(side -> side.run.decider().policy())
                                .toList())
                        .run(groups, chunk -> {
                            MarketComparison part = empty();
                            chunk.forEach(group -> compare(group, part));
                            return () -> {
                                all.samples().addAll(part.samples());
                                all.lots().addAll(part.lots());
                                all.changes().addAll(part.changes());
                                all.problems().addAll(part.problems());
                                if (all.samples().size() + all.changes().size() > Run.MOST_IN_MEMORY) {
                                    throw new ProblemException(table.file(), 0, message("job.tooManyChanges"));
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
                sides.stream().map(side -> side.market.policy()).toList(),
                sides.stream().map(MarketRun::market).toList(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    private void compare(RowGroup group, MarketComparison into) {
        SubmittedGroup rows = group.read();
        Map<LotOrSample, Map<MarketRun, Consignment>> bySubject = new LinkedHashMap<>();
        for (MarketRun side : sides) {
            BiConsumer<LotOrSample, Consignment> add = (subject, decided) -> bySubject
                    .computeIfAbsent(subject, absent -> new IdentityHashMap<>())
                    .put(side, decided);
            for (Consignment decided : side.run.decider().decide(rows)) {
                for (SampleDecision sample : decided.samples()) {
                    add.accept(new LotOrSample(sample.lot(), sample.sample()), new Consignment(null, List.of(sample)));
                }
                if (decided.lot() != null) {
                    add.accept(new LotOrSample(decided.name(), null), decided);
                }
            }
        }
        bySubject.forEach((subject, decided) -> {
            List<MarketDecision> decisions = sides.stream()
                    .map(side -> decision(side, requireNonNull(decided.get(side))))
                    .toList();
            if (subject.sample == null) {
                into.lots().add(new ComparedSubject(null, subject.lot, decisions));
            } else {
                into.samples().add(new ComparedSubject(subject.sample, subject.lot, decisions));
                addProblemsAndChanges(
                        subject.sample,
                        side -> requireNonNull(decided.get(side)).samples().get(0),
                        into);
            }
        });
    }

    private static MarketDecision decision(MarketRun side, Consignment decided) {
        List<String> closedBy = decided.cleared()
                ? List.of()
                : decided.samples().stream()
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
        return new MarketDecision(
                side.market.name(),
                side.pack().name(),
                decided.action(),
                decided.cleared(),
                closedBy,
                decided.lot() == null ? decided.doubts() : decided.lot().doubts(),
                decided.border());
    }

    private void addProblemsAndChanges(
            String sample, Function<MarketRun, SampleDecision> decided, MarketComparison into) {
        sides.stream()
                .flatMap(side -> decided.apply(side).problems().stream())
                .distinct()
                .forEach(into.problems()::add);
        Map<ResultRow, Map<MarketRun, ResultDecision>> byRow = new LinkedHashMap<>();
        for (MarketRun side : sides) {
            for (ResultDecision result : decided.apply(side).results()) {
                ResultRow row = new ResultRow(result.line(), result.analyte(), result.reported());
                byRow.computeIfAbsent(row, absent -> new IdentityHashMap<>()).put(side, result);
            }
        }
        byRow.forEach((row, results) -> {
            List<PackAnswer> answers = sides.stream()
                    .map(side -> answer(side, results.get(first()), results.get(side)))
                    .toList();
            if (answers.stream().anyMatch(PackAnswer::changed)) {
                into.changes().add(new Change(sample, row.line, row.analyte, row.reported, answers));
            }
        });
    }

    private PackAnswer answer(MarketRun side, @Nullable ResultDecision base, @Nullable ResultDecision result) {
        String market = side.market.name();
        String name = side.pack().name();
        if (result == null) {
            return new PackAnswer(market, name, null, null, null, base != null, List.of("not decided"));
        }
        boolean changed = base == null
                || base.verdict() != result.verdict()
                || base.cleared() != result.cleared()
                || otherAction(side, base, result);
        return new PackAnswer(
                market,
                name,
                result.situation(),
                result.verdict(),
                result.action(),
                changed,
                changed && base != null ? because(side, base, result) : List.of());
    }

    /** Two packs' own words for the same thing, such as accept and certify, are no change. */
    private boolean otherAction(MarketRun side, ResultDecision base, ResultDecision result) {
        List<@Nullable String> both = Arrays.asList(base.action(), result.action());
        return !Objects.equals(base.action(), result.action())
                && (first().pack().actions().names().containsAll(both)
                        || side.pack().actions().names().containsAll(both));
    }

    private List<String> because(MarketRun side, ResultDecision base, ResultDecision result) {
        List<String> reasons = new ArrayList<>();
        differs("limit", ResultDecision::limit, base, result).ifPresent(reasons::add);
        differs("x", ResultDecision::value, base, result).ifPresent(reasons::add);
        differs("U", ResultDecision::expandedUncertainty, base, result).ifPresent(reasons::add);
        for (Citation rule : result.rules()) {
            if (!base.rules().contains(rule)
                    || !first().pack()
                            .rules()
                            .named(rule.name())
                            .text()
                            .equals(side.pack().rules().named(rule.name()).text())) {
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

    private MarketRun first() {
        return sides.get(0);
    }
}
