package org.limen.facts.export;

import org.limen.domain.text.Names;

/** Why an {@link EarlierStop} was not cleared. */
public enum StopCause {
    /** An officer refused it. */
    REFUSED,
    /** A result that was read and judged stopped it. */
    BLOCKED,
    /** Something was in doubt, missing or unreadable. */
    HELD;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
