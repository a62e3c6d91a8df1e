package org.limen.facts;

/** A remark that goes with a decision and does not change it. */
public final class Warning extends Finding {

    /** Adds a remark to a subject. */
    public Warning(Subject subject, String message) {
        super(subject, message);
    }
}
