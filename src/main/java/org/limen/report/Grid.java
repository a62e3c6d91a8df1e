package org.limen.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Citation;
import org.limen.decision.Consignment;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.decision.Undecided;
import org.limen.problem.Problem;

/** Decisions as one row for each row of input, decided or not. A cell is text, a number, or null for empty. */
final class Grid {

    static final String VERDICT = "verdict";
    static final String NOT_DECIDED = "not decided";

    private final List<Column> columns = new ArrayList<>();

    private record Place(Consignment consignment, SampleDecision sample) {}

    private record Column(
            String header,
            BiFunction<Place, ResultDecision, @Nullable Object> decided,
            BiFunction<Place, Undecided, @Nullable Object> undecided) {}

    Grid(Heading heading) {
        String policy = heading.policy().toString();
        ofSample("sample", place -> place.sample.sample());
        ofSample("lot", place -> place.sample.lot());
        ofRow("line", ResultDecision::line, Undecided::line);
        ofRow("commodity", ResultDecision::commodity, Undecided::commodity);
        ofRow("analyte", ResultDecision::analyte, Undecided::analyte);
        ofRow("reported", ResultDecision::reported, Undecided::reported);
        ofResult("unit", ResultDecision::unit);
        ofResult("value", ResultDecision::value);
        ofResult("expandedUncertainty", ResultDecision::expandedUncertainty);
        ofResult("coverageFactor", ResultDecision::coverageFactor);
        ofResult("uncertaintySource", ResultDecision::uncertaintySource);
        ofResult("lower", ResultDecision::lower);
        ofResult("upper", ResultDecision::upper);
        ofResult("limit", ResultDecision::limit);
        ofResult("lowerLimit", ResultDecision::lowerLimit);
        ofResult("limitSource", ResultDecision::limitSource);
        ofResult("situation", ResultDecision::situation);
        ofRow(VERDICT, ResultDecision::verdict, row -> NOT_DECIDED);
        ofResult("resultAction", ResultDecision::action);
        ofSample("action", place -> place.sample.action());
        ofSample("cleared", place -> place.sample.cleared());
        ofSample("lotAction", place -> place.consignment.lot() == null ? null : place.consignment.action());
        ofResult("probabilityOfExceeding", ResultDecision::probabilityOfExceeding);
        ofResult("statement", ResultDecision::statement);
        ofResult("warnings", result -> sentences(result.warnings()));
        ofSample("sampleStatement", place -> sentences(place.sample.statements()));
        ofRow(
                "problem",
                result -> null,
                row -> row.problems().stream().map(Problem::toString).collect(joining(" | ")));
        ofResult("date", ResultDecision::date);
        ofResult("rules", result -> result.rules().stream().map(Citation::name).collect(joining(" | ")));
        ofSample("policy", place -> policy);
        if (heading.explain()) {
            ofResult("explanation", result -> sentences(result.explanation()));
        }
        heading.labels()
                .forEach(label -> ofResult(label, result -> result.labels().get(label)));
        for (String name : heading.carried()) {
            ofRow(
                    headers().contains(name) ? "input " + name : name,
                    result -> result.columns().get(name),
                    row -> row.columns().get(name));
        }
    }

    List<String> headers() {
        return columns.stream().map(Column::header).toList();
    }

    /** Hands over each row's cells, in a list that is used again for the next. */
    void rows(List<Consignment> consignments, Consumer<List<@Nullable Object>> consumer) {
        List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(columns.size(), null));
        for (Consignment consignment : consignments) {
            for (SampleDecision sample : consignment.samples()) {
                Place place = new Place(consignment, sample);
                for (ResultDecision result : sample.results()) {
                    for (int i = 0; i < cells.size(); i++) {
                        cells.set(i, columns.get(i).decided.apply(place, result));
                    }
                    consumer.accept(cells);
                }
                for (Undecided row : sample.undecided()) {
                    for (int i = 0; i < cells.size(); i++) {
                        cells.set(i, columns.get(i).undecided.apply(place, row));
                    }
                    consumer.accept(cells);
                }
            }
        }
    }

    private static @Nullable String sentences(List<String> texts) {
        return texts.isEmpty() ? null : String.join(" | ", texts);
    }

    private void ofSample(String header, Function<Place, @Nullable Object> cell) {
        columns.add(new Column(header, (place, result) -> cell.apply(place), (place, row) -> cell.apply(place)));
    }

    private void ofResult(String header, Function<ResultDecision, @Nullable Object> cell) {
        ofRow(header, cell, row -> null);
    }

    private void ofRow(
            String header,
            Function<ResultDecision, @Nullable Object> decided,
            Function<Undecided, @Nullable Object> undecided) {
        columns.add(new Column(header, (place, result) -> decided.apply(result), (place, row) -> undecided.apply(row)));
    }
}
