package org.limen.benchmark;

import static org.limen.benchmark.Measuring.CACHE;
import static org.limen.benchmark.Measuring.WORK;
import static org.limen.benchmark.Measuring.compare;
import static org.limen.benchmark.Measuring.decide;
import static org.limen.benchmark.Measuring.print;
import static org.limen.benchmark.Measuring.require;
import static org.limen.benchmark.Measuring.violations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * What a table of 500,000 limits costs. Each has a date and a source, and the results ask for all of them at random.
 */
final class TableBenchmark {
    private static final int ANALYTES = 1_000;
    private static final int FOODS = 500;
    private static final int ROWS = 2_000_000;
    private static final String HEADER = "sample,commodity,analyte,result,unit";

    private TableBenchmark() {}

    static void run() throws Exception {
        Path table = Workload.write(
                WORK.resolve("limits.csv"),
                "analyte,commodity,limit,unit,valid_from,source",
                ANALYTES * FOODS,
                i -> "Analyte " + i / FOODS + ",Food " + i % FOODS + "," + limit(i / FOODS, i % FOODS) + ",mg/kg,"
                        + (2008 + i % 17) + "-09-01,Regulation " + i / FOODS);
        Path inTheRows = Workload.write(WORK.resolve("with-limits.csv"), HEADER + ",limit", ROWS, i -> row(i, true));
        Path fromTheTable = Workload.write(WORK.resolve("without-limits.csv"), HEADER, ROWS, i -> row(i, false));
        Path one = Workload.write(WORK.resolve("one-without-its-limit.csv"), HEADER, 1, i -> row(i, false));
        Path oneWithItsLimit = Workload.write(WORK.resolve("one.csv"), HEADER + ",limit", 1, i -> row(i, true));
        print(
                "indexing the table, once: %.1f s",
                decide(one, CACHE, "--limits", table).seconds());
        compare(
                "one result with the table cached, against one without a table",
                9,
                () -> decide(one, CACHE, "--limits", table).seconds(),
                () -> decide(oneWithItsLimit, CACHE).seconds());
        Set<Long> counts = new HashSet<>();
        compare(
                "2 million with limits from the table, against the same with limits in the row",
                3,
                () -> counting(decide(fromTheTable, CACHE, "--limits", table), counts),
                () -> counting(decide(inTheRows, CACHE), counts));
        require(counts.size() == 1, "the table gives other limits than the rows");
        for (Path file : List.of(table, inTheRows, fromTheTable)) {
            Files.delete(file);
        }
    }

    private static double counting(Measuring.Timed run, Set<Long> counts) throws IOException {
        counts.add(violations());
        return run.seconds();
    }

    private static String limit(int analyte, int food) {
        return Workload.LIMITS.get((7 * analyte + 13 * food + analyte * food) % Workload.LIMITS.size());
    }

    private static String row(int number, boolean withItsLimit) {
        int sample = number / Workload.RESULTS_PER_SAMPLE;
        SplittableRandom ofTheSample = new SplittableRandom(Workload.SEED + sample);
        int food = ofTheSample.nextInt(FOODS);
        int analyte = (ofTheSample.nextInt(ANALYTES) + 37 * (number % Workload.RESULTS_PER_SAMPLE)) % ANALYTES;
        String limit = limit(analyte, food);
        return "S-" + sample + ",Food " + food + ",Analyte " + analyte + ","
                + Workload.result(limit, new SplittableRandom(-number)) + ",mg/kg" + (withItsLimit ? "," + limit : "");
    }
}
