package org.limen.vocabulary;

import org.jspecify.annotations.Nullable;

/** An analyte. Limits, sums, methods, parameters, lots and rules all go by this one identity. */
public record Substance(String name, @Nullable String code, Identity identity) implements Named {

    /** Returns one of which no more is known than the row says. */
    public static Substance of(String name, @Nullable String code) {
        return new Substance(name, code, Identity.asWritten(name, code));
    }

    @Override
    public String toString() {
        return name;
    }
}
