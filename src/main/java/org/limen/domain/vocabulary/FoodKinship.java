package org.limen.domain.vocabulary;

import java.util.List;
import java.util.stream.Stream;
import org.limen.domain.text.Memo;

/** How a row's food is related to a food or a group that a rule names. Thread-safe. */
public final class FoodKinship {
    private final ListedFoods foods;
    private final Memo<String, List<FoodPlace>> places;

    /** Takes the foods of a run. */
    public FoodKinship(ListedFoods foods) {
        this.foods = foods;
        this.places = new Memo<>(foods::placesOf);
    }

    /** Tells whether a food is certainly what a name means, a kind of it or a member. */
    public boolean liesIn(Food food, String broader) {
        List<FoodPlace> own = placesOf(food);
        return !own.isEmpty()
                && own.stream().allMatch(inner -> places.get(broader).stream().anyMatch(inner::liesIn));
    }

    /** Tells whether a food and a name overlap: one may lie in the other, or they share a meaning. */
    public boolean overlaps(Food food, String name) {
        return placesOf(food).stream()
                .anyMatch(own -> places.get(name).stream()
                        .anyMatch(other -> own.liesIn(other) || other.liesIn(own) || own.mayLieIn(other)));
    }

    /** Tells whether a food is made from something that overlaps with a name. */
    public boolean isMadeFrom(Food food, String name) {
        return knownAs(food)
                .filter(KnownFood::isProcessed)
                .anyMatch(made -> overlaps(Food.of(made.relations().madeFrom(), null), name));
    }

    /** Tells whether the lists of names say what a food is. */
    public boolean isKnown(Food food) {
        return knownAs(food).findAny().isPresent();
    }

    private Stream<KnownFood> knownAs(Food food) {
        return placesOf(food).stream().flatMap(place -> Stream.ofNullable(place.food()));
    }

    private List<FoodPlace> placesOf(Food food) {
        FoodPlace resolved = foods.place(food.key());
        return resolved.food() != null || resolved.isListed() ? List.of(resolved) : places.get(food.name());
    }
}
