package org.limen.input.header;

import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * What the rest of a run knows, by which a table's headers and cells can be told apart.
 *
 * @param hasLimits whether there is a table of limits
 * @param ruleColumns the user's own columns that the pack reads; asked for late, since the pack may still be loading
 * @param fitsRuleColumn whether a cell is of the kind that the pack expects in one of those columns
 * @param dated whether any limit, parameter or rule depends on the date
 */
public record KnownNames(
        boolean hasLimits,
        Predicate<String> analytes,
        Predicate<String> commodities,
        Predicate<String> methods,
        Supplier<Set<String>> ruleColumns,
        BiPredicate<String, String> fitsRuleColumn,
        BooleanSupplier dated) {

    /** A table on its own. */
    public static final KnownNames NONE = new KnownNames(
            false, name -> false, name -> false, name -> false, Set::of, (column, cell) -> false, () -> false);
}
