package org.limen.engine.evaluation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Citation;
import org.limen.decision.LotDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.results.LotId;
import org.limen.domain.results.SampleId;
import org.limen.engine.doubts.Topic;
import org.limen.engine.lots.LotAnalyteAggregator;
import org.limen.engine.lots.VerdictSummary;
import org.limen.engine.policy.Actions;
import org.limen.engine.policy.Findings;
import org.limen.engine.policy.drl.Rule;
import org.limen.engine.policy.drools.RuleSession;
import org.limen.engine.prepare.PreparedConsignment;
import org.limen.engine.prepare.PreparedResult;
import org.limen.facts.Action;
import org.limen.facts.Comparison;
import org.limen.facts.Conformity;
import org.limen.facts.Context;
import org.limen.facts.Lot;
import org.limen.facts.LotAnalyte;
import org.limen.facts.LotItem;
import org.limen.facts.Outcome;
import org.limen.facts.Plan;
import org.limen.facts.Result;
import org.limen.facts.Sample;
import org.limen.facts.SamplingPlan;
import org.limen.facts.Subject;
import org.limen.facts.Verdict;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;

/** The last waves of a session: a lot's items, its analytes and the lot itself; and the decision on it. */
final class LotEvaluation {
    private final RuleSession session;
    private final DecisionAssembler assembler;
    private final Actions actions;
    private final DoubtAnswers doubts;
    private final LotId id;
    private final PreparedConsignment consignment;
    private final Map<LotAnalyte, LotAnalyteAggregator> analytes = new LinkedHashMap<>();
    private final List<LotItem> items = new ArrayList<>();
    private final List<Subject> unjudged = new ArrayList<>();
    private @Nullable Lot fact;

    LotEvaluation(
            RuleSession session,
            DecisionAssembler assembler,
            DoubtAnswers doubts,
            LotId id,
            PreparedConsignment consignment) {
        this.session = session;
        this.assembler = assembler;
        this.actions = assembler.pack().actions();
        this.doubts = doubts;
        this.id = id;
        this.consignment = consignment;
    }

    /** Supplies the lot's facts, once its samples have been judged. */
    void supply(Collection<Sample> samples, Function<Comparison, VerdictSummary> judgeAlone) {
        SamplingPlan plan = consignment.plan();
        Collection<LotAnalyteAggregator> pools = LotAnalyteAggregator.of(
                consignment,
                result -> verdictSummary(result.fact()),
                assembler.pack().parameters().engine());
        if (plan.kind() != Plan.NONE) {
            pools.forEach(pool -> items.addAll(pool.items(judgeAlone)));
            session.supply(items);
        }
        pools.forEach(pool -> analytes.put(pool.fact(plan, this::conformity), pool));
        session.supply(List.copyOf(analytes.keySet()));

        List<Subject> subjects =
                Stream.<Subject>concat(results(), samples.stream()).toList();
        subjects.stream()
                .filter(subject -> doubts.isStopped(subject)
                        || (doubts.about(subject).outcome() != null
                                && !verdictSummary(subject).isJudged()))
                .forEach(unjudged::add);
        Set<SampleId> failingAlone = failingOutsideThePools();
        fact = new Lot(
                Context.common(samples.stream().map(Sample::context).toList()),
                consignment.samples().size(),
                countSamples(failingAlone, pool -> pool.nonCompliant(plan)),
                plan.kind() == Plan.NONE ? 0 : countSamples(failingAlone, pool -> pool.nonConforming(this::conformity)),
                plan,
                standingActions(subjects));
        session.supply(List.of(fact));
        doubts.pose(List.of(fact), Subject.class::cast, lot -> Topic.ofLot(id));
    }

    Optional<Message> unansweredDoubt() {
        return Optional.ofNullable(fact).flatMap(doubts::unanswered);
    }

