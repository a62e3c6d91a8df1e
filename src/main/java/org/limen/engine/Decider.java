package org.limen.engine;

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
import org.limen.decision.Consignment;
import org.limen.decision.LotDecision;
import org.limen.decision.PolicyStamp;
import org.limen.decision.SampleDecision;
import org.limen.decision.Undecided;
import org.limen.facts.Context;
import org.limen.facts.SamplingPlan;
import org.limen.policy.Messages;
import org.limen.policy.Pack;
import org.limen.policy.Parameters;
import org.limen.policy.Policy;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.results.LabResult;
import org.limen.results.SubmittedRow;

/** Decides one sample or lot at a time. Safe for use by several threads. */
public final class Decider {

    private final Policy policy;
    private final Options options;
    private final SamplingPlan plan;
    private final Preparation preparation;
    private final Rulings rulings;

    /**
     * How a run decides.
     *
     * @param file the name of the results, for problems
     * @param date the date for rows that have none
     * @param explain whether decisions carry their arithmetic
     *
     */
    public record Options(String file, LocalDate date, String language, boolean explain) {}

    /** Prepares a run. */
    public Decider(Policy policy, References references, Options options) {
        this.policy = policy;
        this.options = options;
        this.plan = references.plan();
        this.preparation =
                new Preparation(options.file, policy.pack().parameters().settings(), references);
        this.rulings = new Rulings(policy.pack(), new Messages(policy.pack(), options.language));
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
     * Decides all the rows of one lot, or of one sample where the lot is empty.
     *
     * @throws ProblemException if the rules fire for ever
     */
    public Consignment decide(String lot, List<SubmittedRow> rows) {
        Collection<Dossier> dossiers = prepare(lot, rows);
        try {
            return policy.inSession(session -> new Hearing(session, rulings, options.file, lot).hear(dossiers, plan));
        } catch (BadValueException failure) {
            return undecided(lot, dossiers, failure.getMessage());
        }
    }

    private Collection<Dossier> prepare(String lot, List<SubmittedRow> rows) {
        Map<String, Dossier> dossiers = new LinkedHashMap<>();
        for (SubmittedRow row : rows) {
            dossiers.computeIfAbsent(row.identity().sample(), Dossier::new).add(row);
        }
        Parameters parameters = policy.pack().parameters();
        BiFunction<String, Context, String> values = parameters::value;
        for (Dossier dossier : dossiers.values()) {
            LocalDate date = Objects.requireNonNullElse(dossier.first(LabResult::date), options.date);
            String commodity = Objects.requireNonNullElse(
                    dossier.first(row -> row.identity().commodity().isEmpty()
                            ? null
                            : row.identity().commodity()),
                    "");
            preparation.prepare(
                    dossier,
                    row -> new Context(
                            dossier.sample(),
                            lot,
                            row.identity().analyte(),
                            row.identity().commodity().isEmpty()
                                    ? commodity
                                    : row.identity().commodity(),
                            Objects.requireNonNullElse(row.date(), date),
                            row.identity().columns(),
                            values),
                    options.explain);
        }
        return dossiers.values();
    }

    /** When a rule throws, nothing that the session found can be trusted. */
    private Consignment undecided(String lot, Collection<Dossier> dossiers, String reason) {
        String action = policy.pack().actions().onProblem();
        List<SampleDecision> samples = new ArrayList<>();
        for (Dossier dossier : dossiers) {
            Set<Integer> setAside =
                    dossier.undecided().stream().map(Undecided::line).collect(Collectors.toSet());
            dossier.rows().stream()
                    .map(LabResult::identity)
                    .filter(row -> !setAside.contains(row.line()))
                    .forEach(row -> dossier.setAside(row, List.of(Problem.at(options.file, row.line(), reason))));
            samples.add(new SampleDecision(
                    dossier.sample(),
                    lot.isEmpty() ? null : lot,
                    action,
                    false,
                    List.of(),
                    dossier.undecided(),
                    List.of(),
                    List.of()));
        }
        return new Consignment(
                lot.isEmpty()
                        ? null
                        : new LotDecision(lot, action, false, samples.size(), List.of(), List.of(reason), List.of()),
                samples);
    }
}
