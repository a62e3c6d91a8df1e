package org.limen.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.BadValueException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.authoring.JunitXml;
import org.limen.app.authoring.PackCheck;
import org.limen.app.authoring.PackOutline;
import org.limen.app.authoring.PackScaffold;
import org.limen.app.authoring.PackTestRun;
import org.limen.app.authoring.PackText;
import org.limen.decision.PolicyStamp;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.PackLocator;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.WholeFile;
import org.limen.output.report.text.TerminalText;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code limen rules}. */
@Command(
        name = "rules",
        subcommands = {
            RulesCommand.ListPacks.class,
            RulesCommand.ShowPack.class,
            RulesCommand.NewPack.class,
            RulesCommand.CheckPack.class,
            RulesCommand.TestPack.class,
            RiskCommand.class
        })
final class RulesCommand {

    /** What the commands about one pack share. */
    abstract static class OnPack extends Subcommand {

        @Mixin
        OutputOptions output;

        @Parameters(paramLabel = "NAME|DIR")
        private String name = "";

        final Pack pack() {
            return new Pack(output.pack(name), Map.of());
        }
    }

    /** The packs that decide results, and those on which export certificates rest. */
    record PackList(List<PolicyStamp> packs, List<PolicyStamp> checklists) {}

    @Command(name = "list")
    static final class ListPacks extends Subcommand {

        @Mixin
        private OutputOptions output;

        @Override
        public Integer call() throws IOException {
            List<PolicyStamp> packs = new ArrayList<>();
            List<PolicyStamp> checklists = new ArrayList<>();
            List<Problem> problems = new ArrayList<>();
            for (String name : PackLocator.standard().names()) {
                try {
                    Pack pack = new Pack(output.pack(name), Map.of());
                    if (pack.isAChecklist() || !pack.isAbstract()) {
                        (pack.isAChecklist() ? checklists : packs)
                                .add(new PolicyStamp(name, pack.version(), pack.digest(), pack.title()));
                    }
                } catch (ProblemException e) {
                    problems.addAll(e.problems());
                }
            }
            output.print(
                    terminal(),
                    new PackList(packs, checklists),
                    colour -> new TerminalText(colour)
                            .table(
                                    "",
                                    Stream.concat(packs.stream(), checklists.stream())
                                            .map(pack -> List.of(pack.name(), pack.version(), pack.title()))
                                            .toList()));
            terminal().tell(problems, 0);
            return problems.isEmpty() ? ExitStatus.DONE : ExitStatus.PROBLEM;
        }
    }

    @Command(name = "show")
    static final class ShowPack extends OnPack {
        @Override
        public Integer call() throws IOException {
            PackOutline outline = PackOutline.of(pack());
            output.print(terminal(), outline, colour -> PackText.outline(outline, colour));
            return ExitStatus.DONE;
        }
    }

    @Command(name = "new")
    static final class NewPack extends Subcommand {

        @Mixin
        private OutputOptions output;

        @Parameters(paramLabel = "DIR")
        private Path folder = Path.of("");

        @Option(names = "--from", required = true, paramLabel = "NAME|DIR")
        private String parent = "";

        @Override
        public Integer call() throws IOException {
            String reference = PackLocator.standard().names().contains(parent)
                    ? parent
                    : folder.toAbsolutePath()
                            .normalize()
                            .relativize(Path.of(parent).toAbsolutePath().normalize())
                            .toString()
                            .replace('\\', '/');
            List<String> files =
                    PackScaffold.create(
                                    folder,
                                    Policy.ofAnyKind(output.pack(parent)),
                                    reference,
                                    terminal().today())
                            .stream()
                            .map(Path::toString)
                            .toList();
            output.print(
                    terminal(),
                    Map.of("files", files),
                    colour -> new TerminalText(colour)
                            .table("", files.stream().map(List::of).toList())
                            .line()
                            .line("Edit these, then run 'limen rules test " + folder + "' and 'limen rules check "
                                    + folder + "'."));
            return ExitStatus.DONE;
        }
    }

    @Command(name = "check")
    static final class CheckPack extends OnPack {
        @Override
        public Integer call() throws IOException {
            PackCheck check = PackCheck.of(Policy.of(pack()), terminal().today());
            output.print(terminal(), check, colour -> PackText.check(check, colour));
            return ExitStatus.passed(check.passed());
        }
    }

    @Command(name = "test")
    static final class TestPack extends OnPack {

        @Option(names = "--junit", paramLabel = "FILE")
        private @Nullable Path junit;

        @Override
        public Integer call() throws IOException {
            require(junit == null || junit.toString().endsWith(".xml"), "command.junitName");
            PackTestRun run = PackTestRun.of(Policy.of(pack()), terminal().today());
            if (junit != null) {
                WholeFile.write(junit, JunitXml.of(run).getBytes(UTF_8));
            }
            output.print(terminal(), run, colour -> PackText.tests(run, colour));
            return ExitStatus.passed(run.passed());
        }
    }
}
