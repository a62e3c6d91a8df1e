package org.limen.facts;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.quantity.Interval;

/**
 * What is known about a result of any kind. Internal.
 *
 * @param unit the unit's symbol, or empty
 * @param qualifier {@code <} or {@code >} where the interval's value is a reporting limit, else empty
 * @param interval the value with its uncertainty, unless there is no number
 * @param limits the limit that the value is judged against, if there is one
 * @param found whether the analyte was found
 */
public record Evidence(
        String unit,
        String qualifier,
        @Nullable Interval interval,
        @Nullable LimitFigures limits,
        String limitSource,
        boolean found,
        SumLinks sums) {

    /**
     * A limit in the result's unit.
     *
     * @param step what one in its last written digit is worth
     * @param ofRow the row's limit, or the one in force where the row gives none
     * @param ofTable the table's limit, or the one in force where the table gives none
     */
    public record LimitFigures(BigDecimal limit, BigDecimal step, BigDecimal ofRow, BigDecimal ofTable) {}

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
}
