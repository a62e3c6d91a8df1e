package org.limen.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.app.deciding.DecisionRequest;
import org.limen.app.documents.DocumentRequest;
import org.limen.app.documents.DocumentService;
import org.limen.app.documents.DocumentStatus;
import org.limen.app.export.ExportAssessor;
import org.limen.app.export.ExportService;
import org.limen.app.export.ExportSources;
import org.limen.app.export.ExportView;
import org.limen.app.export.FolderSources;
import org.limen.decision.Consignment;
import org.limen.engine.checklist.Checklist;
import org.limen.engine.export.ReportReading;
import org.limen.engine.export.SentReport;
import org.limen.engine.job.Job;
import org.limen.facts.export.ReadingPoint;
import org.limen.input.export.DeclarationFile;
import org.limen.input.files.Source;
import org.limen.output.OutputFormat;
import org.limen.output.report.json.Json;
import org.limen.output.wording.Phrasebook;
import org.limen.register.InputSnapshot;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.export.DeclaredStory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code limen export}. */
@Command(
        name = "export",
        subcommands = {
            ExportCommand.Declare.class,
            ExportCommand.AttachResults.class,
            ExportCommand.RemoveReport.class,
            ExportCommand.Confirm.class,
            ExportCommand.CheckExport.class,
            ExportCommand.Approve.class,
            ExportCommand.Refuse.class,
            ExportCommand.Certify.class
        })
final class ExportCommand {

    /** What the commands on declared consignments share. */
    abstract static class OnExports extends OnRegister {
        @Option(names = "--markets", paramLabel = "FOLDER", order = 45)
        private List<Path> markets = new ArrayList<>();

        private @Nullable ExportSources sources;

        final ExportService exports(Register register) {
            return new ExportService(
                    register, sources(register), Terminal.user(), terminal().clock());
        }

        final ExportView view(Register register, DeclaredStory story) {
            return new ExportAssessor(register, sources(register), terminal().clock()).view(story);
        }

        /** Prints a consignment with its checklist. */
        final ExportView show(Register register, DeclaredStory story) throws IOException {
            ExportView view = view(register, story);
            output.print(terminal(), view, colour -> ExportText.of(view, colour));
            return view;
        }

        private ExportSources sources(Register register) {
            if (sources == null) {
                sources = new FolderSources(markets, register, terminal().clock());
            }
            return sources;
        }
    }

    /** What the commands on one consignment share. */
    abstract static class OnConsignment extends OnExports {
        @Parameters(index = "0", paramLabel = "REFERENCE")
        private String reference = "";

        abstract int with(Register register, DeclaredStory story) throws IOException;

        @Override
        final int with(Register register) throws IOException {
            return with(register, DeclaredStory.withReference(register, reference));
        }
    }

    @Command(name = "declare")
    static final class Declare extends OnExports {
        @Parameters(paramLabel = "FILE")
        private String file = "";

        @Option(names = "--reason", paramLabel = "TEXT")
        private String reason = "";

        @Override
        boolean mayCreate() {
            return reason.isEmpty();
        }

        @Override
        int with(Register register) throws IOException {
            output.format();
            show(register, exports(register).declare(DeclarationFile.read(output.read(file)), reason, owner -> true));
            return ExitStatus.DONE;
        }
    }

    @Command(name = "results")
    static final class AttachResults extends OnConsignment {
        @Parameters(index = "1", paramLabel = "RESULTS")
        private String results = "";

        @Mixin
        private ReadingOptions reading;

        @Option(names = "--names", paramLabel = "FILE", order = 11)
        private List<String> names = new ArrayList<>();

        @Option(names = "--date", paramLabel = "YYYY-MM-DD", order = 15)
        private @Nullable LocalDate date;

        @Option(names = "--replaces", paramLabel = "ID", order = 40)
        private long replaces;

        @Option(names = "--reason", paramLabel = "TEXT", order = 41)
        private String reason = "";

