package org.limen.domain.results;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;

/**
 * What the laboratory found.
 *
 * @param value x, or the reporting limit; missing only for a result below a limit that is not given
 * @param unit missing only where there is no number in the row at all
 */
public record ReportedLevel(
        LevelKind kind,
        @Nullable BigDecimal value,
        @Nullable Unit unit) {

    /** The kinds of result. */
    public enum LevelKind {
        /** A number. */
        QUANTIFIED(""),
        /** Below the reporting limit. */
        BELOW("<"),
        /** Below the reporting limit, but reported as detected. */
        TRACE("<"),
        /** Above the reporting range. */
        ABOVE(">");

        private final String qualifier;

        LevelKind(String qualifier) {
            this.qualifier = qualifier;
        }

        public String qualifier() {
            return qualifier;
        }

        /** Tells whether the result lies below a reporting limit. */
        public boolean isBelow() {
            return this == BELOW || this == TRACE;
        }
    }

    /** Tells whether the analyte is present: above zero, as a trace, or above the range. */
    public boolean isFound() {
        return kind == LevelKind.QUANTIFIED ? requireNonNull(value).signum() > 0 : kind != LevelKind.BELOW;
    }

    /** Returns the value or bound with its unit; there must be one. */
    public Quantity quantity() {
        return new Quantity(requireNonNull(value), requireNonNull(unit));
    }

    /** Tells whether another reading is of the same kind and amount, in whatever unit. */
    public boolean isSameAs(ReportedLevel other) {
        return kind == other.kind
                && Quantity.equal(value == null ? null : quantity(), other.value == null ? null : other.quantity());
    }
}
