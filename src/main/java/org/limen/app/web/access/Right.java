package org.limen.app.web.access;

import org.limen.domain.text.Names;

/** What a route needs. */
public enum Right {
    /** Nothing: no login. */
    PUBLIC,
    /** Looking up policies and limits, using the tools, and reading the consignments that one may see. */
    READ,
    /** Sending results, comments and attachments. */
    SUBMIT,
    /** Reading the whole register. */
    OVERSEE,
    /** Settling reviews, issuing and withdrawing documents, correcting runs and names, and saving layouts. */
    DECIDE,
    /** Putting a new edition of a table in force. */
    SUPERVISE;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
