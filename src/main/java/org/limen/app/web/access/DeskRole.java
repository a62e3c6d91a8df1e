package org.limen.app.web.access;

import org.limen.domain.text.Names;

/** What a token's holder is at the desk. */
public enum DeskRole {
    SUBMITTER,
    OFFICER,
    SUPERVISOR,
    AUDITOR;

    /** Tells whether it has a right. */
    public boolean has(Right right) {
        return switch (right) {
            case PUBLIC, READ -> true;
            case SUBMIT -> this != AUDITOR;
            case OVERSEE -> this != SUBMITTER;
            case DECIDE -> this == OFFICER || this == SUPERVISOR;
            case SUPERVISE -> this == SUPERVISOR;
        };
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
