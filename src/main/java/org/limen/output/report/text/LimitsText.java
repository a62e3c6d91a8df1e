package org.limen.output.report.text;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.limen.domain.limits.LimitFinding;
import org.limen.domain.limits.TableCheck;
import org.limen.domain.limits.TableDifference;
import org.limen.domain.text.Names;

/** The terminal's form of what {@code limen limits} finds. */
public final class LimitsText {
    private static final int ENTRIES_SHOWN = 5;

    private LimitsText() {}

    /** Returns each limit with its path. */
    public static TerminalText of(List<LimitFinding> findings, boolean colour) {
        TerminalText text = new TerminalText(colour);
        for (LimitFinding finding : findings) {
            text.add(finding.analyte() + " in " + finding.commodity() + ", on " + finding.date() + ": ")
                    .add(TerminalText.Style.STRONG, finding.text())
                    .line();
            finding.path().forEach(step -> text.line("  · " + step));
            text.line("  · " + (finding.path().isEmpty() ? "" : "cited as: ") + finding.source());
            finding.rivals()
                    .forEach(rival ->
                            text.add(TerminalText.Style.DOUBTFUL, "  Doubt: ").line(rival + " may be meant"));
        }
        return text;
    }

    /** Returns what a table holds, and a few of the entries for each reason why some are not understood. */
    public static TerminalText of(List<List<String>> files, TableCheck check, LocalDate today, boolean colour) {
        TerminalText text =
                new TerminalText(colour).heading("FILES").table("  ", files).line();
        text.heading("CONTENTS")
                .table(
                        "  ",
                        List.of(
                                List.of("entries", Names.grouped(check.entries())),
                                List.of(
                                        "understood",
                                        check.kinds().isEmpty()
                                                ? "none"
                                                : check.kinds().entrySet().stream()
                                                        .map(kind ->
                                                                Names.grouped(kind.getValue()) + " " + kind.getKey())
                                                        .collect(joining(", "))),
                                List.of("in force", Names.grouped(check.inForce()) + " of those, on " + today),
                                List.of("not understood", Names.grouped(check.countNotUnderstood())),
                                List.of("substances", Names.grouped(check.substances())),
                                List.of(
                                        "commodities",
                                        Names.grouped(check.commodities()) + ", of which the lists of names know "
                                                + Names.grouped(check.commoditiesKnown()))));
        if (!check.notUnderstood().isEmpty()) {
            text.line().heading("NOT UNDERSTOOD");
        }
        for (TableCheck.UnclearEntries group : check.notUnderstood()) {
            text.line("  " + Names.grouped(group.entries().size()) + " × " + group.reason());
            group.entries().stream()
                    .limit(ENTRIES_SHOWN)
                    .forEach(entry ->
                            text.add(TerminalText.Style.FAINT, "      " + entry).line());
        }
        if (check.notUnderstood().stream().anyMatch(group -> group.entries().size() > ENTRIES_SHOWN)) {
            text.line().line("--format json lists every entry that is not understood.");
        }
        return text;
    }

    /** Returns the differences between two editions, with their counts. */
    public static TerminalText ofDifferences(List<TableDifference> differences, boolean colour) {
        TerminalText text = new TerminalText(colour);
        if (differences.isEmpty()) {
            return text.line("The two editions say the same.");
        }
        for (TableDifference one : differences) {
            text.add(TerminalText.Style.STRONG, String.format(Locale.ROOT, "%-8s ", one.change()))
                    .line(one.analyte() + (one.commodity().isEmpty() ? "" : " in " + one.commodity()) + ": "
                            + requireNonNullElse(one.before(), "no entry") + " → "
                            + requireNonNullElse(one.after(), "no entry")
                            + (one.from() == null ? "" : ", from " + one.from())
                            + (one.to() == null ? "" : ", until " + one.to()));
        }
        Map<TableDifference.EntryChange, Long> counts = differences.stream()
                .collect(Collectors.groupingBy(TableDifference::change, TreeMap::new, Collectors.counting()));
        return text.line()
                .line(counts.entrySet().stream()
                        .map(count -> Names.grouped(count.getValue()) + " " + count.getKey())
                        .collect(joining(", ")));
    }
}
