package org.limen.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the launcher and other programs, and times them. */
final class Measuring {
    static final Path WORK = Path.of("target", "benchmark").toAbsolutePath();
    static final Path OUTPUT = WORK.resolve("decisions.csv");
    static final Path CACHE = WORK.resolve("cache");

    record Timed(double seconds, long peakMebibytes) {}

    private Measuring() {}

    /** Returns the launcher's command, with a heap of 256 MB. */
    static ProcessBuilder launcher(Path cache, Object... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of("./limen"), Stream.of(arguments).map(Object::toString))
                        .toList());
        builder.environment().putAll(Map.of("LIMEN_CACHE", cache.toString(), "LIMEN_JAVA_OPTIONS", "-Xmx256m"));
        return builder;
    }

    /** Decides a file to {@link #OUTPUT}. */
    static Timed decide(Path results, Path cache, Object... options) throws IOException, InterruptedException {
        Files.deleteIfExists(OUTPUT);
        ProcessBuilder builder = launcher(
                cache,
                Stream.concat(
                                Stream.of(
                                        "decide",
                                        results,
                                        "--policy",
                                        "codex-import",
                                        "--date",
                                        "2026-01-01",
                                        "-o",
                                        OUTPUT),
                                Stream.of(options))
                        .toArray());
        long start = System.nanoTime();
        Process process = builder.inheritIO().start();
        long peak = 0;
        while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMebibytes(process));
        }
        require(process.exitValue() == 0, "limen failed");
        return new Timed((System.nanoTime() - start) / 1e9, peak);
    }

    /**
     * Times two things in turn, so that a change in the machine's pace falls on both, and prints their medians and
     * ratio.
     */
    static void compare(String title, int runs, Callable<Double> first, Callable<Double> second) throws Exception {
        List<Double> firsts = new ArrayList<>();
        List<Double> seconds = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            firsts.add(first.call());
            seconds.add(second.call());
        }
        double one = median(runs, firsts.iterator()::next);
        double other = median(runs, seconds.iterator()::next);
        print("%s: %.4g s against %.4g s, ratio %.2f", title, one, other, one / other);
    }

    /** Returns how many results in the output are in situation i. */
    static long violations() throws IOException {
        try (Stream<String> lines = Files.lines(OUTPUT)) {
            return lines.filter(line -> line.contains(",i,non-compliant,")).count();
        }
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

    static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        require(process.waitFor() == 0, command[0] + " failed");
        return text;
    }

    static double median(int runs, Callable<Double> measurement) throws Exception {
        double[] figures = new double[runs];
        for (int i = 0; i < runs; i++) {
            figures[i] = measurement.call();
        }
        Arrays.sort(figures);
        return figures[runs / 2];
    }

    static void require(boolean condition, String failure) {
        if (!condition) {
            throw new IllegalStateException(failure);
        }
    }

    static void print(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }
}
