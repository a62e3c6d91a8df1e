package org.limen.input.columns;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.text.WordLists;

/** Finds which fields a header names, by the lists in {@code headers.txt}. */
public final class HeaderNames {
    private static final WordLists LISTS = new WordLists(HeaderNames.class, "headers.txt");
    private static final Pattern WORD = Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\d+|\\p{L}");
    private static final int LONGEST = 80;

    /** A shorter name, such as U, counts only as a word of its own. */
    private static final int SHORTEST_PART_OF_A_WORD = 4;

    /** A figure of this many digits in the header of a limit is the number or the year of a law. */
    private static final int DIGITS_OF_A_LAW = 3;

    /** What a lesser word adds to a header's rank. */
    private static final int LESSER = 1_000;

    private static final Memo<String, Map<String, Integer>> RANKS = new Memo<>(HeaderNames::ranks);
    private static final Memo<ColumnHeader, Map<Field, Naming>> IN_RESULTS = new Memo<>(HeaderNames::inResults);

    private HeaderNames() {}

    /** How surely a header names a field, the surest first. */
    public enum Sureness {
        /** It is one of the field's headers. */
        LISTED,
        /** It is one of them, with something in brackets. */
        WITH_A_REMARK,
        /** It is made of them and of words that may stand beside them. */
        COMPOSED,
        /** It has other everyday meanings too. */
        PERHAPS
    }

    /** That a header names a field. Of two that are as sure, the lower rank is the better. */
    public record Naming(Sureness sureness, int rank) implements Comparable<Naming> {
        /** Tells whether it holds whatever the column's cells are. */
        public boolean isFirm() {
            return sureness == Sureness.LISTED || sureness == Sureness.WITH_A_REMARK;
        }

        @Override
        public int compareTo(Naming other) {
            return Comparator.comparing(Naming::sureness)
                    .thenComparingInt(Naming::rank)
                    .compare(this, other);
        }
    }

    /** Returns how a header names a field in some kind of table, if it does. */
    public static Optional<Naming> naming(ColumnHeader header, Field field, TableKind kind) {
        if (kind.isResults()) {
            return Optional.ofNullable(IN_RESULTS.get(header).get(field));
        }
        return listed(header, field)
                .or(() -> field == Field.LIMIT ? composed(header, field) : Optional.empty())
                .filter(any -> !isAboutIt(header, field));
    }

    /** Returns the fields of a table of results that a header may name. */
    public static Set<Field> fieldsOf(ColumnHeader header) {
        return IN_RESULTS.get(header).keySet();
    }

    /** Tells whether a header names a field of results, and has no other everyday meaning. */
    public static boolean isSure(ColumnHeader header, Field field) {
        return naming(header, field, TableKind.RESULTS)
                .filter(naming -> naming.sureness != Sureness.PERHAPS)
                .isPresent();
    }

    /** Tells whether a header is one of those listed for a field, in any kind of table. */
    public static boolean isListed(ColumnHeader header, Field field) {
        return RANKS.get(field.toString()).containsKey(header.key());
    }

    /** A column of statuses is found by its words, and stays among those that are carried through. */
    private static Map<Field, Naming> inResults(ColumnHeader header) {
        Map<Field, Naming> found = new EnumMap<>(Field.class);
        for (Field field : TableKind.RESULTS.fields()) {
            if (field != Field.STATUS && !isAboutIt(header, field)) {
                Optional.ofNullable(RANKS.get("perhaps." + field).get(header.key()))
                        .map(rank -> new Naming(Sureness.PERHAPS, rank))
                        .or(() -> listed(header, field))
                        .or(() -> composed(header, field))
                        .ifPresent(naming -> found.put(field, naming));
            }
        }
        return found;
    }

    private static boolean isAboutIt(ColumnHeader header, Field field) {
        return Field.LEVELS.contains(field) && header.isAboutSomething();
    }

    private static Optional<Naming> listed(ColumnHeader header, Field field) {
        Map<String, Integer> ranks = RANKS.get(field.toString());
        return Optional.ofNullable(ranks.get(header.key()))
                .map(rank -> new Naming(Sureness.LISTED, rank))
                .or(() -> Optional.ofNullable(Field.NUMERIC.contains(field) ? null : ranks.get(header.stem()))
                        .map(rank -> new Naming(Sureness.WITH_A_REMARK, rank)));
    }

    /** "MRL (%)" is a share of the limit. */
    private static Optional<Naming> composed(ColumnHeader header, Field field) {
        if (header.name().length() > LONGEST
                || (field == Field.LIMIT && header.unit().equals("%"))) {
            return Optional.empty();
        }
        StringBuilder key = new StringBuilder();
        Set<Integer> gaps = new HashSet<>(Set.of(0));
        WORD.matcher(header.name())
                .results()
                .map(MatchResult::group)
                .filter(word -> !(field == Field.LIMIT
                        && word.length() >= DIGITS_OF_A_LAW
                        && Character.isDigit(word.charAt(0))))
                .forEach(word -> gaps.add(key.append(Names.wordKey(word)).length()));
        return new KeyInParts(field, key.toString(), gaps).rank().map(rank -> new Naming(Sureness.COMPOSED, rank));
    }

    /** Splits a header's key into names of a field and words that may stand beside them. */
    private record KeyInParts(Field field, String key, Set<Integer> gaps) {
        /** What the parts up to some place come to. */
        private record Prefix(boolean namesTheField, int rank) {}

        Optional<Integer> rank() {
            Map<Integer, Prefix> upTo = new HashMap<>(Map.of(0, new Prefix(false, 0)));
            Comparator<Prefix> best = Comparator.comparing((Prefix prefix) -> !prefix.namesTheField)
                    .thenComparingInt(Prefix::rank);
            for (int start = 0; start < key.length(); start++) {
                Prefix before = upTo.get(start);
                for (int end = start + 1; before != null && end <= key.length(); end++) {
                    Prefix longer = extended(before, start, end);
                    if (longer != null) {
                        upTo.merge(end, longer, BinaryOperator.minBy(best));
                    }
                }
            }
            return Optional.ofNullable(upTo.get(key.length()))
                    .filter(Prefix::namesTheField)
                    .map(Prefix::rank);
        }

        private @Nullable Prefix extended(Prefix before, int start, int end) {
            String part = key.substring(start, end);
            boolean isAWord = gaps.contains(start) && gaps.contains(end);
            Integer rank = RANKS.get(field.toString()).get(part);
            if (rank != null
                    && (isAWord || part.length() >= SHORTEST_PART_OF_A_WORD)
                    && !has("perhaps." + field, part)) {
                return new Prefix(true, before.rank + (before.namesTheField ? 0 : rank));
            }
            if (has("lesser." + field, part)) {
                return new Prefix(before.namesTheField, before.rank + LESSER);
            }
            return (isAWord || part.length() > 1) && (has("beside.any", part) || has("beside." + field, part))
                    ? before
                    : null;
        }

        private static boolean has(String list, String part) {
            return RANKS.get(list).containsKey(part);
        }
    }

    /** A field's own name comes first, unless its list has a place for it. */
    private static Map<String, Integer> ranks(String list) {
        Map<String, Integer> ranks = new HashMap<>();
        LISTS.get(list).forEach(header -> ranks.putIfAbsent(Names.wordKey(header), ranks.size() + 1));
        if (!list.contains(".")) {
            ranks.putIfAbsent(Names.wordKey(list), 0);
        }
        return ranks;
    }
}
