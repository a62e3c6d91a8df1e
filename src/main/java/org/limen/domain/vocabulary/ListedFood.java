package org.limen.domain.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A commodity or group of a table, with what the lists of names know of it.
 *
 * @param meanings the known foods that it may be; one where that is certain
 * @param spellings what it shares with any name that differs from one of its own only in spelling
 * @param group the group that it is in its country's law
 */
record ListedFood(
        Term term,
        @Nullable FoodCode code,
        List<KnownFood> meanings,
        Set<String> spellings,
        @Nullable NationalGroup group) {

    /** Links a term to the known foods: by its code, else by a name that does not go against its code. */
    static ListedFood of(Term term, NameLists lists, String law) {
        KnownFoods foods = lists.foods();
        Optional<NationalGroup> group =
                term.code().isEmpty() ? lists.nationalGroups().called(term.base(), law) : Optional.empty();
        Optional<FoodCode> code = FoodCode.find(term.code());
        List<String> names = Stream.of(List.of(term.base(), term.code()), term.aliases())
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty() && !Resemblance.hasLostCharacters(name))
                .toList();
        List<KnownFood> meanings = code.flatMap(foods::withCode)
                .map(List::of)
                .or(() -> names.stream()
                        .map(name -> (group.isEmpty() && code.isEmpty()
                                        ? foods.meaningsOfAnEntry(name, term.language())
                                        : ofExactly(name, term, foods))
                                .stream()
                                        .filter(food -> code.isEmpty() || allows(food, code.get()))
                                        .toList())
                        .filter(found -> !found.isEmpty())
                        .findFirst())
                .orElse(List.of());
        return new ListedFood(
                term,
                code.orElse(null),
                meanings,
                names.stream().map(name -> spelling(name, foods)).collect(Collectors.toSet()),
                group.orElse(null));
    }

    /** Two spellings are of one name only if the lists give them the same meanings: pepper is not peppers. */
    static String spelling(String name, KnownFoods foods) {
        return Spelling.ofFood(foods.usualName(name))
                + foods.listed(name, "").stream().map(KnownFood::id).sorted().toList();
    }

    String key() {
        return term.key();
    }

    /** Returns the known food that this certainly is. */
    Optional<KnownFood> food() {
        return meanings.size() == 1 ? Optional.of(meanings.get(0)) : Optional.empty();
    }

    /** A code or a group's number says more than a qualified name, unless that is the name of a product. */
    private static List<KnownFood> ofExactly(String name, Term term, KnownFoods foods) {
        List<KnownFood> listed = foods.listed(name, term.language());
        return !listed.isEmpty() || FoodWords.of(name).formed().forms().isEmpty()
                ? listed
                : foods.meaningsOfAnEntry(name, term.language()).stream()
                        .filter(KnownFood::isProcessed)
                        .toList();
    }

    private static boolean allows(KnownFood food, FoodCode code) {
        List<FoodCode> own = food.codes().stream()
                .filter(other -> other.system() == code.system())
                .toList();
        return own.isEmpty()
                || (code.system() == FoodCode.CodeSystem.CODEX
                        && own.stream().anyMatch(other -> other.family().equals(code.family())));
    }
}
