package org.limen.domain.limits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.FoodCode;
import org.limen.domain.vocabulary.FoodPlace;
import org.limen.domain.vocabulary.KnownFood;
import org.limen.domain.vocabulary.ListedFoods;
import org.limen.domain.vocabulary.Resemblance;
import org.limen.domain.vocabulary.Term;

/** Finds the entries that may be meant for a food, though nothing in the tables says so. */
final class NearEntries {

    private static final WordLists WORDS = new WordLists(NearEntries.class, "words.txt");
    private static final Set<String> GROUP_WORDS = Resemblance.wordSet(WORDS.get("group"));
    private static final Pattern GROUP_ENDING = Pattern.compile(".*" + WORDS.anyOf("group-ending"));
    private static final Set<String> PROCESSED = Resemblance.wordSet(WORDS.get("processed"));

    private static final Pattern DIGITS = Pattern.compile("(\\p{L}*)(\\d+?)(0*)\\p{L}*");

    private static final Pattern LIST_MARK = Pattern.compile("[;/、]| and | & ");

    private final LimitEntries entries;
    private final ListedFoods commodities;
    private final ExceptionClauses exceptions;

    /** Whether a commodity may cover a food does not depend on the analyte, and is slow to tell. */
    private final Memo<FoodAndSigns, Map<String, Set<Term>>> suggested = new Memo<>(this::suggestedCommodities);

    /** A food that is not known may be any of hundreds, for each of its results. */
    private final Memo<Question, List<Limit>> ofEveryEntry =
            new Memo<>(asked -> extremes(inForce(asked.analytes.stream().flatMap(this::entriesOf), asked)));

    /** How much is taken as a sign, from the least to the most. */
    enum Signs {
        /** The food's own name, spelt otherwise. */
        SPELLING,
        /** Also the name of one of its groups spelt otherwise, or a group's code that fits the food's. */
        CODES,
        /** Also a name that shares its words, or any group while the food's groups are not known. */
        WORDS,
        /** Also any name that is not known, since the table is in a language that the lists of names lack. */
        FOREIGN_NAMES,
        /** The food is not known: the entries that its words suggest, or else all. */
        ANY_ENTRY,
        /** The food is not known, and would take the entry for all others: it may be any that has its own. */
        EVERY_ENTRY
    }

    private record FoodAndSigns(Food food, Signs signs) {}

    private record Question(
            Collection<String> analytes, @Nullable Food food, LocalDate date) {}

    NearEntries(LimitEntries entries, ListedFoods commodities, ExceptionClauses exceptions) {
        this.entries = entries;
        this.commodities = commodities;
        this.exceptions = exceptions;
    }

    /** Returns the limits in force that may be meant, of an analyte that is listed under some keys. */
    List<Limit> limits(Collection<String> analytes, @Nullable Food food, Signs signs, LocalDate date) {
        List<LimitEntry> found = new ArrayList<>(0);
        if (food != null && signs != Signs.EVERY_ENTRY) {
            suggested
                    .get(new FoodAndSigns(food, signs))
                    .forEach((key, terms) -> analytes.forEach(analyte -> entries.of(analyte, key).stream()
                            .filter(entry -> terms.contains(entry.commodity()) && isUsable(entry))
                            .forEach(found::add)));
        }
        if (!found.isEmpty()) {
            return inForce(found.stream(), new Question(analytes, food, date));
        }
        return signs == Signs.EVERY_ENTRY || signs == Signs.ANY_ENTRY
                ? ofEveryEntry.get(new Question(analytes, food, date))
                : List.of();
    }

    private Stream<LimitEntry> entriesOf(String analyte) {
        return entries.of(analyte).filter(NearEntries::isUsable);
    }

    private static boolean isUsable(LimitEntry entry) {
        return entry.fault() == null
                && !entry.commodity().key().isEmpty()
                && (entry.limit() instanceof Limit.Exempt || entry.limit().maximumInBaseUnit() != null);
    }

