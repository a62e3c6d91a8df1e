package org.limen.app.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.documents.DocumentService;
import org.limen.app.records.RecordView;
import org.limen.app.replay.ReplayService;
import org.limen.decision.Decisions;
import org.limen.domain.text.Names;
import org.limen.output.OutputFormat;
import org.limen.output.report.ReportHeading;
import org.limen.output.report.json.Json;
import org.limen.output.report.text.TerminalText;
import org.limen.register.Listing;
import org.limen.register.Register;
import org.limen.register.RegisterCopy;
import org.limen.register.RegisterRecord;
import org.limen.register.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code limen register}. */
@Command(
        name = "register",
        subcommands = {
            RegisterCommand.Search.class,
            RegisterCommand.ShowRecord.class,
            ConsignmentCommands.Issue.class,
            ConsignmentCommands.Withdraw.class,
            ConsignmentCommands.Settle.class,
            WhatIfCommand.class,
            RegisterCommand.Verify.class,
            RegisterCommand.ReplayRuns.class,
            RegisterCommand.Backup.class,
            RegisterCommand.Reindex.class
        })
final class RegisterCommand {

    @Command(name = "list")
    static final class Search extends OnRegister {

        @Option(names = "--sample", paramLabel = "NAME")
        private String sample = "";

        @Option(names = "--lot", paramLabel = "NAME")
        private String lot = "";

        @Option(names = "--date", paramLabel = "DATE")
        private String date = "";

        @Option(names = "--action", paramLabel = "NAME")
        private String action = "";

        @Mixin
        private CriteriaOptions criteria;

        @Override
        int with(Register register) throws IOException {
            List<Listing> found = register.search(
                    new Listing.Query(sample, lot, date, action, criteria.criteria(), 0, Integer.MAX_VALUE));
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

    @Command(name = "show")
    static final class ShowRecord extends OnRegister {

        @Parameters(paramLabel = "ID")
        private long id;

        @Option(names = "--file", paramLabel = "NAME")
        private @Nullable String stored;

        @Override
        int with(Register register) throws IOException {
            RegisterRecord record = register.get(id);
            OutputFormat format = output.format(OutputFormat.HTML, OutputFormat.PDF);
            output.requireShowable(format, terminal());

            if (stored != null) {
                output.print(terminal(), register.file(record, stored));
            } else if (format == OutputFormat.JSON) {
                output.print(terminal(), Json.streamed(service(register).describe(record), true));
            } else if (format == OutputFormat.PDF) {
                output.print(
                        terminal(), new DocumentService(register, terminal().clock()).file(record, "", format));
            } else if (format == OutputFormat.HTML) {
                output.print(terminal(), service(register).page(record));
            } else {
                output.print(terminal(), out -> writeText(register, record, out));
            }
            return ExitStatus.DONE;
        }

        private void writeText(Register register, RegisterRecord record, OutputStream text) throws IOException {
            List<List<String>> lines = new ArrayList<>();
            RecordView view = service(register).describe(record);
            Json.fields(view.withoutItsRun())
                    .properties()
                    .forEach(field -> lines.add(List.of(
                            field.getKey(),
                            field.getValue().isValueNode()
                                    ? field.getValue().asText()
                                    : field.getValue().properties().stream()
                                            .map(Map.Entry::getKey)
                                            .collect(joining(", ")))));

            text.write(new TerminalText(false).table("", lines).line().bytes());
            Decisions decisions = view.decisions();
            if (decisions != null) {

                OutputFormat.TEXT.write(
                        ReportHeading.of(decisions, record.about().subject(), true, output.colour(terminal())),
                        decisions,
                        text);
            }
        }
    }

    @Command(name = "verify")
    static final class Verify extends OnRegister {

        @Option(names = "--head", paramLabel = "HASH")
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

    @Command(name = "replay")
    static final class ReplayRuns extends OnRegister {

        @Parameters(paramLabel = "ID")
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

    @Command(name = "backup", aliases = "copy")
    static final class Backup extends Subcommand {
        @Option(names = "--register", required = true, paramLabel = "FILE")
        private String from = "";

        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "FILE")
        private String to = "";

        @Option(names = "--format", paramLabel = "FORMAT")
        private @Nullable OutputFormat format;

        @Override
        public Integer call() throws IOException {
            Register.fileOf(from)
                    .ifPresent(OutputOptions.of(null, Register.fileOf(to).orElse(null))::protect);
            OutputOptions report = OutputOptions.of(format, null);
            report.format();
            try (Register source = Register.open(from);
                    Register target = Register.create(to)) {
                Verification copy = RegisterCopy.copy(source, target);
                report.print(
                        terminal(),
                        copy,
                        colour -> new TerminalText(colour)
                                .line(target.name() + ": " + copy.message())
                                .line("Its head hash: " + copy.head()));
                return ExitStatus.passed(copy.intact());
            }
        }
    }

    @Command(name = "reindex")
    static final class Reindex extends OnRegister {
        @Override
        int with(Register register) throws IOException {
            long records = register.reindex();
            output.print(
                    terminal(),
                    Map.of("records", records),
                    colour -> new TerminalText(colour).line(Names.count(records, "record") + " indexed"));
            return ExitStatus.DONE;
        }
    }
}
