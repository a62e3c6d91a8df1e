package org.limen.facts;

/** The kinds of sampling plan by which a lot may be judged. */
public enum Plan {
    /** No plan was given. */
    NONE,
    /** At most Ac of n items may fail. */
    ATTRIBUTES,
    /** The mean of n items must lie k standard deviations inside the limit. */
    VARIABLES,
    /** None of n items may fail. */
    DETECTION,
    /** The mean of two composite samples must lie a share of the discrimination interval inside the limit. */
    BULK
}