    private List<Limit> inForce(Stream<LimitEntry> candidates, Question asked) {
        return candidates
                .filter(entry -> entry.isInForce(asked.date)
                        && (asked.food == null
                                || exceptions.coverage(entry, asked.food) != ExceptionClauses.Excepted.YES))
                .map(LimitEntry::limit)
                .toList();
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

    private Map<String, Set<Term>> suggestedCommodities(FoodAndSigns asked) {
        return entries.commodities().stream()
                .filter(listed -> !listed.key().isEmpty() && mayCover(listed, asked.food, asked.signs))
                .collect(Collectors.groupingBy(Term::key, LinkedHashMap::new, Collectors.toSet()));
    }

    private boolean mayCover(Term listed, Food food, Signs signs) {
        FoodPlace place = commodities.place(food.key());
        FoodPlace entry = commodities.place(listed.key());
        if (place.reaches(listed.key())) {
            return false;
        }
        KnownFood known = place.food();
        if ((known != null && known.isGroup() && entry.liesIn(place))
                || food.names().stream().anyMatch(name -> Resemblance.mayHaveBeen(listed.name(), name))) {
            return true;
        }
        if ((known != null && entry.food() != null) || areOfOtherFamilies(entry, place)) {
            return false;
        }
        // Pears and peas are both known; a name that is not, and is so close to one that is, was mistyped.
        boolean mistyped = known != null && anyPair(listed, food.names(), Resemblance::isOneKeystrokeFrom);
        return mistyped || signs == Signs.FOREIGN_NAMES || isSuggestedByItsName(listed, food, place, signs);
    }

    /** Codes of one system that start otherwise are of foods that have nothing to do with each other. */
    private static boolean areOfOtherFamilies(FoodPlace entry, FoodPlace food) {
        return entry.codes().stream().anyMatch(code -> {
            List<String> families = Stream.concat(
                            food.codes().stream(), food.within().stream().flatMap(group -> group.codes().stream()))
                    .filter(other -> other.system() == code.system())
                    .map(FoodCode::family)
                    .toList();
            return !families.isEmpty() && !families.contains(code.family());
        });
    }

    private boolean isSuggestedByItsName(Term listed, Food food, FoodPlace place, Signs signs) {
        List<String> names = food.identity().names();
        if (anyPair(listed, food.names(), Resemblance::isRespelling)
                || anyPair(listed, food.names(), NearEntries::listsIt)) {
            return true;
        }
        if (signs == Signs.SPELLING) {
            return false;
        }
        List<String> groups = place.steps().stream()
                .filter(step -> step.certain() && step.tie() == FoodPlace.Tie.OWN_GROUP)
                .flatMap(step -> step.keys().stream())
                .flatMap(key -> commodities.index().namesOf(key).stream())
                .toList();
        if (anyPair(listed, groups, Resemblance::isRespelling)) {
            return true;
        }
        Optional<Boolean> byCode = food.names().stream()
                .map(code -> codeCovers(listed, code))
                .flatMap(Optional::stream)
                .findFirst();
        // A word such as "including" makes no group of what its code shows to be one food, as the known food is.
        boolean isOneFood = place.food() != null
                && FoodCode.find(listed.code())
                        .filter(code -> !code.looksLikeAGroup())
                        .isPresent();
        boolean mayBeItsGroup =
                groups.isEmpty() && !isOneFood && byCode.orElse(signs != Signs.CODES && looksLikeAGroup(listed));
        boolean unlisted = signs != Signs.CODES && !place.isListedItself();
        return mayBeItsGroup
                || (unlisted && anyPair(listed, names, NearEntries::isOfItsKind))
                || (signs != Signs.CODES
                        && (anyPair(listed, names, NearEntries::sharesItsWords)
                                || anyPair(
                                        listed,
                                        groups,
                                        (entry, group) ->
                                                !extraWords(entry, group).isEmpty())));
    }

    /**
     * Tells whether an entry is for a group whose code fits a food's; empty unless the two codes are of one system.
     * Such systems mark a group by its letters, as in FP 0009, or by ending in zeros, as in 0130000.
     */
    private Optional<Boolean> codeCovers(Term listed, String foodCode) {
        Matcher group = DIGITS.matcher(Names.key(listed.code()));
        if (!group.matches() || !Resemblance.shapeOf(listed.code()).equals(Resemblance.shapeOf(foodCode))) {
            return Optional.empty();
        }
        String member = Names.key(foodCode);
        boolean byLetters = group.group(1).length() > 1;
        return Optional.of(
                byLetters
                        ? member.startsWith(group.group(1)) && looksLikeAGroup(listed)
                        : group.group(3).length() > 2 && member.startsWith(group.group(1) + group.group(2)));
    }

    private boolean looksLikeAGroup(Term listed) {
        return commodities.hasMembers(listed.key())
                || FoodCode.find(listed.code())
                        .filter(FoodCode::looksLikeAGroup)
                        .isPresent()
                || commodities.isAGroupOfFoods(commodities.place(listed.key()))
                || Resemblance.words(listed.name()).stream()
                        .anyMatch(word -> GROUP_WORDS.contains(word)
                                || GROUP_ENDING.matcher(word).matches());
    }

    /** An entry for "Apples; Pears" is one for apples. */
    private static boolean listsIt(String entry, String food) {
        return Collections.disjoint(Resemblance.words(entry), PROCESSED)
                && LIST_MARK
                        .splitAsStream(Resemblance.withoutAsides(entry))
                        .anyMatch(item -> Resemblance.isRespelling(item, food));
    }

    /** Red grapes may be table grapes: the last word before any comma says what an entry is about. */
    private static boolean isOfItsKind(String entry, String food) {
        List<String> leading =
                Resemblance.words(Resemblance.withoutAsides(entry).replaceFirst(",.*", ""));
        return !leading.isEmpty()
                && Collections.disjoint(Resemblance.words(entry), PROCESSED)
                && Resemblance.words(food).contains(leading.get(leading.size() - 1));
    }

    /** Grapes may cover table grapes, and the other way round; apple juice does not cover apples. */
    private static boolean sharesItsWords(String entry, String food) {
        Set<String> narrowing = extraWords(food, entry);
        return !extraWords(entry, food).isEmpty()
                || (!narrowing.isEmpty() && Collections.disjoint(narrowing, PROCESSED));
    }

    /** Returns the words by which a name is longer than another, if it has all of that one's. */
    private static Set<String> extraWords(String shorter, String longer) {
        List<String> needed = Resemblance.words(Resemblance.withoutAsides(shorter));
        Set<String> words = new HashSet<>(Resemblance.words(longer));
        if (needed.isEmpty() || !words.containsAll(needed)) {
            return Set.of();
        }
        needed.forEach(words::remove);
        return words;
    }

    private static boolean anyPair(Term listed, List<String> names, BiPredicate<String, String> alike) {
        return listed.names().stream().anyMatch(entry -> names.stream().anyMatch(name -> alike.test(entry, name)));
    }
}
