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
 * @param limit the limit that the value is judged against, if there is one
 * @param found whether the analyte was found
 * @param missingParts for a sum, the parts that were not measured
 */
public record Evidence(
        String unit,
        String qualifier,
        @Nullable Interval interval,
        @Nullable BigDecimal limit,
        String limitSource,
        boolean found,
        List<String> missingParts) {}
