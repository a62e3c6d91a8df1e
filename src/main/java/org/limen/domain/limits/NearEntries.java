package org.limen.domain.limits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Memo;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.ListedFoods;
import org.limen.domain.vocabulary.Resemblance;
import org.limen.domain.vocabulary.Term;

/** Finds the entries that may be meant for a food, since nothing shows that they are for others. */
final class NearEntries {
    private static final Pattern LIST_MARK = Pattern.compile("[;/、]| and | & ");

    private final LimitEntries entries;
    private final ListedFoods commodities;
    private final ExceptionClauses exceptions;

    /** Whether a commodity may cover a food does not depend on the analyte, and is slow to tell. */
    private final Memo<Food, Set<String>> unproven = new Memo<>(this::commoditiesNotRuledOut);

    /** A food that is not known may be any of hundreds, for each of its results. */
    private final Memo<Question, List<Limit>> answers = new Memo<>(this::search);

    private record Question(
            Collection<String> analytes, @Nullable Food food, LocalDate date, boolean onlyAlike) {}

    NearEntries(LimitEntries entries, ListedFoods commodities, ExceptionClauses exceptions) {
        this.entries = entries;
        this.commodities = commodities;
        this.exceptions = exceptions;
    }

    /**
     * Returns the extremes among the limits in force that may be meant, of an analyte that is listed under some keys.
     */
    List<Limit> notRuledOut(Collection<String> analytes, @Nullable Food food, LocalDate date) {
        return answers.get(new Question(analytes, food, date, false));
    }

    /** Returns those of them whose commodity looks like the food's name. */
    List<Limit> alike(Collection<String> analytes, @Nullable Food food, LocalDate date) {
        return answers.get(new Question(analytes, food, date, true));
    }

    private List<Limit> search(Question asked) {
        Food food = asked.food;
        Stream<LimitEntry> candidates = food == null
                ? asked.analytes.stream().flatMap(entries::of)
                : asked.analytes.stream()
                        .flatMap(analyte ->
                                unproven.get(food).stream().flatMap(key -> entries.of(analyte, key).stream()))
                        .filter(entry -> exceptions.coverage(entry, food) != ExceptionClauses.Excepted.YES
                                && (!asked.onlyAlike || looksLike(entry.commodity(), food)));
        return extremes(candidates
                .filter(entry ->
                        entry.isInForce(asked.date) && !entry.commodity().key().isEmpty())
                .map(LimitEntry::limitIfRead)
                .toList());
    }

    private Set<String> commoditiesNotRuledOut(Food food) {
        return entries.commodities().stream()
                .map(Term::key)
                .distinct()
                .filter(key -> !key.isEmpty() && !commodities.isKnownApart(key, food))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** An answer keeps the strictest and the laxest rival that differ from its own limit, so two of each are enough. */
    private static List<Limit> extremes(List<Limit> limits) {
        List<Limit> different = new ArrayList<>();
        for (Limit limit : limits.stream().sorted(Limit.STRICTEST_FIRST).toList()) {
            if (different.isEmpty() || !different.get(different.size() - 1).agreesWith(limit)) {
                different.add(limit);
            }
        }
        int count = different.size();
        return IntStream.range(0, count)
                .filter(i -> i < 2 || i >= count - 2)
                .mapToObj(different::get)
                .toList();
    }

    /** An entry for "Apples; Pears" or for "Appels" may be one for apples. */
    private static boolean looksLike(Term listed, Food food) {
        return listed.names().stream()
                .flatMap(name ->
                        Stream.concat(Stream.of(name), LIST_MARK.splitAsStream(Resemblance.withoutAsides(name))))
                .anyMatch(entry -> food.names().stream()
                        .anyMatch(name -> Resemblance.isRespelling(entry, name)
                                || Resemblance.isOneKeystrokeFrom(entry, name)
                                || Resemblance.mayHaveBeen(entry, name)));
    }
}
