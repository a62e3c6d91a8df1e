package org.limen.app.export;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.decision.Undecided;
import org.limen.domain.vocabulary.Spelling;
import org.limen.facts.export.EarlierStop.ResultChange;
import org.limen.output.report.Descriptions;

/** Sets earlier results beside those that a consignment has now. */
final class ResultChanges {
    private final Map<String, Set<String>> now = new HashMap<>();

    ResultChanges(@Nullable Consignment decision) {
        for (SampleDecision sample : decision == null ? List.<SampleDecision>of() : decision.samples()) {
            sample.results().forEach(result -> add(result.analyte(), figureOf(result)));
            sample.undecided().forEach(row -> add(row.analyte(), row.reported()));
        }
    }

    /** Returns each earlier result that reads otherwise now or is gone, those that were not cleared first. */
    List<ResultChange> since(Consignment earlier) {
        List<ResultChange> changes = new ArrayList<>();
        for (SampleDecision sample : earlier.samples()) {
            sample.results().stream()
                    .filter(result -> !figuresOf(result.analyte()).contains(figureOf(result)) && !gotItsBound(result))
                    .forEach(result -> changes.add(new ResultChange(
                            result.analyte(),
                            figureOf(result),
                            String.join("; ", figuresOf(result.analyte())),
                            !result.cleared())));
            // A row that could not be read may be mended, and must not vanish.
            sample.undecided().stream()
                    .filter(row -> !row.analyte().isEmpty() && !isMended(row))
                    .forEach(row -> changes.add(new ResultChange(
                            row.analyte(), row.reported(), String.join("; ", figuresOf(row.analyte())), true)));
        }
        return changes.stream()
                .distinct()
                .sorted(Comparator.comparing(change -> !change.stopped()))
                .toList();
    }

    /** A laboratory that is asked for the reporting limit of its "not detected" changes no result by giving it. */
    private boolean gotItsBound(ResultDecision earlier) {
        Set<String> figures = figuresOf(earlier.analyte());
        return earlier.value() == null
                && !earlier.reported().matches("(?s).*\\d.*")
                && !earlier.reported().isEmpty()
                && !figures.isEmpty()
                && figures.stream().allMatch(figure -> figure.startsWith("<"));
    }

    /** Mending changes how a figure is written, and not its digits. */
    private boolean isMended(Undecided row) {
        String digits = digitsOf(row.reported());
        return figuresOf(row.analyte()).stream()
                .anyMatch(figure -> digits.isEmpty() || digitsOf(figure).equals(digits));
    }

    private static String digitsOf(String figure) {
        return figure.replaceAll("\\D", "").replaceAll("^0+|0+$", "");
    }

    private void add(String analyte, String figure) {
        now.computeIfAbsent(Spelling.ofSubstance(analyte), absent -> new TreeSet<>())
                .add(figure);
    }

    private Set<String> figuresOf(String analyte) {
        return now.getOrDefault(Spelling.ofSubstance(analyte), Set.of());
    }

    private static String figureOf(ResultDecision result) {
        return result.reported().isEmpty()
                ? Descriptions.figure(result)
                : (result.reported() + " " + requireNonNullElse(result.unit(), "")).strip();
    }
}
