package org.limen.app.cli;

import static org.limen.problem.BadValueException.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limen.app.deciding.MarketComparisonService;
import org.limen.engine.compare.MarketComparison;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.Folders;
import org.limen.output.OutputFormat;
import org.limen.output.report.html.Pages;
import org.limen.output.report.text.MarketComparisonText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code limen compare}. */
@Command(name = "compare")
final class CompareCommand extends Subcommand {

    @Mixin
    private JobOptions options;

    @Mixin
    private OutputOptions output;

    @Option(names = "--policy", paramLabel = "NAME|DIR[=LIMITS]", order = 1)
    private List<String> policies = new ArrayList<>();

    @Option(names = "--market", paramLabel = "DIR|NAME", order = 0)
    private List<String> markets = new ArrayList<>();

    @Option(names = "--export", order = 2)
    private boolean export;

    @Override
    public Integer call() throws IOException {
        require(markets.size() + policies.size() > 1, "command.nothingToCompare");
        require(!export || !markets.isEmpty(), "export.needsAMarket");
        OutputFormat format = output.format(OutputFormat.HTML);
        Job job = options.job(terminal().today(), false, Map.of());
        if (policies.isEmpty()) {
            job.requireNoTablesBesideAMarket();
        }
        Function<String, Policy> packs = name -> Policy.inForce(output.pack(name), Map.of());
        List<MarketComparisonService.Side> sides = Stream.concat(
                        markets.stream()
                                .map(name -> Market.find(name, terminal().today()))
                                .map(market -> MarketComparisonService.Side.of(market, market.policy(packs, export))),
                        policies.stream()
                                .map(text -> MarketComparisonService.Side.parse(text, packs, Folders::tablesIn)))
                .toList();
        MarketComparison comparison = new MarketComparisonService(output::read).compare(job, sides);
        if (format == OutputFormat.HTML) {
            output.print(
                    terminal(),
                    Pages.render("report/markets", Map.of("comparison", comparison, "file", job.results())));
        } else {
            output.print(terminal(), comparison, colour -> MarketComparisonText.of(comparison, colour));
        }
        terminal().note(comparison.notices());
        terminal().tell(comparison.problems(), 0);
        return comparison.problems().isEmpty() ? ExitStatus.DONE : ExitStatus.PROBLEM;
    }
}
