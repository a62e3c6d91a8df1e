package org.limen.engine;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.LotDecision;
import org.limen.decision.PolicyStamp;
import org.limen.decision.SampleDecision;
import org.limen.decision.Undecided;
import org.limen.engine.prepare.ReferenceData;
import org.limen.engine.prepare.SamplePreparer;
import org.limen.engine.prepare.SampleRows;
import org.limen.facts.Context;
import org.limen.facts.SamplingPlan;
import org.limen.policy.Messages;
import org.limen.policy.Pack;
import org.limen.policy.Parameters;
import org.limen.policy.drools.Policy;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.results.LabResult;
import org.limen.results.LotId;
import org.limen.results.SampleId;
import org.limen.results.SubmittedRow;
import org.limen.vocabulary.Food;

/** Decides one sample or lot at a time. Safe for use by several threads. */
public final class Decider {

    private final Policy policy;
    private final RunOptions options;
    private final SamplingPlan plan;
    private final SamplePreparer preparer;
    private final DecisionAssembler assembler;

    /**
     * How a run decides.
     *
     * @param file the name of the results, for problems
     * @param date the date for rows that have none
     * @param explain whether decisions carry their arithmetic
     *
     */
    public record RunOptions(String file, LocalDate date, String language, boolean explain) {}

    /** Prepares a run. */
    public Decider(Policy policy, ReferenceData references, RunOptions options) {
        this.policy = policy;
        this.options = options;
        this.plan = references.plan();
        this.preparer =
                new SamplePreparer(options.file, policy.pack().parameters().settings(), references);
        this.assembler = new DecisionAssembler(policy.pack(), new Messages(policy.pack(), options.language));
    }

    /** Returns the policy. */
    public Policy policy() {
        return policy;
    }

    /** Returns what identifies the pack in a report. */
    public PolicyStamp stamp() {
        Pack pack = policy.pack();
        return new PolicyStamp(pack.name(), pack.version(), pack.digest(), pack.title());
    }

    /** Returns the date for rows that have none. */
    public LocalDate date() {
        return options.date;
    }

    /**
     * Decides all the rows of one lot, or of one sample that has no lot.
     *
     * @throws ProblemException if the rules fire for ever
     */
    public Consignment decide(@Nullable LotId lot, List<SubmittedRow> rows) {
        Collection<SampleRows> samples = prepare(lot, rows);
        try {
            return policy.inSession(session ->
                    new ConsignmentEvaluation(session, assembler, options.file, lot).evaluate(samples, plan));
        } catch (BadValueException failure) {
            return undecided(lot, samples, failure.getMessage());
        }
    }

    private Collection<SampleRows> prepare(@Nullable LotId lot, List<SubmittedRow> rows) {
        Map<SampleId, SampleRows> samples = new LinkedHashMap<>();
        for (SubmittedRow row : rows) {
            samples.computeIfAbsent(row.identity().sample(), SampleRows::new).add(row);
        }
        Parameters parameters = policy.pack().parameters();
        BiFunction<String, Context, String> values = parameters::value;
        for (SampleRows sample : samples.values()) {
            LocalDate date = Objects.requireNonNullElse(sample.first(LabResult::date), options.date);
            Food commodity = sample.first(LabResult::commodity);
            preparer.prepare(
                    sample,
                    row -> new Context(
                            sample.id(),
                            lot,
                            row.analyte(),
                            row.commodity() != null || commodity == null
                                    ? row.commodity()
                                    : new Food(commodity.name(), null),
                            requireNonNullElse(row.date(), date),
                            row.identity().columns(),
                            values),
                    options.explain);
        }
        return samples.values();
    }

    /** When a rule throws, nothing that the session found can be trusted. */
    private Consignment undecided(@Nullable LotId lot, Collection<SampleRows> samples, String reason) {
        String action = policy.pack().actions().onProblem();
        List<SampleDecision> decisions = new ArrayList<>();
        for (SampleRows sample : samples) {
            Set<Integer> setAside =
                    sample.undecided().stream().map(Undecided::line).collect(Collectors.toSet());
            sample.rows().stream()
                    .map(LabResult::identity)
                    .filter(row -> !setAside.contains(row.line()))
                    .forEach(row -> sample.setAside(row, List.of(Problem.at(options.file, row.line(), reason))));
            decisions.add(new SampleDecision(
                    sample.id().name(),
                    LotId.nameOf(lot),
                    action,
                    false,
                    List.of(),
                    sample.undecided(),
                    List.of(),
                    List.of()));
        }
        return new Consignment(
                lot == null
                        ? null
                        : new LotDecision(
                                lot.name(), action, false, decisions.size(), List.of(), List.of(reason), List.of()),
                decisions);
    }
}
