package org.limen.output.report.html;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.risk.PackRisk;
import org.limen.domain.risk.RiskStudy;
import org.limen.domain.uncertainty.ControlChart;
import org.limen.output.report.Descriptions;
import org.limen.output.wording.Phrasebook;

/** The charts that pages draw. */
public final class Charts {

    private static final LineChart.Axis CHANCE = LineChart.Axis.upward(BigDecimal.ZERO, BigDecimal.ONE);
    private static final int MOST_LABELS = 7;

    private final Phrasebook words;

    /** Prepares to draw with the words of one language. */
    public Charts(Phrasebook words) {
        this.words = words;
    }

    /** Draws the control values between their warning and action lines. */
    public LineChart of(ControlChart chart) {
        List<ControlChart.ControlValue> points = chart.points();
        List<BigDecimal> ends = Stream.concat(
                        points.stream().map(ControlChart.ControlValue::value),
                        Stream.of(chart.line(-ControlChart.ACTION), chart.line(ControlChart.ACTION)))
                .toList();
        BigDecimal room = chart.standardDeviation().movePointLeft(1).multiply(BigDecimal.valueOf(4));
        LineChart.Axis y = LineChart.Axis.upward(
                Collections.min(ends).subtract(room), Collections.max(ends).add(room));
        LineChart.Axis x = LineChart.Axis.across(BigDecimal.ONE.negate(), BigDecimal.valueOf(points.size()));
        List<Integer> order = IntStream.range(0, points.size()).boxed().toList();
        int every = (points.size() + MOST_LABELS - 1) / MOST_LABELS;
        int scale = Decimals.scaleFor(chart.standardDeviation(), 2);
        Map<Integer, String> names = Map.of(0, "mean", ControlChart.WARNING, "warning", ControlChart.ACTION, "action");
        return new LineChart(
                words.say("chart"),
                words.say("chart.day"),
                words.say("chart.value"),
                order.stream()
                        .filter(i -> i % every == 0)
                        .map(i -> new LineChart.Tick(
                                x.at(BigDecimal.valueOf(i)), points.get(i).label()))
                        .toList(),
                y.ticks(BigDecimal::toPlainString),
                List.of(LineChart.line(
                        "",
                        order,
                        i -> x.exactly(BigDecimal.valueOf(i)),
                        i -> y.exactly(points.get(i).value()))),
                IntStream.of(-ControlChart.ACTION, -ControlChart.WARNING, 0, ControlChart.WARNING, ControlChart.ACTION)
                        .mapToObj(line -> {
                            String name = requireNonNull(names.get(Math.abs(line)));
                            int at = y.at(chart.line(line));
                            return new LineChart.Guide(
                                    LineChart.LEFT,
                                    at,
                                    LineChart.RIGHT,
                                    at,
                                    name,
                                    words.say("chart." + name) + " "
                                            + chart.line(line)
                                                    .setScale(scale, RoundingMode.HALF_UP)
                                                    .toPlainString());
                        })
                        .toList(),
                order.stream()
                        .map(i -> new LineChart.Dot(
                                x.at(BigDecimal.valueOf(i)),
                                y.at(points.get(i).value()),
                                chart.isBeyond(points.get(i), ControlChart.WARNING) ? "beyond" : "",
                                points.get(i).label() + ": "
                                        + points.get(i).value().toPlainString()))
                        .toList());
    }

    /** Draws each pack's chance of clearing. */
    public LineChart cleared(RiskStudy study) {
        return risk(
                words.say("risk.cleared"),
                study,
                x -> study.packs().stream()
                        .map(pack -> LineChart.line(
                                pack.name(),
                                pack.curve(),
                                point -> x.exactly(point.level()),
                                point -> CHANCE.exactly(point.cleared()))));
    }

    /** Draws the chance of each of one pack's actions. */
    public LineChart actions(RiskStudy study, PackRisk pack) {
        return risk(
                words.say("risk.actions", pack.name()),
                study,
                x -> pack.actions().stream()
                        .map(action -> LineChart.line(
                                words.translate(action),
                                pack.curve(),
                                point -> x.exactly(point.level()),
                                point -> CHANCE.exactly(
                                        requireNonNull(point.actions().get(action))))));
    }

    private LineChart risk(String title, RiskStudy study, Function<LineChart.Axis, Stream<LineChart.Line>> lines) {
        List<PackRisk.Chances> curve = study.packs().get(0).curve();
        LineChart.Axis x = LineChart.Axis.across(
                curve.get(0).level(), curve.get(curve.size() - 1).level());
        return new LineChart(
                title,
                words.say("risk.level", study.unit()),
                words.say("risk.chance"),
                x.ticks(BigDecimal::toPlainString),
                CHANCE.ticks(Descriptions::percent),
                lines.apply(x).toList(),
                study.limits().stream()
                        .map(limit -> new LineChart.Guide(
                                x.at(limit),
                                LineChart.BOTTOM,
                                x.at(limit),
                                LineChart.TOP - 10,
                                "mean",
                                words.say("risk.limit")))
                        .toList(),
                List.of());
    }
}
