package org.limen.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineIT {

    private static final String EXAMPLE = "fixtures/consignments.csv";

    @TempDir
    Path folder;

    @Test
    void theExitStatusTellsVerdictsFromProblems() {
        Path cleared = Cli.write(folder, "ok.csv", Cli.HEADER + "A,a,0.1,mg/kg,1\n");
        Path unreadable = Cli.write(folder, "bad.csv", Cli.HEADER + "A,a,x,mg/kg,1\n");

        assertThat(List.of(
                        Cli.decide(EXAMPLE, "codex-export"),
                        Cli.decide(EXAMPLE, "codex-export", "--fail"),
                        Cli.decide(cleared, "codex-export", "--fail"),
                        Cli.decide(unreadable, "codex-export", "--fail"),
                        Cli.run("decide", EXAMPLE),
                        Cli.run(),
                        Cli.run("rules"),
                        Cli.decide(EXAMPLE, "codex-export", "--lang", "xx")))
                .extracting(Cli::status)
                .containsExactly(0, 1, 0, 2, 2, 2, 2, 2);
    }

    @Test
    void theOutputNeverReplacesAnInput() throws IOException {
        Path results = Files.copy(Path.of(EXAMPLE), folder.resolve("r.csv"));
        Path limits = Files.copy(Path.of("fixtures/markets/limits-a.csv"), folder.resolve("l.csv"));
        Path register = folder.resolve("new.db");

        assertThat(List.of(
                        results,
                        folder.resolve("./l.csv"),
                        Files.createLink(folder.resolve("link.csv"), results),
                        register))
                .allSatisfy(target -> assertThat(Cli.decide(
                                        results,
                                        "codex-export",
                                        "--limits",
                                        limits,
                                        "--register",
                                        register,
                                        "-o",
                                        target)
                                .err())
                        .contains("would replace it"));
        assertThat(results).hasSameBinaryContentAs(Path.of(EXAMPLE));
    }

    @Test
    void aRunThatFailsLateLeavesTheOldOutputAndNothingElse() {
        Path results = Cli.write(
                folder,
                "r.csv",
                Cli.HEADER
                        + IntStream.range(0, 9_000)
                                .mapToObj(i -> i + ",a,0.1,mg/kg,1\n")
                                .collect(joining()) + "Z,\"open");
        Path output = Cli.write(folder, "out.json", "old");

        assertThat(Cli.decide(results, "codex-export", "-o", output).status()).isEqualTo(2);
        assertThat(output).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("r.csv", "out.json");
    }

    @Test
    void aFullDiskIsReported() {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        Cli run = Cli.decide(EXAMPLE, "codex-export", "-o", "/dev/full");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("limen: /dev/full: ");
    }

    @Test
    void colourGoesOnlyToAScreen() {
        assumeTrue(System.getenv("NO_COLOR") == null && !"dumb".equals(System.getenv("TERM")));

        assertThat(Cli.onScreen("decide", EXAMPLE, "--policy", "codex-export").out())
                .contains("\u001B[");
        Cli.onScreen("decide", EXAMPLE, "--policy", "codex-export", "-o", folder.resolve("out.txt"));
        assertThat(folder.resolve("out.txt")).content(UTF_8).contains("EX-101").doesNotContain("\u001B");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "decide",
                "uncertainty",
                "compare",
                "rules",
                "rules list",
                "rules show",
                "rules new",
                "rules check",
                "rules test",
                "plan",
                "plan attributes",
                "plan variables",
                "plan bulk",
                "plan detection",
                "register",
                "register list",
                "register show",
                "register issue",
                "register verify",
                "register replay",
                "serve",
                "token",
                "completion"
            })
    void everyCommandsHelpHasItsOwnExample(String command) {
        Cli run = Cli.run(List.of(command.split(" ")), "--help");

        assertThat(run.status()).isZero();
        assertThat(run.out()).containsSubsequence("Example:", "limen " + command);
    }

    @Test
    void versionAndCompletion() {
        assertThat(Cli.run("--version").out()).matches("limen \\d+\\.\\d+\\.\\d+ \\(built .*\\)\\R");
        assertThat(Cli.run("completion").out()).contains("complete -F", "--policy");
    }
}
