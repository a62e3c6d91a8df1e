package org.limen.domain.limits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.limen.domain.text.Memo;
import org.limen.domain.vocabulary.CommodityName;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.FoodPlace;
import org.limen.domain.vocabulary.KnownFood;
import org.limen.domain.vocabulary.ListedFoods;
import org.limen.domain.vocabulary.Resemblance;

/** Tells whether an entry for a group leaves a food out, by a clause such as "except maize and rice". Thread-safe. */
final class ExceptionClauses {
    private static final Pattern SEPARATOR = Pattern.compile("(?i)\\s*(?:(?:[,;&、及]|\\b(?:and|or|et|y|e)\\s)\\s*)+");

    private final ListedFoods commodities;
    private final Memo<String, List<String>> items = new Memo<>(this::split);
    private final Memo<FoodAndClause, Excepted> answers = new Memo<>(this::search);

    /** From the weakest answer to the strongest. */
    enum Excepted {
        NO,
        /** The clause names something unknown, something like the food, or a part of what the food may be. */
        PERHAPS,
        YES
    }

    private record FoodAndClause(Food food, String clause) {}

    ExceptionClauses(ListedFoods commodities) {
        this.commodities = commodities;
    }

    Excepted coverage(LimitEntry entry, Food food) {
        Excepted strongest = Excepted.NO;
        for (String clause : entry.exceptions()) {
            Excepted answer = answers.get(new FoodAndClause(food, clause));
            strongest = answer.compareTo(strongest) > 0 ? answer : strongest;
        }
        return strongest;
    }

    List<String> unknown(LimitEntry entry) {
        return entry.exceptions().stream()
                .filter(clause -> !clause.startsWith(CommodityName.ALL_BUT))
                .flatMap(clause -> items.get(clause).stream())
                .filter(item -> commodities.placesOf(item).isEmpty())
                .toList();
    }

    /** Tells whether an entry for the very food leaves out some form of it, as "except glasshouse-grown" does. */
    boolean leavesOutAFormOf(LimitEntry entry, Food food) {
        return unknown(entry).stream()
                .anyMatch(item -> food.identity().names().stream()
                        .anyMatch(name -> Resemblance.words(item).containsAll(Resemblance.words(name))));
    }

    /** "Only" limits an entry to some foods if it names any, and else is about something other than foods. */
    private Excepted outside(String foods, Food food) {
        List<FoodPlace> named = items.get(foods).stream()
                .flatMap(item -> commodities.placesOf(item).stream())
                .toList();
        return named.isEmpty() || named.stream().anyMatch(commodities.place(food.key())::liesIn)
                ? Excepted.NO
                : Excepted.PERHAPS;
    }

    private Excepted search(FoodAndClause asked) {
        if (asked.clause.startsWith(CommodityName.ALL_BUT)) {
            return outside(asked.clause.substring(CommodityName.ALL_BUT.length()), asked.food);
        }
        return items.get(asked.clause).stream()
                .map(item -> answer(item, asked.food))
                .max(Comparator.naturalOrder())
                .orElse(Excepted.NO);
    }

    private Excepted answer(String item, Food food) {
        FoodPlace place = commodities.place(food.key());
        List<FoodPlace> meanings = Resemblance.hasLostCharacters(item) ? List.of() : commodities.placesOf(item);
        if (!meanings.isEmpty() && meanings.stream().allMatch(place::liesIn)) {
            return Excepted.YES;
        }
        KnownFood known = place.food();
        List<String> words = Resemblance.words(item);
        boolean perhaps = meanings.isEmpty()
                || (known == null && !place.isListed())
                || meanings.stream()
                        .anyMatch(meaning -> place.liesIn(meaning)
                                || place.mayLieIn(meaning)
                                || (known != null && known.isGroup() && meaning.liesIn(place)))
                || (known == null
                        && food.identity().names().stream()
                                .anyMatch(name -> Resemblance.words(
                                                CommodityName.of(name).base())
                                        .containsAll(words)));
        return perhaps ? Excepted.PERHAPS : Excepted.NO;
    }

    /** A name may hold a separator itself, as "fennel, bulb" does, so the longest that is known is taken. */
    private List<String> split(String clause) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        List<Integer> ends = new ArrayList<>();
        SEPARATOR.matcher(clause).results().forEach(separator -> {
            ends.add(separator.start());
            starts.add(separator.end());
        });
        ends.add(clause.length());
        List<String> found = new ArrayList<>();
        int first = 0;
        while (first < starts.size()) {
            int last = starts.size() - 1;
            while (last > first
                    && commodities
                            .placesOf(clause.substring(starts.get(first), ends.get(last)))
                            .isEmpty()) {
                last--;
            }
            found.add(clause.substring(starts.get(first), ends.get(last)).strip());
            first = last + 1;
        }
        found.removeIf(String::isEmpty);
        return found;
    }
}
