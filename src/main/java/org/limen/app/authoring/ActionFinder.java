package org.limen.app.authoring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.authoring.Prober.ProbeOutcome;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Percent;
import org.limen.domain.quantity.Unit;
import org.limen.domain.risk.ActionRange;
import org.limen.domain.risk.RiskModel;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.drools.Policy;
import org.limen.output.report.Descriptions;
import org.limen.problem.BadValueException;

/** Finds where a pack's action changes with the measured result, by running its rules. */
public final class ActionFinder {

    /** The first grid has this many steps to a limit, and to U about a limit. */
    private static final int STEPS = 20;

    private static final int LIMITS_COVERED = 6;
    private static final int HALVINGS = 26;
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final Prober prober;
    private final Map<String, String> cells = new TreeMap<>();
    private final NavigableMap<BigDecimal, ProbeOutcome> probes = new TreeMap<>();

    private ActionFinder(Policy policy, RiskModel model, Map<String, String> circumstances, LocalDate today) {
        prober = new Prober(policy, today);
        cells.putAll(circumstances);
        cells.put("unit", model.limit().unit().symbol());
        cells.put("limit", model.limit().value().toPlainString());
        cells.put(
                "uncertainty",
                model.uncertainty() instanceof Percent share
                        ? share.fraction().movePointRight(2).toPlainString() + "%"
                        : model.expandedAt(model.limit().value()).toPlainString());
        if (model.lowerLimit() != null) {
            cells.put("lower_limit", model.lowerLimit().toPlainString());
        }
    }

    /** Returns the unit in which a pack is probed unless a limit says otherwise. */
    public static Unit unitOf(Pack pack) {
        return ProbeScenarios.unitOf(pack);
    }

    /**
     * Returns a pack's ranges. One that is narrower than the first grid may be missed.
     *
     * @param circumstances further cells of the row, such as its analyte
     */
    public static List<ActionRange> of(
            Policy policy, RiskModel model, Map<String, String> circumstances, LocalDate today) {
        ActionFinder finder = new ActionFinder(policy, model, circumstances, today);
        finder.probe(grid(model));
        for (int i = 0; i < HALVINGS; i++) {
            finder.probe(finder.changes()
                    .map(low -> low.add(finder.probes.higherKey(low)).multiply(HALF))
                    .toList());
        }
        if (!finder.prober.faults().isEmpty()) {
            throw new BadValueException(message(
                    "authoring.cannotDecideProbe",
                    policy.pack().name(),
                    finder.prober.faults().get(0).message()));
        }
        return Stream.concat(
                        finder.changes()
                                .map(low -> finder.range(
                                        low, Decimals.tidy(low.round(new MathContext(8 + digitsBeforeU(model)))))),
                        Stream.of(finder.range(finder.probes.lastKey(), null)))
                .toList();
    }

    private static int digitsBeforeU(RiskModel model) {
        BigDecimal limit = model.limit().value();
        return Math.max(0, Decimals.scaleFor(model.expandedAt(limit), 1) - Decimals.scaleFor(limit, 1) - 1);
    }

    /** Zero is left out, since a rule may treat it as a case of its own, and it has no chance by itself. */
    private static List<BigDecimal> grid(RiskModel model) {
        BigDecimal steps = BigDecimal.valueOf(STEPS);
        return model.limits().stream()
                .flatMap(limit -> Stream.of(
                                IntStream.rangeClosed(1, LIMITS_COVERED * STEPS)
                                        .mapToObj(i -> limit.multiply(BigDecimal.valueOf(i))
                                                .divide(steps)),
                                IntStream.rangeClosed(-3 * STEPS, 3 * STEPS)
                                        .mapToObj(i -> limit.add(model.expandedAt(limit)
                                                .multiply(BigDecimal.valueOf(i))
                                                .divide(steps))),
                                IntStream.of(-3, 1, 2, 3).mapToObj(limit::scaleByPowerOfTen))
                        .flatMap(Function.identity()))
                .filter(result -> result.signum() > 0)
                .toList();
    }

    private void probe(List<BigDecimal> results) {
        if (!results.isEmpty()) {
            Iterator<ProbeOutcome> answers = prober.probe(results.stream()
                            .map(result -> ProbeScenarios.with(
                                    cells,
                                    Map.of("result", Decimals.tidy(result).toPlainString())))
                            .toList())
                    .iterator();
            results.forEach(result -> probes.put(result, answers.next()));
        }
    }

    /** Returns each probed result whose action differs from the next one's. */
    private Stream<BigDecimal> changes() {
        return probes.headMap(probes.lastKey()).entrySet().stream()
                .filter(low -> !Objects.equals(
                        low.getValue().action(),
                        probes.higherEntry(low.getKey()).getValue().action()))
                .map(Map.Entry::getKey);
    }

    private ActionRange range(BigDecimal probed, @Nullable BigDecimal upTo) {
        ProbeOutcome outcome = requireNonNull(probes.get(probed));
        return new ActionRange(upTo, requireNonNullElse(outcome.action(), Descriptions.NOT_DECIDED), outcome.cleared());
    }
}
