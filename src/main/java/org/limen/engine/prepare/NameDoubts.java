package org.limen.engine.prepare;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.export.Country;
import org.limen.domain.results.LabResult;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.FoodKinship;
import org.limen.domain.vocabulary.Named;
import org.limen.domain.vocabulary.Resemblance;
import org.limen.domain.vocabulary.Substance;
import org.limen.engine.doubts.DoubtVariant;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.doubts.Topic;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.drl.RuleInputs;
import org.limen.engine.prepare.NameInPack.NameUse;
import org.limen.facts.DoubtKind;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/**
 * Raises a doubt where a row's food, substance or country is not one that the pack names, and yet could be. Under the
 * other reading, only the rules see it as that. Thread-safe.
 */
final class NameDoubts {
    private final List<NameInPack> names;
    private final FoodKinship kinship;
    private final Map<String, Set<String>> countriesByColumn = new TreeMap<>();
    private final Memo<Named, List<String>> missed = new Memo<>(this::namesThatItCouldBe);
    private final List<String> kindsAskedFor;

    NameDoubts(Pack pack, FoodKinship kinship) {
        this.names = NameInPack.all(pack);
        this.kinship = kinship;
        this.kindsAskedFor = names.stream()
                .filter(name -> name.use() == NameUse.KIND_OF_FOOD)
                .map(NameInPack::name)
                .distinct()
                .toList();
        pack.rules()
                .code()
                .flatMap(RuleInputs::countries)
                .forEach(read -> countriesByColumn
                        .computeIfAbsent(read.column(), absent -> new LinkedHashSet<>())
                        .addAll(read.texts()));
        pack.lookUpTables().all().stream()
                .flatMap(table -> table.namesOf("origin").stream())
                .forEach(country -> countriesByColumn
                        .computeIfAbsent("origin", absent -> new LinkedHashSet<>())
                        .add(country));
    }

    /** Returns a row's analyte as the rules are to see it. */
    Substance analyte(LabResult row, Interpretation interpretation) {
        Substance own = row.analyte();
        String other = choose(
                own.name(), missed.get(own), () -> Topic.ofResult(row.identity()), DoubtVariant.USUAL, interpretation);
        return other.isEmpty()
                ? own
                : new Substance(own.name(), own.code(), own.identity().withSynonym(other));
    }

    /** Returns a row's commodity as the rules are to see it. */
    @Nullable
    Food commodity(LabResult row, Interpretation interpretation) {
        Food own = row.commodity();
        String other = choose(
                own == null ? "" : own.name(),
                own == null ? kindsAskedFor : missed.get(own),
                () -> Topic.ofSample(row.identity()),
                DoubtVariant.OF_A_FOOD,
                interpretation);
        if (other.isEmpty()) {
            return own;
        }
        return own == null
                ? Food.of(other, null)
                : new Food(own.name(), own.code(), own.identity().withSynonym(other));
    }

    /** Returns the country that holds for all of a sample's rows, in each column that the rules read as one. */
    Map<String, String> countries(List<LabResult> rows, Interpretation interpretation) {
        if (countriesByColumn.isEmpty() || rows.isEmpty()) {
            return Map.of();
        }
        Map<String, String> countries = new HashMap<>();
        countriesByColumn.forEach((column, named) -> {
            List<String> cells = rows.stream()
                    .flatMap(row -> row.identity().cells().entrySet().stream())
                    .filter(cell -> Names.key(cell.getKey()).equals(Names.key(column))
                            && !cell.getValue().isBlank())
                    .map(Map.Entry::getValue)
                    .distinct()
                    .toList();
            List<Optional<Country>> meant = cells.stream()
                    .map(cell -> Names.isBlank(cell) ? Optional.<Country>empty() : Country.find(cell))
                    .distinct()
                    .toList();
            boolean isSettled = meant.size() == 1 && meant.get(0).isPresent();
            String other = choose(
                    String.join(", ", cells),
                    isSettled ? List.of() : List.copyOf(named),
                    () -> Topic.ofSample(rows.get(0).identity()),
                    DoubtVariant.OF_A_COUNTRY,
                    interpretation);
            if (isSettled || !other.isEmpty()) {
                countries.put(column, isSettled ? cells.get(0) : other);
            } else if (meant.size() > 1) {
                countries.put(column, "");
            }
        });
        return countries;
    }

    /** Returns the name that an interpretation takes a text for; empty if it takes it as it stands. */
    private static String choose(
            String written,
            List<String> others,
            Supplier<Topic> topic,
            DoubtVariant variant,
            Interpretation interpretation) {
        if (others.isEmpty()) {
            return "";
        }
        String listed = others.stream().map(Problem::quote).collect(joining(" or "));
        Message text = written.isEmpty()
                ? message("prepare.blankCouldBe", listed)
                : message("prepare.nameCouldBe", written, listed);
        return interpretation.choose(
                RaisedDoubt.of(DoubtKind.NAME_IN_RULE, topic.get(), text)
                        .otherwise(message("prepare.itIs", listed))
                        .variant(variant)
                        .quietIf(true),
                Stream.concat(Stream.of(""), others.stream()).toList());
    }

    /** A rule, a parameter or a table that names it outright has not missed it. */
    private List<String> namesThatItCouldBe(Named own) {
        List<NameInPack> ofItsKind = names.stream()
                .filter(name -> name.isAFood() == (own instanceof Food))
                .toList();
        Set<Object> met = ofItsKind.stream()
                .filter(name -> matches(own, name))
                .map(NameInPack::owner)
                .collect(Collectors.toSet());
        return ofItsKind.stream()
                .filter(name -> !met.contains(name.owner()) && couldBe(own, name))
                .map(NameInPack::name)
                .distinct()
                .toList();
    }

    private boolean matches(Named own, NameInPack name) {
        return own.isCalled(Names.fold(name.name()))
                || (own instanceof Food food && name.use() != NameUse.COMMODITY && kinship.liesIn(food, name.name()));
    }

    private boolean couldBe(Named own, NameInPack name) {
        if (!(own instanceof Food food)) {
            return own.identity().synonyms().isEmpty() && looksLike(own.name(), name.name());
        }
        boolean needsProof = name.use() == NameUse.KIND_OF_FOOD;
        String code = food.code();
        return kinship.overlaps(food, name.name())
                || (code != null && kinship.liesIn(Food.of(code, null), name.name()))
                || (kinship.isKnown(food)
                        ? needsProof && kinship.isMadeFrom(food, name.name())
                        : needsProof || looksLike(own.name(), name.name()));
    }

    /** In a name such as aflatoxin B1, every sign counts. */
    private static boolean looksLike(String unknown, String name) {
        return Resemblance.isRespelling(name, unknown)
                || (name.chars().noneMatch(Character::isDigit) && Resemblance.isOneKeystrokeFrom(name, unknown))
                || (!Resemblance.words(name).isEmpty()
                        && Resemblance.words(unknown).containsAll(Resemblance.words(name)));
    }
}
