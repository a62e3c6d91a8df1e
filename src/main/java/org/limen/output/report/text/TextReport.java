package org.limen.output.report.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.FileReading;
import org.limen.decision.MarketStamp;
import org.limen.decision.PolicyStamp;
import org.limen.decision.Summary;
import org.limen.domain.text.Names;
import org.limen.engine.run.Report;
import org.limen.input.files.Spool;
import org.limen.output.report.Descriptions;
import org.limen.output.report.ReportHeading;

/** What needs action first, the most severe on top; then what is cleared; then the counts. */
public final class TextReport implements Report {

    /** Cleared samples are listed only in a run this small, unless they carry warnings or are to be explained. */
    private static final int MOST_RESULTS_LISTED = 40;

    private final ReportHeading heading;
    private final OutputStream out;
    private final Map<String, Spool> byAction = new LinkedHashMap<>();
    private final Spool warned = new Spool();
    private final Spool cleared = new Spool();
    private volatile boolean listsCleared = true;
    private long clearedResults;

    /** Starts a report on a stream. */
    public TextReport(ReportHeading heading, OutputStream out) {
        this.heading = heading;
        this.out = out;
        for (int i = heading.actions().size() - 1; i >= 0; i--) {
            byAction.put(heading.actions().get(i), new Spool());
        }
    }

    @Override
    public Step prepare(List<Consignment> consignments) {
        Map<Spool, TerminalText> texts = new HashMap<>();
        long quiet = 0;
        for (Consignment consignment : consignments) {
            Spool section = sectionOf(consignment);
            if (section.equals(cleared)) {
                quiet += consignment.samples().stream()
                        .mapToInt(sample -> sample.results().size())
                        .sum();
            }
            if (!section.equals(cleared) || listsCleared) {
                new ConsignmentText(
                                texts.computeIfAbsent(section, key -> new TerminalText(heading.colour())),
                                heading.explain())
                        .add(consignment);
            }
        }
        long added = quiet;
        return () -> {
            for (Map.Entry<Spool, TerminalText> text : texts.entrySet()) {
                text.getKey().write(text.getValue().bytes());
            }
            clearedResults += added;
            listsCleared = heading.explain() || clearedResults <= MOST_RESULTS_LISTED;
        };
    }

    private Spool sectionOf(Consignment consignment) {
        if (!consignment.cleared()) {
            return requireNonNull(byAction.get(consignment.action()));
        }
        return needsALook(consignment) ? warned : cleared;
    }

    private static boolean needsALook(Consignment consignment) {
        return !consignment.doubts().isEmpty()
                || consignment.samples().stream()
                        .anyMatch(sample -> !sample.cleared()
                                || sample.results().stream()
                                        .anyMatch(result -> !result.warnings().isEmpty()));
    }

    @Override
    public void finish(Summary summary, @Nullable FileReading reading) throws IOException {
        out.write(new TerminalText(heading.colour())
                .add(TerminalText.Style.STRONG, heading.policy().name())
                .line(": " + heading.policy().title())
                .line()
                .bytes());
        section("NEEDS ACTION", byAction.values());
        section("CLEARED, WITH REMARKS", List.of(warned));
        section("CLEARED", listsCleared ? List.of(cleared) : List.of());
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(Names.count(summary.samples(), "sample"), Descriptions.counts(summary.actions())));
        if (summary.lots() > 0) {
            rows.add(List.of(
                    Names.count(summary.lots(), "lot"),
                    summary.lotsCleared() + " cleared, " + (summary.lots() - summary.lotsCleared()) + " not cleared"));
        }
        rows.add(List.of(Names.count(summary.results(), "result"), Descriptions.counts(summary.verdicts())));
        rows.add(List.of("situations", Descriptions.situations(summary)));
        if (summary.problems() > 0) {
            rows.add(List.of(Names.count(summary.problems(), "problem"), "their samples are not cleared"));
        }
        rows.add(List.of(
                "policy",
                heading.explain()
                        ? heading.policy().name() + " " + heading.policy().version() + " "
                                + heading.policy().digest()
                        : heading.policy().toString()));
        MarketStamp market = heading.policy().market();
        if (market != null) {

            PolicyStamp border = heading.policy().border();
            rows.add(List.of(
                    "answer",
                    border == null
                            ? "the border's; add --export for the exporter's"
                            : "the exporter's; the border's pack, " + border + ", had to clear the goods too"));
            rows.add(List.of("market", market.title()));
            market.tables().forEach(table -> rows.add(List.of("", table.toString())));
        }
        if (reading != null && !reading.notRead().isEmpty()) {
            rows.add(List.of("not read", Descriptions.notRead(reading.notRead())));
        }
        rows.add(List.of("date", summary.date() + ", for rows without their own"));
        TerminalText counts =
                new TerminalText(heading.colour()).heading("SUMMARY").table("  ", rows);
        if (!listsCleared) {
            counts.line().line("Cleared samples are not listed; --explain or --format csv shows every result.");
        }
        out.write(counts.bytes());
    }

    private void section(String title, Collection<Spool> parts) throws IOException {
        if (!parts.stream().allMatch(Spool::isEmpty)) {
            out.write(new TerminalText(heading.colour()).heading(title).line().bytes());
            for (Spool part : parts) {
                part.read().transferTo(out);
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Spool spool : Stream.concat(byAction.values().stream(), Stream.of(warned, cleared))
                .toList()) {
            spool.close();
        }
    }
}
