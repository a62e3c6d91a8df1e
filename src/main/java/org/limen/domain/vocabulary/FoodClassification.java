package org.limen.domain.vocabulary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.vocabulary.FoodCode.CodeSystem;

/** The groups of the known foods, in the EU's classification and in that of Codex. The two often differ. */
final class FoodClassification {
    private final KnownFoods foods;
    private final Map<KnownFood, List<KnownFood>> kinds = new HashMap<>();
    private final Map<String, List<KnownFood>> codexGroupsByFamily = new HashMap<>();
    private final Map<Object, List<KnownFood>> members = new HashMap<>();

    FoodClassification(KnownFoods foods) {
        this.foods = foods;
        for (KnownFood food : foods.all()) {
            foods.named(food.relations().kindOf())
                    .ifPresent(whole -> kinds.computeIfAbsent(whole, absent -> new ArrayList<>())
                            .add(food));
            food.codes().stream()
                    .filter(code -> food.isGroup() && code.system() == CodeSystem.CODEX && code.looksLikeAGroup())
                    .forEach(code -> codexGroupsByFamily
                            .computeIfAbsent(code.family(), absent -> new ArrayList<>())
                            .add(food));
        }
        for (KnownFood food : foods.all()) {
            List<KnownFood> wholes = withWholes(food);
            List<FoodCode> codes = codesOf(wholes);
            Stream.concat(euGroups(codes).stream(), codexGroups(wholes, codes).keySet().stream())
                    .forEach(group -> members.computeIfAbsent(group, absent -> new ArrayList<>())
                            .add(food));
        }
    }

    static List<FoodCode> codesOf(List<KnownFood> foods) {
        return foods.stream().flatMap(food -> food.codes().stream()).toList();
    }

    /** Returns a food, then what it is a kind of, and so on. */
    List<KnownFood> withWholes(KnownFood food) {
        List<KnownFood> chain = new ArrayList<>();
        Optional<KnownFood> next = Optional.of(food);
        while (next.isPresent() && !chain.contains(next.get())) {
            chain.add(next.get());
            next = foods.named(next.get().relations().kindOf());
        }
        return chain;
    }

    /** Returns the kinds of a food, such as table and wine grapes. */
    List<KnownFood> kindsOf(KnownFood food) {
        return kinds.getOrDefault(food, List.of());
    }

    /** Returns the first EU code among some, and those that it nests in. */
    List<FoodCode> euGroups(List<FoodCode> codes) {
        return codes.stream()
                .filter(code -> code.system() == CodeSystem.EU)
                .findFirst()
                .map(FoodCode::withItsGroups)
                .orElse(List.of());
    }

    /**
     * Returns a food's Codex groups, the nearest first, each with whether it is certain. Where no list names them, the
     * letters of its code give its group, and any of that group's subgroups may be its own.
     */
    Map<KnownFood, Boolean> codexGroups(List<KnownFood> wholes, List<FoodCode> codes) {
        Map<KnownFood, Boolean> groups = new LinkedHashMap<>();
        Optional<KnownFood> listed = wholes.stream()
                .filter(food -> !food.relations().codexGroups().isEmpty())
                .findFirst();
        if (listed.isPresent()) {
            climb(listed.get(), true, groups);
            return groups;
        }
        List<KnownFood> family = codes.stream()
                .filter(code -> code.system() == CodeSystem.CODEX)
                .findFirst()
                .map(code -> codexGroupsByFamily.get(code.family()))
                .orElse(List.of());
        // A group stands before its subgroups in the list.
        if (!family.isEmpty() && !wholes.contains(family.get(0))) {
            family.stream().skip(1).forEach(subgroup -> groups.put(subgroup, false));
            groups.put(family.get(0), true);
            climb(family.get(0), true, groups);
        }
        return groups;
    }

    /** Returns how many foods a group or an EU code holds, by which the nearer of two groups is told. */
    int size(Object groupOrCode) {
        return members.getOrDefault(groupOrCode, List.of()).size();
    }

    /** Returns the foods that a group holds, or may hold, in either classification. */
    List<KnownFood> membersOf(KnownFood group) {
        return Stream.concat(Stream.of(group), group.codes().stream())
                .flatMap(key -> members.getOrDefault(key, List.<KnownFood>of()).stream())
                .toList();
    }

    /** Returns the EU's classes of some foods, such as fruits or cereals, by the first digits of their codes. */
    Set<String> classesOf(Collection<KnownFood> some) {
        return some.stream()
                .flatMap(food -> euGroups(codesOf(withWholes(food))).stream())
                .map(code -> code.text().substring(0, 2))
                .collect(Collectors.toSet());
    }

    private void climb(KnownFood food, boolean certain, Map<KnownFood, Boolean> groups) {
        for (String name : food.relations().codexGroups()) {
            boolean sure = certain && !name.endsWith("?");
            foods.named(name).ifPresent(group -> {
                Boolean known = groups.get(group);
                if (known == null || (sure && !known)) {
                    groups.put(group, sure);
                    climb(group, sure, groups);
                }
            });
        }
    }
}
