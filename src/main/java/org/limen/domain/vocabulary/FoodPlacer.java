package org.limen.domain.vocabulary;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.vocabulary.FoodCode.CodeSystem;
import org.limen.domain.vocabulary.FoodPlace.PlaceStep;
import org.limen.domain.vocabulary.FoodPlace.Tie;

/**
 * Works out one food's place in a table: the food itself, what it is a kind of, the table's own groups, and last the
 * groups of its country's law, of the EU and of Codex.
 */
final class FoodPlacer {
    private final ListedFoods listed;
    private final NameLists lists;
    private final String law;
    private final KnownFoods known;
    private final List<PlaceStep> steps = new ArrayList<>();
    private final Set<ListedFood> reached = new LinkedHashSet<>();
    private final Set<ListedFood> ownGroups = new LinkedHashSet<>();
    private final Set<KnownFood> within = new HashSet<>();

    /** A commodity that a classification gives as a group of the food. */
    private record KnownGroup(ListedFood commodity, int size, boolean certain, String path) {}

    FoodPlacer(ListedFoods listed, NameLists lists, String law) {
        this.listed = listed;
        this.lists = lists;
        this.law = law;
        this.known = lists.foods();
    }

    /** Places the food that the table calls by some commodities' names, or that is a known food, or has a code. */
    FoodPlace place(Set<ListedFood> called, @Nullable KnownFood food, @Nullable FoodCode code) {
        List<KnownFood> wholes =
                food == null ? List.of() : known.classification().withWholes(food);
        add(called, Tie.NAME, true, "");
        Set<ListedFood> same = listed.withEquals(called, true);
        wholes.stream().limit(1).forEach(itself -> same.addAll(certainly(itself)));
        add(same, Tie.SAME_FOOD, true, food == null ? "" : "is " + food);
        List<FoodCode> codes = new ArrayList<>(FoodClassification.codesOf(wholes));
        Stream.concat(same.stream().map(ListedFood::code), Stream.of(code))
                .filter(Objects::nonNull)
                .forEach(codes::add);
        wholes.stream().skip(1).forEach(whole -> add(certainly(whole), Tie.KIND, true, "is a kind of " + whole));
        Set<ListedFood> itself = Set.copyOf(reached);
        wholes.forEach(whole -> add(listed.withSign(whole), Tie.SAME_FOOD, false, "may be meant"));
        climb(itself);
        within.addAll(wholes);
        List<KnownFood> classified = wholes.isEmpty() && codes.isEmpty() ? foodsAmongItsOwnGroups() : wholes;
        addKnownGroups(classified, codes.isEmpty() ? FoodClassification.codesOf(classified) : codes);
        wholes.stream()
                .flatMap(whole -> known.named(whole.relations().madeFrom()).stream())
                .filter(raw -> raw.relations().madeFrom().isEmpty())
                .forEach(this::addRawMaterial);
        return new FoodPlace(List.copyOf(steps), food, List.copyOf(codes), Set.copyOf(within), !ownGroups.isEmpty());
    }

