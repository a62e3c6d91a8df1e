package org.limen.domain.vocabulary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.problem.Problem;

/** The commodities of a table and its own groups, linked to the foods that the lists of names know. Thread-safe. */
public final class ListedFoods implements ListedNames {
    /** Starts the key of a known food; a key without it is a text that the table may have. */
    private static final String KNOWN = "\0";

    private final KnownFoods known;
    private final NameIndex index = new NameIndex();
    private final Map<String, ListedFood> byKey = new LinkedHashMap<>();
    private final Map<Object, Set<ListedFood>> bySign = new HashMap<>();
    private final Map<String, KnownFood> knownByKey = new ConcurrentHashMap<>();
    private final Map<String, List<Membership>> groupsOf = new HashMap<>();
    private final Set<String> withMembers = new HashSet<>();
    private final Memo<String, FoodPlace> places = new Memo<>(this::locate);
    private final NameLists lists;
    private final String law;

    ListedFoods(Collection<Term> terms, List<Membership> members, NameLists lists, String law) {
        this.lists = lists;
        this.law = law;
        this.known = lists.foods();
        terms.forEach(this::add);
        members.forEach(member -> add(member.commodity()));
        for (Membership member : members) {
            if (!member.parent().isEmpty()) {
                if (called(member.parent()).isEmpty()) {
                    add(Term.of(member.parent()));
                }
                groupsOf.computeIfAbsent(member.commodity().key(), absent -> new ArrayList<>(1))
                        .add(member);
            }
        }
        members.stream()
                .map(Membership::parent)
                .distinct()
                .forEach(parent -> withEquals(called(parent), false).forEach(group -> withMembers.add(group.key())));
    }

    /** Returns where the food with a key stands. */
    public FoodPlace place(String key) {
        return places.get(key);
    }

    /** Returns the places of all that a name may mean; none if neither the table nor a list knows it. */
    public List<FoodPlace> placesOf(String name) {
        return identify(name).stream()
                .map(identity -> place(identity.key()))
                .filter(place -> place.isListed() || place.food() != null)
                .toList();
    }

    /** Returns the kinds of a food that has several, if the table tells any of them apart. */
    public List<Food> kindsOf(FoodPlace place) {
        KnownFood food = place.food();
        List<Food> kinds = food == null || !food.isGroup()
                ? List.of()
                : known.classification().kindsOf(food).stream()
                        .map(kind -> new Food(food + " as " + kind, null, identity(kind.name(), keyOf(kind))))
                        .toList();
        return kinds.stream().anyMatch(kind -> place(kind.key()).isListed()) ? kinds : List.of();
    }

    /** Tells whether a place is that of a group of different foods, as berries are and grapes are not. */
    public boolean isAGroupOfFoods(FoodPlace place) {
        KnownFood food = place.food();
        return food != null
                && food.isGroup()
                && known.classification().kindsOf(food).isEmpty();
    }

    /** Tells whether the lists of names know the commodity with a key. */
    public boolean isKnown(String key) {
        ListedFood commodity = byKey.get(key);
        return commodity != null
                && (commodity.group() != null || !commodity.meanings().isEmpty());
    }

    /** Tells whether the table's own groups give members to the commodity with a key. */
    public boolean hasMembers(String key) {
        return withMembers.contains(key);
    }

    /**
     * Tells whether the commodity with a key is known to give no limit to a food, unless the food's place leads to it.
     */
    public boolean isKnownApart(String key, Food food) {
        ListedFood commodity = byKey.get(key);
        return commodity != null && new FoodContrast(this, lists, food).isApartFrom(commodity);
    }

    /** Says that a name is not in a table, under the name that a list has for it too. */
    public String notListed(String name, String table) {
        return (known.isRenamed(name)
                        ? Problem.quote(name) + " stands for " + Problem.quote(known.usualName(name)) + ", and "
                        : "")
                + index.notListed(known.usualName(name), table);
    }

    @Override
    public NameIndex index() {
        return index;
    }

    @Override
    public boolean knows(String text) {
        return placesOf(text).stream()
                .anyMatch(place -> place.isListed() || !kindsOf(place).isEmpty());
    }

    @Override
    public boolean isProcessed(String text) {
        List<KnownFood> meanings = known.meanings(text);
        return meanings.isEmpty()
                ? !FoodWords.of(text).formed().forms().isEmpty()
                : meanings.stream().allMatch(KnownFood::isProcessed);
    }

    @Override
    public boolean covers(String broad, String narrow) {
        return placesOf(narrow).stream()
                .anyMatch(inner -> placesOf(broad).stream().anyMatch(inner::liesIn));
    }

    /** A table's own name is the food that it lists, unless that has a code and the name also means another. */
    @Override
    public List<Identity> identify(String text) {
        Set<ListedFood> called = called(text);
        // Where a law has one name for several foods, each of them leads to that entry, and to its other groups too.
        called.removeIf(listed -> listed.group() != null && listed.meanings().size() > 1);
        String plain = called.isEmpty() && known.meanings(text).isEmpty() ? FoodWords.plain(text) : text;
        if (!plain.equals(text) && !called(plain).isEmpty()) {
            return identify(plain);
        }
        List<Identity> readings = new ArrayList<>();
        if (!called.isEmpty() || FoodCode.find(text).isPresent()) {
            readings.add(identity(text, text));
        }
        for (KnownFood food : called.isEmpty() ? known.meanings(text) : known.listed(text, "")) {
            boolean isAnother = !called.isEmpty()
                    && !withSign(food).isEmpty()
                    && called.stream()
                            .allMatch(listed -> (listed.code() != null || isAFalseFriend(text, listed, food))
                                    && !listed.meanings().contains(food)
                                    && !place(keyOf(food)).reaches(listed.key()));
            if (isAnother || (called.isEmpty() && FoodCode.find(text).isEmpty())) {
                readings.add(identity(text, keyOf(food)));
            }
        }
        return readings.isEmpty() ? List.of(identity(text, text)) : readings;
    }

