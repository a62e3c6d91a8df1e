package org.limen.output.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.engine.compare.MarketComparison;
import org.limen.engine.compare.MarketComparison.ComparedSubject;
import org.limen.engine.compare.MarketComparison.MarketDecision;
import org.limen.output.report.Descriptions;

/** The terminal's form of a comparison of markets. */
public final class MarketComparisonText {
    private MarketComparisonText() {}

    /** Returns the samples against the packs, then each decision that differs from the first pack's. */
    public static TerminalText of(MarketComparison comparison, boolean colour) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(""), comparison.markets().stream().map(MarketComparison.ComparedMarket::title))
                .toList());
        for (ComparedSubject entry : Stream.concat(comparison.lots().stream(), comparison.samples().stream())
                .toList()) {
            boolean hasBoth = comparison.givesTheExportersAnswer();
            rows.add(row(
                    Descriptions.name(entry) + (hasBoth ? ", for the exporter" : ""),
                    entry,
                    MarketComparisonText::answer));
            if (hasBoth) {
                rows.add(row(
                        "  at the border",
                        entry,
                        decision -> decision.border() == null
                                ? ""
                                : decision.border().action()));
            }
        }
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
        TerminalText text = new TerminalText(colour).table("", rows).line();
        List<List<String>> tables = new ArrayList<>();
        for (MarketComparison.ComparedMarket market : comparison.markets()) {
            tables.add(List.of(market.name(), Descriptions.packs(market.policy())));
            market.tables().forEach(table -> tables.add(List.of("", table)));
        }
        text.table("", tables);
        if (comparison.givesOnlyBordersAnswers()) {
            text.line().line("These are the borders' answers. Add --export for the exporter's.");
        }
        comparison
                .doubtsInWords()
                .forEach(doubt ->
                        text.add(TerminalText.Style.DOUBTFUL, "Doubt: ").line(doubt));
        text.line()
                .heading(Names.count(comparison.changes().size(), "result") + " decided otherwise than under "
                        + comparison.markets().get(0).name());
        for (MarketComparison.Change change : comparison.changes()) {
            text.line()
                    .line("sample " + change.sample() + ", " + (change.analyte() + " " + change.reported()).strip()
                            + " (line " + change.line() + ")");
            for (int pack = 0; pack < change.decisions().size(); pack++) {
                MarketComparison.PackAnswer answer = change.decisions().get(pack);
                if (pack == 0 || answer.changed()) {
                    text.line("  " + answer.market() + ": " + Descriptions.answer(answer));
                    answer.because()
                            .forEach(reason -> text.add(TerminalText.Style.FAINT, "    · " + reason)
                                    .line());
                }
            }
        }
        return text;
    }

    private static List<String> row(String name, ComparedSubject entry, Function<MarketDecision, String> cell) {
        return Stream.concat(Stream.of(name), entry.decisions().stream().map(cell))
                .toList();
    }

    private static String answer(MarketDecision decision) {
        return decision.action()
                + (decision.closedBy().isEmpty() ? "" : " (" + Descriptions.fewOf(decision.closedBy()) + ")");
    }
}
