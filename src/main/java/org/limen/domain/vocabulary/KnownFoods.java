package org.limen.domain.vocabulary;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;

/**
 * The foods in the lists of names, by name and by code. A name may mean several foods, as "raisins" does in English and
 * French. It keeps the meaning that an earlier list gave it, unless a row says what it is the same as, or a kind of.
 */
public final class KnownFoods {
    static final String ENGLISH = "en";

    private final Map<String, List<Meaning>> meanings = new HashMap<>();

    private final Map<String, String> sameAs = new HashMap<>();
    private final Map<FoodCode, KnownFood> byCode = new HashMap<>();
    private final Map<KnownFood, Set<String>> names = new LinkedHashMap<>();
    private final Map<String, Set<KnownFood>> varieties = new HashMap<>();
    private final QualifiedFoods qualified = new QualifiedFoods(this);

    /** It is not asked while the lists are being read. */
    private final Memo<String, List<KnownFood>> meaningsOfAResult = new Memo<>(text -> {
        List<KnownFood> foods = listed(text, "");
        return foods.isEmpty() ? qualified.ofAResult(usualName(text)) : foods;
    });

    private final Supplier<FoodClassification> classification = Memo.once(() -> new FoodClassification(this));

    /** What a name means in a language, or in any if that is empty, by the list with a number. */
    private record Meaning(String name, KnownFood food, String language, int list) {}

    KnownFoods(List<List<NameEntry>> files) {
        for (int list = 0; list < files.size(); list++) {
            for (NameEntry row : files.get(list)) {
                add(row, list);
            }
        }
    }

    /** Returns the foods that a result's name or code may mean, whatever qualifies it. */
    List<KnownFood> meanings(String text) {
        return meaningsOfAResult.get(text);
    }

    /** Returns the foods that a commodity of a table in some language may be. */
    List<KnownFood> meaningsOfAnEntry(String text, String language) {
        List<KnownFood> foods = listed(text, language);
        return foods.isEmpty() ? qualified.ofAnEntry(text, language) : foods;
    }

    /**
     * Returns the foods that the lists give a name or code to. A language that is not empty leaves out the others'
     * names.
     */
    List<KnownFood> listed(String text, String language) {
        String name = usualName(text);
        Optional<KnownFood> coded = FoodCode.find(name).map(byCode::get);
        if (coded.isPresent()) {
            return List.of(coded.get());
        }
        List<Meaning> spelt = meanings.getOrDefault(Spelling.ofFood(name), List.of()).stream()
                .filter(meaning -> language.isEmpty()
                        || isRenamed(text)
                        || meaning.language.isEmpty()
                        || meaning.language.equalsIgnoreCase(language))
                .toList();
        // Pepper is not peppers, so a name that is written just so comes first. A later list overrules an earlier.
        List<Meaning> exact = spelt.size() < 2
                ? spelt
                : spelt.stream()
                        .filter(meaning -> lowerCase(meaning.name).equals(lowerCase(name)))
                        .toList();
        List<Meaning> best = exact.isEmpty() ? spelt : exact;
        return best.stream()
                .filter(meaning -> meaning.list == best.get(best.size() - 1).list)
                .map(Meaning::food)
                .distinct()
                .toList();
    }

    /** Returns the one food that a name means, if there is just one. */
    Optional<KnownFood> named(String name) {
        return onlyOne(name.isEmpty() ? List.of() : meanings(name));
    }

    boolean isAVariety(String spelling) {
        return varieties.containsKey(spelling);
    }

    boolean hasTheVariety(KnownFood food, String spelling) {
        return varieties.getOrDefault(spelling, Set.of()).contains(food);
    }

    /** Tells whether a food is traded dry. */
    boolean isDry(KnownFood food) {
        return qualified.isDry(food);
    }

    Optional<KnownFood> withCode(FoodCode code) {
        return Optional.ofNullable(byCode.get(code));
    }

    /** Returns the name that a user's list says a text stands for, or else the text. */
    String usualName(String text) {
        return sameAs.isEmpty() ? text : sameAs.getOrDefault(Spelling.ofFood(text), text);
    }

    boolean isRenamed(String text) {
        return !usualName(text).equals(text);
    }

    /** Returns the folded names and codes that mean this food and no other. */
    List<String> synonyms(KnownFood food) {
        return names.getOrDefault(food, Set.of()).stream()
                .filter(name -> listed(name, "").equals(List.of(food)))
                .map(Names::fold)
                .toList();
    }

