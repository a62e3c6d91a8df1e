package org.limen.domain.uncertainty;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Quantity;

/**
 * A laboratory's method with its estimate.
 *
 * @param family the id in the methods file, which a result's row may name
 * @param id the family, followed by the analyte and matrix where one table gave several estimates
 * @param level the level at which to state the estimate, where the file or its data gives one
 * @param figures the significant figures of U in that statement
 * @param trend the estimate for each period of dated data, oldest first
 */
public record Method(
        String family,
        String id,
        String procedure,
        Scope scope,
        Estimate estimate,
        @Nullable Quantity level,
        int figures,
        List<Period> trend) {

    /** The estimate from one period's data alone, or none where that data is too little. */
    public record Period(String name, int count, @Nullable Estimate estimate) {}
}
