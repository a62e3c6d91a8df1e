package org.limen.engine.prepare;

import java.util.Optional;
import org.limen.facts.Context;
import org.limen.limits.Limit;
import org.limen.limits.LimitTable;
import org.limen.policy.ConditionalParameter;
import org.limen.policy.EngineParameters;
import org.limen.quantity.Quantity;
import org.limen.vocabulary.Food;
import org.limen.vocabulary.Substance;

/** Chooses a result's limit: from its row, from the table, or the pack's default. */
final class LimitResolver {

    private final EngineParameters settings;
    private final LimitTable table;

    LimitResolver(EngineParameters settings, LimitTable table) {
        this.settings = settings;
        this.table = table;
    }
    /** Returns the limit that the row or the table gives. The row's wins, but a row's minimum hides no maximum. */
    Limit stated(CorrectedResult corrected) {
        Limit own = corrected.row().limit();
        if (!(own instanceof Limit.Unknown) && !(own instanceof Limit.Bounds bounds && bounds.maximum() == null)) {
            return own;
        }
        Limit listed = lookUp(corrected);
        if (own instanceof Limit.Bounds row) {
            return listed instanceof Limit.Bounds law
                    ? new Limit.Bounds(
                            law.maximum(),
                            row.minimum(),
                            law.basis(),
                            law.atQuantification(),
                            law.source() + "; the minimum is the row's")
                    : own;
        }
        return listed;
    }

    /** Tries the codes before the names. */
    private Limit lookUp(CorrectedResult corrected) {
        Context context = corrected.context();
        Substance analyte = corrected.row().analyte();
        Food commodity = context.commodity();
        return table.find(
                analyte.code() != null && table.knowsAnalyte(analyte.code()) ? analyte.code() : analyte.name(),
                commodity != null && commodity.code() != null && table.knowsCommodity(commodity.code())
                        ? commodity.code()
                        : context.commodityName(),
                context.date());
    }

    /** Returns the pack's default limit in place of one that the law does not set. */
    Limit orDefault(Limit none, Context context) {
        if (!(none instanceof Limit.None)) {
            return none;
        }
        ConditionalParameter.ParameterValue<Optional<Quantity>> entry =
                settings.defaultLimit().at(context);
        return entry.value()
                .<Limit>map(limit -> new Limit.Bounds(
                        limit, null, null, false, "default (" + entry.source() + "); " + none.source()))
                .orElse(none);
    }
}
