package org.limen.app.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.sampling.Attributes;
import org.limen.domain.sampling.Bulk;
import org.limen.domain.sampling.Design;
import org.limen.domain.sampling.Detection;
import org.limen.domain.sampling.RiskPoints;
import org.limen.domain.sampling.Variables;
import org.limen.output.OutputFormat;
import org.limen.output.report.json.Json;
import org.limen.output.report.text.PlanText;
import org.limen.problem.BadValueException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code limen plan}. */
@Command(
        name = "plan",
        description = "Sizes a sampling plan, and shows the chance that it accepts a lot.",
        footer = "  limen plan attributes --lot-size 25 --aql 2.5 -o plan.yaml",
        subcommands = {
            PlanCommand.ByAttributes.class,
            PlanCommand.ByVariables.class,
            PlanCommand.InBulk.class,
            PlanCommand.ForDetection.class
        })
final class PlanCommand {

    private static final String FORMATS =
            "Formats: text, json, yaml. Both of the last two are plan files for 'decide --plan'.";

    /** What the four kinds share: the way their answer is written. */
    abstract static class Sizing extends Subcommand {

        @Mixin
        private OutputOptions output;

        abstract Design design();

        @Override
        public Integer call() throws IOException {
            OutputFormat format = output.format(OutputFormat.YAML);
            Design design = design();
            Map<String, Object> plan = new LinkedHashMap<>(Map.of("plan", design.plan()));
            plan.putAll(design.figures());
            if (format == OutputFormat.TEXT) {
                output.print(
                        terminal(),
                        PlanText.of(design, output.colour(terminal())).toString());
            } else if (format == OutputFormat.YAML) {
                output.print(terminal(), Json.yaml(plan));
            } else {
                output.print(
                        terminal(),
                        Json.document(Json.fields(plan)
                                .<ObjectNode>setAll(Json.fields(design))
                                .without("figures")));
            }
            return ExitStatus.DONE;
        }
    }

    @Command(
            name = "attributes",
            description = {"Counts the items beyond the limit.", FORMATS},
            footer = "  limen plan attributes --lot-size 25 --aql 2.5")
    static final class ByAttributes extends Sizing {

        @Option(names = "--lot-size", paramLabel = "N", description = "The items in the lot.")
        private @Nullable Integer lotSize;

        @Option(names = "--aql", paramLabel = "PERCENT", description = "The acceptance quality limit, such as 2.5.")
        private @Nullable String aql;

        @Option(names = "--level", paramLabel = "I|II|III", description = "The general inspection level. Default: II.")
        private Attributes.@Nullable Level level;

        @Mixin
        private RiskPointOptions risks;

        @Option(
                names = "--process-sd",
                paramLabel = "S",
                description = "The standard deviation between items, for the curve.")
        private @Nullable BigDecimal process;

        @Option(names = "--measurement-sd", paramLabel = "S", description = "That of measurement, for the curve.")
        private @Nullable BigDecimal measurement;

        @Override
        Design design() {
            return risks.points(lotSize, aql, level, process, measurement)
                    .map(RiskPoints::byAttributes)
                    .orElseGet(this::fromTheTable);
        }

        private Design fromTheTable() {
            if (lotSize == null || aql == null) {
                throw new BadValueException(message("command.attributesIncomplete"));
            }
            require(
                    process == null
                            ? measurement == null
                            : process.signum() > 0 && measurement != null && measurement.signum() >= 0,
                    "command.deviationsIncomplete");
            return Attributes.design(
                    lotSize,
                    Decimals.parse(aql.replace("%", "").strip()),
                    requireNonNullElse(level, Attributes.Level.II),
                    process == null || measurement == null ? 0 : measurement.doubleValue() / process.doubleValue());
        }
    }

    @Command(
            name = "variables",
            description = {
                "Designs a plan by variables from two risks, or enlarges one for measurement uncertainty.",
                FORMATS
            },
            footer = "  limen plan variables --samples 30 --process-sd 2 --measurement-sd 1 --k 1.47")
    static final class ByVariables extends Sizing {

