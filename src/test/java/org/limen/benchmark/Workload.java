package org.limen.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded, invented results with the shape of real ones: few limits, two significant figures, most far below. */
enum Workload {
    QUANTIFIED(10, 0),
    MONITORING(200, 98);

    private static final long SEED = 59;
    private static final List<String> LIMITS =
            List.of("0.01", "0.02", "0.05", "0.1", "0.3", "0.5", "1", "2", "5", "15");
    private static final List<String> COMMODITIES =
            List.of("Apples", "Table grapes", "Sweet peppers", "Rice", "Lettuce", "Tea");
    private static final int ANALYTES = 400;

    final int resultsPerSample;
    private final int nonDetectsInHundred;

    Workload(int resultsPerSample, int nonDetectsInHundred) {
        this.resultsPerSample = resultsPerSample;
        this.nonDetectsInHundred = nonDetectsInHundred;
    }

    /** Writes the rows sample by sample, or scattered: every sample's first result, then every second, and so on. */
    Path write(Path file, int rows, boolean scattered) throws IOException {
        int samples = rows / resultsPerSample;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("sample,commodity,analyte,result,unit,limit\n");
            for (int i = 0; i < rows; i++) {
                out.write(scattered ? row(i % samples, i / samples) : row(i / resultsPerSample, i % resultsPerSample));
            }
        }
        return file;
    }

    private String row(int sample, int position) {
        SplittableRandom random = new SplittableRandom(SEED + (long) sample * resultsPerSample + position);
        String limit = LIMITS.get(random.nextInt(LIMITS.size()));
        BigDecimal share = BigDecimal.valueOf(Math.exp(random.nextGaussian(-2.5, 1.4)));
        String result = random.nextInt(100) < nonDetectsInHundred
                ? "<0.01"
                : new BigDecimal(limit)
                        .multiply(share)
                        .round(new MathContext(2))
                        .toPlainString();
        return "S-" + sample + "," + COMMODITIES.get(sample % COMMODITIES.size()) + ",Analyte "
                + (sample + position) % ANALYTES + "," + result + ",mg/kg," + limit + "\n";
    }
}
