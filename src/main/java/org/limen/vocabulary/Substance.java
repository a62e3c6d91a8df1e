package org.limen.vocabulary;

import org.jspecify.annotations.Nullable;
import org.limen.text.Names;

/**
 * An analyte as a row of results names it.
 *
 * @param name its name, or its code where the row has no name
 */
public record Substance(String name, @Nullable String code) {

    /** Returns the form in which names are compared. */
    public String key() {
        return Names.fold(name);
    }

    @Override
    public String toString() {
        return name;
    }
}
