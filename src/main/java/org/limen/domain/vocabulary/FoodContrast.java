package org.limen.domain.vocabulary;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.domain.vocabulary.FoodCode.CodeSystem;

/**
 * Looks for proof that a table's commodity is neither one food nor a group of it. A name that nothing explains may be
 * either.
 */
final class FoodContrast {
    private static final Pattern SEVERAL = Pattern.compile("[;/&、]");

    private static final Pattern ONE_WORD_ASIDE = Pattern.compile("(.+) \\((\\p{L}+)\\)");

    private final ListedFoods listed;
    private final NameLists lists;
    private final Food food;
    private final FoodPlace place;

    FoodContrast(ListedFoods listed, NameLists lists, Food food) {
        this.listed = listed;
        this.lists = lists;
        this.food = food;
        this.place = listed.place(food.key());
    }

    /** Tells whether there is such proof. Where the food's place leads to the commodity, that has the last word. */
    boolean isApartFrom(ListedFood commodity) {
        FoodPlace other = listed.place(commodity.key());
        KnownFood known = place.food();
        if (place.steps().stream().anyMatch(step -> step.keys().contains(commodity.key()))) {
            return true;
        }
        if (known != null && known.isGroup() && other.liesIn(place)) {
            return false;
        }
        if (Resemblance.hasLostCharacters(commodity.term().base())) {
            return (known != null || place.hasOwnGroups()) && !mayHaveBeenItsName(commodity);
        }
        return isApartByTheTable(commodity, other)
                || isApartByCode(commodity)
                || (known != null && isApartByName(commodity, known));
    }

    private boolean mayHaveBeenItsName(ListedFood commodity) {
        return Stream.concat(food.names().stream(), place.steps().stream().flatMap(step -> step.keys().stream()))
                .anyMatch(name -> Resemblance.mayHaveBeen(commodity.term().base(), name));
    }

    /** The table's own groups say where the food is, and so where it is not. */
    private boolean isApartByTheTable(ListedFood commodity, FoodPlace other) {
        return place.hasOwnGroups()
                && (listed.hasMembers(commodity.key())
                        || other.hasOwnGroups()
                        || commodity.food().filter(known -> !known.isGroup()).isPresent());
    }

    /** The EU's codes show all of a food's groups. Those of Codex show its family, and tell single foods apart. */
    private boolean isApartByCode(ListedFood commodity) {
        FoodCode code = commodity.code();
        if (code == null) {
            return false;
        }
        Predicate<FoodCode> isOfItsSystem = own -> own.system() == code.system();
        List<String> families = Stream.concat(
                        place.codes().stream(), mayLieIn().flatMap(group -> group.codes().stream()))
                .filter(isOfItsSystem)
                .map(FoodCode::family)
                .toList();
        boolean hasACode = place.codes().stream().anyMatch(isOfItsSystem);
        KnownFood known = place.food();
        boolean isClassified = !families.isEmpty() || (known != null && known.isIn(code.system()));
        return (isClassified && !families.contains(code.family()))
                || (hasACode && (code.system() == CodeSystem.EU || !code.looksLikeAGroup()));
    }

    private boolean isApartByName(ListedFood commodity, KnownFood known) {
        NationalGroup group = commodity.group();
        if (group != null) {
            NationalGroups national = lists.nationalGroups();
            return known.isProcessed()
                    || national.areComplete(group.law())
                    || national.place(group.law(), wholes())
                    || isOfAnotherClassThan(national.membersOf(group).keySet());
        }
        if (commodity.meanings().isEmpty()) {
            String name = commodity.term().base();
            return (!known.isProcessed() && namesAProduct(name, known)) || namesASortOfAnother(name, known);
        }
        return commodity.meanings().stream()
                .allMatch(meaning -> !meaning.isGroup()
                        || known.isProcessed()
                        || meaning.isProcessed()
                        || sharesAClassificationWith(meaning)
                        || isOfAnotherClassThan(classification().membersOf(meaning)));
    }

    private boolean sharesAClassificationWith(KnownFood group) {
        return !classification().kindsOf(group).isEmpty()
                || Stream.of(CodeSystem.values())
                        .anyMatch(system ->
                                group.isIn(system) && wholes().stream().anyMatch(whole -> whole.isIn(system)));
    }

    /** No classification puts a fruit among the cereals. */
    private boolean isOfAnotherClassThan(Collection<KnownFood> members) {
        Set<String> own = classification()
                .classesOf(Stream.concat(wholes().stream(), mayLieIn()).toList());
        return !own.isEmpty() && Collections.disjoint(own, classification().classesOf(members));
    }

    /** Whatever one word in brackets says of tomatoes, they are no almonds. */
    private boolean namesASortOfAnother(String name, KnownFood food) {
        Matcher sort = ONE_WORD_ASIDE.matcher(name);
        List<KnownFood> heads =
                sort.matches() && lists.foods().meanings(sort.group(2)).isEmpty()
                        ? lists.foods().listed(sort.group(1), "")
                        : List.of();
        return !heads.isEmpty()
                && !food.isProcessed()
                && heads.stream().noneMatch(head -> head.isGroup() || wholes().contains(head));
    }

    /** Whatever a juice or a hay is made from, it is no raw food. But beans are dry, and some seeds are oil seeds. */
    private boolean namesAProduct(String name, KnownFood raw) {
        FoodWords words = FoodWords.of(name);
        Set<String> forms = new HashSet<>(words.formed().forms());
        if (lists.foods().isDry(raw)) {
            forms.removeAll(Set.of("dried", "oil"));
        }
        return !forms.isEmpty()
                && !SEVERAL.matcher(name).find()
                && words.withoutList("and").equals(words);
    }

    private List<KnownFood> wholes() {
        KnownFood known = place.food();
        return known == null ? List.of() : classification().withWholes(known);
    }

    private Stream<KnownFood> mayLieIn() {
        return classification().codexGroups(wholes(), place.codes()).keySet().stream();
    }

    private FoodClassification classification() {
        return lists.foods().classification();
    }
}
