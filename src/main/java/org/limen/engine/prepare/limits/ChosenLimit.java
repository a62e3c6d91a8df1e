package org.limen.engine.prepare.limits;

import org.limen.domain.limits.Limit;

/**
 * The limit that a result is judged against, beside the two that it was chosen from.
 *
 * @param ofRow what the row says
 * @param ofTable what the table says
 */
public record ChosenLimit(Limit limit, Limit ofRow, Limit ofTable) {

    ChosenLimit withLimit(Limit other) {
        return new ChosenLimit(other, ofRow, ofTable);
    }
}
