package org.limen.cli;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.OutputFormat;
import org.limen.app.RegisterService;
import org.limen.app.ReplayService;
import org.limen.decision.Decisions;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.register.Listing;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.Verification;
import org.limen.report.ReportHeading;
import org.limen.report.json.Json;
import org.limen.report.text.TerminalText;
import org.limen.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code limen register}. */
@Command(
        name = "register",
        description = "Searches, shows, verifies and replays recorded decisions.",
        footer = "  limen register verify --register desk.db",
        subcommands = {
            RegisterCommand.Search.class,
            RegisterCommand.ShowRecord.class,
            RegisterCommand.Issue.class,
            RegisterCommand.Verify.class,
            RegisterCommand.ReplayRuns.class
        })
final class RegisterCommand {

    private static final String FORMATS = "Formats: text, json.";

    /** What the commands on a register share. */
    abstract static class OnRegister extends Subcommand {

        @Mixin
        OutputOptions output;

        @Option(names = "--register", required = true, paramLabel = "FILE", description = "The register.")
        private Path file = Path.of("");

        abstract int with(Register register) throws IOException;

        final RegisterService service(Register register) {
            return new RegisterService(register, terminal().clock());
        }

        @Override
        public Integer call() throws IOException {
            output.protect(file);
            try (Register register = Register.open(file)) {
                return with(register);
            }
        }
    }

    @Command(
            name = "list",
            description = {"Lists recorded samples, lots and documents, the latest first.", FORMATS},
            footer = "  limen register list --register desk.db --action block-export --date 2026-03")
    static final class Search extends OnRegister {

        @Option(names = "--sample", paramLabel = "NAME", description = "Only this sample.")
        private String sample = "";

        @Option(names = "--lot", paramLabel = "NAME", description = "Only this lot.")
        private String lot = "";

        @Option(
                names = "--date",
                paramLabel = "DATE",
                description = "Only those sampled or recorded in this day, month or year.")
        private String date = "";

        @Option(names = "--action", paramLabel = "NAME", description = "Only those with this action.")
        private String action = "";

        @Override
        int with(Register register) throws IOException {
            BadValueException.require(
                    date.matches("(\\d{4}(-\\d{2}){0,2})?"),
                    Problem.quote(date) + " is not a date; write YYYY-MM-DD, YYYY-MM or YYYY");
            List<Listing> found = register.search(new Listing.Query(sample, lot, date, action, Integer.MAX_VALUE));
            output.print(
                    terminal(),
                    Map.of("records", found),
                    colour -> new TerminalText(colour)
                            .table(
                                    "",
                                    Stream.concat(
                                                    Stream.of(List.of(
                                                            "record",
                                                            "kind",
                                                            "recorded",
                                                            "by",
                                                            "sample",
                                                            "lot",
                                                            "date",
                                                            "action",
                                                            "policy")),
                                                    found.stream()
                                                            .map(line -> List.of(
                                                                    String.valueOf(line.record()),
                                                                    line.kind(),
                                                                    line.recordedAt(),
                                                                    line.recordedBy(),
                                                                    line.item().sample(),
                                                                    line.item().lot(),
                                                                    line.item().date(),
                                                                    line.item().action(),
                                                                    line.policy(),
                                                                    line.supersededBy() == null
                                                                            ? ""
                                                                            : "superseded by " + line.supersededBy())))
                                            .toList()));
            return ExitStatus.DONE;
        }
    }

    @Command(
            name = "show",
            description = {
                "Shows one record with its explained decisions, or its document.",
                "Formats: text, json, html."
            },
            footer = "  limen register show 1 --register desk.db")
    static final class ShowRecord extends OnRegister {

        @Parameters(paramLabel = "ID", description = "The record's number.")
        private long id;

        @Option(
                names = "--file",
                paramLabel = "NAME",
                description = "Write one of the run's stored files instead, byte for byte.")
        private @Nullable String stored;

        @Override
        int with(Register register) throws IOException {
            RegisterRecord record = register.get(id);
            OutputFormat format = output.format(OutputFormat.HTML);

            if (stored != null) {
                output.print(terminal(), register.input(record, stored));
            } else if (format == OutputFormat.JSON) {
                output.print(terminal(), Json.document(service(register).describe(record)));
            } else if (format == OutputFormat.HTML) {
                output.print(terminal(), service(register).page(record));
            } else {
                output.print(terminal(), text(register, record));
            }
            return ExitStatus.DONE;
        }

