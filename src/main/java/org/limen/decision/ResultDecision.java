package org.limen.decision;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.facts.Outcome;
import org.limen.facts.Situation;
import org.limen.facts.UncertaintySource;

/**
 * The decision on one result. Figures are in the result's unit and are not rounded for display; a component that does
 * not apply is null.
 *
 * @param line the row's line; for a sum, that of its first part
 * @param date the date by which parameters and limits were chosen, as YYYY-MM-DD
 * @param reported the result as it was written; empty for a sum that Limen computed
 * @param value x, after any correction and rounding
 * @param qualifier {@code <} or {@code >} for a result outside the reporting range
 * @param uncertaintyOrigin the method's id, or the text that sets the default
 * @param limit the maximum
 * @param lowerLimit the minimum
 * @param probabilityOfExceeding the probability that the true value lies beyond a limit
 * @param parts for a sum, its parts
 * @param explanation the arithmetic, step by step; empty unless it was asked for
 * @param columns the columns that Limen does not read itself
 */
public record ResultDecision(
        int line,
        String analyte,
        @Nullable String commodity,
        String date,
        String reported,
        @Nullable String unit,
        @Nullable BigDecimal value,
        @Nullable String qualifier,
        @Nullable BigDecimal reportingLimit,
        @Nullable BigDecimal expandedUncertainty,
        @Nullable BigDecimal coverageFactor,
        @Nullable UncertaintySource uncertaintySource,
        @Nullable String uncertaintyOrigin,
        @Nullable BigDecimal lower,
        @Nullable BigDecimal upper,
        @Nullable BigDecimal limit,
        @Nullable BigDecimal lowerLimit,
        String limitSource,
        @Nullable Situation situation,
        Outcome verdict,
        @Nullable String action,
        boolean cleared,
        @Nullable BigDecimal probabilityOfExceeding,
        String statement,
        List<Citation> rules,
        List<String> warnings,
        Map<String, String> labels,
        List<Part> parts,
        List<String> explanation,
        Map<String, String> columns) {

    /**
     * One part of a sum.
     *
     * @param line its row, unless it was not measured
     * @param contribution what it adds to the sum, unless it was not measured
     */
    public record Part(
            String analyte,
            BigDecimal factor,
            @Nullable Integer line,
            @Nullable BigDecimal contribution) {}
}
