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
 */
record ListedFood(Term term, @Nullable FoodCode code, List<KnownFood> meanings, Set<String> spellings) {

    /** Links a term to the known foods: by its code, else by a name that does not go against its code. */
    static ListedFood of(Term term, KnownFoods foods) {
        Optional<FoodCode> code = FoodCode.find(term.code());
        List<String> names = Stream.of(List.of(term.base(), term.code()), term.aliases())
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty() && !Resemblance.hasLostCharacters(name))
                .toList();
        List<KnownFood> meanings = code.flatMap(foods::withCode)
                .map(List::of)
                .or(() -> names.stream()
                        .map(name -> foods.meanings(name, term.language()).stream()
                                .filter(food -> code.isEmpty() || allows(food, code.get()))
                                .toList())
                        .filter(found -> !found.isEmpty())
                        .findFirst())
                .orElse(List.of());
        return new ListedFood(
                term,
                code.orElse(null),
                meanings,
                names.stream().map(name -> spelling(name, foods)).collect(Collectors.toSet()));
    }

    /** Two spellings are of one name only if the lists give them the same meanings: pepper is not peppers. */
    static String spelling(String name, KnownFoods foods) {
        return Spelling.ofFood(foods.usualName(name))
                + foods.meanings(name, "").stream().map(KnownFood::id).sorted().toList();
    }

    String key() {
        return term.key();
    }

    /** Returns the known food that this certainly is. */
    Optional<KnownFood> food() {
        return meanings.size() == 1 ? Optional.of(meanings.get(0)) : Optional.empty();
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
