package org.limen.engine.doubts;

/**
 * Sets apart doubts of one kind whose readings must change independently, because they could cancel each other in a
 * total or are about different things.
 */
public enum DoubtVariant {
    /** The only or the plainest doubt of its kind. */
    USUAL,
    /** It is about a lot, where the usual one is about a sample. */
    OF_A_LOT,
    /** It is about a food, where the usual one is about a substance. */
    OF_A_FOOD,
    /** About a country. */
    OF_A_COUNTRY,
    /** It is about a sample that a plan cannot judge for want of a lot. */
    UNDER_A_PLAN,
    /** There are too many readings to try each. */
    TOO_MANY_READINGS,
    /** The table's limit is below the row's. */
    TABLE_IS_STRICTER,
    /** The table's limit is above the row's. */
    TABLE_IS_MILDER,
    /** It is about a reporting limit, where the usual one is about a measured value. */
    OF_A_REPORTING_LIMIT,
    /** It is about a replicate, where the usual one is about a part of a sum. */
    OF_A_REPLICATE,
    /** A finding's name is a slip for that of a missing part. */
    MISSPELT_PART,
    /** The parts of a sum all have one limit, which may be the sum's. */
    LIMIT_OF_THE_SUM,
    /** A sum and its parts cannot be compared at all. */
    INCOMPARABLE_PARTS,
    /** A part has a processing factor that its sum lacks. */
    PROCESSING_FACTOR
}
