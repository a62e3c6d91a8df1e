package org.limen.app.authoring;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.authoring.Prober.ProbeOutcome;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Unit;
import org.limen.domain.text.WordLists;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.drools.Policy;
import org.limen.facts.Plan;
import org.limen.facts.SamplingPlan;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/**
 * What linting and probing a pack found.
 *
 * @param withoutEffect the rules and parameters that can never apply
 * @param remarks what may be without effect or is not guaranteed, and does not fail the check
 * @param unit the unit that the pack was probed in
 * @param maps one for each set of circumstances in which the pack decides differently
 */
public record PackCheck(
        String pack,
        boolean passed,
        List<Problem> lint,
        List<Fault> faults,
        List<Problem> withoutEffect,
        List<Problem> remarks,
        String unit,
        int probes,
        List<DecisionMap> maps,
        String caution) {

    private static final String CAUTION =
            "Probing is not proof: it tries chosen inputs, and a fault can lie between them.";
    private static final String NOT_PROBED = "A checklist is not probed; only its own cases show what its rules do.";
    private static final String LIMIT = "1.0";
    private static final int TENTHS = 50;

    /** With these, x + U and x − U meet the limit exactly at a probed x, which 50 % alone would not give. */
    private static final List<Map<String, String>> OWN_UNCERTAINTIES =
            List.of(Map.of("uncertainty", "0.2"), Map.of("uncertainty", "25%"));

    private static final List<String> OTHER_RESULTS = new WordLists(PackCheck.class, "probes.txt").get("results");
    private static final List<Map<String, String>> OTHER_LIMITS = List.of(
            Map.of("limit", LIMIT),
            Map.of("limit", LIMIT, "uncertainty", "0.2"),
            Map.of("limit", "0"),
            Map.of("limit", "none"),
            Map.of("limit", ""),
            Map.of("limit", "exempt"),
            Map.of("limit", "1.0 (fat)"),
            Map.of("lower_limit", LIMIT),
            Map.of("limit", LIMIT, "part_of_sum", "yes"));

    /** A gap, a conflict or a failing rule, with an input that shows it. */
    public record Fault(String message, String example) {}

    /** Lints a pack, then probes it on, just below and just above each boundary, in each of its circumstances. */
    public static PackCheck of(Policy policy, LocalDate today) {
        if (policy.pack().isAChecklist()) {
            List<Problem> lint = PackLinter.of(policy.pack());
            return new PackCheck(
                    policy.pack().name(),
                    lint.isEmpty(),
                    lint,
                    List.of(),
                    List.of(),
                    List.of(),
                    "",
                    0,
                    List.of(),
                    NOT_PROBED);
        }
        Prober prober = new Prober(policy, today);
        List<DecisionMap> maps = new ArrayList<>();
        for (Map<String, String> scenario : ProbeScenarios.of(policy.pack(), today)) {
            Map<String, String> cells = ProbeScenarios.with(scenario, Map.of("limit", LIMIT));
            addIfNew(maps, DecisionMap.of(Prober.describe(scenario), sweep(prober, policy.pack(), cells)));
            for (Map<String, String> own : OWN_UNCERTAINTIES) {
                NavigableMap<BigDecimal, ProbeOutcome> probes =
                        sweep(prober, policy.pack(), ProbeScenarios.with(cells, own));
                if (own.equals(OWN_UNCERTAINTIES.get(0))) {
                    addIfNew(maps, DecisionMap.of(Prober.describe(ProbeScenarios.with(scenario, own)), probes));
                }
            }
            sweep(
                    prober,
                    policy.pack(),
                    ProbeScenarios.with(scenario, Map.of("lower_limit", LIMIT, "uncertainty", "0.2")));
            prober.probe(OTHER_LIMITS.stream()
                    .flatMap(limit -> OTHER_RESULTS.stream()
                            .map(result -> ProbeScenarios.with(
                                    ProbeScenarios.with(scenario, limit), Map.of("result", result))))
                    .toList());
            lots(prober, ProbeScenarios.with(cells, OWN_UNCERTAINTIES.get(0)));
        }
        List<Problem> lint = PackLinter.of(policy.pack());
        DeadRules rules = new DeadRules(policy.pack(), prober, PackTestRun.firedBy(policy, today), today);
        DeadParameters parameters = new DeadParameters(policy.pack());
        List<Problem> withoutEffect = Stream.concat(rules.faults().stream(), parameters.faults().stream())
                .toList();
        return new PackCheck(
                policy.pack().name(),
                lint.isEmpty() && prober.faults().isEmpty() && withoutEffect.isEmpty(),
                lint,
                prober.faults(),
                withoutEffect,
                Stream.of(rules.remarks(), parameters.remarks(), UnguaranteedConstructs.in(policy.pack()))
                        .flatMap(List::stream)
                        .toList(),
                ProbeScenarios.unitOf(policy.pack()).symbol(),
                prober.count(),
                maps,
                CAUTION);
    }

    /** Returns each lint finding and fault as one line. What is merely without effect does not keep a pack from use. */
    public List<Message> failures() {
        return Stream.concat(
                        lint.stream().map(Problem::withPlace),
                        faults.stream().map(fault -> message("authoring.shownBy", fault.message, fault.example)))
                .toList();
    }

    private static void addIfNew(List<DecisionMap> maps, DecisionMap map) {
        if (maps.stream().noneMatch(known -> known.ranges().equals(map.ranges()))) {
            maps.add(map);
        }
    }

    /** Probes a grid, then adds a decimal place at a time between any two neighbours that differ. */
    private static NavigableMap<BigDecimal, ProbeOutcome> sweep(Prober prober, Pack pack, Map<String, String> cells) {
        NavigableMap<BigDecimal, ProbeOutcome> probes = new TreeMap<>();
        List<BigDecimal> pending = Stream.of(
                        IntStream.rangeClosed(0, TENTHS).mapToObj(tenths -> BigDecimal.valueOf(tenths, 1)),
                        Stream.of(BigDecimal.TEN, BigDecimal.valueOf(1000)),
                        ProbeScenarios.thresholds(
                                pack.rules().all(),
                                pack,
                                cells.containsKey("unit")
                                        ? Unit.parse(cells.get("unit"))
                                        : ProbeScenarios.unitOf(pack)))
                .flatMap(Function.identity())
                .toList();
        while (!pending.isEmpty()) {

            Iterator<ProbeOutcome> answers = prober.probe(pending.stream()
                            .map(x -> ProbeScenarios.with(cells, Map.of("result", x.toPlainString())))
                            .toList())
                    .iterator();
            pending.forEach(x -> probes.put(x, answers.next()));
            pending = probes.entrySet().stream()
                    .flatMap(probe -> between(probe, probes.higherEntry(probe.getKey())))
                    .toList();
        }
        return probes;
    }

    private static Stream<BigDecimal> between(
            Map.Entry<BigDecimal, ProbeOutcome> low, Map.@Nullable Entry<BigDecimal, ProbeOutcome> high) {
        if (high == null || low.getValue().equals(high.getValue())) {
            return Stream.empty();
        }
        BigDecimal gap = high.getKey().subtract(low.getKey()).stripTrailingZeros();
        int places =
                Decimals.scaleFor(gap, 1) + (gap.unscaledValue().equals(BigInteger.ONE) || gap.precision() > 1 ? 1 : 0);
        BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(-places);
        return places > DecisionMap.PLACES
                ? Stream.empty()
                : Stream.iterate(
                        low.getKey().setScale(places, RoundingMode.FLOOR).add(step),
                        x -> x.compareTo(high.getKey()) < 0,
                        step::add);
    }

    private static void lots(Prober prober, Map<String, String> cells) {
        for (Plan kind : Plan.values()) {
            SamplingPlan plan =
                    kind == Plan.NONE ? SamplingPlan.NONE : new SamplingPlan(kind, 2, 0, BigDecimal.ONE, null, null, 2);
            for (List<String> results : List.of(
                    List.of("0.1"),
                    List.of("0.1", "0.2"),
                    List.of("1.0", "1.0"),
                    List.of("0.1", "9"),
                    List.of("<0.5", ">9"))) {
                prober.probeLot(cells, results, plan);
            }
        }
        for (List<String> results :
                List.of(List.of("0.1", "0.2"), List.of("0.9", "1.3"), List.of("3", "4"), List.of("<0.5", "3"))) {
            prober.probeReplicates(cells, results);
        }
    }
}
