package org.limen.limits;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limen.text.Names;
import org.limen.vocabulary.CommodityGroups;
import org.limen.vocabulary.Food;
import org.limen.vocabulary.Resemblance;
import org.limen.vocabulary.Term;

/** Finds the entries that may be meant for a food, though nothing in the tables says so. */
final class NearEntries {

    /** Words that mark a group of foods, in the languages of the headers. */
    private static final Set<String> GROUP_WORDS = Resemblance.wordSet(
            "group subgroup other others except excluding including and all crops commodities products",
            "fruits vegetables berries cereals grains nuts spices herbs oilseeds pulses legumes citrus cucurbits",
            "brassicas roots tubers mammals mammalian poultry fish offal",
            "grupo otros frutas frutos hortalizas verduras cereales citricos groupe autres agrumes",
            "gruppo altri frutta ortaggi cereali agrumi gruppe sonstige");

    /** Endings that mark a group where the language joins its words. */
    private static final Pattern GROUP_ENDING = Pattern.compile(".*(obst|gemus|frucht|getreid|类|類|水果|蔬菜|谷物)");

    /** Words that make a name that of something made from a food, whose limit is not the food's. */
    private static final Set<String> PROCESSED =
            Resemblance.wordSet("juice pomace pulp dried dry oil flour bran meal hulls fodder forage straw hay paste");

    private static final Pattern DIGITS = Pattern.compile("(\\p{L}*)(\\d+?)(0*)\\p{L}*");

    private static final Pattern LIST_MARK = Pattern.compile("[;/、]| and | & ");

    private final CommodityGroups commodities;

    /** How much is taken as a sign, from the least to the most. */
    enum Signs {
        /** The food's own name, spelt otherwise. */
        SPELLING,
        /** Also the name of one of its groups spelt otherwise, or a group's code that fits the food's. */
        CODES,
        /** Also a name that shares its words, or any group while the food's groups are not known. */
        WORDS,
        /** The food is not known: the entries that its words suggest, or else all. */
        ANY_ENTRY
    }

    /** An analyte by its key, in a food. */
    record Question(String analyte, @Nullable Food food, Signs signs) {}

    NearEntries(CommodityGroups commodities) {
        this.commodities = commodities;
    }

    /** Returns those of an analyte's entries that may be meant, the strictest first. */
    List<LimitEntry> among(List<LimitEntry> entries, Question question) {
        Food food = question.food;
        List<LimitEntry> usable = entries.stream()
                .filter(entry ->
                        entry.fault() == null && !entry.commodity().key().isEmpty())
                .filter(entry -> entry.limit() instanceof Limit.Exempt || maximum(entry) != null)
                .sorted(Comparator.comparing(NearEntries::maximum, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
        List<LimitEntry> suggested = food == null
                ? List.of()
                : usable.stream()
                        .filter(entry -> mayCover(entry.commodity(), food, question.signs))
                        .toList();
        return suggested.isEmpty() && question.signs == Signs.ANY_ENTRY ? usable : suggested;
    }

    private boolean mayCover(Term listed, Food food, Signs signs) {
        List<Set<String>> lineage = commodities.lineage(food.key());
        if (lineage.stream().anyMatch(generation -> generation.contains(listed.key()))) {
            return false;
        }
        if (anyPair(listed, food.names(), Resemblance::isRespelling)
                || anyPair(listed, food.names(), NearEntries::listsIt)) {
            return true;
        }
        if (signs == Signs.SPELLING) {
            return false;
        }
        List<String> groups = lineage.stream()
                .skip(1)
                .flatMap(Set::stream)
                .flatMap(key -> commodities.index().namesOf(key).stream())
                .toList();
        if (anyPair(listed, groups, Resemblance::isRespelling)) {
            return true;
        }
        Optional<Boolean> byCode = food.names().stream()
                .map(code -> codeCovers(listed, code))
                .flatMap(Optional::stream)
                .findFirst();
        boolean mayBeItsGroup = groups.isEmpty() && byCode.orElse(signs != Signs.CODES && looksLikeAGroup(listed));
        boolean unknown =
                signs != Signs.CODES && groups.isEmpty() && !commodities.index().knows(food.key());
        return mayBeItsGroup
                || (unknown && anyPair(listed, food.names(), NearEntries::isOfItsKind))
                || (signs != Signs.CODES
                        && (anyPair(listed, food.names(), NearEntries::sharesItsWords)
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

    private static @Nullable BigDecimal maximum(LimitEntry entry) {
        return entry.limit() instanceof Limit.Bounds bounds && bounds.maximum() != null
                ? bounds.maximum().inBaseUnit()
                : null;
    }
}