    /** Returns the commodities that the table calls by a name or code, in that spelling if any, else in another. */
    Set<ListedFood> called(String text) {
        Set<ListedFood> called = index.meanings(text).stream()
                .map(byKey::get)
                .filter(food -> !isMisleading(text, food))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (called.isEmpty()) {
            FoodCode.find(known.usualName(text)).ifPresent(code -> called.addAll(withSign(code)));
        }
        if (called.isEmpty() && !Resemblance.hasLostCharacters(text)) {
            withSign(ListedFood.spelling(text, known)).stream()
                    .filter(food -> !isMisleading(known.usualName(text), food))
                    .forEach(called::add);
        }
        return called;
    }

    /** A report is often in English, whatever the language of the table: its raisins are not a French table's. */
    private boolean isAFalseFriend(String text, ListedFood listed, KnownFood other) {
        return !listed.term().language().isEmpty()
                && known.listed(text, KnownFoods.ENGLISH).contains(other);
    }

    /** Returns the commodities that have a code, a spelling or a meaning. */
    Set<ListedFood> withSign(Object sign) {
        return bySign.getOrDefault(sign, Set.of());
    }

    /**
     * Returns some commodities and those that are the same under other names.
     *
     * @param acrossCodes whether two with different codes are the same if they are one known food. That holds for a
     *     food, and not for its groups, which differ between classifications.
     */
    Set<ListedFood> withEquals(Set<ListedFood> some, boolean acrossCodes) {
        Set<ListedFood> all = new LinkedHashSet<>(some);
        for (ListedFood one : some) {
            Predicate<ListedFood> noOtherCode =
                    other -> one.term().code().isEmpty() || other.term().code().isEmpty();
            one.spellings().stream()
                    .flatMap(sign -> withSign(sign).stream())
                    .filter(noOtherCode)
                    .forEach(all::add);
            one.food()
                    .ifPresent(food -> withSign(food).stream()
                            .filter(other -> other.food().isPresent() && (acrossCodes || noOtherCode.test(other)))
                            .forEach(all::add));
            if (one.code() != null) {
                all.addAll(withSign(one.code()));
            }
        }
        return all;
    }

    /** Returns the commodities that are groups in their country's law. */
    List<ListedFood> nationalGroups() {
        return byKey.values().stream().filter(food -> food.group() != null).toList();
    }

    List<Membership> groupsOf(ListedFood food) {
        return groupsOf.getOrDefault(food.key(), List.of());
    }

    /**
     * Some of the EU's names hold only under their headings: its "Strawberry" is the leaf, and its "Celery" the seed. A
     * user's word on a name also outweighs that of a table with codes.
     */
    private boolean isMisleading(String text, ListedFood food) {
        FoodCode code = food.code();
        if (code == null || FoodCode.find(text).isPresent()) {
            return false;
        }
        List<KnownFood> usual = known.listed(text, "");
        return (code.system() == FoodCode.CodeSystem.EU || known.isRenamed(text))
                && !usual.isEmpty()
                && Collections.disjoint(usual, food.meanings());
    }

    private void add(Term term) {
        if (term.key().isEmpty()) {
            return;
        }
        index.add(term.key(), term);
        ListedFood linked = ListedFood.of(term, lists, law);
        ListedFood food = byKey.computeIfAbsent(term.key(), absent -> linked);
        Stream.of(
                        linked.spellings(),
                        food.meanings(),
                        Stream.ofNullable(food.code()).toList())
                .flatMap(Collection::stream)
                .forEach(sign -> bySign.computeIfAbsent(sign, absent -> new LinkedHashSet<>())
                        .add(food));
    }

    private String keyOf(KnownFood food) {
        String key = KNOWN + food.id();
        knownByKey.putIfAbsent(key, food);
        return key;
    }

    private FoodPlace locate(String key) {
        KnownFood food = knownByKey.get(key);
        FoodPlacer placer = new FoodPlacer(this, lists, law);
        if (food != null) {
            return placer.place(Set.of(), food, null);
        }
        Set<ListedFood> called = called(key);
        Optional<FoodCode> code = FoodCode.find(known.usualName(key));
        List<KnownFood> foods = called.isEmpty()
                ? code.flatMap(known::withCode).stream().toList()
                : called.stream()
                        .flatMap(listed -> listed.food().stream())
                        .distinct()
                        .toList();
        return placer.place(called, foods.size() == 1 ? foods.get(0) : null, code.orElse(null));
    }

    private Identity identity(String text, String key) {
        FoodPlace place = place(key);
        KnownFood food = place.food();
        List<String> listed = place.steps().stream()
                .filter(FoodPlace.PlaceStep::isItself)
                .limit(1)
                .flatMap(step -> step.keys().size() == 1 ? step.keys().stream() : Stream.empty())
                .flatMap(one -> index.namesOf(one).stream())
                .toList();
        String written = Names.fold(text);
        String usual = Names.fold(food != null ? food.name() : known.usualName(text));
        List<String> names = Stream.of(listed.contains(written) ? listed : List.of(written), listed, List.of(usual))
                .flatMap(List::stream)
                .distinct()
                .toList();
        String id = food != null || listed.isEmpty() ? usual : listed.get(0);
        return new Identity(
                id,
                key,
                names,
                food == null ? List.of() : known.synonyms(food),
                place.codes().stream().map(FoodCode::text).collect(Collectors.joining(", ")));
    }
}
