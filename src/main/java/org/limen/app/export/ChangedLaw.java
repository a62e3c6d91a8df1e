package org.limen.app.export;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.ResultDecision;
import org.limen.domain.quantity.Decimals;
import org.limen.engine.export.JudgedReports;
import org.limen.facts.export.ExportFact;
import org.limen.facts.export.RequiredTest;
import org.limen.register.export.CheckedExport;

/** Finds what a market would judge otherwise today than on a certificate. */
final class ChangedLaw {
    private ChangedLaw() {}

    /**
     * Returns the analytes that get another limit or verdict, and those whose test is newly required and missing.
     *
     * @param now the same reports as they are judged today; null if no market judges them
     */
    static List<String> analytes(CheckedExport certified, @Nullable JudgedReports now, List<ExportFact> factsNow) {
        if (now == null) {
            return List.of();
        }
        Set<List<Object>> stated = requireNonNull(certified.judged()).results().stream()
                .map(ChangedLaw::outline)
                .collect(Collectors.toSet());
        return Stream.concat(
                        now.results().stream()
                                .filter(result -> !stated.contains(outline(result)))
                                .map(ResultDecision::analyte),
                        factsNow.stream()
                                .flatMap(fact -> fact instanceof RequiredTest test && !test.tested()
                                        ? Stream.of(test.analyte())
                                        : Stream.empty()))
                .distinct()
                .toList();
    }

    private static List<Object> outline(ResultDecision result) {
        return List.of(
                result.analyte(),
                result.line(),
                result.limit() == null ? "" : Decimals.plain(Decimals.tidy(result.limit())),
                result.verdict(),
                result.cleared());
    }
}
