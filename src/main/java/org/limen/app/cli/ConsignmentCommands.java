package org.limen.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.limen.app.documents.DocumentRequest;
import org.limen.app.documents.DocumentService;
import org.limen.app.documents.IssuingService;
import org.limen.app.records.ReviewService;
import org.limen.output.OutputFormat;
import org.limen.output.report.json.Json;
import org.limen.output.report.text.TerminalText;
import org.limen.output.wording.Phrasebook;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.StepKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that add a step to a recorded consignment's story. */
final class ConsignmentCommands {
    private ConsignmentCommands() {}

    @Command(name = "issue")
    static final class Issue extends OnRegister {
        @Parameters(index = "0", paramLabel = "ID")
        private long id;

        @Parameters(index = "1", paramLabel = "NAME")
        private String subject = "";

        @Mixin
        private DocumentOptions document;

        @Option(names = "--lang", paramLabel = "CODE", order = 36)
        private String languages = Phrasebook.ENGLISH;

        @Option(names = "--reason", paramLabel = "TEXT", order = 37)
        private String reason = "";

        @Override
        int with(Register register) throws IOException {
            OutputFormat format = output.format(OutputFormat.HTML, OutputFormat.PDF);
            output.requireShowable(format, terminal());
            DocumentRequest request = document.request(languages, reason, format, output);
            return output.write(terminal(), destination -> {
                RegisterRecord issued =
                        new IssuingService(register, Terminal.user(), terminal().clock()).issue(id, subject, request);
                DocumentService documents =
                        new DocumentService(register, terminal().clock());
                terminal()
                        .say("the " + issued.about().kind() + " is record " + issued.id() + ", with the number "
                                + documents.status(issued).number());
                DocumentOptions.noteWhatIsMissing(request, true, terminal());
                destination
                        .fromStart()
                        .write(
                                format == OutputFormat.JSON
                                        ? Json.document(service(register).describe(issued))
                                                .getBytes(UTF_8)
                                        : documents.file(
                                                issued, request.wording().languages(), format));
                return ExitStatus.DONE;
            });
        }
    }

    @Command(name = "withdraw")
    static final class Withdraw extends OnRegister {
        @Parameters(paramLabel = "ID")
        private String document = "";

        @Option(names = "--reason", required = true, paramLabel = "TEXT")
        private String reason = "";

        @Override
        int with(Register register) throws IOException {
            DocumentService documents = new DocumentService(register, terminal().clock());
            RegisterRecord issued = documents.find(document);
            output.format();
            RegisterRecord withdrawal =
                    new IssuingService(register, Terminal.user(), terminal().clock()).withdraw(issued, reason);
            output.print(
                    terminal(),
                    service(register).describe(withdrawal),
                    colour -> new TerminalText(colour)
                            .line(issued.about().kind() + " "
                                    + documents.status(issued).number() + " is withdrawn by record "
                                    + withdrawal.id()));
            return ExitStatus.DONE;
        }
    }

    @Command(name = "settle")
    static final class Settle extends OnRegister {
        @Parameters(index = "0", paramLabel = "ID")
        private long id;

        @Parameters(index = "1", paramLabel = "NAME")
        private String subject = "";

        @Parameters(index = "2", paramLabel = "proposal|approval|refusal")
        private StepKind kind = StepKind.REFUSAL;

        @Option(names = "--reason", required = true, paramLabel = "TEXT")
        private String reason = "";

        @Option(names = "--seen", paramLabel = "ID")
        private @Nullable Long seen;

        @Override
        int with(Register register) throws IOException {
            ReviewService review =
                    new ReviewService(register, Terminal.user(), terminal().clock());
            output.format();
            RegisterRecord step = review.decide(
                    review.submission(id, subject),
                    kind,
                    reason,
                    seen == null ? OptionalLong.empty() : OptionalLong.of(seen));
            output.print(
                    terminal(),
                    service(register).describe(step),
                    colour -> new TerminalText(colour).line("the " + kind + " is record " + step.id()));
            return ExitStatus.DONE;
        }
    }
}
