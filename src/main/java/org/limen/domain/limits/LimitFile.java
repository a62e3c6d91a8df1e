package org.limen.domain.limits;

/**
 * The file that an entry stands in.
 *
 * @param name its name, as decisions cite it
 * @param onOneLine whether its records share a line, as in compact JSON, so that they are told by their numbers
 * @param exhaustive whether the law has an entry for every food, so that one which is missing was not downloaded
 */
public record LimitFile(String name, boolean onOneLine, boolean exhaustive) {

    /** Returns how the entry on a line, or with a number, is cited. */
    public String place(int line) {
        return name + (onOneLine ? " record " : ":") + line;
    }
}
