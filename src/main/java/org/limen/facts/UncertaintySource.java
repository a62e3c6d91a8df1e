package org.limen.facts;

import org.limen.domain.text.Names;

/** Where a result's U came from. */
public enum UncertaintySource {
    /** The result's own row. */
    ROW,
    /** The methods file. */
    METHOD,
    /** The pack's default. */
    DEFAULT,
    /** Nowhere: the pack has no default, and U counts as 0. */
    NONE;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
