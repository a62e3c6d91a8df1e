package org.limen.engine.evaluation;

import static org.limen.problem.BadValueException.require;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.LotDecision;
import org.limen.decision.MarketStamp;
import org.limen.decision.PolicyStamp;
import org.limen.decision.SampleDecision;
import org.limen.decision.Undecided;
import org.limen.decision.UnresolvedName;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.LotId;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.results.SubmittedGroup;
import org.limen.engine.doubts.DoubtWeigher;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.Topic;
import org.limen.engine.doubts.Trial;
import org.limen.engine.doubts.WeighedDoubt;
import org.limen.engine.evaluation.EvaluatedConsignment.EvaluatedSample;
import org.limen.engine.lots.VerdictSummary;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.Statements;
import org.limen.engine.policy.drools.Policy;
import org.limen.engine.prepare.GroupPreparer;
import org.limen.engine.prepare.PreparedConsignment;
import org.limen.engine.prepare.PreparedSample;
import org.limen.engine.prepare.ReferenceData;
import org.limen.engine.prepare.SetAsideRow;
import org.limen.facts.Comparison;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** Decides one sample or lot at a time. Safe for use by several threads. */
public final class Decider {

    private final Policy policy;
    private final RunOptions options;

    private final GroupPreparer preparer;
    private final DecisionAssembler assembler;
    private final @Nullable EarlierConsignments earlier;
    private final @Nullable Decider border;

    /**
     * How a run decides.
     *
     * @param file the name of the results, for problems
     * @param date the date for rows that have none
     * @param explain whether decisions carry their arithmetic
     * @param market the market that it decides for, if any
     */
    public record RunOptions(
            String file,
            LocalDate date,
            String language,
            boolean explain,
            @Nullable MarketStamp market) {

        private RunOptions inALanguageOf(Pack pack) {
            return Statements.has(pack, language)
                    ? this
                    : new RunOptions(file, date, Statements.DEFAULT_LANGUAGE, explain, market);
        }
    }

    /** Prepares a run. */
    public Decider(Policy policy, ReferenceData references, RunOptions options) {
        require(
                !policy.pack().isAChecklist(),
                "checklist.decidesNothing",
                policy.pack().name());
        this.policy = policy;
        this.options = options;
        this.border = policy.border()
                .map(ofTheMarket -> new Decider(ofTheMarket, references, options.inALanguageOf(ofTheMarket.pack())))
                .orElse(null);
        this.earlier = policy.pack().readsHistory()
                ? new EarlierConsignments(
                        references.history(), references.limits().vocabulary())
                : null;
        this.preparer = new GroupPreparer(policy.pack(), references, options.file, options.date, options.explain);
        this.assembler = new DecisionAssembler(policy.pack(), new Statements(policy.pack(), options.language));
    }

    /** Returns the policy. */
    public Policy policy() {
        return policy;
    }

    /** Returns what identifies the pack in a report. */
    public PolicyStamp stamp() {
        return policy.pack().stamp(options.market);
    }

    /** Returns a note on each name in the pack that the rows so far nearly match. */
    public List<Problem> nearMisses() {
        return border == null
                ? preparer.nearMisses()
                : Stream.concat(preparer.nearMisses().stream(), border.nearMisses().stream())
                        .toList();
    }

    /** Returns the names so far that the table of limits does not know. */
    public List<UnresolvedName> unresolvedNames() {
        return preparer.unresolvedNames();
    }

    /** Returns the date for rows that have none. */
    public LocalDate date() {
        return options.date;
    }

    /**
     * Decides a group of rows: one lot or one sample, or several whose names differ only as typing does.
     *
     * @throws ProblemException if the rules fire for ever
     */
    public List<Consignment> decide(SubmittedGroup group) {
        if (border == null) {
            return decideAlone(group);
        }
        // A limit in a row is the sender's word, and the exporter's rule goes by the market's.
        return new ExportersAnswer(policy.pack().actions())
                .of(decideAlone(group.map(LabResult::withoutItsLimit)), border.decide(group));
    }

    private List<Consignment> decideAlone(SubmittedGroup group) {
        Interpretation usual = Interpretation.usual();
        List<PreparedConsignment> prepared = preparer.prepare(group, usual);
        Map<Topic, List<WeighedDoubt>> doubts = Map.of();
        if (usual.hasDoubts()) {
            // A large group would not fit in memory twice, so it is dropped while it is read in other ways.
            prepared.clear();
            doubts = DoubtWeigher.weigh(interpretation -> trial(group, interpretation));
            prepared = preparer.prepare(group, Interpretation.usual());
        }
        List<Consignment> decided = new ArrayList<>(prepared.size());
        for (PreparedConsignment consignment : prepared) {
            decided.add(evaluate(consignment, doubts).decision());
        }
        return decided;
    }

    private Trial trial(SubmittedGroup group, Interpretation interpretation) {
        TrialRecorder recorder = new TrialRecorder(interpretation, policy.pack().actions());
        preparer.prepare(group, interpretation).forEach(consignment -> recorder.add(evaluate(consignment, Map.of())));
        return recorder.trial();
    }

    private EvaluatedConsignment evaluate(PreparedConsignment consignment, Map<Topic, List<WeighedDoubt>> doubts) {
        try {
            return policy.inSession(
                    session -> new ConsignmentEvaluation(session, assembler, options.file, consignment, doubts)
                            .evaluate(this::judgeAlone, earlier));
        } catch (BadValueException failure) {
            return undecided(consignment, Message.of(failure));
        }
    }

    private VerdictSummary judgeAlone(Comparison mean) {
        return policy.inSession(session -> {
            session.supply(List.of(mean));
            return assembler.verdictSummary(session.about(mean));
        });
    }

    /** When a rule throws, nothing that the session found can be trusted. */
    private EvaluatedConsignment undecided(PreparedConsignment consignment, Message reason) {
        String action = policy.pack().actions().onProblem();
        String lot = LotId.nameOf(consignment.lot());
        List<EvaluatedSample> samples = new ArrayList<>();
        for (PreparedSample sample : consignment.samples()) {
            List<SetAsideRow> setAside = new ArrayList<>(sample.setAsideRows());
            Set<RowIdentity> known = setAside.stream().map(SetAsideRow::row).collect(Collectors.toSet());
            sample.submitted().stream()
                    .filter(row -> !known.contains(row))
                    .forEach(row -> setAside.add(SetAsideRow.of(options.file, row, reason)));
            List<Undecided> undecided = DecisionAssembler.undecided(setAside);
            SampleDecision decision = new SampleDecision(
                    sample.id().name(),
                    lot,
                    action,
                    false,
                    List.of(),
                    undecided,
                    List.of(),
                    List.of(),
                    List.of(),
                    null);
            samples.add(new EvaluatedSample(sample, List.of(), setAside, decision));
        }
        LotDecision ofTheLot = lot == null
                ? null
                : new LotDecision(
                        lot,
                        action,
                        false,
                        samples.size(),
                        List.of(),
                        List.of(reason.toString()),
                        List.of(),
                        List.of(),
                        null);
        return new EvaluatedConsignment(
                new Consignment(
                        ofTheLot,
                        samples.stream().map(EvaluatedSample::decision).toList()),
                samples);
    }
}
