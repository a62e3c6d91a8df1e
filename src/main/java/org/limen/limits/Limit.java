package org.limen.limits;

import org.jspecify.annotations.Nullable;
import org.limen.problem.BadValueException;
import org.limen.quantity.Quantity;

/** What is known about the limit for one result. */
public sealed interface Limit {

    /** A blank cell and no table to ask. */
    Limit NOT_SUPPLIED = new Unknown("no limit was supplied");

    /** Returns where this comes from, for the decision to cite. */
    String source();

    /**
     * A maximum, a minimum or both.
     *
     * @param basis the basis that the limit states; without one it is taken to be the result's
     * @param atQuantification whether the limit is marked {@code *}, as set at the limit of quantification
     */
    record Bounds(
            @Nullable Quantity maximum,
            @Nullable Quantity minimum,
            @Nullable Basis basis,
            boolean atQuantification,
            String source)
            implements Limit {

        /** Refuses bounds that nothing could meet. */
        public Bounds {
            if (maximum != null && minimum != null && minimum.at(maximum).compareTo(maximum.value()) > 0) {
                throw new BadValueException(
                        "the lower limit " + minimum + " is above the limit " + maximum + "; swap them");
            }
        }
    }

    /** The law sets no limit. */
    record None(String source) implements Limit {}

    /** The law exempts the substance. */
    record Exempt(String source) implements Limit {}

    /** Whether the law sets a limit is not known; the source says why. */
    record Unknown(String source) implements Limit {}
}
