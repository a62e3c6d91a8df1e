package org.limen.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Interval;
import org.limen.domain.uncertainty.Uncertainty;

/**
 * What is known about a result of any kind. Internal.
 *
 * @param unit the unit's symbol, or empty
 * @param qualifier {@code <} or {@code >} where the interval's value is a reporting limit, else empty
 * @param interval the value with its uncertainty, unless there is no number
 * @param limits the limit that the value is judged against, if there is one
 * @param found whether the analyte was found
 * @param uncertainty U as it was given, with its coverage factor and degrees of freedom
 */
public record Evidence(
        String unit,
        String qualifier,
        @Nullable Interval interval,
        @Nullable LimitFigures limits,
        String limitSource,
        boolean found,
        SumLinks sums,
        Makeup makeup,
        Uncertainty uncertainty) {

    /**
     * A limit in the result's unit.
     *
     * @param step what one in its last written digit is worth
     * @param ofRow the row's limit, or the one in force where the row gives none
     * @param ofTable the table's limit, or the one in force where the table gives none
     */
    public record LimitFigures(
            BigDecimal limit, BigDecimal step, BigDecimal ofRow, BigDecimal ofTable, BigDecimal detectionLimit) {}

    /**
     * A result's place among the sums.
     *
     * @param missing for a sum that Limen computed, the parts that were not measured
     * @param partOf the identity of the sum that it is a part of, or empty
     */
    public record SumLinks(List<SumPart> parts, List<String> missing, String partOf) {
        /** Neither a sum nor a part. */
        public static final SumLinks NONE = new SumLinks(List.of(), List.of(), "");
    }

    /** Returns the limit that the value is judged against, if there is one. */
    public @Nullable BigDecimal limit() {
        return limits == null ? null : limits.limit;
    }

    /**
     * What a result is made of, where that is more than one figure.
     *
     * @param counted whether it adds to a total over its sample, as one of several determinations or a part does not
     * @param mean the mean of its sample's determinations, if there are several
     * @param computed whether Limen added it up from its parts
     */
    public record Makeup(
            int determinations,
            boolean isMean,
            boolean computed,
            boolean counted,
            @Nullable BigDecimal mean,
            @Nullable BigDecimal lowerBound,
            @Nullable BigDecimal upperBound) {
        /** One row that stands alone. */
        public static final Makeup SINGLE = new Makeup(1, false, false, true, null, null, null);
    }
}
