package org.limen.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.app.deciding.DecisionRequest;
import org.limen.engine.job.Job;
import org.limen.engine.policy.Statements;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what to decide and how to read it. */
final class JobOptions {

    @Parameters(paramLabel = "RESULTS")
    private String results = "";

    @Mixin
    private LimitsOptions limits;

    @Option(names = "--definitions", paramLabel = "FILE", order = 12)
    private @Nullable String definitions;

    @Option(names = "--methods", paramLabel = "FILE", order = 13)
    private @Nullable String methods;

    @Option(names = "--plan", paramLabel = "FILE", order = 14)
    private @Nullable String plan;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", order = 15)
    private @Nullable LocalDate date;

    @Option(names = "--lang", paramLabel = "CODE", order = 16)
    private String language = Statements.DEFAULT_LANGUAGE;

    @Mixin
    private ReadingOptions reading;

    String language() {
        return language;
    }

    Job job(LocalDate today, boolean explain, Map<String, String> parameters) {
        DecisionRequest request = limits.addTo(new DecisionRequest())
                .file(Job.Role.DEFINITIONS, definitions)
                .file(Job.Role.METHODS, methods)
                .file(Job.Role.PLAN, plan)
                .language(language)
                .explain(explain)
                .parameters(parameters);
        return reading.addTo(request).job(results, requireNonNullElse(date, today));
    }
}