        private byte[] text(Register register, RegisterRecord record) throws IOException {
            List<List<String>> lines = new ArrayList<>();
            service(register)
                    .describe(record)
                    .remove(List.of("decisions", "job"))
                    .properties()
                    .forEach(field -> lines.add(List.of(
                            field.getKey(),
                            field.getValue().isValueNode()
                                    ? field.getValue().asText()
                                    : field.getValue().properties().stream()
                                            .map(Map.Entry::getKey)
                                            .collect(joining(", ")))));
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            text.write(new TerminalText(false).table("", lines).line().bytes());
            if (record.isRun()) {
                Decisions decisions = register.decisions(record);
                OutputFormat.TEXT.write(
                        ReportHeading.of(decisions, record.about().subject(), true, output.colour(terminal())),
                        decisions,
                        text);
            }
            return text.toByteArray();
        }
    }

    @Command(
            name = "issue",
            description = {
                "Records and writes the certificate for a cleared sample or lot, or the notice for any other.",
                "Formats: html, json."
            },
            footer = "  limen register issue 1 EX-101 --register desk.db -o certificate.html")
    static final class Issue extends OnRegister {

        @Parameters(index = "0", paramLabel = "ID", description = "The run's record.")
        private long id;

        @Parameters(index = "1", paramLabel = "NAME", description = "The sample or lot.")
        private String subject = "";

        @Override
        int with(Register register) throws IOException {
            OutputFormat format = output.format(OutputFormat.HTML);
            RegisterRecord document = service(register).issue(id, subject, System.getProperty("user.name"));
            terminal().say("the " + document.about().kind() + " is record " + document.id());
            output.print(
                    terminal(),
                    format == OutputFormat.JSON
                            ? Json.document(service(register).describe(document))
                            : service(register).document(document));
            return ExitStatus.DONE;
        }
    }

    @Command(
            name = "verify",
            description = {"Checks that no record was altered, and prints the head hash to keep elsewhere.", FORMATS},
            footer = "  limen register verify --register desk.db")
    static final class Verify extends OnRegister {

        @Option(
                names = "--head",
                paramLabel = "HASH",
                description = "A head hash kept from an earlier check, which must still be in the chain.")
        private String head = "";

        @Override
        int with(Register register) throws IOException {
            Verification verification = Verification.of(register, head);
            output.print(
                    terminal(),
                    verification,
                    colour -> verification.intact()
                            ? new TerminalText(colour)
                                    .add(TerminalText.Style.GOOD, "INTACT")
                                    .line("  " + verification.message())
                                    .line("Keep this head hash elsewhere: " + verification.head())
                            : new TerminalText(colour)
                                    .add(TerminalText.Style.BAD, "ALTERED")
                                    .line("  " + verification.message()));
            return ExitStatus.passed(verification.intact());
        }
    }

    @Command(
            name = "replay",
            description = {
                "Decides stored runs again from what is stored, and reports any difference.",
                "This runs the stored rules, which are code: replay only your own register.",
                FORMATS
            },
            footer = "  limen register replay --register desk.db")
    static final class ReplayRuns extends OnRegister {

        @Parameters(paramLabel = "ID", description = "The records to replay. Default: all runs.")
        private List<Long> ids = new ArrayList<>();

        @Override
        int with(Register register) throws IOException {
            List<ReplayService.Replay> replays = new ReplayService(register).replay(ids);
            long agreeing =
                    replays.stream().filter(ReplayService.Replay::agrees).count();
            output.print(terminal(), Map.of("replays", replays), colour -> {
                TerminalText text = new TerminalText(colour);
                for (ReplayService.Replay replay : replays) {
                    if (!replay.agrees()) {
                        text.add(TerminalText.Style.BAD, "record " + replay.record())
                                .line(" was decided by Limen " + replay.storedEngine() + ", and now by Limen "
                                        + replay.engine());
                        replay.differences().forEach(difference -> text.line("  " + difference));
                        text.line("  The record is unchanged. To correct it, decide again with --supersedes "
                                + replay.record() + ".");
                    }
                }
                return text.line(agreeing + " of " + Names.count(replays.size(), "run") + " decided as stored");
            });
            return ExitStatus.passed(agreeing == replays.size());
        }
    }
}
