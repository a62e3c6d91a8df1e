package org.limen.app.studies;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.app.authoring.ActionFinder;
import org.limen.decision.Decisions;
import org.limen.decision.ResultDecision;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.risk.PackRisk;
import org.limen.domain.risk.Population;
import org.limen.domain.risk.RiskModel;
import org.limen.domain.risk.RiskStudy;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.Source;

/** Shows what decision rules would cost. */
public final class RiskService {

    private RiskService() {}

    /**
     * Runs each pack's rules under one model.
     *
     * @param circumstances further cells of the row that is decided, such as its analyte
     */
    public static RiskStudy study(
            List<Policy> policies,
            RiskModel model,
            @Nullable Population population,
            Map<String, String> circumstances,
            LocalDate today) {
        return new RiskStudy(
                model.describe(),
                population == null ? null : population.describe(),
                model.limit().unit().symbol(),
                model.limits(),
                policies.stream()
                        .map(policy -> PackRisk.of(
                                policy.pack().name(),
                                policy.pack().title(),
                                ActionFinder.of(policy, model, circumstances, today),
                                model,
                                population))
                        .toList());
    }

    /** Returns the limit that is used where none is given: 1.0 in the pack's own unit. */
    public static Quantity usualLimit(Policy policy) {
        return new Quantity(new BigDecimal("1.0"), ActionFinder.unitOf(policy.pack()));
    }

    /** Returns the population of some decided results. A result above the range counts at its bound. */
    public static Population population(String file, Decisions past, RiskModel model) {
        List<BigDecimal> shares = past.samples().stream()
                .flatMap(sample -> sample.results().stream())
                .flatMap(result -> shareOfTheLimit(result).stream())
                .toList();
        return Population.ofPastResults(
                Source.shortName(file), shares, past.summary().results() - shares.size(), model);
    }

    private static Optional<BigDecimal> shareOfTheLimit(ResultDecision result) {
        BigDecimal bound = ">".equals(result.qualifier()) ? result.reportingLimit() : BigDecimal.ZERO;
        BigDecimal level = result.value() != null ? result.value() : bound;
        return level == null || result.limit() == null || result.limit().signum() == 0
                ? Optional.empty()
                : Optional.of(Decimals.divide(level, result.limit()));
    }
}
