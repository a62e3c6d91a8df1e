package org.limen.facts;

/** Whether an item counts for its lot or against it. An item without one is not counted at all. */
public final class Conformity extends Finding {
    private final boolean conforming;

    /** Says whether an item conforms. */
    public Conformity(LotItem item, boolean conforming) {
        super(item, "");
        this.conforming = conforming;
    }

    /** Tells whether the item conforms. */
    public boolean isConforming() {
        return conforming;
    }
}
