package org.limen.engine.prepare.limits;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.UnresolvedName;
import org.limen.domain.limits.Limit;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.FoodPlace;
import org.limen.domain.vocabulary.Substance;
import org.limen.domain.vocabulary.Vocabulary;

/** Gathers the names that a run's results needed and the table of limits does not know. Thread-safe. */
public final class UnresolvedNames {
    private static final int MOST_NAMES = 2_000;

    private final Vocabulary vocabulary;
    private final Map<String, String> substances = new ConcurrentHashMap<>();
    private final Map<String, String> foods = new ConcurrentHashMap<>();
    private final Memo<String, Boolean> ambiguous;

    UnresolvedNames(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        this.ambiguous =
                new Memo<>(name -> vocabulary.resolve(Food.of(name, null)).size() > 1);
    }

    /** Returns the names in alphabetical order, the foods first. */
    public List<UnresolvedName> all() {
        return Stream.concat(
                        new TreeMap<>(foods)
                                .values().stream().map(name -> new UnresolvedName("food", name, likeAFood(name))),
                        new TreeMap<>(substances)
                                .values().stream()
                                        .map(name -> new UnresolvedName(
                                                "substance",
                                                name,
                                                vocabulary.analytes().index().nearest(name))))
                .toList();
    }

    /** Notes the names of a row that the table was asked about. */
    void note(Substance analyte, @Nullable Food food, Limit limit) {
        if (!vocabulary.analytes().knows(analyte.key())) {
            add(substances, analyte.name());
        }
        if (food != null && !vocabulary.commodities().index().isEmpty()) {
            FoodPlace place = vocabulary.commodities().place(food.key());
            boolean isWanting = !place.isListed()
                    && (place.food() == null
                            || (limit instanceof Limit.Unknown
                                    && !vocabulary.commodities().knows(food.name())));
            if (isAmbiguous(food) || isWanting) {
                add(foods, food.name());
            }
        }
    }

    private boolean isAmbiguous(Food food) {
        return food.code() == null && ambiguous.get(food.name());
    }

    private List<String> likeAFood(String name) {
        List<Food> readings = vocabulary.resolve(Food.of(name, null));
        return readings.size() > 1
                ? readings.stream().map(Food::id).toList()
                : vocabulary.commodities().index().nearest(name);
    }

    /** Of several spellings the first in the alphabet is kept, so that threads do not decide which. */
    private static void add(Map<String, String> names, String name) {
        if (names.size() < MOST_NAMES) {
            names.merge(Names.fold(name), name, BinaryOperator.minBy(Comparator.naturalOrder()));
        }
    }
}
