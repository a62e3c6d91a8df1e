package org.limen.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Citation;
import org.limen.decision.Consignment;
import org.limen.decision.LotDecision;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.decision.Undecided;
import org.limen.engine.lots.LotAnalyteAggregator;
import org.limen.engine.prepare.PreparedResult;
import org.limen.engine.prepare.SampleRows;
import org.limen.facts.Action;
import org.limen.facts.Context;
import org.limen.facts.Lot;
import org.limen.facts.LotAnalyte;
import org.limen.facts.Outcome;
import org.limen.facts.Reason;
import org.limen.facts.Result;
import org.limen.facts.Sample;
import org.limen.facts.SamplingPlan;
import org.limen.facts.Subject;
import org.limen.facts.Unevaluated;
import org.limen.facts.Verdict;
import org.limen.policy.Actions;
import org.limen.policy.EngineParameters;
import org.limen.policy.Findings;
import org.limen.policy.drools.RuleSession;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.results.LotId;

/** One session of the rules: the results, then the samples, then the lot's analytes, then the lot. */
final class ConsignmentEvaluation {

    private final RuleSession session;
    private final DecisionAssembler assembler;
    private final Actions actions;
    private final String file;
    private final @Nullable LotId lot;

    ConsignmentEvaluation(RuleSession session, DecisionAssembler assembler, String file, @Nullable LotId lot) {
        this.session = session;
        this.assembler = assembler;
        this.actions = assembler.pack().actions();
        this.file = file;
        this.lot = lot;
    }

    Consignment evaluate(Collection<SampleRows> samples, SamplingPlan plan) {
        List<Result> results = new ArrayList<>();
        for (SampleRows sample : samples) {
            sample.results().forEach(result -> results.add(result.fact()));
        }
        session.supply(results);

        Map<SampleRows, Sample> sampleFacts = new LinkedHashMap<>();
        for (SampleRows sample : samples) {
            if (!sample.results().isEmpty()) {
                sampleFacts.put(sample, sampleFact(sample));
            }
        }
        session.supply(List.copyOf(sampleFacts.values()));

        Map<LotAnalyte, LotAnalyteAggregator> analytes = Map.of();
        Lot whole = null;
        if (lot != null && !sampleFacts.isEmpty()) {
            analytes = pool(samples, plan);
            session.supply(List.copyOf(analytes.keySet()));
            whole = new Lot(
                    Context.common(
                            sampleFacts.values().stream().map(Sample::context).toList()),
                    samples.size(),
                    (int) samples.stream()
                            .filter(sample -> sample.results().stream()
                                    .anyMatch(result -> outcome(result) == Outcome.NON_COMPLIANT))
                            .count(),
                    plan,
                    standingActions(Stream.concat(results.stream(), sampleFacts.values().stream()), analytes));
            session.supply(List.of(whole));
        }

        List<SampleDecision> decisions = new ArrayList<>(samples.size());
        for (SampleRows sample : samples) {
            decisions.add(sampleDecision(sample, sampleFacts.get(sample)));
        }
        return new Consignment(lot == null ? null : lotDecision(lot, whole, analytes.keySet(), decisions), decisions);
    }

    private Sample sampleFact(SampleRows sample) {
        List<Context> contexts = new ArrayList<>(sample.results().size());
        int evaluated = 0;
        int found = 0;
        int foundParts = 0;
        for (PreparedResult result : sample.results()) {
            contexts.add(result.fact().context());
            evaluated += outcome(result) == Outcome.NOT_EVALUATED ? 0 : 1;
            if (result.fact().isFound()) {
                boolean part = result.fact() instanceof Unevaluated aside && aside.getReason() == Reason.PART_OF_SUM;
                foundParts += part ? 1 : 0;
                found += part ? 0 : 1;
            }
        }
        return new Sample(Context.common(contexts), evaluated, found, foundParts);
    }

    /** Returns a result's first verdict. Gaps and conflicts are reported later, with the result. */
    private Outcome outcome(PreparedResult result) {
        for (Findings.CitedFinding entry : session.about(result.fact()).entries()) {
            if (entry.finding() instanceof Verdict verdict) {
                return verdict.getOutcome();
            }
        }
        return Outcome.INCONCLUSIVE;
    }

