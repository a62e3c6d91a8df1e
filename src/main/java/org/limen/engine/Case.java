package org.limen.engine;

import org.jspecify.annotations.Nullable;
import org.limen.facts.Result;
import org.limen.results.RowIdentity;

/**
 * A result as the rules will see it, with what the decision needs besides.
 *
 * @param bounds its limits, where they could be brought to its unit and basis
 */
record Case(Measured measured, Result fact, @Nullable Bounds bounds) {

    RowIdentity identity() {
        return measured.row().identity();
    }
}
