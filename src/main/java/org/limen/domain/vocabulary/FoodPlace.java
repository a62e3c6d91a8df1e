package org.limen.domain.vocabulary;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a food stands among a table's commodities.
 *
 * @param steps the commodities whose entries may be the food's, the nearest first
 * @param food what the lists of names know it as
 * @param codes its codes in the two classifications
 * @param within the known foods and groups that it certainly is, or is in
 * @param hasOwnGroups whether the table's own groups place it
 */
public record FoodPlace(
        List<PlaceStep> steps,
        @Nullable KnownFood food,
        List<FoodCode> codes,
        Set<KnownFood> within,
        boolean hasOwnGroups) {

    /** A food of which nothing is known. */
    public static final FoodPlace NOWHERE = new FoodPlace(List.of(), null, List.of(), Set.of(), false);

    /** What ties a food to a commodity. */
    public enum Tie {
        /** The table calls it so. */
        NAME,
        /** It is the same food under another name or code. */
        SAME_FOOD,
        /** It is a kind of that food. */
        KIND,
        /** The table's own groups say so. */
        OWN_GROUP,
        /** The classification of the EU or of Codex says so. */
        KNOWN_GROUP
    }

    /**
     * Some commodities, by their keys, that are equally near.
     *
     * @param certain false where their entries only may be meant
     * @param path how the food leads to them, in words; empty for its own name
     */
    public record PlaceStep(Set<String> keys, Tie tie, boolean certain, String path) {
        /** Tells whether these commodities are the food itself. */
        public boolean isItself() {
            return certain && (tie == Tie.NAME || tie == Tie.SAME_FOOD);
        }
    }

    /** Tells whether the table has the food, or anything that it certainly is in. */
    public boolean isListed() {
        return steps.stream().anyMatch(PlaceStep::certain);
    }

    /** Tells whether the table has the food itself. */
    public boolean isListedItself() {
        return !steps.isEmpty() && steps.get(0).isItself();
    }

    /** Tells whether the commodity with a key certainly is this food, or holds it. */
    public boolean reaches(String key) {
        return steps.stream().anyMatch(step -> step.certain && step.keys.contains(key));
    }

    /** Tells whether anything, certain or not, ties this food to the commodities that another is. */
    public boolean mayLieIn(FoodPlace other) {
        return other.steps.stream()
                .filter(PlaceStep::isItself)
                .anyMatch(own -> steps.stream().anyMatch(step -> !Collections.disjoint(step.keys, own.keys)));
    }

    /** Tells whether this food is another, or certainly lies in it. */
    public boolean liesIn(FoodPlace other) {
        return (other.food != null && within.contains(other.food))
                || other.steps.stream()
                        .filter(PlaceStep::isItself)
                        .flatMap(step -> step.keys.stream())
                        .anyMatch(this::reaches);
    }
}
