package org.limen.domain.limits;

import java.util.Set;

/**
 * The file that an entry stands in.
 *
 * @param name its name, as decisions cite it
 * @param onOneLine whether its records share a line, as in compact JSON, so that they are told by their numbers
 * @param law the name under which the vocabulary has its groups and sums, or empty
 */
public record LimitFile(String name, boolean onOneLine, Set<TableTrait> traits, String law) {

    /** Returns how the entry on a line, or with a number, is cited. */
    public String place(int line) {
        return name + (onOneLine ? " record " : ":") + line;
    }
}
