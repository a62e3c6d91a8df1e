package org.limen.input.header;

import java.time.LocalDate;
import java.util.Set;

/** What the rest of a run knows, by which a table's headers and cells can be told apart. */
public interface KnownNames {

    /** A table on its own, of which nothing is known. */
    KnownNames NONE = new KnownNames() {};

    /** Tells whether there is a table of limits. */
    default boolean hasLimits() {
        return false;
    }

    /** Tells whether a table of limits or a residue definition has an analyte. */
    default boolean isAnAnalyte(String name) {
        return false;
    }

    /** Tells whether a table of limits has a commodity. */
    default boolean isACommodity(String name) {
        return false;
    }

    /** Tells whether the methods file has a method. */
    default boolean isAMethod(String id) {
        return false;
    }

    /** Returns the user's own columns that the pack reads. Ask late, since the pack may still be loading. */
    default Set<String> ruleColumns() {
        return Set.of();
    }

    /** Tells whether a cell is of the kind that the pack expects in one of those columns. */
    default boolean fitsRuleColumn(String column, String cell) {
        return false;
    }

    /** Tells whether a limit, parameter or rule may be another on a day than on that of rows without a date. */
    default boolean lawMayDifferOn(LocalDate day) {
        return false;
    }

    /** Tells whether a name is that of a processed food, whether or not a table lists it. */
    default boolean isAProcessedFood(String name) {
        return false;
    }
}
