package org.limen.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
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

    @Option(names = "--column", paramLabel = "FIELD=HEADER", order = 20)
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--ignore", paramLabel = "HEADER", order = 20)
    private List<String> ignored = new ArrayList<>();

    @Option(names = "--layout", paramLabel = "FILE", order = 19)
    private List<String> layouts = new ArrayList<>();

    @Option(names = "--sample", paramLabel = "NAME", order = 21)
    private @Nullable String sample;

    @Option(names = "--unit", paramLabel = "UNIT", order = 21)
    private @Nullable String unit;

    @Option(names = "--sheet", paramLabel = "NAME", order = 22)
    private String sheet = "";

    @Option(names = "--wide", order = 23)
    private boolean wide;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", order = 24)
    private @Nullable String decimalMark;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", order = 25)
    private @Nullable String dateOrder;

    @Option(names = "--encoding", paramLabel = "NAME", order = 26)
    private @Nullable String encoding;

    String language() {
        return language;
    }

    Job job(LocalDate today, boolean explain, Map<String, String> parameters) {
        DecisionRequest request = limits.addTo(new DecisionRequest())
                .file(Job.Role.DEFINITIONS, definitions)
                .file(Job.Role.METHODS, methods)
                .file(Job.Role.PLAN, plan)
                .sheet(sheet)
                .sample(sample)
                .unit(unit)
                .decimalMark(decimalMark)
                .dateOrder(dateOrder)
                .encoding(encoding)
                .wide(wide)
                .language(language)
                .explain(explain)
                .parameters(parameters);
        columns.forEach(request::column);
        ignored.forEach(request::ignore);
        layouts.forEach(request::layout);
        return request.job(results, requireNonNullElse(date, today));
    }
}
