package org.limen.domain.limits;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Quantity;
import org.limen.problem.BadValueException;

/** What is known about the limit for one result. */
public sealed interface Limit {

    /** Orders limits by their maxima; those without one come last. */
    Comparator<Limit> STRICTEST_FIRST =
            Comparator.comparing(Limit::maximumInBaseUnit, Comparator.nullsLast(Comparator.naturalOrder()));

    /** Returns the maximum in a unit that all limits share, if there is one. */
    default @Nullable BigDecimal maximumInBaseUnit() {
        return this instanceof Bounds bounds && bounds.maximum != null ? bounds.maximum.inBaseUnit() : null;
    }

    /** Returns where this comes from, for the decision to cite. */
    String source();

    /** Returns the same limit with more said about its source. */
    default Limit citing(String more) {
        String longer = source() + "; " + more;
        if (this instanceof Bounds bounds) {
            return new Bounds(
                    bounds.maximum,
                    bounds.minimum,
                    bounds.basis,
                    bounds.atQuantification,
                    bounds.detectionLimit,
                    longer);
        }
        if (this instanceof None) {
            return new None(longer);
        }
        return this instanceof Exempt ? new Exempt(longer) : new Unknown(longer);
    }

    /** Tells whether two limits ask the same, whatever their units, digits and sources. */
    default boolean agreesWith(Limit other) {
        if (this instanceof Bounds a && other instanceof Bounds b) {
            return a.basis == b.basis
                    && Quantity.equal(a.maximum, b.maximum)
                    && Quantity.equal(a.minimum, b.minimum)
                    && (a.detectionLimit == null
                            || b.detectionLimit == null
                            || Quantity.equal(a.detectionLimit, b.detectionLimit));
        }
        return getClass() == other.getClass();
    }

    /** Returns the limit in a few words, such as {@code 0.5 mg/kg}. */
    default String describe() {
        if (!(this instanceof Bounds bounds)) {
            String absent = this instanceof None ? "no limit" : "no known limit";
            return this instanceof Exempt ? "an exemption" : absent;
        }
        if (bounds.maximum != null && bounds.maximum.value().signum() == 0) {
            return "must not be detected" + (bounds.detectionLimit == null ? "" : ", at " + bounds.detectionLimit);
        }
        String figures = Stream.of(bounds.minimum, bounds.maximum)
                .filter(Objects::nonNull)
                .map(Quantity::toString)
                .collect(joining(" to "));
        String basis = bounds.basis == null || bounds.basis == Basis.PRODUCT ? "" : " (" + bounds.basis + ")";
        return (bounds.maximum == null ? "at least " : "") + figures + basis;
    }

    /**
     * A maximum, a minimum or both.
     *
     * @param basis the basis that the limit states; without one it is taken to be the result's
     * @param atQuantification whether the limit is marked {@code *}, as set at the limit of quantification
     * @param detectionLimit for a maximum of zero, the level down to which the substance must be looked for
     */
    record Bounds(
            @Nullable Quantity maximum,
            @Nullable Quantity minimum,
            @Nullable Basis basis,
            boolean atQuantification,
            @Nullable Quantity detectionLimit,
            String source)
            implements Limit {

        /** Refuses bounds that nothing could meet. */
        public Bounds {
            requireInOrder(minimum, maximum);
        }

        /** Creates bounds with no detection limit. */
        public Bounds(
                @Nullable Quantity maximum,
                @Nullable Quantity minimum,
                @Nullable Basis basis,
                boolean atQuantification,
                String source) {
            this(maximum, minimum, basis, atQuantification, null, source);
        }

        /** Throws {@link BadValueException} for a minimum above its maximum. */
        public static void requireInOrder(@Nullable Quantity minimum, @Nullable Quantity maximum) {
            if (maximum != null && minimum != null && minimum.at(maximum).compareTo(maximum.value()) > 0) {
                throw new BadValueException(message("limits.boundsSwapped", minimum, maximum));
            }
        }

        /** Returns these bounds on the given basis, unless they state their own. */
        public Bounds orOn(Basis presumed) {
            return basis != null ? this : on(presumed);
        }

        /** Returns these bounds on another basis. */
        public Bounds on(Basis other) {
            return new Bounds(maximum, minimum, other, atQuantification, detectionLimit, source);
        }
    }

    /** The law sets no limit. */
    record None(String source) implements Limit {}

    /** The law exempts the substance. */
    record Exempt(String source) implements Limit {}

    /** Whether the law sets a limit is not known; the source says why. */
    record Unknown(String source) implements Limit {
        /** Stands between an entry's source and the reason why it gives no limit. */
        public static final String SETTLES_NOTHING = " settles nothing: ";

        /** A blank cell and no table to ask. */
        public static final Limit NOT_SUPPLIED = new Unknown("no limit was supplied");
    }
}
