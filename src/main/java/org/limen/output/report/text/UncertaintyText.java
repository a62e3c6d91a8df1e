package org.limen.output.report.text;

import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.uncertainty.Assessment;
import org.limen.domain.uncertainty.ControlChart;
import org.limen.output.report.Descriptions;
import org.limen.problem.Message;

/** The terminal's form of estimates of uncertainty. */
public final class UncertaintyText {

    private static final int MOST_METHODS_IN_FULL = 25;

    private static final int MOST_POINTS = 40;

    private UncertaintyText() {}

    /** Returns each method's estimate; many get a table first. */
    public static TerminalText of(List<Assessment> methods, boolean colour) {
        TerminalText text = new TerminalText(colour);
        if (methods.size() > MOST_METHODS_IN_FULL) {
            text.table(
                            "",
                            Stream.concat(
                                            Stream.of(List.of("method", "U′", "statement", "warnings")),
                                            methods.stream()
                                                    .map(method -> List.of(
                                                            method.id(),
                                                            Descriptions.percent(method.relativeExpanded()),
                                                            method.statement(),
                                                            Message.joined("text.semicolon", method.warnings())
                                                                    .toString())))
                                    .toList())
                    .line();
        }
        methods.forEach(method -> method(method, text));
        return text;
    }

    private static void method(Assessment method, TerminalText text) {
        text.add(TerminalText.Style.STRONG, method.id())
                .line(" (" + method.procedure() + ")")
                .add("  ")
                .add(TerminalText.Style.STRONG, method.statement())
                .line()
                .line("  " + Descriptions.totals(method));
        if (method.relativeExpandedWithSampling() != null) {
            text.line("  With sampling U′ = " + Descriptions.percent(method.relativeExpandedWithSampling())
                    + "; a compliance decision leaves sampling out.");
        }
        method.warnings()
                .forEach(warning ->
                        text.add(TerminalText.Style.DOUBTFUL, "  Warning: ").line(warning.toString()));
        section(
                text,
                "Budget (u′, share of the variance)",
                method.budget().stream()
                        .map(line -> List.of(
                                line.name(),
                                Descriptions.percent(line.relative()),
                                line.share() == null ? line.kind() : Descriptions.percent(line.share()),
                                TerminalText.bar(line.share()) + (line.minor() ? " minor" : ""))));
        Optional.ofNullable(method.overTime().chart()).ifPresent(chart -> section(text, "Control chart", rows(chart)));
        section(text, "Figures", Descriptions.statistics(method).stream());
        section(
                text,
                "U′ by period",
                method.trend().stream()
                        .map(period -> List.of(
                                period.period(),
                                "n = " + period.count(),
                                period.relativeExpanded() == null
                                        ? "too few"
                                        : Descriptions.percent(period.relativeExpanded()),
                                TerminalText.bar(period.relativeExpanded()))));
        section(
                text,
                "U′ elsewhere",
                method.benchmarks().stream()
                        .map(benchmark ->
                                List.of(benchmark.name(), Descriptions.percent(benchmark.relativeExpanded()))));
        text.line();
    }

    /**
     * Draws the latest values in rows of half a standard deviation; one that lies further out stands in the outermost.
     */
    private static Stream<List<String>> rows(ControlChart chart) {
        List<ControlChart.ControlValue> points = chart.points()
                .subList(
                        Math.max(0, chart.points().size() - MOST_POINTS),
                        chart.points().size());
        int outermost = 2 * ControlChart.ACTION + 1;
        Map<Integer, String> lines =
                Map.of(0, "mean", 2 * ControlChart.WARNING, "warning", 2 * ControlChart.ACTION, "action");
        return IntStream.rangeClosed(-outermost, outermost).map(row -> -row).mapToObj(row -> {
            String line = lines.getOrDefault(Math.abs(row), "");
            String empty = line.isEmpty() ? "  " : "──";
            String drawn = points.stream()
                    .map(point -> {
                        long halves = Math.round(2
                                * point.value().subtract(chart.mean()).doubleValue()
                                / chart.standardDeviation().doubleValue());
                        String mark = chart.isBeyond(point, ControlChart.WARNING) ? "×" : "●";
                        return Math.max(-outermost, Math.min(outermost, halves)) == row
                                ? mark + empty.charAt(0)
                                : empty;
                    })
                    .collect(Collectors.joining());
            return List.of(
                    line,
                    line.isEmpty()
                            ? ""
                            : chart.line(row / 2).round(new MathContext(4)).toPlainString(),
                    drawn);
        });
    }

    private static void section(TerminalText text, String title, Stream<List<String>> rows) {
        List<List<String>> all = rows.toList();
        if (!all.isEmpty()) {
            text.line("  " + title).table("    ", all);
        }
    }
}
