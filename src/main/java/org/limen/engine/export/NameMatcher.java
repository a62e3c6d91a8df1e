package org.limen.engine.export;

import static org.limen.problem.Message.message;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.limen.domain.export.NameMatch;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.SampleId;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.ListedFoods;
import org.limen.domain.vocabulary.ListedSubstances;
import org.limen.domain.vocabulary.NameEntry.NameKind;
import org.limen.domain.vocabulary.Named;
import org.limen.domain.vocabulary.Spelling;
import org.limen.domain.vocabulary.Substance;
import org.limen.domain.vocabulary.Vocabulary;
import org.limen.facts.export.PointKind;

/** Gives one report's rows the names that someone has matched by hand, and keeps account of each match that it uses. */
final class NameMatcher {
    private final Vocabulary vocabulary;
    private final List<NameMatch> given;
    private final String declaredFood;
    private final Set<NameMatch> used = new LinkedHashSet<>();
    private final Set<NameMatch> presumed = new HashSet<>();

    /** The samples that have each substance under its own name, and those that have it by each match. */
    private final Map<String, Set<SampleId>> asWritten = new HashMap<>();

    private final Map<NameMatch, Set<SampleId>> asMatched = new HashMap<>();

    NameMatcher(Vocabulary vocabulary, List<NameMatch> given, String declaredFood) {
        this.vocabulary = vocabulary;
        this.given = given;
        this.declaredFood = declaredFood;
    }

    LabResult matched(LabResult row) {
        Substance analyte = meaningOf(row.analyte(), NameKind.SUBSTANCE)
                .map(name -> Substance.of(name, null))
                .orElse(row.analyte());
        Set<SampleId> samples = analyte.equals(row.analyte())
                ? asWritten.computeIfAbsent(vocabulary.substance(analyte.name()).id(), absent -> new HashSet<>())
                : asMatched.computeIfAbsent(
                        new NameMatch(NameKind.SUBSTANCE, row.analyte().name(), analyte.name()),
                        absent -> new HashSet<>());
        samples.add(row.identity().sample());
        return row.identifiedAs(analyte, row.commodity() == null ? null : matched(row.commodity()), row.date());
    }

    /** Tells whether a food is the declared one, by whatever name. */
    boolean isTheDeclaredFood(Food food) {
        return idsOf(food).equals(idsOf(Food.of(declaredFood, null)));
    }

    /** Returns those of the given matches that a row needed. */
    List<NameMatch> used() {
        return used.stream().filter(match -> !presumed.contains(match)).toList();
    }

    List<OpenPoint> points() {
        return used.stream().map(this::point).toList();
    }

    /** A report on grapes may well be about the table grapes that were declared, but an officer must say so. */
    private Food matched(Food food) {
        Optional<String> meant = meaningOf(food, NameKind.FOOD);
        if (meant.isEmpty()
                && food.code() == null
                && !isTheDeclaredFood(food)
                && vocabulary.commodities().covers(food.name(), declaredFood)) {
            NameMatch match = new NameMatch(NameKind.FOOD, food.name(), declaredFood);
            used.add(match);
            presumed.add(match);
            return Food.of(declaredFood, null);
        }
        return meant.map(name -> Food.of(name, null)).orElse(food);
    }

    private Optional<String> meaningOf(Named named, NameKind kind) {
        Optional<String> meant = given.stream()
                .filter(match -> match.isAbout(named))
                .map(NameMatch::meant)
                .findFirst();
        meant.ifPresent(name -> used.add(new NameMatch(kind, named.name(), name)));
        return meant;
    }

    private Set<String> idsOf(Food food) {
        return vocabulary.resolve(food).stream()
                .map(Food::id)
                .map(Spelling::ofFood)
                .collect(Collectors.toSet());
    }

    private OpenPoint point(NameMatch match) {
        List<String> identity = match.identity();
        if (overrules(match)) {
            return new OpenPoint(
                    PointKind.OVERRULED_NAME,
                    message("export.point.overruled", match.written(), match.meant()),
                    identity);
        }
        Optional<String> likelier = match.kind() == NameKind.FOOD
                ? Optional.empty()
                : vocabulary.analytes().index().nearest(match.written()).stream()
                        .findFirst()
                        .filter(near -> !vocabulary.analytes().covers(near, match.meant()));
        return new OpenPoint(
                PointKind.NAME,
                likelier.map(near -> message("export.point.unlikelyName", match.written(), match.meant(), near))
                        .orElse(message("export.point.name", match.written(), match.meant())),
                identity);
    }

    /** Tells whether the name is known without the match, and as something else; or the sample reports both. */
    private boolean overrules(NameMatch match) {
        String written = match.written();
        if (match.kind() == NameKind.FOOD) {
            ListedFoods foods = vocabulary.commodities();
            return !foods.placesOf(written).isEmpty() && !foods.covers(written, match.meant());
        }
        ListedSubstances substances = vocabulary.analytes();
        Substance known = vocabulary.substance(written);
        String meant = vocabulary.substance(match.meant()).id();
        boolean hasARowOfItsOwn =
                !Collections.disjoint(asMatched.getOrDefault(match, Set.of()), asWritten.getOrDefault(meant, Set.of()));
        return (hasARowOfItsOwn
                        || substances.knows(written)
                        || !known.identity().synonyms().isEmpty())
                && !substances.covers(written, match.meant())
                && !known.id().equals(meant);
    }
}
