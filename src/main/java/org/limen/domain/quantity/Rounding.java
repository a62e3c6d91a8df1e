package org.limen.domain.quantity;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limen.problem.BadValueException;

/**
 * A way of rounding a result before it is judged.
 *
 * @param figures the significant figures of the result
 * @param figuresFromThreshold the significant figures from the threshold up
 * @param threshold where the second number takes over, if anywhere
 * @param halves where a result goes that lies halfway
 */
public record Rounding(
        int figures, int figuresFromThreshold, @Nullable Quantity threshold, RoundingMode halves) {

    private static final Pattern WRITTEN =
            Pattern.compile("([1-9]) figures?(?:, ([1-9]) from (.+?))?(?:, half-(up|even))?");

    /** Reads {@code 2 figures} or {@code 2 figures, 3 from 10 mg/kg}. */
    public static Rounding parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()) {
            throw new BadValueException(message("quantity.notARounding", text));
        }
        int figures = Integer.parseInt(parts.group(1));
        RoundingMode halves = "even".equals(parts.group(4)) ? RoundingMode.HALF_EVEN : RoundingMode.HALF_UP;
        return parts.group(2) == null
                ? new Rounding(figures, figures, null, halves)
                : new Rounding(figures, Integer.parseInt(parts.group(2)), Quantity.parse(parts.group(3)), halves);
    }

    /** Rounds x, then takes U from the rounded x and rounds it upward to the same place. */
    public Interval apply(Quantity result, UnaryOperator<BigDecimal> uncertaintyAt) {
        boolean high = threshold != null && result.value().compareTo(threshold.in(result.unit())) >= 0;
        int scale = Decimals.scaleFor(result.value(), high ? figuresFromThreshold : figures);
        BigDecimal value = result.value().setScale(scale, halves);
        return Interval.of(value, uncertaintyAt.apply(value).setScale(scale, RoundingMode.CEILING));
    }
}
