package org.limen.domain.uncertainty;

import static org.limen.problem.Message.message;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Quantity;
import org.limen.problem.BadValueException;

/**
 * The results to which a method applies.
 *
 * @param analytes folded names; empty for all
 * @param commodities folded names; empty for all
 * @param from the lowest level, included
 * @param below the level at which the range ends, not included
 */
public record Scope(
        Set<String> analytes,
        Set<String> commodities,
        @Nullable Quantity from,
        @Nullable Quantity below) {

    /** Refuses an empty range. */
    public Scope {
        analytes = Set.copyOf(analytes);
        commodities = Set.copyOf(commodities);
        if (!precedes(from, below)) {
            throw new BadValueException(message("uncertainty.emptyRange", from, below));
        }
    }

    /** Tells whether the scope has a concentration range. */
    private boolean isRanged() {
        return from != null || below != null;
    }

    /** Tells whether two ranges claim the same result, with neither scope more specific than the other. */
    public boolean overlaps(Scope other) {
        return isRanged()
                && other.isRanged()
                && specificity() == other.specificity()
                && (analytes.isEmpty() || !Collections.disjoint(analytes, other.analytes))
                && (commodities.isEmpty() || !Collections.disjoint(commodities, other.commodities))
                && precedes(from, other.below)
                && precedes(other.from, below);
    }

    /** Returns a rank in which an analyte outweighs a commodity, and a commodity a range. */
    int specificity() {
        return (analytes.isEmpty() ? 0 : 4) + (commodities.isEmpty() ? 0 : 2) + (isRanged() ? 1 : 0);
    }

    boolean covers(List<String> commodityNames, Quantity level) {
        return (commodities.isEmpty() || !Collections.disjoint(commodities, commodityNames)) && holdsAt(level);
    }

    /** Tells whether a level lies in the range. */
    public boolean holdsAt(Quantity level) {
        return (from == null || level.value().compareTo(from.at(level)) >= 0) && precedes(level, below);
    }

    /** Returns the range in words. */
    public String range() {
        if (from == null) {
            return "below " + below;
        }
        return "from " + from + (below == null ? "" : " to below " + below);
    }

    private static boolean precedes(@Nullable Quantity low, @Nullable Quantity high) {
        return low == null || high == null || low.value().compareTo(high.at(low)) < 0;
    }
}
