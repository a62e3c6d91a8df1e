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

    @Parameters(
            paramLabel = "RESULTS",
            description = "CSV, a workbook, a web page, JSON or SSD2; - for standard input.")
    private String results = "";

    @Mixin
    private LimitsOptions limits;

    @Option(
            names = "--definitions",
            paramLabel = "FILE",
            order = 12,
            description = "Residue definitions that are sums.")
    private @Nullable String definitions;

    @Option(
            names = "--methods",
            paramLabel = "FILE",
            order = 13,
            description = "The laboratory's methods, for rows without a U.")
    private @Nullable String methods;

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            order = 14,
            description = "The sampling plan by which lots are judged.")
    private @Nullable String plan;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            order = 15,
            description = "The date for rows without one. Default: today.")
    private @Nullable LocalDate date;

    @Option(
            names = "--lang",
            paramLabel = "CODE",
            order = 16,
            description = "The language of the statements, such as es or zh. A certificate takes two as well: zh,en.")
    private String language = Statements.DEFAULT_LANGUAGE;

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADER",
            order = 20,
            description = "The column that holds a field: its header, its place as in #6, or several joined as in A+B.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--ignore",
            paramLabel = "HEADER",
            order = 20,
            description = "Pass over a column, which is then never in doubt.")
    private List<String> ignored = new ArrayList<>();

    @Option(
            names = "--layout",
            paramLabel = "FILE",
            order = 19,
            description = "How one sender's tables are read; 'limen inspect' writes such a file.")
    private List<String> layouts = new ArrayList<>();

    @Option(
            names = "--sample",
            paramLabel = "NAME",
            order = 21,
            description = "The sample of a report that names none.")
    private @Nullable String sample;

    @Option(names = "--unit", paramLabel = "UNIT", order = 21, description = "The unit of results that have none.")
    private @Nullable String unit;

    @Option(names = "--sheet", paramLabel = "NAME", order = 22, description = "The workbook's sheet.")
    private String sheet = "";

    @Option(names = "--wide", order = 23, description = "Take every column that is no field as an analyte.")
    private boolean wide;

    @Option(
            names = "--decimal-mark",
            paramLabel = "point|comma",
            order = 24,
            description = "How to read 1,234 where the file does not show.")
    private @Nullable String decimalMark;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy",
            order = 25,
            description = "How to read 03/04/2026 where the file does not show.")
    private @Nullable String dateOrder;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 26,
            description = "The encoding of the results, and of any other table that is not Unicode.")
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
