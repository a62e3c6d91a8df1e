package org.limen.domain.vocabulary;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Memo;

/** A commodity. Limits, sums, methods, parameters, lots and rules all go by this one identity. */
public record Food(String name, @Nullable String code, Identity identity) implements Named {
    /** Rows that name the same then hold the same object, which is quick to look up. */
    private static final Memo<String, Food> WITHOUT_A_CODE =
            new Memo<>(name -> new Food(name, null, Identity.asWritten(name, null)));

    /** Returns one of which no more is known than the row says. */
    public static Food of(String name, @Nullable String code) {
        return code == null ? WITHOUT_A_CODE.get(name) : new Food(name, code, Identity.asWritten(name, code));
    }

    @Override
    public String toString() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Food that
                && name.equals(that.name)
                && Objects.equals(code, that.code)
                && identity.equals(that.identity);
    }

    /** The name alone tells nearly all apart, and its hash is remembered. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
