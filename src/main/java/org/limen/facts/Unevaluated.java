package org.limen.facts;

/** A result that has no limit to meet. */
public final class Unevaluated extends Result {

    private final Reason reason;

    /** Internal. */
    public Unevaluated(Context context, Evidence evidence, Reason reason) {
        super(context, evidence);
        this.reason = reason;
    }

    /** Returns why there is no limit to meet. */
    public Reason getReason() {
        return reason;
    }
}
