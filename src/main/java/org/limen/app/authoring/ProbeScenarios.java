package org.limen.app.authoring;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.quantity.Unit;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.drl.DrlToken.TokenKind;
import org.limen.engine.policy.drl.Rule;
import org.limen.engine.policy.drl.RuleInputs;
import org.limen.input.results.ResultTable;

/** The circumstances that a pack tells apart, each as the cells that a row needs to be in them. */
final class ProbeScenarios {
    static final Unit USUAL_UNIT = Unit.parse("mg/kg");

    /** A rule's own circumstances are tried in at most so many combinations. */
    private static final int MOST_COMBINATIONS = 24;

    private ProbeScenarios() {}

    /** Returns the unit of the pack's first quantity that holds for every analyte; mg/kg if it has none. */
    static Unit unitOf(Pack pack) {
        Stream<Unit> ofRules = pack.rules().all().stream()
                .filter(rule -> !rule.conditions().mentions("analyte", "resultUnit"))
                .flatMap(rule -> RuleInputs.units(rule.code()));
        Stream<Unit> ofParameters = pack.parameters().all().values().stream()
                .flatMap(parameter -> parameter.entries().stream())
                .filter(entry -> entry.condition().analytes().isEmpty())
                .flatMap(entry -> unitOf(entry.value()).stream());
        return Stream.concat(ofRules, ofParameters).findFirst().orElse(USUAL_UNIT);
    }

    /** Returns each dated period, alone and with the circumstances of each parameter and of each rule. */
    static List<Map<String, String>> of(Pack pack, LocalDate today) {
        Set<Map<String, String>> cases = new LinkedHashSet<>(List.of(Map.of()));
        pack.parameters().all().values().stream()
                .flatMap(parameter -> parameter.entries().stream())
                .forEach(entry -> {
                    Map<String, String> cells = new TreeMap<>();
                    entry.condition()
                            .where()
                            .forEach((column, texts) ->
                                    texts.stream().findFirst().ifPresent(text -> cells.put(column, text)));
                    entry.condition().analytes().stream()
                            .findFirst()
                            .ifPresent(analyte -> cells.put("analyte", analyte));
                    cases.add(cells.isEmpty() ? cells : inUnit(cells, unitOf(entry.value()), pack));
                });
        pack.rules()
                .all()
                .forEach(rule -> ofRule(rule, pack).stream().findFirst().ifPresent(cases::add));
        List<LocalDate> dates = dates(pack, today);
        return dates.stream()
                .flatMap(date -> cases.stream()
                        .map(cells -> with(cells, dates.size() == 1 ? Map.of() : Map.of("date", date.toString()))))
                .toList();
    }

    /** Returns a day in each period that the pack's dates mark off. */
    static List<LocalDate> dates(Pack pack, LocalDate today) {
        SortedSet<LocalDate> changes = new TreeSet<>();
        pack.conditions().forEach(condition -> {
            if (!condition.from().equals(LocalDate.MIN)) {
                changes.add(condition.from());
            }
            if (!condition.until().equals(LocalDate.MAX)) {
                changes.add(condition.until().plusDays(1));
            }
        });
        pack.rules().all().forEach(rule -> rule.dateAttributes().forEach(attribute -> changes.add(attribute.day())));
        return changes.isEmpty()
                ? List.of(today)
                : Stream.concat(Stream.of(changes.first().minusDays(1)), changes.stream())
                        .toList();
    }

    /** Returns the combinations of the names and cells that a rule looks for; the first has the first of each. */
    static List<Map<String, String>> ofRule(Rule rule, Pack pack) {
        Map<String, Set<String>> choices = new TreeMap<>();
        for (String field : List.of("analyte", "commodity")) {
            RuleInputs.names(field, rule)
                    .forEach(name -> choices.computeIfAbsent(field, absent -> new LinkedHashSet<>())
                            .add(name.value()));
        }
        RuleInputs.namesGivenTo("isA", rule.code())
                .forEach(name -> choices.computeIfAbsent("commodity", absent -> new LinkedHashSet<>())
                        .add(name.value()));
        RuleInputs.columns(rule.code()).forEach(use -> {
            // One of Limen's own columns has a grammar, which an invented cell might not meet.
            if (!use.texts().isEmpty() || !ResultTable.fields().contains(use.column())) {
                choices.computeIfAbsent(use.column(), absent -> new LinkedHashSet<>())
                        .addAll(
                                switch (use.as()) {
                                    case FLAG -> List.of("yes");
                                    case NUMBER -> List.of("1.1");
                                    case TEXT -> use.texts();
                                });
            }
        });
        List<Map<String, String>> combinations = List.of(Map.of());
        for (Map.Entry<String, Set<String>> choice : choices.entrySet()) {
            List<String> values = Stream.concat(
                            choice.getValue().isEmpty() ? Stream.of("1") : choice.getValue().stream(),
                            Stream.of(choice.getKey().equals("analyte") ? "residue" : ""))
                    .toList();
            combinations = combinations.stream()
                    .flatMap(cells -> values.stream().map(value -> with(cells, Map.of(choice.getKey(), value))))
                    .limit(MOST_COMBINATIONS + 1)
                    .toList();
        }
        Optional<Unit> unit = RuleInputs.units(rule.code()).findFirst();
        return combinations.stream().map(cells -> inUnit(cells, unit, pack)).toList();
    }

    /** Tells whether some combinations are all that a rule's names and cells allow. */
    static boolean areAll(List<Map<String, String>> combinations) {
        return combinations.size() <= MOST_COMBINATIONS;
    }

    /** Returns the numbers in some rules' conditions, and the pack's quantities in a unit; any may be a boundary. */
    static Stream<BigDecimal> thresholds(Collection<Rule> rules, Pack pack, Unit unit) {
        Stream<BigDecimal> numbers = rules.stream()
                .flatMap(rule -> rule.conditions().tokens())
                .filter(token ->
                        token.kind() == TokenKind.NUMBER && token.text().matches("\\d{0,9}\\.?\\d{1,9}"))
                .map(token -> new BigDecimal(token.text()));
        Stream<Quantity> quantities = Stream.concat(
                rules.stream().flatMap(rule -> RuleInputs.quantities(rule.code())),
                pack.parameters().all().values().stream()
                        .flatMap(parameter -> parameter.entries().stream())
                        .flatMap(entry -> Quantity.find(entry.value()).stream()));
        return Stream.concat(
                numbers,
                quantities
                        .filter(quantity ->
                                !quantity.unit().isPercent() && quantity.unit().convertsTo(unit))
                        .map(quantity -> Decimals.tidy(quantity.in(unit))));
    }

    static Map<String, String> with(Map<String, String> cells, Map<String, String> more) {
        Map<String, String> both = new TreeMap<>(cells);
        both.putAll(more);
        return both;
    }

    private static Optional<Unit> unitOf(String parameter) {
        return Quantity.find(parameter)
                .map(Quantity::unit)
                .filter(unit -> Unit.find(unit.symbol()).isPresent()
                        ? !unit.isPercent()
                        : unit.symbol().contains("/"));
    }

    private static Map<String, String> inUnit(Map<String, String> cells, Optional<Unit> unit, Pack pack) {
        return unit.filter(own -> !own.equals(unitOf(pack)))
                .map(own -> with(cells, Map.of("unit", own.symbol())))
                .orElse(cells);
    }
}
