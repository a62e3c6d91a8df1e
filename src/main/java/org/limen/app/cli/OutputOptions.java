package org.limen.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.engine.policy.PackLocator;
import org.limen.engine.policy.PackSource;
import org.limen.input.files.Source;
import org.limen.input.files.Spool;
import org.limen.input.files.Streamed;
import org.limen.input.files.WholeFile;
import org.limen.output.OutputFormat;
import org.limen.output.report.json.Json;
import org.limen.output.report.text.TerminalText;
import org.limen.problem.ProblemException;
import picocli.CommandLine.Option;

/** The options that say where data goes and in what form. Output appears whole or not at all. */
final class OutputOptions {

    @Option(names = "--format", paramLabel = "FORMAT", order = 90)
    private @Nullable OutputFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 91)
    private @Nullable Path file;

    /** Writes a command's data, and may start again from nothing by asking for the stream once more. */
    @FunctionalInterface
    interface Writing<T> {
        T to(Destination destination) throws IOException;
    }

    /** Gives an empty stream, dropping whatever was written before. */
    @FunctionalInterface
    interface Destination {
        OutputStream fromStart() throws IOException;
    }

    /** Returns the options for a command that gives its output and its format other meanings. */
    static OutputOptions of(@Nullable OutputFormat format, @Nullable Path file) {
        OutputOptions options = new OutputOptions();
        options.format = format;
        options.file = file;
        return options;
    }

    /** Returns the form asked for, which must be text, JSON or one of the given others. */
    OutputFormat format(OutputFormat... others) {
        List<OutputFormat> possible = Stream.concat(Stream.of(OutputFormat.TEXT, OutputFormat.JSON), Stream.of(others))
                .toList();
        require(
                format == null || possible.contains(format),
                "command.noSuchFormat",
                format,
                possible.stream().map(OutputFormat::toString).collect(joining(", ")));
        return format != null
                ? format
                : Optional.ofNullable(file)
                        .flatMap(path -> OutputFormat.forFile(path.toString()))
                        .filter(possible::contains)
                        .orElse(OutputFormat.TEXT);
    }

    /** Refuses to print bytes that are no text on a screen. */
    void requireShowable(OutputFormat form, Terminal terminal) {
        require(
                (form != OutputFormat.XLSX && form != OutputFormat.PDF) || !isStandard() || !terminal.outIsScreen(),
                "command.needsAFile",
                form == OutputFormat.PDF ? "a PDF" : "a workbook");
    }

    /** Writes output that may be too large to hold in memory. */
    void print(Terminal terminal, Streamed content) throws IOException {
        write(terminal, destination -> {
            content.writeTo(destination.fromStart());
            return content;
        });
    }

    void print(Terminal terminal, Source content) throws IOException {
        write(terminal, destination -> {
            try (InputStream in = content.open()) {
                return in.transferTo(destination.fromStart());
            }
        });
    }

    boolean isStandard() {
        return file == null || file.toString().equals("-");
    }

    boolean isNamed(String extension) {
        return file != null && file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    boolean colour(Terminal terminal) {
        return isStandard() && terminal.colour();
    }

    /** Opens an input, which the output must not replace. */
    Source read(String name) {
        protect(name.equals("-") ? Path.of("/dev/stdin") : Path.of(name));
        return Source.of(name);
    }

    /** Reads a pack, none of whose files the output may replace. */
    List<PackSource> pack(String nameOrFolder) {
        List<PackSource> layers = PackLocator.standard().layers(nameOrFolder);
        layers.forEach(layer -> layer.files().keySet().forEach(name -> protect(Path.of(layer.location(), name))));
        return layers;
    }

    void protect(Path input) {
        try {
            if (file != null && Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new ProblemException(file.toString(), 0, message("command.outputIsAnInput"));
            }
        } catch (IOException e) {
            throw ProblemException.of(input.toString(), e);
        }
    }

    /** Writes a value as JSON if that was asked for, else its text. */
    void print(Terminal terminal, Object value, Function<Boolean, TerminalText> text) throws IOException {
        print(
                terminal,
                format() == OutputFormat.JSON
                        ? Json.document(value)
                        : text.apply(colour(terminal)).toString());
    }

    void print(Terminal terminal, String content) throws IOException {
        print(terminal, content.getBytes(UTF_8));
    }

    void print(Terminal terminal, byte[] content) throws IOException {
        write(terminal, destination -> {
            destination.fromStart().write(content);
            return content;
        });
    }

    <T> T write(Terminal terminal, Writing<T> writing) throws IOException {
        if (file == null || isStandard()) {
            return spooled(writing, terminal.out());
        }
        try {
            // A device or a pipe cannot be replaced by renaming, and must not be.
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (OutputStream device = Files.newOutputStream(file)) {
                    return spooled(writing, device);
                }
            }
            try (WholeFile whole = new WholeFile(file)) {
                T answer = writing.to(whole::fromStart);
                whole.commit();
                return answer;
            }
        } catch (IOException e) {
            throw ProblemException.of(file.toString(), e);
        }
    }

    private static <T> T spooled(Writing<T> writing, OutputStream target) throws IOException {
        try (Spool spool = new Spool()) {
            T answer = writing.to(spool::fromStart);
            try {
                spool.read().transferTo(target);
            } catch (IOException e) {
                // A reader that has seen enough, as head does, is no failure.
                if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
                    throw e;
                }
            }
            return answer;
        }
    }
}
