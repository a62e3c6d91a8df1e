package org.limen.engine.prepare.sums;

import static java.util.Objects.requireNonNullElse;
import static org.limen.engine.policy.EngineParameters.PARTS_TOLERANCE;
import static org.limen.engine.policy.EngineParameters.PARTS_TOLERANCE_WITH_ANOTHER;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.decision.ResultDecision;
import org.limen.domain.limits.Limit;
import org.limen.domain.quantity.Percent;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;
import org.limen.domain.vocabulary.Resemblance;
import org.limen.engine.doubts.DoubtVariant;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.policy.EngineParameters;
import org.limen.engine.prepare.measurement.CorrectedResult;
import org.limen.facts.DoubtKind;

/** Finds the reported sum of each row that is marked as a part, where no definition says which that is. */
final class PartMatcher {
    private static final Set<String> SUM_WORDS =
            Resemblance.wordSet(new WordLists(PartMatcher.class, "words.txt").get("sum"));
    private static final Pattern CODE_FAMILY = Pattern.compile("(\\w+-\\d+)-\\d+\\b.*");
    private static final int SHORTEST_NAME = 3;

    private static final Memo<String, Boolean> CALLED_A_SUM =
            new Memo<>(name -> Resemblance.words(name).stream().anyMatch(SUM_WORDS::contains));

    private PartMatcher() {}

    /**
     * Returns the parts of each sum. A part that nothing ties to a sum is in none of the lists.
     *
     * @param undefined tells the rows that no definition speaks of
     * @param limited tells the sums that have a limit
     */
    static Map<CorrectedResult, List<CorrectedResult>> match(
            List<CorrectedResult> parts,
            List<CorrectedResult> others,
            Predicate<CorrectedResult> undefined,
            Predicate<CorrectedResult> limited,
            EngineParameters parameters) {
        Map<CorrectedResult, List<CorrectedResult>> partsBySum = new LinkedHashMap<>();
        List<CorrectedResult> sums =
                others.stream().filter(PartMatcher::isCalledASum).toList();
        List<CorrectedResult> untied = new ArrayList<>();
        for (CorrectedResult part : parts) {
            Optional<CorrectedResult> sum = largest(others, other -> isOfTheSameCodeFamily(part, other))
                    .or(() -> largest(sums, other -> sharesItsName(part, other)))
                    .or(() -> largest(others, other -> sharesItsName(part, other)))
                    .or(() -> largest(sums, other -> hasTheSameLimit(part, other)));
            sum.ifPresentOrElse(
                    found -> partsBySum
                            .computeIfAbsent(found, absent -> new ArrayList<>())
                            .add(part),
                    () -> untied.add(part));
        }
        untied.removeIf(part -> part.row().limit().maximum() instanceof Limit.Bounds);
        List<CorrectedResult> singles = others.stream()
                .filter(row -> row.amountFound().signum() > 0 && !isCalledASum(row) && undefined.test(row))
                .toList();
        List<CorrectedResult> fitting = sums.stream()
                .filter(sum -> addUpTo(
                        sum, total(untied).add(total(partsBySum.getOrDefault(sum, List.of()))), singles, parameters))
                .toList();
        if (!untied.isEmpty() && fitting.size() == 1) {
            partsBySum
                    .computeIfAbsent(fitting.get(0), absent -> new ArrayList<>())
                    .addAll(untied);
        }
        sums.stream().filter(undefined.and(limited)).forEach(sum -> addNamesakes(sum, singles, partsBySum));
        return partsBySum;
    }

    /**
     * Of several rows that could be the sum, as replicates are, the largest has the best chance of holding the part.
     */
    private static Optional<CorrectedResult> largest(List<CorrectedResult> rows, Predicate<CorrectedResult> test) {
        return rows.stream().filter(test).max(Comparator.comparing(CorrectedResult::amountFound));
    }

    static boolean isCalledASum(CorrectedResult row) {
        return CALLED_A_SUM.get(row.row().analyte().name());
    }

    /** EFSA numbers a residue and its parts alike, as in RF-0187-001-PPP and RF-0187-002-PPP. */
    private static boolean isOfTheSameCodeFamily(CorrectedResult part, CorrectedResult other) {
        Matcher own =
                CODE_FAMILY.matcher(requireNonNullElse(part.row().analyte().code(), ""));
        return own.matches()
                && requireNonNullElse(other.row().analyte().code(), "").startsWith(own.group(1) + "-");
    }

