package org.limen.output.report.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Citation;
import org.limen.decision.Consignment;
import org.limen.decision.DoubtReport;
import org.limen.decision.LotDecision;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.decision.Undecided;
import org.limen.domain.text.Memo;
import org.limen.facts.Outcome;
import org.limen.output.report.Descriptions;
import org.limen.output.report.ReportHeading;
import org.limen.problem.Problem;

/** Decisions as one row for each row of input, decided or not. A cell is text, a number, or null for empty. */
public final class DecisionGrid {

    static final String VERDICT = "verdict";

    private static final String BETWEEN = " | ";

    /** The headers of the cells that {@link #cells} gives, in its order. */
    private static final List<String> HEADERS = List.of(
            "sample",
            "lot",
            "line",
            "commodity",
            "analyte",
            "reported",
            "unit",
            "value",
            "expandedUncertainty",
            "coverageFactor",
            "uncertaintySource",
            "lower",
            "upper",
            "limit",
            "lowerLimit",
            "limitSource",
            "situation",
            VERDICT,
            "resultAction",
            "action",
            "cleared",
            "lotAction",
            "probabilityOfExceeding",
            "statement",
            "warnings",
            "sampleStatement",
            "problem",
            "date",
            "rules",
            "policy",
            "doubts");

    private static final int PROBLEM = HEADERS.indexOf("problem");

    private final ReportHeading heading;
    private final String policy;
    private final @Nullable String notRead;
    private final List<String> headers = new ArrayList<>(HEADERS);
    private final Memo<List<Citation>, String> ruleNames =
            new Memo<>(rules -> rules.stream().map(Citation::name).collect(joining(BETWEEN)));

    DecisionGrid(ReportHeading heading) {
        this.heading = heading;
        this.policy = heading.policy().toString();
        headers.addAll(heading.explain() ? List.of("explanation") : List.of());
        headers.addAll(heading.labels());
        heading.carried().forEach(name -> headers.add(headers.contains(name) ? "input " + name : name));
        this.notRead = joined(heading.notRead());
        headers.addAll(notRead == null ? List.of() : List.of("notRead"));
    }

    List<String> headers() {
        return headers;
    }

    /** Hands over each row's cells. */
    void rows(List<Consignment> consignments, Consumer<@Nullable Object[]> consumer) {
        for (Consignment consignment : consignments) {
            LotDecision lot = consignment.lot();
            for (SampleDecision sample : consignment.samples()) {
                for (ResultDecision result : sample.results()) {
                    consumer.accept(cells(lot, sample, result));
                }
                for (Undecided row : sample.undecided()) {
                    @Nullable Object[] cells = cells(lot, sample, blank(row));
                    cells[HEADERS.indexOf(VERDICT)] = Descriptions.NOT_DECIDED;
                    cells[PROBLEM] =
                            row.problems().stream().map(Problem::toString).collect(joining(BETWEEN));
                    consumer.accept(cells);
                }
            }
        }
    }

    private @Nullable Object[] cells(@Nullable LotDecision lot, SampleDecision sample, ResultDecision result) {
        @Nullable
        Object[] fixed = {
            sample.sample(),
            sample.lot(),
            result.line(),
            result.commodity(),
            result.analyte(),
            result.reported(),
            result.unit(),
            result.value(),
            result.expandedUncertainty(),
            result.coverageFactor(),
            result.uncertaintySource(),
            result.lower(),
            result.upper(),
            result.limit(),
            result.lowerLimit(),
            result.limitSource(),
            result.situation(),
            result.verdict(),
            result.action(),
            sample.action(),
            sample.cleared(),
            lot == null ? null : lot.action(),
            result.probabilityOfExceeding(),
            result.statement(),
            joined(result.warnings()),
            joined(sample.statements()),
            null,
            result.date(),
            ruleNames.get(result.rules()),
            policy,
            doubts(lot, sample, result)
        };
        if (headers.size() == fixed.length) {
            return fixed;
        }
        @Nullable Object[] cells = Arrays.copyOf(fixed, headers.size());
        int column = fixed.length;
        if (heading.explain()) {
            cells[column++] = joined(result.explanation());
        }
        for (String label : heading.labels()) {
            cells[column++] = result.labels().get(label);
        }
        for (String name : heading.carried()) {
            cells[column++] = result.columns().get(name);
        }
        if (notRead != null) {
            cells[column] = notRead;
        }
        return cells;
    }

    /** Returns a row that was not decided in the shape of one that was, so that both take the same columns. */
    private static ResultDecision blank(Undecided row) {
        return new ResultDecision(
                new ResultDecision.Identification(row.line(), row.analyte(), row.commodity(), "", row.reported(), null),
                ResultDecision.Concentration.NONE,
                ResultDecision.Spread.NONE,
                new ResultDecision.AppliedLimits(null, null, ""),
                new ResultDecision.Conclusion(null, Outcome.INCONCLUSIVE, null, false, null, ""),
                new ResultDecision.Grounds(List.of(), List.of(), Map.of(), List.of(), List.of(), List.of()),
                row.columns());
    }

    /** A row shows the doubts about its result, its sample and its lot. */
    private static @Nullable String doubts(@Nullable LotDecision lot, SampleDecision sample, ResultDecision result) {
        List<DoubtReport> ofLot = lot == null ? List.of() : lot.doubts();
        if (result.doubts().isEmpty() && sample.doubts().isEmpty() && ofLot.isEmpty()) {
            return null;
        }
        return Stream.of(result.doubts(), sample.doubts(), ofLot)
                .flatMap(List::stream)
                .map(DoubtReport::toString)
                .distinct()
                .collect(joining(BETWEEN));
    }

    private static @Nullable String joined(List<String> texts) {
        return texts.isEmpty() ? null : String.join(BETWEEN, texts);
    }
}
