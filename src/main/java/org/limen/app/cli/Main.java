package org.limen.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.text.IsoDate;
import org.limen.input.files.BuildVersion;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;
import org.limen.register.consignment.ConflictException;
import org.limen.register.sql.RegisterBusyException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Starts the command line. */
@Command(
        name = "limen",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        resourceBundle = "org.limen.app.cli.help",
        sortOptions = false,
        usageHelpWidth = 100,
        footerHeading = "%nExample:%n")
public final class Main {

    private static final Map<String, Class<?>> COMMANDS = commands();

    private final Terminal terminal;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"limen " + BuildVersion.id()};
        }
    }

    @Command(name = "completion")
    static final class Completion extends Subcommand {
        @Override
        public Integer call() throws IOException {
            terminal()
                    .out()
                    .write(AutoComplete.bash("limen", spec().root().commandLine())
                            .getBytes(UTF_8));
            return ExitStatus.DONE;
        }
    }

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        Terminal terminal = Terminal.system();
        if (arguments.length > 0 && !arguments[0].equals("serve")) {
            MemoryWatch.start(() -> System.exit(outOfMemory(terminal)));
        }
        System.exit(run(terminal, arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        CommandLine line = new CommandLine(new Main(terminal));
        // Reading a command's annotations takes time, so a run that names its command reads only that one.
        boolean named =
                arguments.length > 0 && COMMANDS.containsKey(arguments[0]) && !arguments[0].equals("completion");
        COMMANDS.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                line.addSubcommand(command);
            }
        });
        try {
            return line.setOut(new PrintWriter(terminal.out(), true, UTF_8))
                    .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                    .setColorScheme(CommandLine.Help.defaultColorScheme(
                            terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .registerConverter(LocalDate.class, converter(IsoDate::parse))
                    .registerConverter(BigDecimal.class, converter(Decimals::parse))
                    .registerConverter(Percent.class, converter(Percent::parse))
                    .registerConverter(Quantity.class, converter(Quantity::parse))
                    .setParameterExceptionHandler((mistake, given) -> usage(terminal, mistake))
                    .setExecutionExceptionHandler((failure, command, parsed) -> report(terminal, failure))
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            return outOfMemory(terminal);
        }
    }

    Terminal terminal() {
        return terminal;
    }

    private static int outOfMemory(Terminal terminal) {
        terminal.say("the memory ran out; split the input, or allow more with LIMEN_JAVA_OPTIONS=-Xmx4g");
        return ExitStatus.PROBLEM;
    }

    private static Map<String, Class<?>> commands() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("decide", DecideCommand.class);
        commands.put("inspect", InspectCommand.class);
        commands.put("uncertainty", UncertaintyCommand.class);
        commands.put("compare", CompareCommand.class);
        commands.put("export", ExportCommand.class);
        commands.put("limits", LimitsCommand.class);
        commands.put("rules", RulesCommand.class);
        commands.put("plan", PlanCommand.class);
        commands.put("register", RegisterCommand.class);
        commands.put("certificate", CertificateCommand.class);
        commands.put("serve", ServeCommand.class);
        commands.put("token", TokenCommand.class);
        commands.put("completion", Completion.class);
        return commands;
    }

    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (BadValueException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        };
    }

    private static int usage(Terminal terminal, CommandLine.ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        terminal.say(String.valueOf(mistake.getMessage()));
        if (!command.getSubcommands().isEmpty()) {
            command.usage(command.getErr());
        } else {
            CommandLine.UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
            terminal.say("see '" + command.getCommandSpec().qualifiedName() + " --help'");
        }
        return ExitStatus.PROBLEM;
    }

    private static int report(Terminal terminal, Exception failure) {
        if (failure instanceof ProblemException known) {
            terminal.tell(known.problems(), 0);
        } else if (failure instanceof BadValueException
                || failure instanceof ConflictException
                || failure instanceof RegisterBusyException
                || failure instanceof InvalidPathException) {
            terminal.say(String.valueOf(failure.getMessage()));
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            terminal.say("the output cannot be written: " + failure.getMessage());
        } else {
            terminal.say("this is a fault in Limen, not in your files; please report it with the command: " + failure
                    + Arrays.stream(failure.getStackTrace())
                            .limit(1)
                            .map(place -> " at " + place)
                            .collect(joining()));
        }
        return ExitStatus.PROBLEM;
    }
}
