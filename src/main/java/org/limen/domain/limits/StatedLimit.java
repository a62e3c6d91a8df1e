package org.limen.domain.limits;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * What a row says about its limits. The two sides are kept apart, so that a minimum cannot hide a missing maximum.
 *
 * @param maximum a maximum, or why there is none
 * @param minimum a minimum above zero; every result meets one of zero
 */
public record StatedLimit(Limit maximum, Limit.@Nullable Bounds minimum) {

    /** A row that says nothing. */
    public static final StatedLimit NOTHING = new StatedLimit(Limit.Unknown.NOT_SUPPLIED, null);

    /** Returns both sides as one limit. */
    public Limit combined() {
        return with(maximum);
    }

    /** Returns the row's minimum together with a maximum from anywhere. */
    public Limit with(Limit upper) {
        if (minimum == null) {
            return upper;
        }
        if (!(upper instanceof Limit.Bounds law)) {
            return minimum;
        }
        // A maximum below the minimum leaves nothing to combine, and is the stricter word on a residue.
        if (law.maximum() != null
                && law.maximum()
                                .inBaseUnit()
                                .compareTo(requireNonNull(minimum.minimum()).inBaseUnit())
                        < 0) {
            return law;
        }
        String source =
                law.source().equals(minimum.source()) ? law.source() : law.source() + "; the minimum is the row's";
        return new Limit.Bounds(law.maximum(), minimum.minimum(), law.basis(), law.atQuantification(), source);
    }
}
