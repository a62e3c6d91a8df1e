package org.limen.facts;

/** One reason why a line of a checklist is not met. Its message says what to do. */
public final class Unmet extends CheckFinding {
    /** Says so of one of the checks that the pack declares. */
    public Unmet(DeclaredConsignment consignment, String check, String message) {
        super(consignment, check, message);
    }
}
