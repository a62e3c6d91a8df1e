package org.limen.engine.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.BorderAnswer;
import org.limen.decision.Consignment;
import org.limen.decision.LotDecision;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.engine.policy.Actions;
import org.limen.facts.Outcome;

/**
 * Joins the decisions of a market's export pack and of its own pack: goods are cleared only if both clear them. The
 * actions are the export pack's. A result that only the border stops is reported as the border decided it.
 */
final class ExportersAnswer {
    private final Actions actions;

    private record ResultKey(int line, String analyte, String reported) {
        static ResultKey of(ResultDecision result) {
            return new ResultKey(result.line(), result.analyte(), result.reported());
        }
    }

    ExportersAnswer(Actions actions) {
        this.actions = actions;
    }

    /** Takes both packs' decisions on one group of rows. */
    List<Consignment> of(List<Consignment> exporters, List<Consignment> borders) {
        Map<List<Object>, Consignment> atTheBorder =
                borders.stream().collect(Collectors.toMap(ExportersAnswer::keyOf, Function.identity()));
        return exporters.stream()
                .map(own -> joined(own, requireNonNull(atTheBorder.get(keyOf(own)))))
                .toList();
    }

    private static List<Object> keyOf(Consignment consignment) {
        return List.of(consignment.lot() == null, consignment.name());
    }

    private Consignment joined(Consignment own, Consignment border) {
        Map<String, SampleDecision> atTheBorder =
                border.samples().stream().collect(Collectors.toMap(SampleDecision::sample, Function.identity()));
        List<SampleDecision> samples = own.samples().stream()
                .map(sample -> joined(sample, requireNonNull(atTheBorder.get(sample.sample()))))
                .toList();
        return new Consignment(
                own.lot() == null ? null : joined(own.lot(), requireNonNull(border.lot()), samples), samples);
    }

    private LotDecision joined(LotDecision own, LotDecision border, List<SampleDecision> samples) {
        boolean stops = !border.cleared();
        String action = !stops
                ? own.action()
                : severest(
                        own.action(),
                        Stream.concat(
                                samples.stream().map(SampleDecision::action),
                                border.analytes().stream().map(analyte -> actionFor(analyte.verdict()))));
        return new LotDecision(
                own.lot(),
                action,
                actions.clears(action),
                own.samples(),
                own.analytes(),
                with(own.statements(), border.statements(), stops),
                with(own.rules(), border.rules(), stops),
                with(own.doubts(), border.doubts(), stops),
                new BorderAnswer(border.action(), border.cleared()));
    }

    private SampleDecision joined(SampleDecision own, SampleDecision border) {
        boolean stops = !border.cleared();
        Map<ResultKey, ResultDecision> stoppedAtTheBorder = new LinkedHashMap<>();
        border.results().stream()
                .filter(result -> !result.cleared())
                .forEach(result -> stoppedAtTheBorder.putIfAbsent(ResultKey.of(result), result));
        List<ResultDecision> results = new ArrayList<>();
        own.results().forEach(result -> results.add(joined(result, stoppedAtTheBorder.remove(ResultKey.of(result)))));
        stoppedAtTheBorder.values().forEach(result -> results.add(inTheExportersTerms(result)));

        String action = !stops
                ? own.action()
                : severest(
                        own.action(),
                        results.stream().map(ResultDecision::action).filter(Objects::nonNull));
        return new SampleDecision(
                own.sample(),
                own.lot(),
                action,
                actions.clears(action),
                results,
                with(own.undecided(), border.undecided(), stops),
                with(own.statements(), border.statements(), stops),
                with(own.rules(), border.rules(), stops),
                with(own.doubts(), border.doubts(), stops),
                new BorderAnswer(border.action(), border.cleared()));
    }

    private ResultDecision joined(ResultDecision own, @Nullable ResultDecision stoppedAtTheBorder) {
        if (stoppedAtTheBorder == null) {
            return own;
        }
        boolean isSaidByTheBorder = own.cleared()
                || (own.situation() == null
                        && own.verdict() != Outcome.NON_COMPLIANT
                        && stoppedAtTheBorder.verdict() == Outcome.NON_COMPLIANT);
        return isSaidByTheBorder ? inTheExportersTerms(stoppedAtTheBorder) : own;
    }

    private ResultDecision inTheExportersTerms(ResultDecision stopped) {
        return new ResultDecision(
                stopped.identification(),
                stopped.level(),
                stopped.spread(),
                stopped.limits(),
                new ResultDecision.Conclusion(
                        stopped.situation(),
                        stopped.verdict(),
                        actionFor(stopped.verdict()),
                        false,
                        stopped.probabilityOfExceeding(),
                        stopped.statement()),
                stopped.grounds(),
                stopped.columns());
    }

    private String actionFor(@Nullable Outcome atTheBorder) {
        return atTheBorder == Outcome.NON_COMPLIANT ? actions.severest() : actions.onProblem();
    }

    /** Returns the most severe of some actions, which is at least the one for what cannot be decided. */
    private String severest(String own, Stream<String> others) {
        return others.reduce(actions.severer(own, actions.onProblem()), actions::severer);
    }

    private static <T> List<T> with(List<T> own, List<T> borders, boolean borderStops) {
        return borderStops
                ? Stream.concat(own.stream(), borders.stream()).distinct().toList()
                : own;
    }
}
