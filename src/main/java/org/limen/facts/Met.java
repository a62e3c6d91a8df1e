package org.limen.facts;

/** A line of a checklist could be checked. It is met, unless some rule finds it {@link Unmet}. */
public final class Met extends CheckFinding {
    /** Says so of one of the checks that the pack declares. */
    public Met(DeclaredConsignment consignment, String check, String message) {
        super(consignment, check, message);
    }
}
