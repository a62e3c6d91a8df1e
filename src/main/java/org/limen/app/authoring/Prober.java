package org.limen.app.authoring;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Citation;
import org.limen.decision.Decisions;
import org.limen.decision.SampleDecision;
import org.limen.domain.limits.Definitions;
import org.limen.domain.limits.LimitTable;
import org.limen.domain.results.History;
import org.limen.domain.text.Names;
import org.limen.domain.uncertainty.Methods;
import org.limen.engine.job.Job;
import org.limen.engine.policy.drl.DrlToken;
import org.limen.engine.policy.drl.Rule;
import org.limen.engine.policy.drools.Policy;
import org.limen.engine.prepare.ReferenceData;
import org.limen.engine.run.JobLoader;
import org.limen.facts.Outcome;
import org.limen.facts.Plan;
import org.limen.facts.SamplingPlan;
import org.limen.facts.Situation;
import org.limen.input.files.Source;
import org.limen.input.layout.ReadOptions;
import org.limen.problem.Problem;

/** Decides invented rows, and keeps one example of each gap, conflict and failure that they meet. */
final class Prober {

    private static final Pattern PROBE_NAME = Pattern.compile("probe-\\d+");

    private final Map<String, String> usual;
    private final Set<Rule> fired = ConcurrentHashMap.newKeySet();
    private final Set<String> effective = new HashSet<>();
    private final Map<String, String> overriders = new HashMap<>();
    private final Policy policy;
    private final LocalDate today;
    private final Map<String, PackCheck.Fault> faults = new LinkedHashMap<>();
    private final Map<String, List<String>> actions = new HashMap<>();
    private final LimitTable names;
    private int count;

    /** What a row came to; all three are missing where it was not decided. */
    record ProbeOutcome(
            @Nullable Situation situation,
            @Nullable Outcome verdict,
            @Nullable String action,
            boolean cleared) {}

    Prober(Policy policy, LocalDate today) {
        this.policy = policy.variant(policy.pack().settings(), fired::add);
        this.usual = Map.of(
                "analyte",
                "residue",
                "unit",
                ProbeScenarios.unitOf(policy.pack()).symbol());
        this.today = today;
        this.names = new JobLoader(Source::of, ReadOptions.NONE)
                .limits(Job.of("probe", Map.of(), today))
                .table();
    }

    /** Decides each row as a sample of its own. */
    List<ProbeOutcome> probe(List<Map<String, String>> rows) {
        List<Map<String, String>> named = IntStream.range(0, rows.size())
                .mapToObj(i -> ProbeScenarios.with(rows.get(i), Map.of("sample", "probe-" + i)))
                .toList();
        List<ProbeOutcome> answers = new ArrayList<>();
        for (SampleDecision sample : decide(named, SamplingPlan.NONE).samples()) {
            note(sample.problems(), describe(rows.get(answers.size())));
            answers.add(sample.results().stream()
                    .findFirst()
                    .map(result -> new ProbeOutcome(
                            result.situation(),
                            result.verdict(),
                            policy.pack().isAbstract() ? null : sample.action(),
                            sample.cleared()))
                    .orElse(new ProbeOutcome(null, null, null, false)));
        }
        return answers;
    }

    /** Decides results as the samples of one lot. */
    void probeLot(Map<String, String> cells, List<String> results, SamplingPlan plan) {
        List<Map<String, String>> rows = IntStream.range(0, results.size())
                .mapToObj(i -> ProbeScenarios.with(
                        cells, Map.of("lot", "probe-0", "sample", "probe-" + i, "result", results.get(i))))
                .toList();
        note(
                decide(rows, plan).problems(),
                "a lot with the results " + String.join(", ", results) + "; " + describe(cells)
                        + (plan.kind() == Plan.NONE
                                ? ""
                                : "; a plan by " + Names.of(plan.kind()) + " of " + plan.sampleSize() + " samples"));
    }

    /** Decides results as the determinations of one sample. */
    void probeReplicates(Map<String, String> cells, List<String> results) {
        note(
                decide(
                                results.stream()
                                        .map(result -> ProbeScenarios.with(
                                                cells, Map.of("sample", "probe-0", "result", result)))
                                        .toList(),
                                SamplingPlan.NONE)
                        .problems(),
                "a sample with the results " + String.join(", ", results) + "; " + describe(cells));
    }

    /** Decides rows only to see which rules they fire. Some may make no sense, and their problems do not count. */
    void explore(List<Map<String, String>> rows) {
        decide(
                IntStream.range(0, rows.size())
                        .mapToObj(i -> ProbeScenarios.with(rows.get(i), Map.of("sample", "probe-" + i)))
                        .toList(),
                SamplingPlan.NONE);
    }

    boolean hasFired(Rule rule) {
        return fired.contains(rule);
    }

    /**
     * Returns the rule whose action overrode this one's in every probe that fired it; empty if this one's ever held.
     */
    String overriding(Rule rule) {
        return effective.contains(rule.name()) ? "" : overriders.getOrDefault(rule.name(), "");
    }

    private void noteActions(List<Citation> cited, @Nullable String held, List<Citation> rivals) {
        for (Citation citation : cited) {
            List<String> ordered = actionsOf(citation);
            if (held == null
                    || ordered.isEmpty()
                    || !ordered.stream()
                            .allMatch(action -> policy.pack().actions().overrides(held, action))) {
                effective.add(citation.name());
            } else {
                rivals.stream()
                        .filter(rival -> actionsOf(rival).contains(held))
                        .findFirst()
                        .ifPresent(rival -> overriders.putIfAbsent(citation.name(), "rule \"" + rival.name() + "\""));
            }
        }
    }

    private List<String> actionsOf(Citation citation) {
        return actions.computeIfAbsent(
                citation.name(),
                name -> PackLinter.argumentOfNew(policy.pack().rules().named(name), "Action", 1)
                        .map(DrlToken::value)
                        .toList());
    }

    List<PackCheck.Fault> faults() {
        return List.copyOf(faults.values());
    }

    int count() {
        return count;
    }

    static String describe(Map<String, String> cells) {
        return cells.entrySet().stream()
                .sorted(Comparator.comparing(cell -> !cell.getKey().equals("result")))
                .map(cell -> cell.getKey() + " " + (cell.getValue().isEmpty() ? "blank" : cell.getValue()))
                .collect(joining(", "));
    }

    private Decisions decide(List<Map<String, String>> rows, SamplingPlan plan) {
        count += rows.size();
        List<Map<String, String>> complete =
                rows.stream().map(row -> ProbeScenarios.with(usual, row)).toList();
        ReferenceData references =
                new ReferenceData(names, Definitions.NONE, Methods.NONE, plan, History.EMPTY, false, List.of());
        Decisions decisions = new JobLoader(Source::of, ReadOptions.NONE)
                .open(Job.of("probe", Map.of(), today), policy, complete, references)
                .collect();
        for (SampleDecision sample : decisions.samples()) {
            sample.results().forEach(result -> noteActions(result.rules(), result.action(), result.rules()));
            noteActions(
                    sample.rules(),
                    sample.action(),
                    Stream.concat(
                                    sample.rules().stream(),
                                    sample.results().stream().flatMap(result -> result.rules().stream()))
                            .toList());
        }
        return decisions;
    }

    private void note(List<Problem> problems, String example) {
        for (Problem problem : problems) {
            String message = PROBE_NAME.matcher(problem.message()).replaceAll("X");
            faults.putIfAbsent(message, new PackCheck.Fault(message, example));
        }
    }
}
