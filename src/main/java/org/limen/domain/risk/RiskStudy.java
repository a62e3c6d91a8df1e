package org.limen.domain.risk;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Several packs under one model of error.
 *
 * @param model the model in words
 * @param population the population in words, if one was given
 */
public record RiskStudy(
        String model, @Nullable String population, String unit, List<BigDecimal> limits, List<PackRisk> packs) {}
