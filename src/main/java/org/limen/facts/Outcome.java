package org.limen.facts;

import org.limen.domain.text.Names;

/** The verdicts that a result can get. */
public enum Outcome {
    /** It meets the limit. */
    COMPLIANT,
    /** It does not meet the limit. */
    NON_COMPLIANT,
    /** Neither can be said. */
    INCONCLUSIVE,
    /** There is nothing to judge. It needs no action. */
    NOT_EVALUATED;

    private final String written = Names.of(this);

    @Override
    public String toString() {
        return written;
    }
}
