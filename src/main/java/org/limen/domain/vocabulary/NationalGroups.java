package org.limen.domain.vocabulary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.limen.domain.text.Memo;

/**
 * The groups of foods in national laws. A table has them if its layout names the law, or by names that no other law
 * uses. Thread-safe.
 */
public final class NationalGroups {
    private final List<NationalGroup> all;
    private final KnownFoods foods;
    private final Supplier<Map<String, List<NationalGroup>>> byName = Memo.once(this::index);
    private final Memo<String, Map<NationalGroup, Map<KnownFood, Boolean>>> membersByLaw = new Memo<>(this::membersIn);

    NationalGroups(List<NationalGroup> all, KnownFoods foods) {
        this.all = all;
        this.foods = foods;
    }

    /** Returns all the groups. */
    public List<NationalGroup> all() {
        return all;
    }

    /** Returns the group that a commodity is, in a table of some law or of none that is known. */
    Optional<NationalGroup> called(String commodity, String law) {
        Optional<String> number = NationalGroup.numberIn(commodity).map(found -> found.group(1));
        boolean tellsItsLaw = number.isPresent()
                || commodity
                        .codePoints()
                        .anyMatch(c -> Character.isLetter(c)
                                && Character.UnicodeScript.of(c) != Character.UnicodeScript.LATIN);
        if (law.isEmpty() && !tellsItsLaw) {
            return Optional.empty();
        }
        return byName.get().getOrDefault(Spelling.ofFood(number.orElse(commodity)), List.of()).stream()
                .filter(group -> law.isEmpty() || group.law().equals(law))
                .filter(group -> number.isEmpty() || sharesAWord(group, commodity))
                .findFirst();
    }

    /** Returns a group's foods, each with whether it is certain. */
    Map<KnownFood, Boolean> membersOf(NationalGroup group) {
        return membersByLaw.get(group.law()).getOrDefault(group, Map.of());
    }

    /** Tells whether a law's groups say where any of some foods belongs, and so where it does not. */
    boolean place(String law, Collection<KnownFood> some) {
        return membersByLaw.get(law).values().stream()
                .anyMatch(members -> some.stream().anyMatch(members::containsKey));
    }

    /** Tells whether a law's groups hold no food besides those that they list. */
    boolean areComplete(String law) {
        return all.stream()
                .anyMatch(group -> group.law().equals(law) && group.members().contains(NationalGroup.ALL_OTHERS));
    }

    /** Anyone may number the groups of a table. */
    private static boolean sharesAWord(NationalGroup group, String commodity) {
        Set<String> own = Spelling.wordsOfAFood(
                FoodWords.of(group.toString()).withoutList("any-crop").text());
        return Spelling.wordsOfAFood(commodity).stream()
                .anyMatch(word -> own.contains(word) && Character.isLetter(word.charAt(0)));
    }

    private Map<String, List<NationalGroup>> index() {
        Map<String, List<NationalGroup>> index = new HashMap<>();
        for (NationalGroup group : all) {
            (Character.isDigit(group.name().charAt(0)) ? List.of(group.name()) : group.aliases())
                    .forEach(name -> index.computeIfAbsent(Spelling.ofFood(name), absent -> new ArrayList<>(1))
                            .add(group));
        }
        return index;
    }

    private Map<NationalGroup, Map<KnownFood, Boolean>> membersIn(String law) {
        Map<String, NationalGroup> ofTheLaw = new HashMap<>();
        all.stream()
                .filter(group -> group.law().equals(law))
                .forEach(group -> ofTheLaw.put("[" + group.name() + "]", group));
        Map<NationalGroup, Map<KnownFood, Boolean>> members = new HashMap<>();
        ofTheLaw.values()
                .forEach(group -> gather(
                        group, ofTheLaw, new HashSet<>(), members.computeIfAbsent(group, absent -> new HashMap<>())));
        return members;
    }

    private void gather(
            NationalGroup group,
            Map<String, NationalGroup> ofTheLaw,
            Set<String> seen,
            Map<KnownFood, Boolean> members) {
        for (String member : group.members()) {
            NationalGroup inner = ofTheLaw.get(member);
            if (inner == null) {
                foods.named(member).ifPresent(food -> members.merge(food, !member.endsWith("?"), Boolean::logicalOr));
            } else if (seen.add(member)) {
                gather(inner, ofTheLaw, seen, members);
            }
        }
    }
}
