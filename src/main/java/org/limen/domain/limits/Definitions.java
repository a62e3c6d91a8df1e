package org.limen.domain.limits;

import static org.limen.problem.BadValueException.require;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Substance;
import org.limen.problem.BadValueException;

/** Residue definitions: the analytes that add up to one residue (CXG 59-2006, 3.1). A sum may be a part of another. */
public final class Definitions {

    /** No definitions. */
    public static final Definitions NONE = new Definitions(List.of());

    private final Map<String, Sum> byName = new LinkedHashMap<>();
    private final Map<String, List<Sum>> byPart = new HashMap<>();
    private final Map<String, Integer> depths = new HashMap<>();

    /**
     * A residue that is a sum.
     *
     * @param correlation the correlation between the errors of any two parts: 1 for parts measured in one run
     */
    public record Sum(String name, List<Summand> parts, BigDecimal correlation) {

        /** Returns the folded name. */
        public String key() {
            return Names.fold(name);
        }

        /** Tells whether an analyte is one of its parts. */
        public boolean holds(String analyte) {
            return parts.stream().anyMatch(part -> part.key().equals(Names.fold(analyte)));
        }

        /** Tells whether the residue is named after one of its parts, so that a row of that name is the part. */
        public boolean isNamedAfterAPart() {
            return holds(name);
        }
    }

    /** An analyte, and the factor that expresses it as the residue. */
    public record Summand(String analyte, BigDecimal factor) {

        /** Returns the folded name. */
        public String key() {
            return Names.fold(analyte);
        }
    }

    /**
     * Indexes the sums.
     *
     * @throws BadValueException if a sum holds itself, or holds an analyte both directly and through another sum
     */
    public Definitions(List<Sum> sums) {
        for (Sum sum : sums) {
            byName.put(sum.key(), sum);
            sum.parts.forEach(part ->
                    byPart.computeIfAbsent(part.key(), key -> new ArrayList<>()).add(sum));
        }
        sums.forEach(sum -> depths.put(sum.key(), depth(sum, sum, new HashSet<>())));
    }

    /** Returns these and some more. */
    public Definitions with(List<Sum> more) {
        return new Definitions(
                Stream.concat(byName.values().stream(), more.stream()).toList());
    }

    /** Tells whether there are no definitions. */
    public boolean isEmpty() {
        return byName.isEmpty();
    }

    /**
     * Returns the folded name by which the definitions know a substance, if they do. The name as written comes first.
     */
    public @Nullable String keyOf(Substance analyte) {
        if (isEmpty()) {
            return null;
        }
        String written = Names.fold(analyte.name());
        if (analyte.names().contains(written) && knows(written)) {
            return written;
        }
        return analyte.names().stream().filter(this::knows).findFirst().orElse(null);
    }

    /** Tells whether the analyte with a key is a part of any sum. */
    public boolean isPart(String key) {
        return byPart.containsKey(key);
    }

    /** Returns the sums that hold any of some analytes, directly or through others; each after those that it holds. */
    public List<Sum> holding(Collection<String> keys) {
        Map<String, Sum> reached = new LinkedHashMap<>();
        Deque<String> waiting = new ArrayDeque<>(keys);
        while (!waiting.isEmpty()) {
            for (Sum sum : byPart.getOrDefault(waiting.removeFirst(), List.of())) {
                if (reached.put(sum.key(), sum) == null) {
                    waiting.add(sum.key());
                }
            }
        }
        return reached.values().stream()
                .sorted(Comparator.comparing(sum -> depths.getOrDefault(sum.key(), 0)))
                .toList();
    }

    private boolean knows(String key) {
        return byPart.containsKey(key) || byName.containsKey(key);
    }

    /** Returns how many sums deep the analytes of one lie, and notes each in {@code seen}. */
    private int depth(Sum sum, Sum outermost, Set<String> seen) {
        int deepest = 0;
        for (Summand part : sum.parts) {
            require(seen.add(part.key()), "limits.countedTwice", outermost.name, part.analyte);
            Sum inner = byName.get(part.key());
            if (inner != null && !inner.isNamedAfterAPart()) {
                deepest = Math.max(deepest, 1 + depth(inner, outermost, seen));
            }
        }
        return deepest;
    }
}
