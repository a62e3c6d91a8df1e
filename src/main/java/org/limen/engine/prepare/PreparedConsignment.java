package org.limen.engine.prepare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.results.LotId;
import org.limen.facts.SamplingPlan;

/**
 * A lot with its samples, or one sample that has no lot, ready for the rules.
 *
 * @param commoditiesApart whether results are pooled only within one commodity
 */
public record PreparedConsignment(
        @Nullable LotId lot, List<PreparedSample> samples, SamplingPlan plan, boolean commoditiesApart) {}
