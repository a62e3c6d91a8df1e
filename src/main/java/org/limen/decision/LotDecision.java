package org.limen.decision;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.facts.Outcome;
import org.limen.facts.Situation;

/**
 * The decision on a lot.
 *
 * @param samples the number of samples
 * @param statements why the lot has its action
 * @param doubts what the rows leave open about the lot as a whole
 * @param border the border's answer, where this decision is the exporter's
 */
public record LotDecision(
        String lot,
        String action,
        boolean cleared,
        int samples,
        List<Analyte> analytes,
        List<String> statements,
        List<Citation> rules,
        List<DoubtReport> doubts,
        @Nullable BorderAnswer border) {

    /** Takes a decision that was stored without doubts as having none. */
    public LotDecision {
        doubts = requireNonNullElse(doubts, List.of());
    }

    /**
     * One analyte across the lot's samples.
     *
     * @param expandedUncertainty the U of the mean, of which the part that the samples share does not shrink
     * @param beyondLimit the samples whose whole interval lies beyond the limit
     * @param verdict missing where the lot is judged sample by sample
     */
    public record Analyte(
            String analyte,
            String unit,
            int count,
            BigDecimal mean,
            BigDecimal expandedUncertainty,
            @Nullable BigDecimal uncertaintyFactor,
            BigDecimal standardDeviation,
            BigDecimal limit,
            int beyondLimit,
            int nonCompliant,
            @Nullable Situation situation,
            @Nullable Outcome verdict,
            @Nullable String statement) {}
}
