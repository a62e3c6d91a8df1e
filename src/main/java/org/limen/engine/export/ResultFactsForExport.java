package org.limen.engine.export;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.DoubtReport;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.limits.Limit;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.domain.results.LabResult;
import org.limen.domain.vocabulary.ListedSubstances;
import org.limen.domain.vocabulary.Spelling;
import org.limen.domain.vocabulary.Substance;
import org.limen.domain.vocabulary.Vocabulary;
import org.limen.facts.UncertaintySource;
import org.limen.facts.export.ExportAnswer;
import org.limen.facts.export.ExportResult;
import org.limen.facts.export.RequiredTest;

/** Tells a checklist what became of each result, and which of them answers a test that the market requires. */
final class ResultFactsForExport {
    private static final Comparator<RequiredTest> BEST_LAST = Comparator.comparing(
                    (RequiredTest test) -> test.missingParts().isEmpty())
            .thenComparing(RequiredTest::sensitive)
            .thenComparing(
                    test -> Quantity.find(test.reportingLimit())
                            .map(Quantity::inBaseUnit)
                            .orElse(null),
                    Comparator.nullsFirst(Comparator.<BigDecimal>reverseOrder()));

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Consignment decision;
    private final Vocabulary vocabulary;
    private final Map<RowKey, LabResult> rows = new HashMap<>();

    private record RowKey(String sample, int line, String analyte) {}

    ResultFactsForExport(Consignment decision, List<ReadReport> reports, Vocabulary vocabulary) {
        this.decision = decision;
        this.vocabulary = vocabulary;
        reports.stream()
                .flatMap(report -> report.results().stream())
                .forEach(row -> rows.put(
                        new RowKey(
                                row.identity().sample().name(),
                                row.identity().line(),
                                row.identity().analyte()),
                        row));
    }

    ExportAnswer answer() {
        Stream<String> reasons = Stream.of(
                        decision.doubts().stream().filter(DoubtReport::stops).map(DoubtReport::text),
                        decision.samples().stream().flatMap(sample -> sample.statements().stream()),
                        requireNonNull(decision.lot()).statements().stream())
                .flatMap(Function.identity());
        return new ExportAnswer(
                decision.action(),
                decision.cleared(),
                decision.cleared()
                        ? ""
                        : reasons.distinct().map(ResultFactsForExport::sentence).collect(joining(" ")));
    }

    Stream<ExportResult> results() {
        return decision.samples().stream()
                .flatMap(sample -> Stream.concat(
                        sample.results().stream()
                                .map(result -> new ExportResult(
                                        sample.sample(),
                                        result.analyte(),
                                        result.cleared(),
                                        Stream.concat(
                                                        Stream.of(result.statement()),
                                                        result.doubts().stream()
                                                                .filter(DoubtReport::stops)
                                                                .map(DoubtReport::text))
                                                .map(ResultFactsForExport::sentence)
                                                .collect(joining(" ")),
                                        rowOf(sample, result)
                                                .flatMap(row -> otherLimit(row, result))
                                                .orElse(""),
                                        inPerCent(
                                                result.uncertaintySource() == UncertaintySource.ROW
                                                        ? result.expandedUncertainty()
                                                        : null,
                                                result),
                                        inPerCent(
                                                result.limit() == null || result.value() == null
                                                        ? null
                                                        : result.limit().subtract(result.value()),
                                                result))),
                        sample.undecided().stream()
                                .map(row -> new ExportResult(
                                        sample.sample(),
                                        row.analyte(),
                                        false,
                                        row.problems().stream()
                                                .map(problem -> sentence(problem.toString()))
                                                .collect(joining(" ")),
                                        "",
                                        HUNDRED,
                                        HUNDRED))));
    }

    /** Returns the best result for an analyte; for an empty name, that for any. */
    RequiredTest requiredTest(String analyte) {
        String name = analyte.isEmpty() ? message("export.anySubstance").toString() : analyte;
        return decision.samples().stream()
                .flatMap(sample -> sample.results().stream()
                        .filter(result -> analyte.isEmpty()
                                || measures(
                                        rowOf(sample, result)
                                                .map(LabResult::analyte)
                                                .orElse(Substance.of(result.analyte(), null)),
                                        analyte))
                        .map(result -> test(name, result, rowOf(sample, result))))
                .max(BEST_LAST)
                .orElse(new RequiredTest(name, false, "", false, false, ""));
    }

    private static BigDecimal inPerCent(@Nullable BigDecimal amount, ResultDecision of) {
        BigDecimal value = of.value();
        return amount == null || value == null || value.signum() <= 0
                ? HUNDRED
                : Decimals.tidy(Decimals.divide(amount.multiply(HUNDRED), value));
    }

    /** A parent compound answers a test for itself, and not one for a residue that takes in more. */
    private boolean measures(Substance reported, String required) {
        Substance known = vocabulary.resolve(reported).get(0);
        ListedSubstances substances = vocabulary.analytes();
        return Spelling.ofSubstance(known.id())
                        .equals(Spelling.ofSubstance(
                                vocabulary.substance(required).id()))
                || (substances.covers(known.key(), required)
                        && substances.widerResidue(known.key()).isEmpty());
    }

    /** A zero says no more than a non-detect does, and needs its reporting limit too. */
    private static RequiredTest test(String name, ResultDecision result, Optional<LabResult> row) {
        boolean isZero = result.value() != null && result.value().signum() == 0;
        BigDecimal reportingLimit =
                isZero ? row.map(read -> read.details().sensitivity()).orElse(null) : result.reportingLimit();
        boolean limited = result.limit() != null || result.lowerLimit() != null;
        boolean isQuantified = (result.value() != null && !isZero) || ">".equals(result.qualifier());
        return new RequiredTest(
                name,
                true,
                result.parts().stream()
                        .filter(part -> part.line() == null)
                        .map(ResultDecision.Part::analyte)
                        .collect(joining(", ")),
                limited,
                isQuantified || (reportingLimit != null && limited && result.cleared()),
                reportingLimit == null ? "" : Decimals.plain(reportingLimit) + " " + result.unit());
    }

    private static Optional<String> otherLimit(LabResult row, ResultDecision result) {
        Limit own = row.limit().combined();
        boolean isTheMarkets = own instanceof Limit.Bounds bounds
                && bounds.maximum() != null
                && result.limit() != null
                && result.unit() != null
                && !result.limits().isTheRows()
                && Quantity.equal(bounds.maximum(), new Quantity(result.limit(), Unit.parse(result.unit())));
        return own instanceof Limit.Unknown || isTheMarkets ? Optional.empty() : Optional.of(own.describe());
    }

    private Optional<LabResult> rowOf(SampleDecision sample, ResultDecision result) {
        return Optional.ofNullable(rows.get(new RowKey(sample.sample(), result.line(), result.analyte())));
    }

    private static String sentence(String text) {
        return text.matches("(?s).*[.。?]") ? text : text + ".";
    }
}
