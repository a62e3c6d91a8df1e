package org.limen.facts;

/** What an {@link Unjudgeable} result lacks. */
public enum Lack {
    /** A residue was found, but its limit is blank or the table does not know its name. */
    LIMIT,
    /** Nothing was quantified, and the level below which it lies is not given. */
    REPORTING_LIMIT,
    /** The limit refers to fat or dry matter, and the sample's content of that is not given. */
    BASIS,
    /** There is a minimum, and the result is only a bound. */
    VALUE
}
