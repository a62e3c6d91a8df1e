package org.limen.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.studies.Inspection;
import org.limen.app.studies.InspectionService;
import org.limen.decision.FileReading;
import org.limen.domain.text.Names;
import org.limen.engine.job.Job;
import org.limen.engine.policy.Pack;
import org.limen.input.columns.TableKind;
import org.limen.output.OutputFormat;
import org.limen.output.report.text.TerminalText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code limen inspect}. */
@Command(name = "inspect")
final class InspectCommand extends Subcommand {

    @Mixin
    private JobOptions options;

    @Option(names = "--table", paramLabel = "KIND", order = 1)
    private InspectedTable table = InspectedTable.RESULTS;

    @Option(names = "--policy", paramLabel = "NAME|DIR", order = 2)
    private @Nullable String policy;

    @Option(names = "--format", paramLabel = "FORMAT", order = 90)
    private OutputFormat format = OutputFormat.TEXT;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 91)
    private @Nullable Path layout;

    private enum InspectedTable {
        RESULTS,
        LIMITS,
        GROUPS,
        NAMES,
        DEFINITIONS
    }

    @Override
    public Integer call() throws IOException {
        OutputOptions layoutFile = OutputOptions.of(null, layout);
        InspectionService service = new InspectionService(layoutFile::read);
        Job job = options.job(terminal().today(), false, Map.of());
        Inspection inspection = switch (table) {
            case RESULTS ->
                service.results(job, policy == null ? List.of() : List.of(new Pack(layoutFile.pack(policy), Map.of())));
            case LIMITS -> service.other(job, TableKind.LIMITS);
            case GROUPS -> service.other(job, TableKind.GROUPS);
            case NAMES -> service.other(job, TableKind.NAMES);
            case DEFINITIONS -> service.other(job, TableKind.DEFINITIONS);
        };
        if (layout == null || !layoutFile.isStandard()) {
            OutputOptions.of(format, null).print(terminal(), inspection, colour -> text(inspection, colour));
        }
        if (layout != null) {
            layoutFile.print(terminal(), InspectionService.layoutFile(inspection));
            terminal().say("give --layout " + layout + " with this sender's next files");
        }
        terminal().note(inspection.notices());
        terminal().tell(inspection.problems(), 0);
        if (inspection.problemCount() > inspection.problems().size()) {
            terminal()
                    .say("and "
                            + Names.count(
                                    inspection.problemCount()
                                            - inspection.problems().size(),
                                    "more problem"));
        }
        return inspection.problemCount() == 0 ? ExitStatus.DONE : ExitStatus.PROBLEM;
    }

    private static TerminalText text(Inspection inspection, boolean colour) {
        FileReading reading = inspection.reading();
        List<String> fields = new ArrayList<>();
        inspection.rows().stream()
                .sorted(Comparator.comparingInt(row -> -row.size()))
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .forEach(fields::add);
        return new TerminalText(colour)
                .add(TerminalText.Style.STRONG, reading.file())
                .line(": " + inspection.table() + ", " + Names.count(inspection.count(), "row") + ", shape "
                        + reading.shape() + (reading.layout() == null ? "" : ", layout " + reading.layout()))
                .line()
                .heading("COLUMNS")
                .table(
                        "  ",
                        reading.columns().stream()
                                .map(column -> List.of(
                                        column.place() == 0 ? "above" : "#" + column.place(),
                                        column.header(),
                                        role(column)))
                                .toList())
                .line()
                .heading("FIRST ROWS, AS UNDERSTOOD")
                .table(
                        "  ",
                        Stream.concat(
                                        Stream.of(fields),
                                        inspection.rows().stream()
                                                .map(row -> fields.stream()
                                                        .map(field -> row.getOrDefault(field, ""))
                                                        .toList()))
                                .toList());
    }

    private static String role(FileReading.ColumnUse column) {
        return switch (column.role()) {
                    case READ -> "read: " + column.as();
                    case IN_DOUBT -> "IN DOUBT: could be the " + column.as();
                    case HARMLESS, IGNORED -> column.role().toString();
                }
                + (column.evidence() == null ? "" : " (" + column.evidence() + ")");
    }
}
