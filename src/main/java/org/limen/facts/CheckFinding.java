package org.limen.facts;

/** What a rule says of one line of a checklist. A line is met if it has a {@link Met} and no {@link Unmet}. */
public abstract sealed class CheckFinding extends Finding permits Met, Unmet {
    private final String check;

    CheckFinding(DeclaredConsignment consignment, String check, String message) {
        super(consignment, message);
        this.check = check;
    }

    /** Returns the name of the line. */
    public String getCheck() {
        return check;
    }
}
