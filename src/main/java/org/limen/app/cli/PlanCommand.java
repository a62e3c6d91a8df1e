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
        subcommands = {
            PlanCommand.ByAttributes.class,
            PlanCommand.ByVariables.class,
            PlanCommand.InBulk.class,
            PlanCommand.ForDetection.class
        })
final class PlanCommand {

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

    @Command(name = "attributes")
    static final class ByAttributes extends Sizing {

        @Option(names = "--lot-size", paramLabel = "N")
        private @Nullable Integer lotSize;

        @Option(names = "--aql", paramLabel = "PERCENT")
        private @Nullable String aql;

        @Option(names = "--level", paramLabel = "I|II|III")
        private Attributes.@Nullable Level level;

        @Mixin
        private RiskPointOptions risks;

        @Option(names = "--process-sd", paramLabel = "S")
        private @Nullable BigDecimal process;

        @Option(names = "--measurement-sd", paramLabel = "S")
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

    @Command(name = "variables")
    static final class ByVariables extends Sizing {

        @Option(names = "--samples", paramLabel = "N")
        private @Nullable Integer samples;

        @Mixin
        private RiskPointOptions risks;

        @Option(names = "--process-sd", paramLabel = "S")
        private @Nullable BigDecimal process;

        @Option(names = "--measurement-sd", paramLabel = "S")
        private @Nullable BigDecimal measurement;

        @Option(names = "--k", paramLabel = "K")
        private @Nullable BigDecimal k;

        @Option(names = "--known-sd")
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

    @Command(name = "bulk")
    static final class InBulk extends Sizing {

        @Option(names = "--increment-sd", required = true, paramLabel = "S")
        private BigDecimal increment = BigDecimal.ZERO;

        @Option(names = "--preparation-sd", required = true, paramLabel = "S")
        private BigDecimal preparation = BigDecimal.ZERO;

        @Option(names = "--measurement-sd", required = true, paramLabel = "S")
        private BigDecimal measurement = BigDecimal.ZERO;

        @Option(names = "--discrimination", required = true, paramLabel = "D")
        private BigDecimal discrimination = BigDecimal.ZERO;

        @Option(names = "--increments", paramLabel = "N")
        private @Nullable Integer increments;

        @Override
        Design design() {
            return Bulk.design(new Bulk.Deviations(increment, preparation, measurement), discrimination, increments);
        }
    }

    @Command(name = "detection")
    static final class ForDetection extends Sizing {

        @Option(names = "--incidence", required = true, paramLabel = "PERCENT")
        private Percent incidence = new Percent(BigDecimal.ZERO);

        @Option(names = "--probability", required = true, paramLabel = "PERCENT")
        private Percent probability = new Percent(BigDecimal.ZERO);

        @Option(names = "--lot-size", paramLabel = "N")
        private @Nullable Integer lotSize;

        @Override
        Design design() {
            return Detection.design(incidence, probability, lotSize);
        }
    }
}
