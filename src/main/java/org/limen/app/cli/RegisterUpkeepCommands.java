package org.limen.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.app.replay.ReplayService;
import org.limen.domain.text.Names;
import org.limen.output.OutputFormat;
import org.limen.output.report.text.TerminalText;
import org.limen.register.Register;
import org.limen.register.RegisterCopy;
import org.limen.register.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that check and copy a register as a whole. */
final class RegisterUpkeepCommands {
    private RegisterUpkeepCommands() {}

    @Command(
            name = "verify",
            description = {
                "Checks that no record was altered, and prints the head hash to keep elsewhere.",
                OnRegister.FORMATS
            },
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
                OnRegister.FORMATS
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

    @Command(
            name = "backup",
            description = {
                "Copies the register with its hashes, while it may be in use, and verifies the copy. The copy"
                        + " may be a file or on PostgreSQL; an earlier copy is brought up to date.",
                OnRegister.FORMATS
            },
            footer = "  limen register backup --register desk.db -o copy.db",
            aliases = "copy")
    static final class Backup extends Subcommand {
        @Option(
                names = "--register",
                required = true,
                paramLabel = "FILE",
                description = "The register: a file, or a jdbc:postgresql: address.")
        private String from = "";

        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "FILE",
                description = "The copy: a file, or a jdbc:postgresql: address.")
        private String to = "";

        @Option(names = "--format", paramLabel = "FORMAT", description = "The form of the report.")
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

    @Command(
            name = "reindex",
            description = {
                "Makes the index of consignments anew from the records, which stay as they are.",
                OnRegister.FORMATS
            },
            footer = "  limen register reindex --register desk.db")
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