    private Set<ListedFood> certainly(KnownFood food) {
        return listed.withSign(food).stream()
                .filter(commodity -> commodity.food().isPresent())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Goes up the table's own groups, a generation at a time. Nothing is concluded from a group that is uncertain. */
    private void climb(Set<ListedFood> start) {
        Set<ListedFood> members = start;
        String path = "is in the table's group ";
        while (!members.isEmpty()) {
            Set<ListedFood> certain = parents(members, true);
            String names = certain.stream()
                    .map(group -> group.term().base())
                    .distinct()
                    .limit(1)
                    .collect(joining());
            add(parents(members, false), Tie.OWN_GROUP, false, "may be in this group");
            add(certain, Tie.OWN_GROUP, true, path + names);
            ownGroups.addAll(certain);
            path += names + ", which is in ";
            members = certain;
        }
    }

    private Set<ListedFood> parents(Set<ListedFood> members, boolean certain) {
        Set<ListedFood> parents = new LinkedHashSet<>();
        members.stream()
                .flatMap(member -> listed.groupsOf(member).stream())
                .filter(membership -> membership.certain() == certain)
                .forEach(membership -> parents.addAll(listed.withEquals(listed.called(membership.parent()), false)));
        parents.removeAll(reached);
        return parents;
    }

    /** A variety that the table puts under apples has the groups of apples. */
    private List<KnownFood> foodsAmongItsOwnGroups() {
        return ownGroups.stream()
                .flatMap(group -> group.food().stream())
                .filter(food -> !food.isGroup())
                .findFirst()
                .map(known.classification()::withWholes)
                .orElse(List.of());
    }

    /**
     * A commodity with a code follows the classification that the code is from. One with only a name holds the food for
     * certain where both classifications agree, and the table has no word of its own on either.
     */
    private void addKnownGroups(List<KnownFood> wholes, List<FoodCode> codes) {
        FoodClassification classification = known.classification();
        List<FoodCode> inEu = classification.euGroups(codes);
        Map<KnownFood, Boolean> inCodex = classification.codexGroups(wholes, codes);
        List<KnownGroup> groups = new ArrayList<>(nationalGroups(wholes));
        boolean isPlacedByItsLaw = lists.nationalGroups().place(law, wholes);
        Map<KnownFood, Integer> sizes = new LinkedHashMap<>();
        for (FoodCode code : inEu) {
            listed.withSign(code).forEach(group -> groups.add(coded(group, classification.size(code), true, "EU")));
            known.withCode(code)
                    .filter(group -> group.isGroup() || !isPlacedByItsLaw)
                    .ifPresent(group -> sizes.put(group, classification.size(code)));
        }
        inCodex.forEach((group, certain) -> {
            certainly(group).stream()
                    .filter(commodity -> systemOf(commodity) == CodeSystem.CODEX)
                    .forEach(commodity -> groups.add(coded(commodity, classification.size(group), certain, "Codex")));
            sizes.put(group, classification.size(group));
        });
        boolean knownToCodex = !inCodex.isEmpty() || wholes.stream().anyMatch(food -> food.isIn(CodeSystem.CODEX));
        sizes.forEach((group, size) -> {
            boolean agreed = group.isGroup()
                    && (inEu.isEmpty() || !group.isIn(CodeSystem.EU) || !Collections.disjoint(inEu, group.codes()))
                    && (!knownToCodex || !group.isIn(CodeSystem.CODEX) || inCodex.getOrDefault(group, false));
            if (agreed) {
                within.add(group);
            }
            for (ListedFood commodity : listed.withSign(group)) {
                boolean hasMembers = listed.hasMembers(commodity.key());
                if (commodity.code() == null && commodity.group() == null && (ownGroups.isEmpty() || !hasMembers)) {
                    boolean certain = agreed
                            && ownGroups.isEmpty()
                            && !hasMembers
                            && commodity.food().isPresent();
                    groups.add(new KnownGroup(commodity, size, certain, "is in the vocabulary's group " + group));
                }
            }
        });
        groups.sort(Comparator.comparingInt(KnownGroup::size));
        groups.forEach(group -> add(Set.of(group.commodity), Tie.KNOWN_GROUP, group.certain, group.path));
    }

    /** What the table itself says of a group's members comes before what Limen knows of them. */
    private List<KnownGroup> nationalGroups(List<KnownFood> wholes) {
        List<KnownGroup> groups = new ArrayList<>();
        for (ListedFood commodity : listed.nationalGroups()) {
            NationalGroup group = requireNonNull(commodity.group());
            Map<KnownFood, Boolean> members = lists.nationalGroups().membersOf(group);
            wholes.stream()
                    .filter(members::containsKey)
                    .findFirst()
                    .ifPresent(member -> groups.add(new KnownGroup(
                            commodity,
                            members.size(),
                            requireNonNull(members.get(member)) && !listed.hasMembers(commodity.key()),
                            "is in the vocabulary's group " + group)));
        }
        return groups;
    }

    private KnownGroup coded(ListedFood group, int size, boolean certain, String system) {
        boolean overruled = ownGroups.stream().anyMatch(own -> systemOf(own) == systemOf(group));
        return new KnownGroup(
                group, size, certain && !overruled, "falls under the " + system + " code " + group.code());
    }

    /** The limits of a raw material often pass to what is made from it, by a factor that only the user knows. */
    private void addRawMaterial(KnownFood raw) {
        new FoodPlacer(listed, lists, law)
                .place(Set.of(), raw, null)
                .steps()
                .forEach(step -> steps.add(new PlaceStep(step.keys(), step.tie(), false, "is made from " + raw)));
    }

    private void add(Set<ListedFood> commodities, Tie tie, boolean certain, String path) {
        Set<String> keys = commodities.stream()
                .filter(commodity -> !reached.contains(commodity))
                .map(ListedFood::key)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (certain) {
            reached.addAll(commodities);
        }
        if (!keys.isEmpty()) {
            steps.add(new PlaceStep(keys, tie, certain, path));
        }
    }

    private static @Nullable CodeSystem systemOf(ListedFood commodity) {
        return commodity.code() == null ? null : commodity.code().system();
    }
}
