package org.limen.app.cli;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.app.deciding.DecisionRequest;
import org.limen.app.deciding.DecisionService;
import org.limen.app.studies.RiskService;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.domain.risk.Population;
import org.limen.domain.risk.RiskModel;
import org.limen.domain.risk.RiskStudy;
import org.limen.engine.job.Job;
import org.limen.engine.policy.drools.Policy;
import org.limen.output.OutputFormat;
import org.limen.output.report.html.Pages;
import org.limen.output.report.text.RiskText;
import org.limen.problem.BadValueException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code limen rules risk}. */
@Command(name = "risk")
final class RiskCommand extends Subcommand {

    @Mixin
    private OutputOptions output;

    @Parameters(paramLabel = "NAME|DIR", arity = "1..*")
    private List<String> packs = new ArrayList<>();

    @Option(names = "--uncertainty", paramLabel = "U", order = 1)
    private String uncertainty = "50%";

    @Option(names = "--errors", paramLabel = "normal|lognormal", order = 2)
    private Distribution errors = Distribution.NORMAL;

    @Option(names = "--limit", paramLabel = "LEVEL", order = 3)
    private @Nullable String limit;

    @Option(names = "--lower-limit", paramLabel = "LEVEL", order = 4)
    private @Nullable String lowerLimit;

    @Option(names = "--set", paramLabel = "NAME=VALUE", order = 5)
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--cell", paramLabel = "COLUMN=TEXT", order = 6)
    private Map<String, String> cells = new LinkedHashMap<>();

    @Option(names = "--mean", paramLabel = "LEVEL", order = 7)
    private @Nullable String mean;

    @Option(names = "--sd", paramLabel = "LEVEL", order = 8)
    private @Nullable String deviation;

    @Option(names = "--population", paramLabel = "normal|lognormal", order = 9)
    private @Nullable Distribution population;

    @Option(names = "--results", paramLabel = "FILE", order = 10)
    private @Nullable String results;

    @Mixin
    private LimitsOptions limits;

    private enum Distribution {
        NORMAL,
        LOGNORMAL
    }

    @Override
    public Integer call() throws IOException {
        OutputFormat format = output.format(OutputFormat.HTML);
        List<Policy> policies = packs.stream()
                .map(name -> Policy.inForce(output.pack(name), parameters))
                .toList();
        Quantity usual = RiskService.usualLimit(policies.get(0));
        Quantity maximum = limit == null ? usual : level(limit, usual.unit());
        Unit unit = maximum.unit();
        RiskModel model = new RiskModel(
                maximum,
                lowerLimit == null ? null : level(lowerLimit, unit).in(unit),
                uncertainty.endsWith("%") ? Percent.parse(uncertainty) : level(uncertainty, unit),
                errors == Distribution.LOGNORMAL);
        RiskStudy study = RiskService.study(
                policies,
                model,
                population(model, policies.get(0)),
                cells,
                terminal().today());
        if (format == OutputFormat.HTML) {
            output.print(terminal(), Pages.risk(study));
        } else {
            output.print(terminal(), study, colour -> RiskText.of(study, colour));
        }
        return ExitStatus.DONE;
    }

    private @Nullable Population population(RiskModel model, Policy reading) {
        boolean isStated = mean != null || deviation != null || population != null;
        Job past = limits.addTo(new DecisionRequest())
                .job(requireNonNullElse(results, ""), terminal().today());
        require(results != null || past.references().isEmpty(), "command.limitsWithoutResults");
        if (results != null) {
            require(!isStated, "command.twoPopulations");
            return RiskService.population(
                    results,
                    new DecisionService(output::read).open(past, () -> reading).collect(),
                    model);
        }
        if (!isStated) {
            return null;
        }
        if (mean == null || deviation == null) {
            throw new BadValueException(message("command.populationIncomplete"));
        }
        Unit unit = model.limit().unit();
        return Population.of(
                level(mean, unit).in(unit),
                level(deviation, unit).in(unit),
                population == Distribution.LOGNORMAL,
                model);
    }

    /** Reads a level, which is in the given unit unless it has its own. */
    private static Quantity level(String text, Unit unit) {
        return text.matches("[\\d.]+") ? new Quantity(Decimals.parse(text), unit) : Quantity.parse(text);
    }
}