    private Map<LotAnalyte, LotAnalyteAggregator> pool(Collection<SampleRows> samples, SamplingPlan plan) {
        List<PreparedResult> results =
                samples.stream().flatMap(sample -> sample.results().stream()).toList();
        EngineParameters settings = assembler.pack().parameters().settings();
        Map<LotAnalyte, LotAnalyteAggregator> analytes = new LinkedHashMap<>();
        LotAnalyteAggregator.of(results, this::outcome).forEach(pool -> analytes.put(pool.fact(settings, plan), pool));
        return analytes;
    }

    private List<String> standingActions(Stream<Subject> subjects, Map<LotAnalyte, LotAnalyteAggregator> analytes) {
        Set<Subject> spokenFor = analytes.keySet().stream()
                .filter(analyte -> about(analyte).only(Verdict.class) != null)
                .flatMap(analyte -> requireNonNull(analytes.get(analyte)).members())
                .collect(Collectors.toSet());
        return Stream.concat(
                        subjects.filter(subject -> !spokenFor.contains(subject)).map(session::about),
                        analytes.keySet().stream().map(this::about))
                .flatMap(findings -> findings.entries().stream())
                .flatMap(entry ->
                        entry.finding() instanceof Action action ? Stream.of(action.getName()) : Stream.empty())
                .distinct()
                .toList();
    }

    private Findings about(LotAnalyte analyte) {
        return session.about(analyte).and(session.about(analyte.getMean()));
    }

    private SampleDecision sampleDecision(SampleRows sample, @Nullable Sample fact) {
        SubjectFindings own = assembler.findings(fact == null ? Findings.NONE : session.about(fact));
        String action = own.action();
        List<ResultDecision> results = new ArrayList<>(sample.results().size());
        for (PreparedResult result : sample.results()) {
            try {
                ResultDecision decision = assembler.result(result, session.about(result.fact()));
                results.add(decision);
                action = decision.action() == null ? action : actions.severer(action, decision.action());
            } catch (BadValueException e) {
                sample.setAside(
                        result.identity(),
                        List.of(Problem.at(file, result.identity().line(), e.getMessage())));
            }
        }
        List<Undecided> undecided = sample.undecided();
        boolean base = assembler.pack().isAbstract();
        if (!undecided.isEmpty() || (base && action == null)) {
            action = actions.severer(action, actions.onProblem());
        }
        if (action == null || (own.outcome() != null && own.action() == null && !base)) {
            throw new BadValueException(
                    "gap: no rule gives sample " + sample.id() + " an action; add one that covers this Sample");
        }
        return new SampleDecision(
                sample.id().name(),
                LotId.nameOf(lot),
                action,
                actions.clears(action),
                results,
                undecided,
                own.remarks(),
                own.rules());
    }

    private LotDecision lotDecision(
            LotId id, @Nullable Lot fact, Set<LotAnalyte> pooled, List<SampleDecision> samples) {
        SubjectFindings own = assembler.findings(fact == null ? Findings.NONE : session.about(fact));
        String action = own.action();
        Set<Citation> rules = new LinkedHashSet<>();
        List<String> statements = new ArrayList<>();
        List<LotDecision.Analyte> analytes = new ArrayList<>();
        for (LotAnalyte analyte : pooled) {
            SubjectFindings found = assembler.findings(about(analyte));
            analytes.add(assembler.analyte(analyte, found));
            rules.addAll(found.rules());
            // A mean is worded like a single result, so its statement does not name the analyte.
            String prefix = session.about(analyte.getMean()).entries().isEmpty()
                    ? ""
                    : analyte.context().analyteName() + ": ";
            found.remarks().forEach(remark -> statements.add(prefix + remark));
        }
        rules.addAll(own.rules());
        statements.addAll(own.remarks());
        List<String> lines = samples.stream()
                .flatMap(sample -> sample.undecided().stream())
                .map(row -> String.valueOf(row.line()))
                .toList();
        if (!lines.isEmpty()) {
            statements.add(
                    "The lot lacks a decision on line " + String.join(", ", lines) + "; mend and decide it again.");
        }
        if (!lines.isEmpty() || (assembler.pack().isAbstract() && action == null)) {
            action = actions.severer(action, actions.onProblem());
        }
        if (action == null) {
            throw new BadValueException("gap: no rule gives lot " + id + " an action; add one that covers this Lot");
        }
        return new LotDecision(
                id.name(), action, actions.clears(action), samples.size(), analytes, statements, List.copyOf(rules));
    }
}