        @Override
        int with(Register register, DeclaredStory story) throws IOException {
            output.format();
            DecisionRequest request = reading.addTo(new DecisionRequest());
            names.forEach(list -> request.file(Job.Role.NAMES, list));
            InputSnapshot files = new InputSnapshot(output::read);
            ReportReading said = ReportReading.of(
                    request.job(results, terminal().today()), date == null ? "" : date.toString(), files);
            Source file = files.apply(results);
            SentReport report = SentReport.of(
                    file.named(
                            results.equals("-")
                                    ? "standard input"
                                    : Source.shortName(results).replace('#', '_')),
                    said,
                    files);

            Consignment decided = show(register, exports(register).attach(story, report, replaces, reason))
                    .results();
            return decided == null
                            || decided.samples().stream()
                                    .allMatch(sample -> sample.undecided().isEmpty())
                    ? ExitStatus.DONE
                    : ExitStatus.PROBLEM;
        }
    }

    @Command(name = "remove")
    static final class RemoveReport extends OnConsignment {
        @Parameters(index = "1", paramLabel = "ID")
        private long report;

        @Option(names = "--reason", required = true, paramLabel = "TEXT")
        private String reason = "";

        @Override
        int with(Register register, DeclaredStory story) throws IOException {
            output.format();
            show(register, exports(register).remove(story, report, reason));
            return ExitStatus.DONE;
        }
    }

    @Command(name = "confirm")
    static final class Confirm extends OnConsignment {
        @Override
        int with(Register register, DeclaredStory story) throws IOException {
            output.format();
            List<ReadingPoint> confirmed = exports(register).confirm(story, point -> true);
            confirmed.forEach(point -> terminal().say("confirmed in " + point.report() + ": " + point.text()));
            if (confirmed.isEmpty()) {
                terminal().say("there is nothing to confirm");
            }
            show(register, story.again());
            return ExitStatus.DONE;
        }
    }

    @Command(name = "check")
    static final class CheckExport extends OnConsignment {
        @Override
        int with(Register register, DeclaredStory story) throws IOException {
            return ExitStatus.passed(show(register, story).checklist().met());
        }
    }

    @Command(name = "approve")
    static final class Approve extends OnConsignment {
        @Option(names = "--evidence", required = true, paramLabel = "CODE")
        private String evidence = "";

        @Option(names = "--reason", required = true, paramLabel = "TEXT")
        private String reason = "";

        @Override
        int with(Register register, DeclaredStory story) throws IOException {
            output.format();
            show(register, exports(register).approve(story, evidence, reason));
            return ExitStatus.DONE;
        }
    }

    @Command(name = "refuse")
    static final class Refuse extends OnConsignment {
        @Option(names = "--reason", required = true, paramLabel = "TEXT")
        private String reason = "";

        @Override
        int with(Register register, DeclaredStory story) throws IOException {
            output.format();
            show(register, exports(register).refuse(story, reason));
            return ExitStatus.DONE;
        }
    }

    @Command(name = "certify")
    static final class Certify extends OnConsignment {
        @Mixin
        private DocumentOptions document;

        @Option(names = "--lang", paramLabel = "CODE", order = 36)
        private String languages = Phrasebook.ENGLISH;

        @Option(names = "--reason", paramLabel = "TEXT", order = 37)
        private String reason = "";

        @Override
        int with(Register register, DeclaredStory story) throws IOException {
            OutputFormat format = output.format(OutputFormat.HTML, OutputFormat.PDF);
            output.requireShowable(format, terminal());
            DocumentRequest request = document.request(languages, reason, format, output);
            Checklist checklist = view(register, story).checklist();
            if (!checklist.met()) {
                terminal()
                        .say(story.submission().goods().name()
                                + " gets no export certificate, since its checklist is not met");
                checklist.unmet().stream()
                        .flatMap(line -> line.reasons().stream())
                        .forEach(terminal()::say);
                return ExitStatus.FAILED;
            }

            return output.write(terminal(), destination -> {
                OutputStream out = destination.fromStart();
                RegisterRecord issued = exports(register).certify(story, request, "");
                DocumentService documents =
                        new DocumentService(register, terminal().clock());
                DocumentStatus status = documents.status(issued);
                terminal()
                        .say("the export certificate is record " + issued.id() + ", with the number " + status.number()
                                + "; its last day is "
                                + requireNonNull(status.goods()).expires());
                DocumentOptions.noteWhatIsMissing(request, true, terminal());
                out.write(
                        format == OutputFormat.JSON
                                ? Json.document(service(register).describe(issued))
                                        .getBytes(UTF_8)
                                : documents.file(issued, request.wording().languages(), format));
                return ExitStatus.DONE;
            });
        }
    }
}