    /**
     * Writes up the decision. Whatever the rules say, what was not decided or cannot be judged keeps a lot from
     * clearing.
     */
    LotDecision decision(List<SampleDecision> samples) {
        Findings findings = fact == null ? Findings.NONE : doubts.about(fact);
        SubjectFindings own = assembler.findings(findings);
        boolean inDoubt = fact != null && doubts.isStopped(fact);
        Set<Citation> rules = new LinkedHashSet<>();
        items.forEach(
                item -> rules.addAll(assembler.findings(session.about(item)).rules()));
        List<String> statements = new ArrayList<>();
        List<LotDecision.Analyte> decided = new ArrayList<>();
        for (LotAnalyte analyte : analytes.keySet()) {
            SubjectFindings found = assembler.findings(about(analyte));
            decided.add(assembler.analyte(analyte, found, inDoubt));
            rules.addAll(found.rules());
            // A mean is worded like a single result, so its statement does not name the analyte.
            String prefix = session.about(analyte.getMean()).entries().isEmpty()
                    ? ""
                    : analyte.context().analyteName() + ": ";
            if (!inDoubt) {
                found.remarks().forEach(remark -> statements.add(prefix + remark));
            }
        }
        rules.addAll(own.rules());
        statements.addAll(own.remarks());

        String action = fact == null ? null : doubts.atLeastAsEveryReading(fact, own.action());
        String lines = samples.stream()
                .flatMap(sample -> sample.undecided().stream())
                .map(row -> String.valueOf(row.line()))
                .collect(joining(", "));
        if (!lines.isEmpty()) {
            statements.add("The lot lacks a decision on line " + lines + "; mend and decide it again.");
        }
        boolean base = assembler.pack().isAbstract();
        if (!lines.isEmpty() || (base && action == null)) {
            action = actions.severer(action, actions.onProblem());
        }
        if (action == null || (!base && own.outcome() != null && !actsOnItsVerdict(findings))) {
            throw new BadValueException(message("evaluation.noActionForLot", id));
        }
        action = actions.clears(action) ? heldForWhatIsUnjudged(action, statements) : action;
        return new LotDecision(
                id.name(),
                action,
                actions.clears(action),
                samples.size(),
                decided,
                statements,
                List.copyOf(rules),
                fact == null ? List.of() : doubts.reports(fact),
                null);
    }

    /** The actions that a lot takes over from its samples are no answer to a verdict of its own. */
    private static boolean actsOnItsVerdict(Findings findings) {
        return findings.entries().stream()
                .anyMatch(entry ->
                        entry.finding() instanceof Action && entry.rule().restsOnAVerdict());
    }

    private String heldForWhatIsUnjudged(String clearing, List<String> statements) {
        String action = clearing;
        Set<String> samples = new LinkedHashSet<>();
        for (Subject subject : unjudged) {
            for (String own :
                    actionsOn(subject, rule -> true).filter(actions::stops).toList()) {
                action = actions.severer(action, own);
                samples.add(subject.getSample());
            }
        }
        if (!samples.isEmpty()) {
            statements.add(
                    "The lot is not cleared while a result of " + String.join(", ", samples) + " cannot be judged.");
        }
        return action;
    }

    /**
     * A verdict across the lot speaks for the verdicts on its judged results, and for the actions that follow from
     * those.
     */
    private List<String> standingActions(List<Subject> subjects) {
        Set<Subject> spokenFor = analytes.entrySet().stream()
                .filter(analyte -> about(analyte.getKey()).only(Verdict.class) != null)
                .flatMap(analyte -> analyte.getValue().members())
                .collect(Collectors.toCollection(HashSet::new));
        unjudged.forEach(spokenFor::remove);
        Stream<String> ofSubjects = subjects.stream()
                .flatMap(
                        subject -> actionsOn(subject, rule -> !spokenFor.contains(subject) || !rule.restsOnAVerdict()));
        Stream<String> ofAnalytes = analytes.keySet().stream()
                .flatMap(analyte -> Stream.of(analyte, analyte.getMean()))
                .flatMap(subject -> actionsOn(subject, rule -> true));
        return Stream.concat(ofSubjects, ofAnalytes).distinct().toList();
    }

    private Stream<String> actionsOn(Subject subject, Predicate<Rule> counted) {
        Stream<String> ordered = doubts.about(subject).entries().stream()
                .filter(entry -> entry.finding() instanceof Action && counted.test(entry.rule()))
                .map(entry -> ((Action) entry.finding()).getName());
        return Stream.concat(ordered, Stream.ofNullable(doubts.atLeastAsEveryReading(subject, null)));
    }

    /**
     * Returns the samples with a non-compliant result that no analyte of the lot holds, such as one without a limit.
     */
    private Set<SampleId> failingOutsideThePools() {
        Set<Result> pooled = analytes.values().stream()
                .flatMap(LotAnalyteAggregator::members)
                .collect(Collectors.toSet());
        return results()
                .filter(result ->
                        !pooled.contains(result) && doubts.about(result).outcome() == Outcome.NON_COMPLIANT)
                .map(result -> requireNonNull(result.context().sample()))
                .collect(Collectors.toSet());
    }

    private int countSamples(Set<SampleId> known, Function<LotAnalyteAggregator, Set<SampleId>> more) {
        Set<SampleId> all = new HashSet<>(known);
        analytes.values().forEach(pool -> all.addAll(more.apply(pool)));
        return all.size();
    }

    private Stream<Result> results() {
        return consignment.samples().stream()
                .flatMap(sample -> sample.results().stream())
                .map(PreparedResult::fact);
    }

    private VerdictSummary verdictSummary(Subject subject) {
        return assembler.verdictSummary(doubts.about(subject));
    }

    private Optional<Boolean> conformity(LotItem item) {
        return Optional.ofNullable(session.about(item).only(Conformity.class)).map(Conformity::isConforming);
    }

    private Findings about(LotAnalyte analyte) {
        return session.about(analyte).and(session.about(analyte.getMean()));
    }
}
