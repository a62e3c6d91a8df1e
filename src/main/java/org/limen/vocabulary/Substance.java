package org.limen.vocabulary;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.text.Names;

/** An analyte. Limits, sums, methods, parameters, lots and rules all go by this one identity. */
public record Substance(String name, @Nullable String code, String key, List<String> names) implements Named {

    /** Returns one of which no more is known than the row says. */
    public static Substance of(String name, @Nullable String code) {
        String key = Names.fold(name);
        return new Substance(name, code, key, code == null ? List.of(key) : List.of(key, Names.fold(code)));
    }

    @Override
    public String toString() {
        return name;
    }
}
