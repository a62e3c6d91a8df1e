package org.limen.authoring;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limen.batch.Job;
import org.limen.batch.JobLoader;
import org.limen.decision.Decisions;
import org.limen.decision.SampleDecision;
import org.limen.engine.prepare.ReferenceData;
import org.limen.facts.Outcome;
import org.limen.facts.Plan;
import org.limen.facts.SamplingPlan;
import org.limen.facts.Situation;
import org.limen.io.files.Source;
import org.limen.limits.Definitions;
import org.limen.limits.LimitTable;
import org.limen.load.table.ReadOptions;
import org.limen.policy.drools.Policy;
import org.limen.problem.Problem;
import org.limen.text.Names;
import org.limen.uncertainty.Methods;

/** Decides invented rows, and keeps one example of each gap, conflict and failure that they meet. */
final class Prober {

    private static final Map<String, String> USUAL = Map.of("analyte", "residue", "unit", "mg/kg");
    private static final Pattern PROBE_NAME = Pattern.compile("probe-\\d+");

    private final Policy policy;
    private final LocalDate today;
    private final Map<String, PackCheck.Fault> faults = new LinkedHashMap<>();
    private int count;

    /** What a row came to; all three are missing where it was not decided. */
    record ProbeOutcome(
            @Nullable Situation situation,
            @Nullable Outcome verdict,
            @Nullable String action,
            boolean cleared) {}

    Prober(Policy policy, LocalDate today) {
        this.policy = policy;
        this.today = today;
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
                rows.stream().map(row -> ProbeScenarios.with(USUAL, row)).toList();
        ReferenceData references = new ReferenceData(LimitTable.NONE, Definitions.NONE, Methods.NONE, plan);
        return new JobLoader(Source::of, ReadOptions.NONE)
                .open(Job.of("probe", Map.of(), today), policy, complete, references)
                .collect();
    }

    private void note(List<Problem> problems, String example) {
        for (Problem problem : problems) {
            String message = PROBE_NAME.matcher(problem.message()).replaceAll("X");
            faults.putIfAbsent(message, new PackCheck.Fault(message, example));
        }
    }
}
