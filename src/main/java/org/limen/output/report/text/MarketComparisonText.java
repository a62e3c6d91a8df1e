package org.limen.output.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.engine.compare.MarketComparison;
import org.limen.output.report.Descriptions;

/** The terminal's form of a comparison of markets. */
public final class MarketComparisonText {
    private MarketComparisonText() {}

    /** Returns the samples against the packs, then each decision that differs from the first pack's. */
    public static TerminalText of(MarketComparison comparison, boolean colour) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(""), comparison.markets().stream().map(MarketComparison.ComparedMarket::title))
                .toList());
        Stream.concat(comparison.lots().stream(), comparison.samples().stream())
                .forEach(entry -> rows.add(Stream.concat(
                                Stream.of(Descriptions.name(entry)),
                                entry.decisions().stream()
                                        .map(decision -> decision.action()
                                                + (decision.closedBy().isEmpty()
                                                        ? ""
                                                        : " (" + Descriptions.fewOf(decision.closedBy()) + ")")))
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
        TerminalText text = new TerminalText(colour).table("", rows).line();
        List<List<String>> tables = new ArrayList<>();
        for (MarketComparison.ComparedMarket market : comparison.markets()) {
            tables.add(List.of(market.name(), "the pack " + market.policy().name()));
            market.tables().forEach(table -> tables.add(List.of("", table)));
        }
        text.table("", tables);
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
}