    /** Returns all the foods, in the order of their rows. */
    public Set<KnownFood> all() {
        return Collections.unmodifiableSet(names.keySet());
    }

    /** Returns how the foods are grouped. */
    FoodClassification classification() {
        return classification.get();
    }

    private void add(NameEntry row, int list) {
        List<FoodCode> codes = row.codes().stream()
                .flatMap(code -> FoodCode.find(code).stream())
                .toList();
        boolean isPlaced = !codes.isEmpty()
                || !row.varieties().isEmpty()
                || !row.relations().equals(NameEntry.FoodRelations.NONE)
                || row.otherNames().keySet().stream().anyMatch(language -> !language.isEmpty());
        boolean isItself = Spelling.ofFood(row.sameAs()).equals(Spelling.ofFood(row.name()));
        if (row.sameAs().isEmpty() ? !isPlaced : !isItself) {
            rename(row);
            return;
        }

        boolean replaces = !row.relations().kindOf().isEmpty();
        KnownFood food = Optional.of(row.name())
                .filter(name -> !replaces && isFromAnEarlierList(name, list))
                .flatMap(name -> onlyOne(listed(name, "")))
                .filter(known -> agree(known, codes))
                .orElseGet(() -> create(row, codes));
        food.codes().forEach(code -> byCode.putIfAbsent(code, food));
        row.varieties()
                .forEach(variety -> varieties
                        .computeIfAbsent(Spelling.ofFood(variety), absent -> new HashSet<>())
                        .add(food));
        Set<String> all = names.computeIfAbsent(food, absent -> new LinkedHashSet<>());
        BiConsumer<String, String> call = (name, language) -> {
            all.add(name);
            if (replaces || !isFromAnEarlierList(name, list)) {
                meanings.computeIfAbsent(Spelling.ofFood(name), absent -> new ArrayList<>(1))
                        .add(new Meaning(name, food, language, list));
            }
        };
        call.accept(row.name(), row.otherNames().containsKey(ENGLISH) ? ENGLISH : "");
        row.otherNames().forEach((language, others) -> others.forEach(name -> call.accept(name, language)));
        for (String code : row.codes()) {
            if (FoodCode.find(code).isEmpty()) {
                call.accept(code, "");
            } else {
                all.add(code);
            }
        }
    }

    /** A row without a place only says that its names are one. They all stand for the first that is known. */
    private void rename(NameEntry row) {
        List<String> texts =
                Stream.concat(Stream.of(row.name()), row.aliases().stream()).toList();
        String usual = usualName(
                row.sameAs().isEmpty()
                        ? texts.stream()
                                .filter(text -> listed(text, "").size() == 1)
                                .findFirst()
                                .orElse(row.name())
                        : row.sameAs());
        for (String text : texts) {
            String earlier = text.equals(usual) ? null : sameAs.put(Spelling.ofFood(text), usual);
            // A name that the lists give to two foods stands for neither.
            if (earlier != null && !Spelling.ofFood(earlier).equals(Spelling.ofFood(usual))) {
                sameAs.put(Spelling.ofFood(text), earlier + " or " + usual);
            }
        }
        onlyOne(listed(usual, "")).map(names::get).ifPresent(all -> all.addAll(texts));
    }

    /** EFSA marks the product that an EU code is named after with -000. Its codes of Codex are not all right. */
    private KnownFood create(NameEntry row, List<FoodCode> codes) {
        Optional<KnownFood> whole = row.codes().stream()
                .filter(code -> code.endsWith("-000"))
                .flatMap(code -> FoodCode.find(code).map(byCode::get).stream())
                .findFirst();
        return new KnownFood(
                row.name() + " #" + names.size(),
                row.name(),
                row.kind() == NameEntry.NameKind.GROUP,
                whole.isPresent() ? List.of() : codes,
                whole.map(known -> new NameEntry.FoodRelations(known.name(), "", List.of()))
                        .orElse(row.relations()));
    }

    private boolean isFromAnEarlierList(String name, int list) {
        return list > 0
                && meanings.getOrDefault(Spelling.ofFood(name), List.of()).stream()
                        .anyMatch(meaning -> meaning.list < list);
    }

    private static Optional<KnownFood> onlyOne(List<KnownFood> foods) {
        return foods.size() == 1 ? Optional.of(foods.get(0)) : Optional.empty();
    }

    private static String lowerCase(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static boolean agree(KnownFood known, List<FoodCode> codes) {
        return codes.stream()
                .filter(code -> code.system() == FoodCode.CodeSystem.EU && known.isIn(code.system()))
                .allMatch(known.codes()::contains);
    }
}
