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

    @Command(
            name = "issue",
            description = {
                "Records and writes the certificate for a cleared sample or lot, or the notice for any other.",
                "Formats: html, pdf, json."
            },
            footer = "  limen register issue 1 EX-101 --register desk.db --authority authority.yaml -o certificate.pdf")
    static final class Issue extends OnRegister {
        @Parameters(index = "0", paramLabel = "ID", description = "The run's record.")
        private long id;

        @Parameters(index = "1", paramLabel = "NAME", description = "The sample or lot.")
        private String subject = "";

        @Mixin
        private DocumentOptions document;

        @Option(
                names = "--lang",
                paramLabel = "CODE",
                order = 36,
                description = "Its language, such as es, or two such as zh,en. Default: en.")
        private String languages = Phrasebook.ENGLISH;

        @Option(
                names = "--reason",
                paramLabel = "TEXT",
                order = 37,
                description = "Replace the document that was issued before, for this reason.")
        private String reason = "";

        @Override
        int with(Register register) throws IOException {
            OutputFormat format = output.format(OutputFormat.HTML, OutputFormat.PDF);
            output.requireShowable(format, terminal());
            DocumentRequest request = document.request(languages, reason, format, output);
            return output.write(terminal(), destination -> {
                RegisterRecord issued =
                        new IssuingService(register, Terminal.user(), terminal().clock()).issue(id, subject, request);
                DocumentService documents = new DocumentService(register);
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

    @Command(
            name = "withdraw",
            description = {
                "Withdraws one certificate or notice. The others of its run stay in force.",
                OnRegister.FORMATS
            },
            footer = "  limen register withdraw 2 --reason 'Wrong consignee' --register desk.db")
    static final class Withdraw extends OnRegister {
        @Parameters(paramLabel = "ID", description = "The document's record, or its own number.")
        private String document = "";

        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why.")
        private String reason = "";

        @Override
        int with(Register register) throws IOException {
            DocumentService documents = new DocumentService(register);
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

    @Command(
            name = "settle",
            description = {
                "Records an officer's decision: a proposal to clear, a second person's approval, or a refusal.",
                OnRegister.FORMATS
            },
            footer = "  limen register settle 3 EX-102 approval --reason 'Re-test confirmed' --register desk.db")
    static final class Settle extends OnRegister {
        @Parameters(index = "0", paramLabel = "ID", description = "The run's record.")
        private long id;

        @Parameters(index = "1", paramLabel = "NAME", description = "The sample or lot.")
        private String subject = "";

        @Parameters(index = "2", paramLabel = "proposal|approval|refusal", description = "The decision.")
        private StepKind kind = StepKind.REFUSAL;

        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why.")
        private String reason = "";

        @Option(
                names = "--seen",
                paramLabel = "ID",
                description = "The latest record on this consignment, where someone has acted on it.")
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
