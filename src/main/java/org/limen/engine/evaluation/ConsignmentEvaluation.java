package org.limen.engine.evaluation;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.decision.Undecided;
import org.limen.domain.results.LotId;
import org.limen.domain.results.RowIdentity;
import org.limen.engine.doubts.Topic;
import org.limen.engine.doubts.WeighedDoubt;
import org.limen.engine.evaluation.EvaluatedConsignment.EvaluatedResult;
import org.limen.engine.evaluation.EvaluatedConsignment.EvaluatedSample;
import org.limen.engine.lots.VerdictSummary;
import org.limen.engine.policy.Actions;
import org.limen.engine.policy.Findings;
import org.limen.engine.policy.drools.RuleSession;
import org.limen.engine.prepare.PreparedConsignment;
import org.limen.engine.prepare.PreparedResult;
import org.limen.engine.prepare.PreparedSample;
import org.limen.engine.prepare.SetAsideRow;
import org.limen.facts.Comparison;
import org.limen.facts.Context;
import org.limen.facts.Outcome;
import org.limen.facts.Reason;
import org.limen.facts.Result;
import org.limen.facts.Sample;
import org.limen.facts.Unevaluated;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;

/** One session of the rules: the results, then the samples, then the lot, each wave followed by its doubts. */
final class ConsignmentEvaluation {
    private final RuleSession session;
    private final DecisionAssembler assembler;
    private final Actions actions;
    private final DoubtAnswers doubts;
    private final PreparedConsignment consignment;
    private final String file;

    ConsignmentEvaluation(
            RuleSession session,
            DecisionAssembler assembler,
            String file,
            PreparedConsignment consignment,
            Map<Topic, List<WeighedDoubt>> weighed) {
        this.session = session;
        this.assembler = assembler;
        this.actions = assembler.pack().actions();
        this.doubts = new DoubtAnswers(session, assembler, weighed);
        this.consignment = consignment;
        this.file = file;
    }

    /**
     * Decides the consignment.
     *
     * @param judgeAlone puts a mean of replicates to the rules in a session of its own, where it joins no total
     * @param earlier null for a pack that reads no earlier outcomes
     * @throws BadValueException if a rule throws, or leaves the sample or lot without an action
     */
    EvaluatedConsignment evaluate(
            Function<Comparison, VerdictSummary> judgeAlone, @Nullable EarlierConsignments earlier) {
        List<PreparedResult> results = new ArrayList<>();
        consignment.samples().forEach(sample -> results.addAll(sample.results()));
        List<Result> resultFacts = new ArrayList<>(results.size());
        results.forEach(result -> resultFacts.add(result.fact()));
        session.supply(resultFacts);
        doubts.pose(results, PreparedResult::fact, result -> result.corrected().topic());

        Map<PreparedSample, Sample> sampleFacts = new LinkedHashMap<>();
        for (PreparedSample sample : consignment.samples()) {
            if (!sample.results().isEmpty()) {
                sampleFacts.put(sample, sampleFact(sample));
            }
        }
        if (earlier != null) {
            sampleFacts.values().forEach(sample -> session.prepare(earlier.before(sample)));
        }
        session.supply(List.copyOf(sampleFacts.values()));
        doubts.pose(
                sampleFacts.entrySet(),
                Map.Entry::getValue,
                sample -> sample.getKey().topic());

        LotId id = consignment.lot();
        LotEvaluation lot = id == null ? null : new LotEvaluation(session, assembler, doubts, id, consignment);
        if (lot != null && !sampleFacts.isEmpty()) {
            lot.supply(sampleFacts.values(), judgeAlone);
        }

        Optional<Message> ofTheLot = lot == null ? Optional.empty() : lot.unansweredDoubt();
        session.forgetFacts();
        List<EvaluatedSample> samples = new ArrayList<>(consignment.samples().size());
        List<SampleDecision> decisions = new ArrayList<>(consignment.samples().size());
        for (PreparedSample sample : consignment.samples()) {
            EvaluatedSample evaluated =
                    evaluate(sample, sampleFacts.get(sample), samples.isEmpty() ? ofTheLot : Optional.empty());
            samples.add(evaluated);
            decisions.add(evaluated.decision());
        }
        return new EvaluatedConsignment(
                new Consignment(lot == null ? null : lot.decision(decisions), decisions), samples);
    }

    private Sample sampleFact(PreparedSample sample) {
        List<Context> contexts = new ArrayList<>(sample.results().size());
        int evaluated = 0;
        int found = 0;
        int foundParts = 0;
        for (PreparedResult result : sample.results()) {
            Result fact = result.fact();
            contexts.add(fact.context());
            evaluated += doubts.about(fact).outcome() == Outcome.NOT_EVALUATED ? 0 : 1;
            if (fact.isFound()) {
                boolean part = fact instanceof Unevaluated aside && aside.getReason() == Reason.PART_OF_SUM;
                foundParts += part ? 1 : 0;
                found += part ? 0 : 1;
            }
        }
        return new Sample(
                Context.common(contexts),
                evaluated,
                found,
                foundParts,
                consignment.plan().kind(),
                sample.results().stream().map(PreparedResult::fact).toList());
    }

    private EvaluatedSample evaluate(PreparedSample sample, @Nullable Sample fact, Optional<Message> problemOfItsLot) {
        List<SetAsideRow> setAside = new ArrayList<>(sample.setAsideRows());
        problemOfItsLot.ifPresent(problem -> setAside.add(onItsFirstLine(sample, problem)));
        List<EvaluatedResult> evaluated = new ArrayList<>(sample.results().size());
        SubjectFindings own = assembler.findings(fact == null ? Findings.NONE : doubts.about(fact));
        String action = fact == null ? null : doubts.atLeastAsEveryReading(fact, own.action());
        List<ResultDecision> results = new ArrayList<>(sample.results().size());
        for (PreparedResult result : sample.results()) {
            try {
                ResultDecision decision = assembler.result(result, doubts);
                results.add(decision);
                evaluated.add(new EvaluatedResult(result, decision));
                action = decision.action() == null ? action : actions.severer(action, decision.action());
            } catch (BadValueException e) {
                setAside.add(SetAsideRow.of(file, result.identity(), Message.of(e)));
            }
        }
        if (fact != null && setAside.isEmpty()) {
            doubts.unanswered(fact).ifPresent(problem -> setAside.add(onItsFirstLine(sample, problem)));
        }
        List<Undecided> undecided = DecisionAssembler.undecided(setAside);
        boolean base = assembler.pack().isAbstract();
        if (!undecided.isEmpty() || (base && action == null)) {
            action = actions.severer(action, actions.onProblem());
        }
        if (action == null || (own.outcome() != null && own.action() == null && !base)) {
            throw new BadValueException(message("evaluation.noActionForSample", sample.id()));
        }
        return new EvaluatedSample(
                sample,
                evaluated,
                setAside,
                new SampleDecision(
                        sample.id().name(),
                        LotId.nameOf(consignment.lot()),
                        action,
                        actions.clears(action),
                        results,
                        undecided,
                        own.remarks(),
                        own.rules(),
                        fact == null ? List.of() : doubts.reports(fact),
                        null));
    }

    /** A problem of a whole sample or lot is reported on its first line. */
    private SetAsideRow onItsFirstLine(PreparedSample sample, Message message) {
        RowIdentity first = sample.submitted().get(0);
        return SetAsideRow.of(
                file,
                new RowIdentity(first.line(), first.lot(), first.sample(), "", "", "", Map.of(), Map.of()),
                message);
    }
}
