package org.limen.domain.vocabulary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limen.domain.text.Memo;

/** The residue definitions that Limen knows, as one table's law has them. Thread-safe. */
public final class SumsOfALaw {
    private final KnownSubstances known;
    private final String law;
    private final Supplier<Map<String, List<CommonSum>>> byPart;
    private final Memo<String, List<CommonSum>> holding = new Memo<>(this::searchHolding);

    SumsOfALaw(NameLists lists, String law) {
        this.known = lists.substances();
        this.law = law;
        this.byPart = Memo.once(() -> index(lists.sums()));
    }

    /** Returns the sums that a substance is a part of: as this law defines each, or else as the usual one does. */
    public List<CommonSum> holding(String substance) {
        return holding.get(substance);
    }

    /** Tells whether two names are of one substance. */
    public boolean areTheSame(String first, String second) {
        return known.identity(first).equals(known.identity(second));
    }

    /** Tells whether a result's name is that of a sum, in whichever way it says so. */
    public boolean isCalled(CommonSum sum, String name) {
        ResidueName residue = ResidueName.of(known.mainName(name));
        return areTheSame(name, sum.name())
                || summed(residue)
                        .anyMatch(summed -> areTheSame(summed, sum.parent().orElse(sum.name())));
    }

    /** Returns the substance that this law defines as the sum which a name speaks of. */
    Optional<String> parentOf(ResidueName residue) {
        return summed(residue)
                .filter(name -> holding(name).stream()
                        .anyMatch(sum -> sum.holdsIn(law)
                                && sum.parent()
                                        .filter(parent -> areTheSame(parent, name))
                                        .isPresent()))
                .findFirst();
    }

    private static Stream<String> summed(ResidueName residue) {
        return Stream.concat(residue.calledTheSumOf().stream(), residue.shortNames().stream());
    }

    private List<CommonSum> searchHolding(String substance) {
        return byPart.get().getOrDefault(known.identity(substance), List.of());
    }

    private Map<String, List<CommonSum>> index(List<CommonSum> all) {
        Map<String, CommonSum> byName = new LinkedHashMap<>();
        Stream.<Predicate<CommonSum>>of(
                        sum -> sum.laws().contains(law),
                        sum -> sum.laws().isEmpty(),
                        sum -> sum.laws().contains(CommonSum.USUAL_LAW))
                .forEach(rank -> all.stream().filter(rank).forEach(sum -> byName.putIfAbsent(sum.name(), sum)));
        Map<String, List<CommonSum>> index = new HashMap<>();
        byName.values()
                .forEach(sum -> sum.factors()
                        .keySet()
                        .forEach(part -> index.computeIfAbsent(known.identity(part), absent -> new ArrayList<>(1))
                                .add(sum)));
        return index;
    }
}
