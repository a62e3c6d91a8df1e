package org.limen.facts;

/** A result that cannot be set against a limit, because something is not known. */
public final class Unjudgeable extends Result {

    private final Lack lack;

    /** Internal. */
    public Unjudgeable(Context context, Evidence evidence, Lack lack) {
        super(context, evidence);
        this.lack = lack;
    }

    /** Returns what is not known. */
    public Lack getLack() {
        return lack;
    }
}
