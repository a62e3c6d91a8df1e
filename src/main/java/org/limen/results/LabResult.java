package org.limen.results;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.limits.Basis;
import org.limen.limits.Limit;
import org.limen.quantity.Percent;
import org.limen.uncertainty.Uncertainty;
import org.limen.vocabulary.Food;
import org.limen.vocabulary.Substance;

/**
 * A row that was read.
 *
 * @param limit the row's own limit
 * @param uncertainty the row's own U
 * @param notes what the reader wants said about how it read the row
 */
public record LabResult(
        RowIdentity identity,
        Substance analyte,
        @Nullable Food commodity,
        @Nullable LocalDate date,
        Reading reading,
        Limit limit,
        @Nullable Uncertainty uncertainty,
        Details details,
        List<String> notes)
        implements SubmittedRow {

    /**
     * The columns that most rows leave empty.
     *
     * @param corrected whether the result is already corrected for recovery, if the row says
     * @param basis the basis on which the result is stated
     * @param partOfSum whether the laboratory marks the row as a part of a sum
     */
    public record Details(
            String method,

            @Nullable Percent recovery,
            @Nullable Boolean corrected,
            Basis basis,
            @Nullable Percent fat,
            @Nullable Percent moisture,
            @Nullable BigDecimal processingFactor,
            boolean partOfSum) {

        /** Returns the share of the product that a basis makes up, if it is known. */
        @Nullable
        public BigDecimal share(Basis of) {
            return switch (of) {
                case PRODUCT -> BigDecimal.ONE;
                case FAT -> fat == null ? null : fat.fraction();
                case DRY -> moisture == null ? null : BigDecimal.ONE.subtract(moisture.fraction());
            };
        }
    }
}
