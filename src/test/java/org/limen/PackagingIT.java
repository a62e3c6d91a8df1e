package org.limen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.cli.Cli;
import org.limen.app.web.Client;
import org.limen.engine.policy.Packs;

/** The packaged product, as processes outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
class PackagingIT {

    private static final Path EXAMPLE = Path.of("fixtures/consignments.csv").toAbsolutePath();

    @TempDir
    Path folder;

    private Path largeFile(int samples) throws IOException {
        return Files.write(folder.resolve("large.csv"), (Iterable<String>)
                IntStream.range(-1, 2 * samples)
                                .mapToObj(i -> i < 0
                                        ? Cli.HEADER.strip()
                                        : "S" + i % samples + ",a" + i / samples + ",0.1,mg/kg,1")::iterator);
    }

    @Test
    void theJarDecidesStandardInputInAnEmptyFolderWithNoCacheAndAPlainLocale() throws Exception {
        ProcessBuilder jar = Processes.in(
                        Files.createDirectory(folder.resolve("empty")),
                        Processes.JAVA,
                        "-jar",
                        Processes.JAR,
                        "decide",
                        "-",
                        "--policy",
                        "codex-import")
                .redirectInput(EXAMPLE.toFile());
        jar.environment().putAll(Map.of("LIMEN_CACHE", folder.resolve("cache").toString(), "LC_ALL", "C"));

        assertThat(Processes.succeed(jar))
                .startsWith("codex-import")
                .contains("not less than 0.52 mg/kg", "14.0 ± 7.0 µg/kg");
        assertThat(folder.resolve("empty")).isEmptyDirectory();
    }

    @Test
    void theArchivesRulesAreEditableAndItsClassArchiveMayBeDamaged() throws Exception {
        Path home = Processes.install(Files.createDirectory(folder.resolve("with space")));
        ProcessBuilder decide = Processes.in(
                folder,
                Files.createSymbolicLink(folder.resolve("link"), home.resolve("limen")),
                "decide",
                EXAMPLE,
                "--policy",
                "codex-export");
        assertThat(home.resolve("limen.cmd")).content().contains("\r\n");
        assertThat(Processes.succeed(decide)).contains("3 block-export");

        Packs.edit(home.resolve("rules/codex-export/policy.drl"), "\"block-export\"", "\"hold\"");
        File archive = home.resolve("lib").toFile().listFiles((parent, name) -> name.endsWith(".jsa"))[0];
        assertThat(archive.setWritable(true)).isTrue();
        try (RandomAccessFile damaged = new RandomAccessFile(archive, "rw")) {
            damaged.seek(damaged.length() / 4);
            damaged.write(new byte[1 << 20]);
        }
        assertThat(Processes.succeed(decide)).startsWith("codex-export").contains("2 block-export");
    }

    @Test
    void scatteredRowsAreDecidedInASmallHeap() throws Exception {
        assertThat(Processes.succeed(Processes.in(
                        folder,
                        Processes.JAVA,
                        "-Xmx128m",
                        "-jar",
                        Processes.JAR,
                        "decide",
                        largeFile(300_000),
                        "--policy",
                        "codex-export")))
                .contains("300,000 certify", "600,000 compliant");
    }

    @Test
    void lotsAtTheirBoundAreDecidedInASmallHeapAndALargerOneIsRefused() throws Exception {
        Processes.succeed(decidingInASmallHeap(2, 20_000));
        assertThat(folder.resolve("lots.json")).content().contains("\"samplesCleared\": 40000");

        Process refused =
                decidingInASmallHeap(1, 20_001).redirectErrorStream(true).start();
        assertThat(refused.inputReader().lines()).anyMatch(line -> line.contains("more than 20,000 rows"));
    }

    private ProcessBuilder decidingInASmallHeap(int lots, int samples) throws IOException {
        Files.write(
                folder.resolve("lots.csv"),
                Stream.concat(
                                Stream.of("lot," + Cli.HEADER.strip()),
                                IntStream.range(0, lots * samples)
                                        .mapToObj(i -> "L" + i / samples + ",S" + i + ",a,0.1,mg/kg,1"))
                        .toList());
        return Processes.in(
                folder,
                Processes.JAVA,
                "-Xmx256m",
                "-jar",
                Processes.JAR,
                "decide",
                "lots.csv",
                "--policy",
                "codex-export",
                "-o",
                "lots.json");
    }

    @Test
    @Timeout(120)
    void anInterruptLeavesNoOutput() throws Exception {
        Process run = Processes.in(
                        folder,
                        Processes.JAVA,
                        "-jar",
                        Processes.JAR,
                        "decide",
                        largeFile(500_000),
                        "--policy",
                        "codex-export",
                        "-o",
                        "out.csv")
                .start();
        while (folder.toFile()
                        .listFiles((parent, name) -> name.endsWith(".partial") && new File(parent, name).length() > 0)
                        .length
                == 0) {
            Thread.sleep(20);
        }
        run.destroy();
        run.waitFor();

        assertThat(folder.toFile().list()).containsExactly("large.csv");
    }

    @Test
    @Timeout(300)
    void killingTheServerDuringWritesLosesNoAcknowledgedRecord() throws Exception {
        Set<String> acknowledged = ConcurrentHashMap.newKeySet();
        for (int round = 1; round <= 3; round++) {
            Process server = Processes.in(
                            folder,
                            Processes.JAVA,
                            "-jar",
                            Processes.JAR,
                            "serve",
                            "--port",
                            0,
                            "--register",
                            "desk.db")
                    .start();
            try {
                Client client = new Client(
                        Integer.parseInt(server.inputReader(UTF_8).readLine().replaceFirst(".*:(\\d+)/.*", "$1")));
                CountDownLatch enough = new CountDownLatch(20 + 7 * round);
                ExecutorService writers = Executors.newCachedThreadPool();
                IntStream.range(0, 4).forEach(writer -> writers.submit(() -> write(client, acknowledged, enough)));
                enough.await();
                server.destroyForcibly().waitFor();
                writers.shutdown();
                assertThat(writers.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
            } finally {
                server.destroyForcibly();
            }
        }

        Path register = folder.resolve("desk.db");
        assertThat(Cli.run("register", "verify", "--register", register).status())
                .isZero();
        assertThat(Cli.run("register", "list", "--register", register, "--format", "json")
                        .json()
                        .findValuesAsText("sample"))
                .containsAll(acknowledged)
                .doesNotHaveDuplicates();
    }

    private static Void write(Client client, Set<String> acknowledged, CountDownLatch counted)
            throws IOException, InterruptedException {
        for (int i = 0; i < 1_000; i++) {
            String sample = UUID.randomUUID().toString();
            if (client.send("/api/decisions?policy=codex-export", Cli.HEADER + sample + ",a,0.1,mg/kg,1")
                            .statusCode()
                    == 200) {
                acknowledged.add(sample);
                counted.countDown();
            }
        }
        return null;
    }
}
