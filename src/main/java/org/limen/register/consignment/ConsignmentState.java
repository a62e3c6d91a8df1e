package org.limen.register.consignment;

import org.limen.domain.text.Names;

/** Where a submission stands. What needs action comes first, and the register's index stores the positions. */
public enum ConsignmentState {
    /** A clearance waits for a second person. */
    TO_APPROVE,
    /** The rules did not clear it, and no officer has settled it. */
    TO_REVIEW,
    /** It is settled, and its certificate or notice is yet to be issued. */
    TO_ISSUE,
    /** It is declared, and has no report yet. */
    DECLARED,
    WITHDRAWN,
    STOPPED,
    CERTIFIED,
    /** A later run has further results under the same policy. */
    OVERTAKEN,
    /** Its run was corrected. */
    SUPERSEDED;

    /** Tells whether someone has to act. */
    public boolean waits() {
        return compareTo(TO_ISSUE) <= 0;
    }

    /** Tells whether this is the consignment's latest word under its policy. */
    public boolean isCurrent() {
        return compareTo(OVERTAKEN) < 0;
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
