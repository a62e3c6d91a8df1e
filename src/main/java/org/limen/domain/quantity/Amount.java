package org.limen.domain.quantity;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import org.limen.problem.BadValueException;

/** A size given either as a share of the result or in a unit, such as an uncertainty. */
public sealed interface Amount permits Percent, Quantity {

    /** Returns the size at the given level, in that level's unit. */
    BigDecimal at(Quantity level);

    /** Reads {@code 50%} or {@code 0.02 mg/kg}. */
    static Amount parseNotNegative(String text) {
        require(!text.startsWith("-"), "quantity.negative", text);
        if (text.endsWith("%")) {
            return Percent.parse(text);
        }
        if (text.matches("[-+.\\d]+")) {
            throw new BadValueException(message("quantity.needsPercentOrUnit", text));
        }
        return Quantity.parse(text);
    }
}
