package org.limen.domain.vocabulary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limen.domain.text.Memo;

/**
 * Works out which foods a name means that no list has as it stands. A variety, a grade or the natural state leaves the
 * food what it is. A form such as "dried" makes another of it. Any other word leaves the name unknown.
 */
final class QualifiedFoods {
    /** A food without an EU code is taken to be traded fresh, as vegetables are. */
    private static final String FRESH = "02";

    /** Longer names are descriptions. */
    private static final int MOST_WORDS = 10;

    private final KnownFoods known;
    private final Supplier<Map<Product, KnownFood>> products = Memo.once(this::listedProducts);

    /** What is made from a raw food in some forms. */
    private record Product(KnownFood raw, SortedSet<String> forms) {}

    QualifiedFoods(KnownFoods known) {
        this.known = known;
    }

    /** Returns what a result's food may be. */
    List<KnownFood> ofAResult(String name) {
        return first(
                FoodWords.inAnyOrder(FoodWords.withoutMarkedWords(name)).stream()
                        .flatMap(words -> Stream.of(words, words.withoutList("trade")))
                        .distinct(),
                words -> inAnyForm(words, this::ofAnyVariety));
    }

    /** Returns what a table's commodity may be. An entry for one variety or grade is not that of the whole food. */
    List<KnownFood> ofAnEntry(String name, String language) {
        return first(
                FoodWords.inAnyOrder(name).stream(),
                words -> inAnyForm(words, rest -> known.listed(rest.text(), language)));
    }

    /** Tells whether a food is traded dry, so that "dried" makes nothing else of it. */
    boolean isDry(KnownFood food) {
        return isNatural(FoodWords.of("dried"), food);
    }

    private List<KnownFood> inAnyForm(FoodWords words, Function<FoodWords, List<KnownFood>> plain) {
        if (words.words().size() > MOST_WORDS) {
            return List.of();
        }
        List<KnownFood> asItIs = inItsNaturalState(words, plain);
        FoodWords.Formed formed = words.formed();
        if (formed.forms().isEmpty()) {
            return asItIs;
        }
        // Dried coriander may be the seed as it is, or the leaves once dried.
        Stream<KnownFood> made = plain.apply(words).isEmpty()
                ? inItsNaturalState(formed.rest().trimmed(), plain).stream()
                        .filter(raw -> !raw.isProcessed() && !asItIs.contains(raw))
                        .map(raw -> product(raw, formed.forms()))
                : Stream.empty();
        return Stream.concat(asItIs.stream(), made).distinct().toList();
    }

    private List<KnownFood> inItsNaturalState(FoodWords words, Function<FoodWords, List<KnownFood>> plain) {
        List<KnownFood> foods = plain.apply(words);
        return !foods.isEmpty()
                ? foods
                : FoodWords.naturalStates().stream()
                        .filter(list -> !words.withoutList(list).equals(words))
                        .flatMap(list -> inItsNaturalState(
                                        words.withoutList(list).trimmed(), plain)
                                .stream()
                                .filter(food -> FoodWords.isNaturalFor(list, euCodeOf(food))))
                        .distinct()
                        .toList();
    }

    private boolean isNatural(FoodWords state, KnownFood food) {
        return FoodWords.naturalStates().stream()
                .anyMatch(list -> FoodWords.isNaturalFor(list, euCodeOf(food))
                        && state.withoutList(list).words().isEmpty());
    }

    private List<KnownFood> ofAnyVariety(FoodWords words) {
        List<KnownFood> foods = known.listed(words.text(), "");
        List<String> all = words.words();
        for (int length = all.size() - 1; foods.isEmpty() && length > 0; length--) {
            foods = Stream.concat(
                            ofAVariety(all.subList(0, length), all.subList(length, all.size())),
                            ofAVariety(
                                    all.subList(all.size() - length, all.size()), all.subList(0, all.size() - length)))
                    .distinct()
                    .toList();
        }
        return foods;
    }

    /** Red Globe grapes are table grapes, since only those have that variety. */
    private Stream<KnownFood> ofAVariety(List<String> variety, List<String> rest) {
        String spelling = Spelling.ofFood(String.join(" ", variety));
        if (!known.isAVariety(spelling)) {
            return Stream.empty();
        }
        return ofAnyVariety(new FoodWords(rest)).stream()
                .flatMap(food -> hasTheVariety(food, spelling)
                        ? Stream.of(food)
                        : known.classification().kindsOf(food).stream()
                                .filter(kind -> known.hasTheVariety(kind, spelling)));
    }

    private boolean hasTheVariety(KnownFood food, String spelling) {
        return Stream.concat(
                        known.classification().withWholes(food).stream(),
                        known.named(food.relations().madeFrom()).stream())
                .anyMatch(other -> known.hasTheVariety(other, spelling));
    }

    /**
     * Returns the product that a list has, or else one that is made up, and is the same whatever its name's language.
     */
    private KnownFood product(KnownFood raw, SortedSet<String> forms) {
        FoodClassification classification = known.classification();
        List<KnownFood> wholes = classification.withWholes(raw);
        Function<KnownFood, Stream<KnownFood>> listed =
                food -> Stream.ofNullable(products.get().get(new Product(food, forms)));
        String suffix = ", " + String.join(", ", forms);
        return wholes.stream()
                .flatMap(listed)
                .findFirst()
                .orElseGet(() -> new KnownFood(
                        raw.id() + suffix,
                        raw.name() + suffix,
                        false,
                        List.of(),
                        new NameEntry.FoodRelations(
                                wholes.size() > 1 ? wholes.get(1).name() + suffix : "",
                                raw.name(),
                                classification
                                        .codexGroups(wholes, FoodClassification.codesOf(wholes))
                                        .entrySet()
                                        .stream()
                                        .flatMap(group -> listed.apply(group.getKey())
                                                .filter(KnownFood::isGroup)
                                                .map(made -> made.name() + (group.getValue() ? "" : "?")))
                                        .toList())));
    }

    private Map<Product, KnownFood> listedProducts() {
        Map<Product, KnownFood> listed = new HashMap<>();
        for (KnownFood food : known.all()) {
            known.named(food.relations().madeFrom())
                    .ifPresent(raw -> listed.putIfAbsent(
                            new Product(raw, FoodWords.of(food.name()).formed().forms()), food));
        }
        return listed;
    }

    private String euCodeOf(KnownFood food) {
        return FoodClassification.codesOf(known.classification().withWholes(food)).stream()
                .filter(code -> code.system() == FoodCode.CodeSystem.EU)
                .map(FoodCode::text)
                .findFirst()
                .orElse(FRESH);
    }

    private static List<KnownFood> first(Stream<FoodWords> orders, Function<FoodWords, List<KnownFood>> meanings) {
        return orders.map(meanings)
                .filter(foods -> !foods.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
