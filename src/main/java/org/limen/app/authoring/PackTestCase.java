package org.limen.app.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.decision.Decisions;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.results.PastConsignment;
import org.limen.domain.text.IsoDate;
import org.limen.engine.job.Job;
import org.limen.engine.policy.drl.Rule;
import org.limen.engine.policy.drools.Policy;
import org.limen.engine.prepare.ReferenceData;
import org.limen.engine.run.JobLoader;
import org.limen.input.files.ShippedFiles;
import org.limen.input.files.Source;
import org.limen.input.files.YamlNode;
import org.limen.input.layout.ReadOptions;
import org.limen.input.results.ResultTable;
import org.limen.output.report.Descriptions;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** One case: rows that are given, and what is expected of their decision. */
final class PackTestCase {

    private static final Map<String, String> USUAL = Map.of("sample", "sample", "analyte", "residue");
    private static final ReadOptions READING =
            new ReadOptions(Map.of(), List.of(), "mg/kg", null, "point", null, null, false, List.of());

    private final YamlNode node;
    private final Policy policy;
    private final LocalDate today;

    PackTestCase(YamlNode node, Policy policy, LocalDate today) {
        this.node = node;
        this.policy = policy;
        this.today = today;
    }

    /** Returns the failures, and adds the rules that fired. */
    List<String> run(Set<Rule> fired) {
        try {
            node.only(Stream.concat(
                            Stream.of("name", "given", "expect", "parameters", "history"),
                            Arrays.stream(Job.Role.values()).map(Job.Role::toString))
                    .toList());
            Decisions decisions = node.locate(() -> decide(fired));
            return decisions.problems().isEmpty()
                    ? new Expectations(decisions).check(node.get("expect"))
                    : decisions.problems().stream()
                            .map(problem ->
                                    "row " + problem.line() + " was not decided: " + Descriptions.cause(problem))
                            .toList();
        } catch (ProblemException e) {
            return e.problems().stream().map(Problem::toString).toList();
        }
    }

    private Decisions decide(Set<Rule> fired) {
        List<String> known = Stream.concat(ResultTable.fields().stream(), policy.pack().columns().stream())
                .toList();
        List<Map<String, String>> rows = node.get("given").list().stream()
                .map(row -> ProbeScenarios.with(USUAL, texts(row.only(known))))
                .toList();
        Map<Job.Role, String> files = Arrays.stream(Job.Role.values())
                .filter(role -> node.find(role.toString()).isPresent())
                .collect(Collectors.toMap(Function.identity(), Job.Role::toString));
        Job job = Job.of("given", files, today);
        ReferenceData references = new JobLoader(
                        name -> ShippedFiles.holds(name)
                                ? Source.of(name)
                                : Source.of(name, node.get(name).text().getBytes(UTF_8)),
                        ReadOptions.NONE)
                .references(job);
        List<PastConsignment> history = node.list("history").stream()
                .flatMap(earlier -> outcomes(earlier, rows.get(0).getOrDefault("commodity", "")))
                .toList();
        Policy variant =
                policy.variant(node.find("parameters").map(PackTestCase::texts).orElse(Map.of()), fired::add);
        return new JobLoader(Source::of, READING)
                .open(job, variant, rows, references.with(columns -> history))
                .collect();
    }

    /** An entry stands for one earlier consignment, or for several that are alike. */
    private Stream<PastConsignment> outcomes(YamlNode entry, String commodity) {
        entry.only("action", "quantity", "commodity", "date", "times");
        String action = entry.get("action").text();
        boolean cleared = policy.pack().actions().clears(action);
        PastConsignment outcome = new PastConsignment(
                "",
                entry.text("commodity", commodity),
                entry.as("date", IsoDate::parse).orElse(today).toString(),
                action,
                cleared,
                !cleared && !action.equals(policy.pack().actions().onProblem()),
                entry.text("quantity", ""));
        return Collections.nCopies(
                entry.as("times", text -> Decimals.whole(text, 1)).orElse(1), outcome)
                .stream();
    }

    static Map<String, String> texts(YamlNode map) {
        return map.fields().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, field -> field.getValue().text()));
    }
}
