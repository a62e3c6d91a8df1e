package org.limen.engine.prepare;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.limits.Limit;
import org.limen.vocabulary.Resemblance;

/** Finds the reported sum of each row that is marked as a part, where no definition says which that is. */
final class PartMatcher {
    private static final Set<String> SUM_WORDS =
            Resemblance.wordSet("sum total totale totales suma somme somma summe gesamt 总量 總量");
    private static final Pattern CODE_FAMILY = Pattern.compile("(\\w+-\\d+)-\\d+\\b.*");
    private static final int SHORTEST_NAME = 3;

    /** How far unknown factors may take a sum from its parts, if its size is the only sign that they are its own. */
    private static final BigDecimal MOST_RATIO = new BigDecimal("1.35");

    private PartMatcher() {}

    /** Returns the parts of each sum. A part that nothing ties to a sum is in none of the lists. */
    static Map<CorrectedResult, List<CorrectedResult>> match(
            List<CorrectedResult> parts, List<CorrectedResult> others) {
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
        List<CorrectedResult> fitting = sums.stream()
                .filter(sum ->
                        addUpTo(sum, Stream.concat(untied.stream(), partsBySum.getOrDefault(sum, List.of()).stream())))
                .toList();
        if (!untied.isEmpty() && fitting.size() == 1) {
            partsBySum
                    .computeIfAbsent(fitting.get(0), absent -> new ArrayList<>())
                    .addAll(untied);
        }
        return partsBySum;
    }

    /**
     * Of several rows that could be the sum, as replicates are, the largest has the best chance of holding the part.
     */
    private static Optional<CorrectedResult> largest(List<CorrectedResult> rows, Predicate<CorrectedResult> test) {
        return rows.stream().filter(test).max(Comparator.comparing(CorrectedResult::amountFound));
    }

    private static boolean isCalledASum(CorrectedResult row) {
        return Resemblance.words(row.row().analyte().name()).stream().anyMatch(SUM_WORDS::contains);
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

    private static boolean addUpTo(CorrectedResult sum, Stream<CorrectedResult> parts) {
        BigDecimal total = parts.map(CorrectedResult::amountFound).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal reported = sum.amountFound();
        return total.signum() > 0
                && total.max(reported).compareTo(total.min(reported).multiply(MOST_RATIO)) <= 0;
    }
}
