package org.limen.facts;

import org.limen.domain.text.Names;

/** The four situations of Codex CXG 59-2006, 5.1. */
public enum Situation {
    /** Beyond the limit, with all of the interval. */
    I,
    /** Beyond the limit, but the interval reaches it. */
    II,
    /** Within the limit, but the interval reaches beyond. */
    III,
    /** Within the limit, with all of the interval. */
    IV,
    /** What a verdict has that does not rest on a classification. */
    NONE;

    private final String written = Names.of(this);

    @Override
    public String toString() {
        return written;
    }
}
