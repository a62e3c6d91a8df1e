package org.limen.benchmark;

import static org.limen.benchmark.Measuring.CACHE;
import static org.limen.benchmark.Measuring.OUTPUT;
import static org.limen.benchmark.Measuring.WORK;
import static org.limen.benchmark.Measuring.compare;
import static org.limen.benchmark.Measuring.decide;
import static org.limen.benchmark.Measuring.median;
import static org.limen.benchmark.Measuring.output;
import static org.limen.benchmark.Measuring.print;
import static org.limen.benchmark.Measuring.require;
import static org.limen.benchmark.Measuring.violations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Measures the launcher from file to file, beside two yardsticks on the same numbers in the same run. It is a program,
 * not a test; {@code docs/performance.md} has the command and the method.
 */
public final class Benchmark {
    private static final int MILLION = 1_000_000;

    private Benchmark() {}

    /** Runs everything and prints the figures. */
    public static void main(String[] arguments) throws Exception {
        Files.createDirectories(WORK);
        Path small = Path.of("fixtures", "consignments.csv");
        decide(small, CACHE);
        compare(
                "a small file with its pack cached, against compiling it",
                5,
                () -> decide(small, CACHE).seconds(),
                () -> decide(small, Files.createTempDirectory(WORK, "empty-cache"))
                        .seconds());
        throughput();
        TableBenchmark.run();
        DeskBenchmark.run();
        Files.delete(OUTPUT);
    }

    private static void throughput() throws Exception {
        Files.copy(
                Path.of("src/test/resources/benchmark/zen.js"),
                WORK.resolve("zen.js"),
                StandardCopyOption.REPLACE_EXISTING);
        output("npm", "install", "--silent", "--prefix", WORK.toString(), "@gorules/zen-engine@0.54.0");
        Path file = Workload.write(WORK.resolve("results.csv"), MILLION, false);
        decide(file, CACHE);
        long violations = violations();
        double bare = bareDrools(file, violations);
        String[] zen = output("node", WORK.resolve("zen.js").toString(), file.toString())
                .split(" ");
        require(Long.parseLong(zen[1]) == violations, "ZEN counts situation i otherwise");
        double zenRate = Double.parseDouble(zen[0]);
        print(
                "bare Drools %,.0f/s, ZEN %,.0f/s; all three put %,d of a million in situation i",
                bare, zenRate, violations);

        Workload.write(file, 2 * MILLION, false);
        double two = median(3, () -> decide(file, CACHE).seconds());
        print("2 million: %.1f s, %,.0f/s, %.1f times ZEN", two, 2 * MILLION / two, 2 * MILLION / two / zenRate);
        long adjacent = fingerprint();
        Measuring.Timed scattered = decide(Workload.write(file, 2 * MILLION, true), CACHE);
        require(fingerprint() == adjacent, "scattered rows are decided otherwise");
        print(
                "2 million scattered: %.2f times as long, peak %d MiB",
                scattered.seconds() / two, scattered.peakMebibytes());
        Measuring.Timed ten = decide(Workload.write(file, 10 * MILLION, false), CACHE);
        double rate = 10 * MILLION / ten.seconds();
        print(
                "10 million: %.1f s, %,.0f/s, %.2f of bare Drools, %.1f times ZEN, peak %d MiB",
                ten.seconds(), rate, rate / bare, rate / zenRate, ten.peakMebibytes());
        Files.delete(file);
    }

    private static double bareDrools(Path file, long violations) throws Exception {
        BareDrools drools = new BareDrools();
        List<BareDrools.Fact> facts = BareDrools.read(file);
        require(
                drools.classify(facts, Workload.RESULTS_PER_SAMPLE) == violations,
                "bare Drools counts situation i otherwise");
        return median(5, () -> {
            long start = System.nanoTime();
            drools.classify(facts, Workload.RESULTS_PER_SAMPLE);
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
}
