package org.limen.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.batch.SideBySide;
import org.limen.decision.PolicyStamp;
import org.limen.sampling.Design;
import org.limen.text.Names;
import org.limen.uncertainty.Assessment;

/** The terminal's form of estimates, plans and comparisons. */
public final class Summaries {

    private static final int BAR = 20;
    private static final int MOST_METHODS_IN_FULL = 25;

    private Summaries() {}

    /** Returns each method's estimate; many get a table first. */
    public static Text uncertainty(List<Assessment> methods, boolean colour) {
        Text text = new Text(colour);
        if (methods.size() > MOST_METHODS_IN_FULL) {
            text.table(
                            "",
                            Stream.concat(
                                            Stream.of(List.of("method", "U′", "statement", "warnings")),
                                            methods.stream()
                                                    .map(method -> List.of(
                                                            method.id(),
                                                            Wording.percent(method.relativeExpanded()),
                                                            method.statement(),
                                                            String.join("; ", method.warnings()))))
                                    .toList())
                    .line();
        }
        methods.forEach(method -> method(method, text));
        return text;
    }

    private static void method(Assessment method, Text text) {
        text.add(Text.Style.STRONG, method.id())
                .line(" (" + method.procedure() + ")")
                .add("  ")
                .add(Text.Style.STRONG, method.statement())
                .line()
                .line("  " + Wording.totals(method));
        if (method.relativeExpandedWithSampling() != null) {
            text.line("  With sampling U′ = " + Wording.percent(method.relativeExpandedWithSampling())
                    + "; a compliance decision leaves sampling out.");
        }
        method.warnings()
                .forEach(warning -> text.add(Text.Style.DOUBTFUL, "  Warning: ").line(warning));
        section(
                text,
                "Budget (u′, share of the variance)",
                method.budget().stream()
                        .map(line -> List.of(
                                line.name(),
                                Wording.percent(line.relative()),
                                line.share() == null ? line.kind() : Wording.percent(line.share()),
                                bar(line.share()) + (line.minor() ? " minor" : ""))));
        section(text, "Figures", Wording.statistics(method).stream());
        section(
                text,
                "U′ by period",
                method.trend().stream()
                        .map(period -> List.of(
                                period.period(),
                                "n = " + period.count(),
                                period.relativeExpanded() == null
                                        ? "too few"
                                        : Wording.percent(period.relativeExpanded()),
                                bar(period.relativeExpanded()))));
        section(
                text,
                "U′ elsewhere",
                method.benchmarks().stream()
                        .map(benchmark -> List.of(benchmark.name(), Wording.percent(benchmark.relativeExpanded()))));
        text.line();
    }

    /** Returns a plan with its arithmetic and its operating characteristic. */
    public static Text plan(Design design, boolean colour) {
        Text text = new Text(colour).heading("Sampling plan: " + design.plan());
        text.table(
                "  ",
                design.figures().entrySet().stream()
                        .map(figure -> Wording.figure(figure.getKey(), figure.getValue()))
                        .toList());
        text.line().heading("Arithmetic");
        design.arithmetic().forEach(step -> text.line("  " + step));
        text.line().heading("Measurement uncertainty").paragraph("  ", design.effect());
        text.line().heading("Operating characteristic");
        text.table(
                "  ",
                Stream.concat(
                                Stream.of(List.of(design.quality(), "chance of acceptance")),
                                design.operatingCharacteristic().stream()
                                        .map(point -> List.of(
                                                Wording.percent(point.quality()),
                                                String.format(
                                                        Locale.ROOT,
                                                        "%5.1f %% %s",
                                                        point.acceptance().movePointRight(2),
                                                        bar(point.acceptance())))))
                        .toList());
        return text.line().paragraph("", design.derived());
    }

    /** Returns the samples against the packs, then each decision that differs from the first pack's. */
    public static Text comparison(SideBySide comparison, boolean colour) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(""), comparison.policies().stream().map(PolicyStamp::name))
                .toList());
        Stream.concat(comparison.lots().stream(), comparison.samples().stream())
                .forEach(entry -> rows.add(Stream.concat(
                                Stream.of(Wording.name(entry)),
                                entry.decisions().stream()
                                        .map(standing -> standing.action()
                                                + (standing.closedBy().isEmpty()
                                                        ? ""
                                                        : " (" + Wording.fewOf(standing.closedBy()) + ")")))
                        .toList()));
        rows.add(Stream.concat(
                        Stream.of("samples cleared"),
                        IntStream.range(0, comparison.policies().size())
                                .mapToObj(pack -> comparison.samples().stream()
                                                .filter(entry -> entry.decisions()
                                                        .get(pack)
                                                        .cleared())
                                                .count()
                                        + " of " + comparison.samples().size()))
                .toList());
        Text text = new Text(colour)
                .table("", rows)
                .line()
                .heading(Names.count(comparison.changes().size(), "result") + " decided otherwise than under "
                        + comparison.policies().get(0).name());
        for (SideBySide.Change change : comparison.changes()) {
            text.line()
                    .line("sample " + change.sample() + ", " + (change.analyte() + " " + change.reported()).strip()
                            + " (line " + change.line() + ")");
            for (int pack = 0; pack < change.decisions().size(); pack++) {
                SideBySide.Answer answer = change.decisions().get(pack);
                if (pack == 0 || answer.changed()) {
                    text.line("  " + answer.policy() + ": " + Wording.answer(answer));
                    answer.because()
                            .forEach(reason -> text.add(Text.Style.FAINT, "    · " + reason)
                                    .line());
                }
            }
        }
        return text;
    }

    private static void section(Text text, String title, Stream<List<String>> rows) {
        List<List<String>> all = rows.toList();
        if (!all.isEmpty()) {
            text.line("  " + title).table("    ", all);
        }
    }

    private static String bar(@Nullable BigDecimal fraction) {
        return fraction == null
                ? ""
                : "█"
                        .repeat(fraction.min(BigDecimal.TEN)
                                .multiply(BigDecimal.valueOf(BAR))
                                .setScale(0, RoundingMode.HALF_UP)
                                .intValue());
    }
}
