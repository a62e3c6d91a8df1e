package org.limen.facts;

/** Why an {@link Unevaluated} result has no limit to meet. */
public enum Reason {
    /** Nothing was found, and there is no limit. */
    NOTHING_FOUND,
    /** The law exempts the substance. */
    EXEMPT,
    /** The limit is for a sum, which is judged in its place. */
    PART_OF_SUM,
    /** It is one of several determinations, whose mean is judged in its place. */
    REPLICATE
}
