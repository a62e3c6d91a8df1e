package org.limen.app.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.decision.Consignment;
import org.limen.decision.ResultDecision;
import org.limen.domain.quantity.Decimals;
import org.limen.engine.export.ReportReading;
import org.limen.engine.export.SentReport;
import org.limen.facts.UncertaintySource;
import org.limen.input.files.Source;

/** What an earlier run found in the same goods, without the limits and the rule by which it was judged. */
final class EarlierFindings {
    private static final String HEADER = "sample,commodity,analyte,result,unit,uncertainty\n";

    private EarlierFindings() {}

    /** Returns the quantified results for the declared food as a report, if there are any. */
    static Optional<SentReport> asAReport(Consignment earlier, SameGoods goods) {
        String food = goods.declaration().commodity();
        String rows = earlier.samples().stream()
                .flatMap(sample -> sample.results().stream()
                        .filter(result -> result.commodity() == null || goods.mayBeItsFood(result.commodity()))
                        .flatMap(result -> row(sample.sample(), food, result).stream()))
                .collect(joining());
        return Optional.of(rows)
                .filter(any -> !any.isEmpty())
                .map(any -> new SentReport(
                        Source.of("earlier.csv", (HEADER + rows).getBytes(UTF_8)), ReportReading.NONE, Map.of()));
    }

    private static Optional<String> row(String sample, String food, ResultDecision result) {
        BigDecimal spread = result.expandedUncertainty();
        String uncertainty =
                spread != null && result.uncertaintySource() == UncertaintySource.ROW ? Decimals.plain(spread) : "";
        return Optional.ofNullable(result.value())
                .map(value -> Stream.of(
                                sample,
                                food,
                                result.analyte(),
                                Decimals.plain(value),
                                requireNonNullElse(result.unit(), ""),
                                uncertainty)
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(joining(",", "", "\n")));
    }
}
