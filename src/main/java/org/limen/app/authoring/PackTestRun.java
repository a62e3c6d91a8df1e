package org.limen.app.authoring;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.PackSource;
import org.limen.engine.policy.drl.Rule;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.YamlNode;
import org.limen.problem.ProblemException;

/**
 * The outcome of a pack's own cases.
 *
 * @param neverFired the pack's own rules that no case fired
 */
public record PackTestRun(String pack, boolean passed, List<CaseOutcome> cases, List<String> neverFired) {

    /**
     * How one case went.
     *
     * @param failures expected against actual, or what is wrong with the case itself
     */
    public record CaseOutcome(String name, String file, int line, List<String> failures) {}

    /** Runs every case in the pack's {@code tests} folder. Having none is a failure. */
    public static PackTestRun of(Policy policy, LocalDate today) {
        return of(policy, today, ConcurrentHashMap.newKeySet());
    }

    /** Returns the rules that the pack's cases fire. */
    static Set<Rule> firedBy(Policy policy, LocalDate today) {
        Set<Rule> fired = ConcurrentHashMap.newKeySet();
        of(policy, today, fired);
        return fired;
    }

    private static PackTestRun of(Policy policy, LocalDate today, Set<Rule> fired) {
        List<CaseOutcome> cases = new ArrayList<>();
        PackSource layer = policy.pack().layers().get(0);
        layer.tests().forEach((file, text) -> {
            try {
                for (YamlNode node :
                        YamlNode.parse(file, text).only("cases").get("cases").list()) {
                    cases.add(new CaseOutcome(
                            node.get("name").text(),
                            file,
                            node.line(),
                            policy.pack().isAChecklist()
                                    ? new ChecklistCase(node, policy).run(fired)
                                    : new PackTestCase(node, policy, today).run(fired)));
                }
            } catch (ProblemException e) {
                cases.add(new CaseOutcome(
                        "the file can be read",
                        file,
                        e.problems().get(0).line(),
                        List.of(e.problems().get(0).toString())));
            }
        });
        if (cases.isEmpty()) {
            cases.add(new CaseOutcome(
                    "the pack has cases",
                    layer.location(),
                    0,
                    List.of("there are no cases; add some in tests/cases.yaml")));
        }
        return new PackTestRun(
                policy.pack().name(),
                cases.stream().allMatch(outcome -> outcome.failures.isEmpty()),
                cases,
                policy.pack().rules().own().stream()
                        .filter(rule -> !fired.contains(rule) && canFire(rule, policy.pack()))
                        .map(Rule::name)
                        .toList());
    }

    /**
     * A base orders no actions, so its rules that wait for one, or for two to differ, fire only in the packs that
     * extend it.
     */
    private static boolean canFire(Rule rule, Pack pack) {
        return !pack.isAbstract()
                || !(rule.code().mentions("standingActions")
                        || rule.code()
                                .following("!")
                                .anyMatch(rest -> rest.at(0).is("aboutResult")));
    }

    /** Returns the cases that failed. */
    List<CaseOutcome> failed() {
        return cases.stream().filter(outcome -> !outcome.failures.isEmpty()).toList();
    }
}
