package org.limen.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Measures the launcher from file to file, beside two yardsticks on the same numbers in the same run. It is a program,
 * not a test; {@code docs/performance.md} has the command and the method.
 */
public final class Benchmark {

    private static final int MILLION = 1_000_000;
    private static final Path WORK = Path.of("target", "benchmark").toAbsolutePath();
    private static final Path OUTPUT = WORK.resolve("decisions.csv");

    private record Timed(double seconds, long peakMebibytes) {}

    private Benchmark() {}

    /** Runs everything and prints the figures. */
    public static void main(String[] arguments) throws Exception {
        Files.createDirectories(WORK);
        Files.copy(
                Path.of("src/test/resources/benchmark/zen.js"),
                WORK.resolve("zen.js"),
                StandardCopyOption.REPLACE_EXISTING);
        output("npm", "install", "--silent", "--prefix", WORK.toString(), "@gorules/zen-engine@0.54.0");
        startUp();
        for (Workload workload : Workload.values()) {
            throughput(workload);
        }
        Files.delete(OUTPUT);
    }

    private static void startUp() throws Exception {
        Path small = Path.of("fixtures", "consignments.csv");
        limen(small, WORK.resolve("cache"));
        List<Double> cached = new ArrayList<>();
        List<Double> compiling = new ArrayList<>();
        // In turn, so that a change in the machine's pace falls on both.
        double ratio = median(9, () -> {
            cached.add(0, limen(small, WORK.resolve("cache")).seconds);
            compiling.add(0, limen(small, Files.createTempDirectory(WORK, "empty-cache")).seconds);
            return cached.get(0) / compiling.get(0);
        });
        print(
                "small file: %.2f s cached, %.2f s compiling, ratio %.2f",
                median(9, cached.iterator()::next), median(9, compiling.iterator()::next), ratio);
    }

    private static void throughput(Workload workload) throws Exception {
        Path file = workload.write(WORK.resolve("results.csv"), MILLION, false);
        double million = median(3, () -> limen(file, WORK.resolve("cache")).seconds);
        long violations;
        try (Stream<String> lines = Files.lines(OUTPUT)) {
            violations =
                    lines.filter(line -> line.contains(",i,non-compliant,")).count();
        }
        double bare = bareDrools(file, workload, violations);
        String[] zen = output("node", WORK.resolve("zen.js").toString(), file.toString())
                .split(" ");
        require(Long.parseLong(zen[1]) == violations, "ZEN counts situation i otherwise");
        double zenRate = Double.parseDouble(zen[0]);
        print(
                "%s: bare Drools %,.0f/s, ZEN %,.0f/s; all three put %,d in situation i",
                workload, bare, zenRate, violations);
        print(
                "  1 million: %.1f s, %,.0f/s, %.2f of bare Drools, %.1f times ZEN",
                million, MILLION / million, MILLION / million / bare, MILLION / million / zenRate);

        Timed ten = limen(workload.write(file, 10 * MILLION, false), WORK.resolve("cache"));
        double rate = 10 * MILLION / ten.seconds;
        print(
                "  10 million: %.1f s, %,.0f/s, %.2f of bare Drools,"
                        + " %.1f times ZEN, %.1f times as long as 1 million, peak %d MiB",
                ten.seconds, rate, rate / bare, rate / zenRate, ten.seconds / million, ten.peakMebibytes);
        long adjacent = fingerprint();
        Timed scattered = limen(workload.write(file, 10 * MILLION, true), WORK.resolve("cache"));
        require(fingerprint() == adjacent, "scattered rows are decided otherwise");
        print(
                "  10 million scattered: %.1f s, peak %d MiB, the same decisions in the same order",
                scattered.seconds, scattered.peakMebibytes);
        Files.delete(file);
    }

    private static double bareDrools(Path file, Workload workload, long violations) throws Exception {
        BareDrools drools = new BareDrools();
        List<BareDrools.Fact> facts = BareDrools.read(file);
        require(
                drools.classify(facts, workload.resultsPerSample) == violations,
                "bare Drools counts situation i otherwise");
        return median(5, () -> {
            long start = System.nanoTime();
            drools.classify(facts, workload.resultsPerSample);
            return facts.size() / ((System.nanoTime() - start) / 1e9);
        });
    }

    /** Hashes the output but for its line numbers, which scattering changes. */
    private static long fingerprint() throws IOException {
        try (Stream<String> lines = Files.lines(OUTPUT)) {
            return lines.map(line -> line.split(",", 4))
                    .mapToLong(cells -> Objects.hash(cells[0], cells[3]))
                    .reduce(0, (hash, line) -> 1_000_003 * hash + line);
        }
    }

    private static Timed limen(Path results, Path cache) throws IOException, InterruptedException {
        Files.deleteIfExists(OUTPUT);
        ProcessBuilder builder = new ProcessBuilder(
                        "./limen",
                        "decide",
                        results.toString(),
                        "--policy",
                        "codex-import",
                        "--date",
                        "2026-01-01",
                        "-o",
                        OUTPUT.toString())
                .inheritIO();
        builder.environment().putAll(Map.of("LIMEN_CACHE", cache.toString(), "LIMEN_JAVA_OPTIONS", "-Xmx256m"));
        long start = System.nanoTime();
        Process process = builder.start();
        long peak = 0;
        while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMebibytes(process));
        }
        require(process.exitValue() == 0, "limen failed");
        return new Timed((System.nanoTime() - start) / 1e9, peak);
    }

    /** Returns the highest resident size so far on Linux, else 0. */
    private static long peakMebibytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException gone) {
            return 0;
        }
    }

    private static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        require(process.waitFor() == 0, command[0] + " failed");
        return text;
    }

    private static double median(int runs, Callable<Double> measurement) throws Exception {
        double[] figures = new double[runs];
        for (int i = 0; i < runs; i++) {
            figures[i] = measurement.call();
        }
        Arrays.sort(figures);
        return figures[runs / 2];
    }

    private static void require(boolean condition, String failure) {
        if (!condition) {
            throw new IllegalStateException(failure);
        }
    }

    private static void print(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }
}