    private static boolean sharesItsName(CorrectedResult part, CorrectedResult other) {
        List<String> own = nameWords(part);
        List<String> its = nameWords(other);
        return !own.isEmpty() && !its.isEmpty() && (its.contains(own.get(0)) || own.contains(its.get(0)));
    }

    private static List<String> nameWords(CorrectedResult row) {
        return Resemblance.words(row.row().analyte().name()).stream()
                .filter(word -> word.length() >= SHORTEST_NAME
                        && !SUM_WORDS.contains(word)
                        && Character.isLetter(word.charAt(0)))
                .toList();
    }

    private static boolean hasTheSameLimit(CorrectedResult part, CorrectedResult other) {
        Limit own = part.row().limit().maximum();
        return own instanceof Limit.Bounds && own.agreesWith(other.row().limit().maximum());
    }

    /** A part with a limit of its own, as benzo[a]pyrene has among four hydrocarbons, often goes unmarked. */
    private static boolean addUpTo(
            CorrectedResult sum, BigDecimal parts, List<CorrectedResult> singles, EngineParameters parameters) {
        Percent alone = parameters.value(PARTS_TOLERANCE, sum.context());
        Percent withAnother = parameters.value(PARTS_TOLERANCE_WITH_ANOTHER, sum.context());
        return parts.signum() > 0
                && (areClose(sum.amountFound(), parts, alone)
                        || singles.stream()
                                .anyMatch(single ->
                                        areClose(sum.amountFound(), parts.add(single.amountFound()), withAnother)));
    }

    private static boolean areClose(BigDecimal first, BigDecimal second, Percent tolerance) {
        return first.max(second).compareTo(first.min(second).multiply(BigDecimal.ONE.add(tolerance.fraction()))) <= 0;
    }

    /** Of replicates, the largest counts. */
    private static BigDecimal total(List<CorrectedResult> parts) {
        return parts.stream()
                .collect(Collectors.toMap(
                        part -> part.row().analyte().id(), CorrectedResult::amountFound, BigDecimal::max))
                .values()
                .stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /**
     * Unmarked rows that share a sum's name, as aflatoxin B1 does with the total, count as parts if it is too small for
     * them.
     */
    private static void addNamesakes(
            CorrectedResult sum,
            List<CorrectedResult> singles,
            Map<CorrectedResult, List<CorrectedResult>> partsBySum) {
        List<CorrectedResult> namesakes =
                singles.stream().filter(single -> sharesItsName(single, sum)).toList();
        List<CorrectedResult> parts = Stream.concat(
                        partsBySum.getOrDefault(sum, List.of()).stream(), namesakes.stream())
                .toList();
        if (!namesakes.isEmpty() && total(parts).compareTo(sum.amountFound()) > 0) {
            partsBySum.put(sum, parts);
        }
    }

    /** Returns a doubt on each finding whose name is a slip for that of a part which a computed sum lacks. */
    static List<RaisedDoubt> misspeltParts(CorrectedResult sum, List<CorrectedResult> rows) {
        List<RaisedDoubt> doubts = new ArrayList<>(0);
        for (ResultDecision.Part part : sum.parts()) {
            for (CorrectedResult row : part.line() == null ? rows : List.<CorrectedResult>of()) {
                String name = row.row().analyte().name();
                boolean isHeld = sum.parts().stream()
                        .anyMatch(held ->
                                Objects.equals(held.line(), row.row().identity().line())
                                        && Names.fold(held.analyte()).equals(Names.fold(name)));
                if (!isHeld
                        && row.level().isFound()
                        && row.parts().isEmpty()
                        && Resemblance.isRespelling(name, part.analyte())) {
                    doubts.add(RaisedDoubt.of(
                                    DoubtKind.PART_WITHOUT_SUM,
                                    row.topic(),
                                    message(
                                            "sums.partMisspelt",
                                            name,
                                            part.analyte(),
                                            sum.row().analyte()))
                            .variant(DoubtVariant.MISSPELT_PART));
                }
            }
        }
        return doubts;
    }
}
