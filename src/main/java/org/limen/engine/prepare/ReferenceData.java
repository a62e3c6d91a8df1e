package org.limen.engine.prepare;

import java.util.List;
import org.limen.domain.export.TestRequirement;
import org.limen.domain.limits.Definitions;
import org.limen.domain.limits.LimitTable;
import org.limen.domain.results.History;
import org.limen.domain.uncertainty.Methods;
import org.limen.facts.SamplingPlan;

/**
 * What a run knows besides the results and the pack.
 *
 * @param ofAMarket whether the limits stand for a market's whole law, so that no row may add to them
 */
public record ReferenceData(
        LimitTable limits,
        Definitions definitions,
        Methods methods,
        SamplingPlan plan,
        History history,
        boolean ofAMarket,
        List<TestRequirement> requiredTests) {

    /** Nothing but the rows. */
    public static final ReferenceData NONE = new ReferenceData(
            LimitTable.NONE, Definitions.NONE, Methods.NONE, SamplingPlan.NONE, History.UNKNOWN, false, List.of());

    /** Returns the same with some earlier outcomes. */
    public ReferenceData with(History other) {
        return new ReferenceData(limits, definitions, methods, plan, other, ofAMarket, requiredTests);
    }
}
