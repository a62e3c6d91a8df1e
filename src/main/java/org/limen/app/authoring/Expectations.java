package org.limen.app.authoring;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Citation;
import org.limen.decision.Decisions;
import org.limen.decision.DoubtReport;
import org.limen.decision.LotDecision;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.text.Names;
import org.limen.input.files.YamlNode;

/** Sets what a case expects against what was decided. */
final class Expectations {

    private static final String NONE = "none";

    /** Keys whose expected text need only be a part of the actual one. */
    private static final Set<String> PARTIAL = Set.of("statement", "warning", "rule", "doubt");

    private final Decisions decisions;
    private final List<String> failures = new ArrayList<>();
    private int checked;

    Expectations(Decisions decisions) {
        this.decisions = decisions;
    }

    List<String> check(YamlNode expect) {
        List<ResultDecision> results = decisions.samples().stream()
                .flatMap(sample -> sample.results().stream())
                .toList();
        Map<String, Object> actual = new LinkedHashMap<>();
        if (results.size() == 1) {
            actual.putAll(facts(results.get(0)));
        }
        if (decisions.samples().size() == 1) {
            SampleDecision sample = decisions.samples().get(0);
            actual.put("action", sample.action());
            actual.put("cleared", sample.cleared());
            actual.put(
                    "doubt",
                    doubts(Stream.concat(
                            sample.doubts().stream(), results.stream().flatMap(result -> result.doubts().stream()))));
            actual.put(
                    "rule",
                    names(Stream.concat(
                            results.stream().flatMap(result -> result.rules().stream()), sample.rules().stream())));
            actual.put(
                    "statement",
                    Stream.concat(results.stream().map(ResultDecision::statement), sample.statements().stream())
                            .collect(joining(" ")));
        }
        actual.put("results", results.stream().map(Expectations::facts).toList());
        actual.put(
                "samples",
                decisions.samples().stream()
                        .map(sample -> Map.of("action", sample.action(), "cleared", sample.cleared()))
                        .toList());
        decisions.lots().stream().findFirst().ifPresent(lot -> actual.put("lot", facts(lot)));
        compare("", expect, actual);
        if (checked == 0 && failures.isEmpty()) {
            failures.add("the case expects nothing; add, say, a verdict or an action");
        }
        return failures;
    }

    private static Map<String, Object> facts(ResultDecision result) {
        Map<String, Object> facts = new LinkedHashMap<>(Map.of(
                "verdict",
                result.verdict(),
                "statement",
                result.statement(),
                "warning",
                result.warnings().isEmpty() ? NONE : String.join(" ", result.warnings()),
                "rule",
                names(result.rules().stream()),
                "labels",
                result.labels()));
        facts.put("doubt", doubts(result.doubts().stream()));
        facts.put("situation", orNone(result.situation()));
        facts.put("action", orNone(result.action()));
        facts.put("value", orNone(result.value()));
        facts.put("expandedUncertainty", orNone(result.expandedUncertainty()));
        facts.put("uncertaintySource", orNone(result.uncertaintySource()));
        facts.put("limit", orNone(result.limit()));
        return facts;
    }

    private static Map<String, Object> facts(LotDecision lot) {
        Optional<LotDecision.Analyte> first = lot.analytes().stream().findFirst();
        return Map.of(
                "action",
                lot.action(),
                "cleared",
                lot.cleared(),
                "statement",
                String.join(" ", lot.statements()),
                "rule",
                names(lot.rules().stream()),
                "doubt",
                doubts(lot.doubts().stream()),
                "verdict",
                orNone(first.map(LotDecision.Analyte::verdict).orElse(null)),
                "situation",
                orNone(first.map(LotDecision.Analyte::situation).orElse(null)));
    }

    private void compare(String path, YamlNode expected, Object actual) {
        if (actual instanceof Map<?, ?> facts) {
            expected.only(facts.keySet().stream().map(Object::toString).sorted().toList())
                    .fields()
                    .forEach((key, value) ->
                            compare(path.isEmpty() ? key : path + "." + key, value, requireNonNull(facts.get(key))));
        } else if (actual instanceof List<?> items) {
            if (expected.list().size() != items.size()) {
                failures.add(path + ": expected " + expected.list().size() + " of them, but there are " + items.size());
            } else {
                IntStream.range(0, items.size())
                        .forEach(i -> compare(
                                path + "[" + (i + 1) + "]", expected.list().get(i), items.get(i)));
            }
        } else {
            checked++;
            if (!expected.as(text -> matches(path, text, actual))) {
                failures.add(path + ": expected " + expected.text() + ", but it is "
                        + (actual instanceof BigDecimal number ? number.toPlainString() : actual));
            }
        }
    }

    private static boolean matches(String path, String expected, Object actual) {
        if (actual instanceof BigDecimal number) {
            return !expected.equals(NONE) && Decimals.parse(expected).compareTo(number) == 0;
        }
        if (actual instanceof Boolean yes) {
            return Names.yes(expected) == yes;
        }
        boolean partial = PARTIAL.contains(path.substring(path.lastIndexOf('.') + 1))
                && !expected.isEmpty()
                && !expected.equals(NONE);
        return partial
                ? actual.toString().contains(expected)
                : actual.toString().equals(expected);
    }

    private static Object orNone(@Nullable Object value) {
        return Objects.requireNonNullElse(value, NONE);
    }

    private static String names(Stream<Citation> rules) {
        return rules.map(Citation::name).distinct().collect(joining("; "));
    }

    private static String doubts(Stream<DoubtReport> doubts) {
        String all = doubts.map(doubt -> doubt.kind() + ": " + doubt).collect(joining(" "));
        return all.isEmpty() ? NONE : all;
    }
}
