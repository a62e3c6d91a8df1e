package org.limen.domain.export;

import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.limen.domain.vocabulary.ListedFoods;
import org.limen.domain.vocabulary.Spelling;

/**
 * A test that a market requires. What is null or empty stands for any.
 */
public record TestRequirement(@Nullable Country origin, String commodity, String analyte) {

    /**
     * Tells whether it holds for some goods. It does for a food that may be the one named, since only proof lets
     * goods off.
     */
    public boolean holdsFor(Declaration goods, ListedFoods foods) {
        return (origin == null || origin.equals(goods.origin()))
                && (commodity.isEmpty() || mayBe(goods.commodity(), foods));
    }

    private boolean mayBe(String food, ListedFoods foods) {
        if (foods.placesOf(food).isEmpty() || foods.placesOf(commodity).isEmpty()) {
            return !Collections.disjoint(Spelling.wordsOfAFood(food), Spelling.wordsOfAFood(commodity));
        }
        return foods.covers(commodity, food)
                || foods.covers(food, commodity)
                || foods.placesOf(food).stream()
                        .anyMatch(place -> foods.placesOf(commodity).stream().anyMatch(place::mayLieIn));
    }
}