        @Option(names = "--samples", paramLabel = "N", description = "The agreed plan's n.")
        private @Nullable Integer samples;

        @Mixin
        private RiskPointOptions risks;

        @Option(names = "--process-sd", paramLabel = "S", description = "The standard deviation between items.")
        private @Nullable BigDecimal process;

        @Option(names = "--measurement-sd", paramLabel = "S", description = "The standard deviation of measurement.")
        private @Nullable BigDecimal measurement;

        @Option(names = "--k", paramLabel = "K", description = "The agreed plan's k; a plan file needs it.")
        private @Nullable BigDecimal k;

        @Option(
                names = "--known-sd",
                description = "Judge lots with the process standard deviation,"
                        + " in the results' unit, instead of the samples' own.")
        private boolean known;

        @Override
        Design design() {
            Optional<RiskPoints> points = risks.points(samples, k);
            if (points.isPresent() && measurement == null) {
                require(known || process == null, "command.processDeviationAlone");
                return points.get().byVariables(known, process);
            }
            if (process == null || measurement == null || (samples == null && points.isEmpty())) {
                throw new BadValueException(message("command.variablesIncomplete"));
            }
            if (samples != null) {
                return Variables.design(samples, process, measurement, k, known);
            }
            Map<String, Object> exact =
                    points.orElseThrow().byVariables(known, process).figures();
            return Variables.design(
                    (Integer) requireNonNull(exact.get("sampleSize")),
                    process,
                    measurement,
                    (BigDecimal) exact.get("k"),
                    known);
        }
    }

    @Command(
            name = "bulk",
            description = {"Sizes the analysis of two composite samples from a bulk lot.", FORMATS},
            footer = "  limen plan bulk --increment-sd 0.002 --preparation-sd"
                    + " 0.002 --measurement-sd 0.02 \\%n      --discrimination 0.01")
    static final class InBulk extends Sizing {

        @Option(
                names = "--increment-sd",
                required = true,
                paramLabel = "S",
                description = "The standard deviation between increments.")
        private BigDecimal increment = BigDecimal.ZERO;

        @Option(
                names = "--preparation-sd",
                required = true,
                paramLabel = "S",
                description = "That between test samples.")
        private BigDecimal preparation = BigDecimal.ZERO;

        @Option(names = "--measurement-sd", required = true, paramLabel = "S", description = "That of measurement.")
        private BigDecimal measurement = BigDecimal.ZERO;

        @Option(
                names = "--discrimination",
                required = true,
                paramLabel = "D",
                description = "The distance from the acceptable level to the rejectable one.")
        private BigDecimal discrimination = BigDecimal.ZERO;

        @Option(
                names = "--increments",
                paramLabel = "N",
                description = "The increments in each composite. Default: 10, or more if the risks need them.")
        private @Nullable Integer increments;

        @Override
        Design design() {
            return Bulk.design(new Bulk.Deviations(increment, preparation, measurement), discrimination, increments);
        }
    }

    @Command(
            name = "detection",
            description = {"Finds at least one violation, as for animal products.", FORMATS},
            footer = "  limen plan detection --incidence 10%% --probability 95%%")
    static final class ForDetection extends Sizing {

        @Option(
                names = "--incidence",
                required = true,
                paramLabel = "PERCENT",
                description = "The share of items in violation, with its %% sign.")
        private Percent incidence = new Percent(BigDecimal.ZERO);

        @Option(
                names = "--probability",
                required = true,
                paramLabel = "PERCENT",
                description = "The chance of finding one, with its %% sign.")
        private Percent probability = new Percent(BigDecimal.ZERO);

        @Option(names = "--lot-size", paramLabel = "N", description = "The items in the lot, if it is small.")
        private @Nullable Integer lotSize;

        @Override
        Design design() {
            return Detection.design(incidence, probability, lotSize);
        }
    }
}
