package org.limen.domain.sampling;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.limen.domain.quantity.Decimals;

/**
 * A sized plan with its reasons.
 *
 * @param plan the kind of plan
 * @param figures the plan's numbers by name
 * @param arithmetic the steps that led to them
 * @param effect what measurement uncertainty added to the effort
 * @param derived which figures are derived rather than taken from a standard's table
 * @param quality what the operating characteristic means by the quality of a lot
 */
public record Design(
        String plan,
        Map<String, Object> figures,
        List<String> arithmetic,
        String effect,
        String derived,
        String quality,
        List<Point> operatingCharacteristic) {

    /** The shares of nonconforming items at which an operating characteristic is given. */
    private static final double[] QUALITIES = {0.0001, 0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5};

    /** The chance of accepting a lot of some quality. */
    public record Point(BigDecimal quality, BigDecimal acceptance) {}

    static List<Point> curve(DoubleUnaryOperator acceptance) {
        return curve(Arrays.stream(QUALITIES), acceptance);
    }

    static List<Point> curve(DoubleStream qualities, DoubleUnaryOperator acceptance) {
        return qualities
                .mapToObj(quality -> new Point(
                        Decimals.of(quality),
                        Decimals.of(acceptance.applyAsDouble(quality)).setScale(6, RoundingMode.HALF_UP)))
                .toList();
    }

    /** Returns names and values, given in turn, as a map in that order. */
    static Map<String, Object> figures(Object... namesAndValues) {
        Map<String, Object> figures = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            figures.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
        }
        return figures;
    }
}
