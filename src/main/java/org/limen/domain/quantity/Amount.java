package org.limen.domain.quantity;

import java.math.BigDecimal;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;

/** A size given either as a share of the result or in a unit, such as an uncertainty. */
public sealed interface Amount permits Percent, Quantity {

    /** Returns the size at the given level, in that level's unit. */
    BigDecimal at(Quantity level);

    /** Reads {@code 50%} or {@code 0.02 mg/kg}. */
    static Amount parseNotNegative(String text) {
        BadValueException.require(!text.startsWith("-"), Problem.quote(text) + " is negative; check its sign");
        if (text.endsWith("%")) {
            return Percent.parse(text);
        }
        if (text.matches("[-+.\\d]+")) {
            throw new BadValueException(
                    Problem.quote(text) + " needs its % or its unit; write, say, 15% or 0.02 mg/kg");
        }
        return Quantity.parse(text);
    }
}
