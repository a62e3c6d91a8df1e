package org.limen.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.limen.app.ComparisonService;
import org.limen.app.OutputFormat;
import org.limen.batch.Job;
import org.limen.comparison.MarketComparison;
import org.limen.policy.drools.Policy;
import org.limen.problem.BadValueException;
import org.limen.report.html.Pages;
import org.limen.report.text.ComparisonText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code limen compare}. */
@Command(
        name = "compare",
        description = {
            "Decides the same results under several policies, each with its own limits.",
            "Formats: text, json, html."
        },
        footer = "  limen compare results.csv --policy eu-pesticides=eu.csv --policy japan-pesticides=japan.csv")
final class CompareCommand extends Subcommand {

    @Mixin
    private JobOptions options;

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--policy",
            required = true,
            paramLabel = "NAME|DIR[=LIMITS]",
            order = 1,
            description = "A policy, with its table of limits. Changes are told against the first.")
    private List<String> policies = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        BadValueException.require(policies.size() > 1, "there is nothing to compare; give --policy at least twice");
        OutputFormat format = output.format(OutputFormat.HTML);
        List<ComparisonService.Market> markets = policies.stream()
                .map(text -> ComparisonService.Market.parse(
                        text, name -> Policy.inForce(output.pack(name), Map.of()), UnaryOperator.identity()))
                .toList();
        Job job = options.job(terminal().today(), false, Map.of());
        MarketComparison comparison = new ComparisonService(output::read).compare(job, markets);
        if (format == OutputFormat.HTML) {
            output.print(
                    terminal(),
                    Pages.render("report/markets", Map.of("comparison", comparison, "file", job.results())));
        } else {
            output.print(terminal(), comparison, colour -> ComparisonText.of(comparison, colour));
        }
        terminal().note(comparison.notices());
        terminal().tell(comparison.problems(), 0);
        return comparison.problems().isEmpty() ? ExitStatus.DONE : ExitStatus.PROBLEM;
    }
}
