package org.limen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.testing.Scenario.under;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.limen.app.deciding.DecisionRequest;
import org.limen.app.deciding.DecisionService;
import org.limen.decision.Decisions;
import org.limen.domain.export.ExportTerms;
import org.limen.engine.job.Job;
import org.limen.engine.policy.PackLocator;
import org.limen.engine.policy.drools.Policy;
import org.limen.engine.run.JobLoader;
import org.limen.input.files.Source;
import org.limen.input.layout.ReadOptions;

/**
 * A pack with its tables, ready to decide rows without a file or a command line:
 *
 * <pre>{@code
 * under("codex-export").given(row("S1", "Lead", 0.1).limit(1)).sample("S1").isCleared();
 * }</pre>
 */
public final class Scenario {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);
    private static final Map<String, Policy> COMPILED = new ConcurrentHashMap<>();

    private final Policy policy;
    private final Map<Job.Role, String> names = new EnumMap<>(Job.Role.class);
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, String> parameters = new HashMap<>();

    private Scenario(Policy policy) {
        this.policy = policy;
    }

    /** Starts with a shipped pack's name, or a pack's folder. */
    public static Scenario under(Object pack) {
        return new Scenario(COMPILED.computeIfAbsent(
                pack.toString(), name -> Policy.inForce(PackLocator.standard().layers(name), Map.of())));
    }

    /** Starts with a policy that is compiled already. */
    public static Scenario of(Policy policy) {
        return new Scenario(policy);
    }

    /** Starts with the exporter's answer for a market that has a pack. */
    public static Scenario exportingTo(Object pack) {
        return new Scenario(under(ExportTerms.USUAL_PACK).policy.exportingTo(under(pack).policy));
    }

    public Scenario limits(String csv) {
        return file(Job.Role.LIMITS, "limits.csv", csv);
    }

    public Scenario groups(String csv) {
        return file(Job.Role.GROUPS, "groups.csv", csv);
    }

    public Scenario names(String csv) {
        return file(Job.Role.NAMES, "names.csv", csv);
    }

    public Scenario definitions(String csv) {
        return file(Job.Role.DEFINITIONS, "definitions.csv", csv);
    }

    public Scenario methods(String yaml) {
        return file(Job.Role.METHODS, "methods.yaml", yaml);
    }

    public Scenario plan(String yaml) {
        return file(Job.Role.PLAN, "plan.yaml", yaml);
    }

    public Scenario set(String parameter, String value) {
        parameters.put(parameter, value);
        return this;
    }

    /** Decides some rows, which are numbered from 1. */
    public DecisionsAssert given(RowBuilder... rows) {
        return given(List.of(rows));
    }

    public DecisionsAssert given(List<RowBuilder> rows) {
        return new DecisionsAssert(decide(rows));
    }

    public Decisions decide(List<RowBuilder> rows) {
        Job job = Job.of("rows", names, TODAY);
        JobLoader loader = new JobLoader(
                name -> texts.containsKey(name)
                        ? Source.of(name, texts.get(name).getBytes(UTF_8))
                        : Source.of(name),
                ReadOptions.NONE);

        Policy inForce = parameters.isEmpty() ? policy : policy.variant(parameters, rule -> {});
        return loader.open(job, inForce, rows.stream().map(RowBuilder::cells).toList(), loader.references(job))
                .collect();
    }

    /** Decides a laboratory's file. In a table of cases, ⏎ ends a line. */
    public DecisionsAssert reading(String file) {
        return reading(file.replace('⏎', '\n').getBytes(UTF_8), new DecisionRequest());
    }

    public DecisionsAssert reading(byte[] file, DecisionRequest request) {
        names.forEach(request::file);
        Function<String, Source> files = name -> {
            if (name.equals("results")) {
                return Source.of(name, file);
            }
            return texts.containsKey(name) ? Source.of(name, texts.get(name).getBytes(UTF_8)) : Source.of(name);
        };
        return new DecisionsAssert(new DecisionService(files)
                .open(request.job("results", TODAY), () -> policy)
                .collect());
    }

    private Scenario file(Job.Role role, String name, String text) {
        names.put(role, name);
        texts.put(name, text);
        return this;
    }
}
