package org.limen.app.authoring;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.limen.domain.quantity.Unit;
import org.limen.domain.text.WordLists;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.drl.DrlCode;
import org.limen.engine.policy.drl.DrlToken.TokenKind;
import org.limen.engine.policy.drl.Rule;
import org.limen.engine.policy.drl.RuleInputs;
import org.limen.input.results.ResultTable;
import org.limen.problem.Problem;

/**
 * Finds the pack's own rules that never fire, and those whose action a more severe one always overrides. Where a rule
 * reads only what the probes vary, that is a fault; for any other it is a remark.
 */
final class DeadRules {
    private static final Set<String> PROBED_WORDS =
            Set.copyOf(new WordLists(DeadRules.class, "probes.txt").get("words"));
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final Pack pack;
    private final Prober prober;
    private final LocalDate today;
    private final List<Problem> faults = new ArrayList<>();
    private final List<Problem> remarks = new ArrayList<>();

    /** Examines a pack's own rules, after all its other probes and its own cases have been decided. */
    DeadRules(Pack pack, Prober prober, Set<Rule> firedByCases, LocalDate today) {
        this.pack = pack;
        this.prober = prober;
        this.today = today;
        for (Rule rule : pack.rules().own()) {
            boolean isSwitchedOff = rule.code()
                    .before("when")
                    .following("enabled")
                    .anyMatch(rest -> rest.at(0).is("false"));
            if (rule.conditions()
                    .calls("Sample", "Lot")
                    .flatMap(call -> call.arguments().stream())
                    .anyMatch(constraint -> constraint.at(0).is("analyte"))) {
                remarks.add(rule.problem(0, message("authoring.noAnalyteOfItsOwn")));
            }
            if (!isSwitchedOff && !pack.isAbstract() && (!prober.hasFired(rule) || isOverridden(rule))) {
                examine(rule, firedByCases.contains(rule));
            }
        }
    }

    List<Problem> faults() {
        return faults;
    }

    List<Problem> remarks() {
        return remarks;
    }

    private void examine(Rule rule, boolean firedByACase) {
        List<Map<String, String>> combinations = ProbeScenarios.ofRule(rule, pack);
        for (LocalDate date : ProbeScenarios.dates(pack, today)) {
            combinations.stream()
                    .takeWhile(cells -> !prober.hasFired(rule) || isOverridden(rule))
                    .forEach(cells ->
                            prober.explore(rows(rule, ProbeScenarios.with(cells, Map.of("date", date.toString())))));
        }
        boolean isCertain = ProbeScenarios.areAll(combinations) && readsOnlyWhatIsProbed(rule);
        if (!prober.hasFired(rule) && !firedByACase) {
            (isCertain ? faults : remarks)
                    .add(rule.problem(
                            0, isCertain ? message("authoring.conditionsNeverMet") : message("authoring.neverFired")));
        } else if (isOverridden(rule) && (isCertain || !firedByACase)) {
            boolean saysMore = rule.consequence()
                    .calls()
                    .filter(DrlCode.DrlCall::isNew)
                    .anyMatch(call ->
                            !call.name().is("Action") || call.arguments().size() > 2);
            (isCertain && !saysMore ? faults : remarks)
                    .add(rule.problem(0, message("authoring.actionNeverHolds", prober.overriding(rule))));
        }
    }

    private boolean isOverridden(Rule rule) {
        return !prober.overriding(rule).isEmpty();
    }

    /** Rules over two facts, or over a fact that is missing, can hang on more than one row shows. */
    private static boolean readsOnlyWhatIsProbed(Rule rule) {
        DrlCode conditions = rule.conditions();
        return !rule.code().before("when").mentions("extends", "enabled")
                && conditions
                                .calls()
                                .filter(call ->
                                        Character.isUpperCase(call.name().text().charAt(0)))
                                .count()
                        == 1
                && conditions.following("not").allMatch(rest -> rest.at(0).is("in"))
                && RuleInputs.columns(conditions)
                        .noneMatch(use -> ResultTable.fields().contains(use.column())
                                && use.texts().isEmpty())
                && conditions
                        .tokens()
                        .filter(token ->
                                token.kind() == TokenKind.WORD && !token.text().startsWith("$"))
                        .allMatch(token -> PROBED_WORDS.contains(token.text()));
    }

    /**
     * Returns rows on, between and beyond the rule's thresholds, as levels and as shares of limits on either side of
     * them.
     */
    private List<Map<String, String>> rows(Rule rule, Map<String, String> cells) {
        Unit unit = cells.containsKey("unit") ? Unit.parse(cells.get("unit")) : ProbeScenarios.unitOf(pack);
        TreeSet<BigDecimal> marks = new TreeSet<>(List.of(BigDecimal.ZERO, BigDecimal.ONE));
        ProbeScenarios.thresholds(List.of(rule), pack, unit)
                .forEach(mark -> marks.addAll(List.of(mark, mark.movePointLeft(2))));
        marks.add(marks.last().multiply(BigDecimal.valueOf(100)));
        TreeSet<BigDecimal> levels = new TreeSet<>(marks);
        marks.headSet(marks.last())
                .forEach(mark ->
                        levels.add(mark.add(requireNonNull(marks.higher(mark))).multiply(HALF)));
        List<Map<String, String>> rows = new ArrayList<>();
        for (BigDecimal level : levels) {
            for (String limit : Stream.concat(
                            levels.stream().map(BigDecimal::toPlainString), Stream.of("none", "exempt", ""))
                    .toList()) {
                for (String form : List.of("%s", "%s ± 1%%", "%s ± 90%%", "<%s", ">%s")) {
                    rows.add(ProbeScenarios.with(
                            cells, Map.of("result", form.formatted(level.toPlainString()), "limit", limit)));
                }
            }
        }
        return rows;
    }
}
