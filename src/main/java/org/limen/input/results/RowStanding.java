package org.limen.input.results;

/** Whether a row is a valid result of its sample. */
public enum RowStanding {
    VALID,
    /** Its sender does not see it. */
    HIDDEN,
    /** A code or a sentence beside it may say that it is withdrawn or a control. */
    QUESTIONED,
    /** The laboratory has not finished or released it. */
    PRELIMINARY,

    /** It is a blank, a spike or a standard. */
    CONTROL,
    /** It is cancelled, invalid or struck out. */
    WITHDRAWN
}
