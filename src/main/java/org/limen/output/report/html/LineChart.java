package org.limen.output.report.html;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.quantity.Decimals;

/**
 * Lines on two axes, as coordinates in a drawing of {@link #WIDTH} by {@link #HEIGHT} units.
 *
 * @param guides lines across the plot that mark a level, such as a limit
 */
public record LineChart(
        String title,
        String xTitle,
        String yTitle,
        List<Tick> xTicks,
        List<Tick> yTicks,
        List<Line> lines,
        List<Guide> guides,
        List<Dot> dots) {

    /** The drawing's size, and the edges of the plot within it. */
    public static final int WIDTH = 720;

    public static final int HEIGHT = 330;
    public static final int LEFT = 64;
    public static final int RIGHT = 630;
    public static final int TOP = 22;
    public static final int BOTTOM = 280;

    /** A labelled place on an axis. */
    public record Tick(int at, String label) {}

    /** A line through some points, written as an SVG polyline takes them. */
    public record Line(String label, String points) {}

    /** A straight line, with a class of the style sheet and a label at its end. */
    public record Guide(int x1, int y1, int x2, int y2, String style, String label) {}

    /** One value, with a class of the style sheet. */
    public record Dot(int x, int y, String style, String label) {}

    /** Maps the figures between two ends to coordinates. */
    record Axis(BigDecimal from, BigDecimal to, int start, int end) {

        private static final int MOST_TICKS = 8;

        static Axis across(BigDecimal from, BigDecimal to) {
            return new Axis(from, to, LEFT, RIGHT);
        }

        static Axis upward(BigDecimal from, BigDecimal to) {
            return new Axis(from, to, BOTTOM, TOP);
        }

        int at(BigDecimal figure) {
            return (int) Math.round(exactly(figure));
        }

        double exactly(BigDecimal figure) {
            return start
                    + (end - start)
                            * figure.subtract(from).doubleValue()
                            / to.subtract(from).doubleValue();
        }

        /** Returns ticks at the multiples of 1, 2 or 5 times a power of ten. */
        List<Tick> ticks(Function<BigDecimal, String> label) {
            BigDecimal least = Decimals.divide(to.subtract(from), BigDecimal.valueOf(MOST_TICKS));
            BigDecimal step = IntStream.of(1, 2, 5, 10)
                    .mapToObj(multiple -> BigDecimal.valueOf(multiple, least.scale() - least.precision() + 1))
                    .filter(size -> size.compareTo(least) >= 0)
                    .findFirst()
                    .orElseThrow();
            return Stream.iterate(
                            from.divide(step, 0, RoundingMode.CEILING).multiply(step),
                            figure -> figure.compareTo(to) <= 0,
                            step::add)
                    .map(figure -> new Tick(at(figure), label.apply(figure)))
                    .toList();
        }
    }

    static <T> Line line(String label, List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return new Line(
                label,
                points.stream()
                        .map(point ->
                                String.format(Locale.ROOT, "%.1f,%.1f", x.applyAsDouble(point), y.applyAsDouble(point)))
                        .collect(joining(" ")));
    }
}
