package org.limen.domain.vocabulary;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A food or a group that a list of names places among the others.
 *
 * @param id what tells it from all others, as its name alone may not
 */
public record KnownFood(
        String id, String name, boolean isGroup, List<FoodCode> codes, NameEntry.FoodRelations relations) {

    /** Tells whether it has a place in one of the classifications. */
    boolean isIn(FoodCode.CodeSystem system) {
        return codes.stream().anyMatch(code -> code.system() == system)
                || (system == FoodCode.CodeSystem.CODEX
                        && !relations.codexGroups().isEmpty());
    }

    /** Tells whether it is made from another food. */
    boolean isProcessed() {
        return !relations.madeFrom().isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnownFood food && id.equals(food.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
