package org.limen.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** Seeded, invented results with the shape of real ones: few limits, two significant figures, most far below. */
final class Workload {
    static final int RESULTS_PER_SAMPLE = 10;
    static final List<String> LIMITS = List.of("0.01", "0.02", "0.05", "0.1", "0.3", "0.5", "1", "2", "5", "15");
    static final long SEED = 59;
    private static final List<String> COMMODITIES =
            List.of("Apples", "Table grapes", "Sweet peppers", "Rice", "Lettuce", "Tea");
    private static final int ANALYTES = 400;

    private Workload() {}

    /** Writes the rows sample by sample, or scattered: every sample's first result, then every second, and so on. */
    static Path write(Path file, int rows, boolean scattered) throws IOException {
        int samples = rows / RESULTS_PER_SAMPLE;
        return write(
                file,
                "sample,commodity,analyte,result,unit,limit",
                rows,
                i -> scattered ? row(i % samples, i / samples) : row(i / RESULTS_PER_SAMPLE, i % RESULTS_PER_SAMPLE));
    }

    static Path write(Path file, String header, int rows, IntFunction<String> row) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            for (int i = 0; i < rows; i++) {
                out.write(row.apply(i) + "\n");
            }
        }
        return file;
    }

    static String result(String limit, SplittableRandom random) {
        return new BigDecimal(limit)
                .multiply(BigDecimal.valueOf(Math.exp(random.nextGaussian(-2.5, 1.4))))
                .round(new MathContext(2))
                .toPlainString();
    }

    private static String row(int sample, int position) {
        SplittableRandom random = new SplittableRandom(SEED + (long) sample * RESULTS_PER_SAMPLE + position);
        String limit = LIMITS.get(random.nextInt(LIMITS.size()));
        return "S-" + sample + "," + COMMODITIES.get(sample % COMMODITIES.size()) + ",Analyte "
                + (sample + position) % ANALYTES + "," + result(limit, random) + ",mg/kg," + limit;
    }
}
