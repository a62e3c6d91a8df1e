package org.limen.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.app.deciding.DecisionRequest;
import org.limen.app.studies.UncertaintyService;
import org.limen.domain.quantity.Quantity;
import org.limen.output.OutputFormat;
import org.limen.output.report.html.Pages;
import org.limen.output.report.text.UncertaintyText;
import org.limen.problem.ProblemException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code limen uncertainty}. */
@Command(name = "uncertainty")
final class UncertaintyCommand extends Subcommand {

    @Mixin
    private OutputOptions output;

    @Parameters(paramLabel = "METHODS")
    private String file = "";

    @Option(names = "--at", paramLabel = "LEVEL", order = 1)
    private @Nullable Quantity level;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", order = 2)
    private @Nullable String decimalMark;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", order = 3)
    private @Nullable String dateOrder;

    @Option(names = "--encoding", paramLabel = "NAME", order = 4)
    private @Nullable String encoding;

    @Option(names = "--layout", paramLabel = "FILE", order = 5)
    private List<String> layouts = new ArrayList<>();

    @Option(names = "--ignore", paramLabel = "HEADER", order = 6)
    private List<String> ignored = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        OutputFormat format = output.format(OutputFormat.HTML);
        DecisionRequest request = new DecisionRequest()
                .decimalMark(decimalMark)
                .dateOrder(dateOrder)
                .encoding(encoding);
        layouts.forEach(request::layout);
        ignored.forEach(request::ignore);
        UncertaintyService service = new UncertaintyService(output::read, request.readOptions());
        UncertaintyService.Estimates estimates = service.estimate(file, level);
        if (estimates.methods().isEmpty()) {
            throw new ProblemException(estimates.problems());
        }
        if (format == OutputFormat.HTML) {
            output.print(terminal(), Pages.uncertainty(estimates.methods(), estimates.problems()));
        } else {
            output.print(terminal(), estimates, colour -> UncertaintyText.of(estimates.methods(), colour));
        }
        terminal().note(service.notices());
        terminal().tell(estimates.problems(), 0);
        return estimates.problems().isEmpty() ? ExitStatus.DONE : ExitStatus.PROBLEM;
    }
}
