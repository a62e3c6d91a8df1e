package org.limen.domain.export;

import org.limen.domain.text.Names;

/**
 * How earlier results of an undeclared consignment stand to later ones that the rules clear. A checklist names those
 * after which the later ones need a second person.
 */
public enum SecondPersonGround {
    /** An officer refused them. */
    REFUSED,
    /** They were stopped on a result that was read and judged. */
    BLOCKED,
    /** They were held for a doubt, or for want of a limit or an uncertainty, and the results are the same now. */
    HELD,
    HELD_THEN_CHANGED,
    /** They had a row that could not be read, and the analytes are the same now. */
    UNREADABLE,
    UNREADABLE_THEN_CHANGED,
    /** Another policy blocked them, and the results are the same now. */
    BLOCKED_ELSEWHERE,
    BLOCKED_ELSEWHERE_THEN_CHANGED;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
