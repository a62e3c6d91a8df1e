package org.limen.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.limen.decision.Decisions;
import org.limen.decision.ResultDecision;
import org.limen.output.report.json.Json;

/** Runs the command line in this process, on a fixed day. */
public record Cli(int status, byte[] bytes, String err) {

    public static final Clock CLOCK = Clock.fixed(Instant.parse("2026-06-01T10:00:00Z"), ZoneOffset.UTC);
    public static final String HEADER = "sample,analyte,result,unit,limit\n";

    /** Runs a command; an argument that is a list stands for its items. */
    public static Cli run(Object... arguments) {
        return run(false, List.of(arguments));
    }

    static Cli onScreen(Object... arguments) {
        return run(true, List.of(arguments));
    }

    private static Cli run(boolean screen, List<Object> arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(out, new PrintStream(err, true, UTF_8), screen, false, CLOCK),
                words(arguments).toArray(String[]::new));
        Cli run = new Cli(status, out.toByteArray(), err.toString(UTF_8));
        assertThat(run.err).doesNotContain("fault in Limen", "\tat ");
        return run;
    }

    private static Stream<String> words(Object argument) {
        return argument instanceof List<?> items ? items.stream().flatMap(Cli::words) : Stream.of(argument.toString());
    }

    /** Decides a file to JSON under a policy. */
    public static Cli decide(Object file, Object policy, Object... options) {
        return run("decide", file, "--policy", policy, "--format", "json", List.of(options));
    }

    public static Path write(Path folder, String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a public reference file, and skips the test where those are not at hand. */
    public static Path reference(String name) {
        String folder = System.getenv("LIMEN_REFERENCE_DATA");
        assumeTrue(folder != null && !folder.isEmpty(), "LIMEN_REFERENCE_DATA is not set");
        return Path.of(folder, name);
    }

    public String out() {
        return new String(bytes, UTF_8);
    }

    public JsonNode json() {
        assertThat(out()).as(err).isNotEmpty();
        return Json.read(out(), JsonNode.class);
    }

    public Decisions decisions() {
        assertThat(out()).as(err).isNotEmpty();
        return Json.read(out(), Decisions.class);
    }

    public List<ResultDecision> results() {
        return decisions().samples().stream()
                .flatMap(sample -> sample.results().stream())
                .toList();
    }

    /** Returns the only result of a run that had no problem. */
    public ResultDecision result() {
        assertThat(status).as(err).isZero();
        assertThat(results()).hasSize(1);
        return results().get(0);
    }
}
