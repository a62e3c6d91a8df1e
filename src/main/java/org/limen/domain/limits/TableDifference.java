package org.limen.domain.limits;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.ResidueName;
import org.limen.domain.vocabulary.Spelling;
import org.limen.domain.vocabulary.Term;

/**
 * One thing that two editions of a table say otherwise.
 *
 * @param from the first day for which they differ, as YYYY-MM-DD; missing if there is none
 * @param to the last such day
 * @param before what the older edition says; missing if it has no entry
 * @param after the same for the newer
 */
public record TableDifference(
        EntryChange change,
        String analyte,
        String commodity,
        @Nullable String from,
        @Nullable String to,
        @Nullable String before,
        @Nullable String after) {

    /** How an entry changed; those that can close a market come first. */
    public enum EntryChange {
        LOWERED,
        REMOVED,
        /** Its kind, its basis, its exceptions or its residue's definition is another. */
        CHANGED,
        RAISED,
        ADDED;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /**
     * Hands over each difference, on any day, analyte by analyte. Rows that only moved, or only spell a name otherwise,
     * are none.
     */
    static void between(LimitTable older, LimitTable newer, Consumer<TableDifference> each) {
        Memo<Term, String> foods =
                new Memo<>(term -> Spelling.ofFood(term.code().isEmpty() ? term.base() : term.code()));
        BiFunction<LimitTable, String, Map<String, List<LimitEntry>>> byFood = (table, analyte) -> table.entries()
                .of(analyte)
                .collect(Collectors.groupingBy(
                        entry -> foods.get(entry.commodity()), LinkedHashMap::new, Collectors.toList()));
        Stream.of(older, newer)
                .flatMap(table -> table.entries().index().analyteKeys().stream())
                .distinct()
                .forEach(analyte -> {
                    Map<String, List<LimitEntry>> before = byFood.apply(older, analyte);
                    Map<String, List<LimitEntry>> after = byFood.apply(newer, analyte);
                    List<TableDifference> differences = new ArrayList<>();
                    Stream.concat(before.keySet().stream(), after.keySet().stream())
                            .distinct()
                            .forEach(food -> compare(
                                    before.getOrDefault(food, List.of()),
                                    after.getOrDefault(food, List.of()),
                                    differences));
                    differences.forEach(each);
                });
    }

    /** Between two days on which any version starts or ends, each edition says one thing. */
    private static void compare(List<LimitEntry> before, List<LimitEntry> after, List<TableDifference> into) {
        TreeSet<LocalDate> starts = new TreeSet<>();
        Stream.concat(before.stream(), after.stream())
                .filter(entry -> entry.to().isAfter(LocalDate.MIN))
                .forEach(entry -> {
                    starts.add(entry.from());
                    if (entry.to().isBefore(LocalDate.MAX)) {
                        starts.add(entry.to().plusDays(1));
                    }
                });
        TableDifference last = null;
        for (LocalDate day : starts) {
            LocalDate next = starts.higher(day);
            TableDifference found = of(inForce(before, day), inForce(after, day), day, next);
            if (found != null
                    && last != null
                    && Objects.equals(last.before, found.before)
                    && Objects.equals(last.after, found.after)) {
                found = new TableDifference(
                        found.change, found.analyte, found.commodity, last.from, found.to, found.before, found.after);
                into.remove(into.size() - 1);
            }
            if (found != null) {
                into.add(found);
            }
            last = found;
        }
    }

    private static @Nullable TableDifference of(
            List<LimitEntry> before, List<LimitEntry> after, LocalDate day, @Nullable LocalDate next) {
        if (before.stream().allMatch(old -> after.stream().anyMatch(entry -> sayTheSame(old, entry)))
                && after.stream().allMatch(entry -> before.stream().anyMatch(old -> sayTheSame(old, entry)))) {
            return null;
        }
        LimitEntry any = after.isEmpty() ? before.get(0) : after.get(0);
        boolean renamed =
                !before.isEmpty() && !after.isEmpty() && !residue(before.get(0)).equals(residue(any));
        String formerName = renamed ? " for " + before.get(0).analyte() : "";
        return new TableDifference(
                change(before, after),
                any.analyte().toString(),
                any.commodity().toString(),
                day.equals(LocalDate.MIN) ? null : day.toString(),
                next == null ? null : next.minusDays(1).toString(),
                before.isEmpty() ? null : describe(before) + formerName,
                after.isEmpty() ? null : describe(after));
    }

    private static EntryChange change(List<LimitEntry> before, List<LimitEntry> after) {
        if (before.isEmpty() || after.isEmpty()) {
            return before.isEmpty() ? EntryChange.ADDED : EntryChange.REMOVED;
        }
        BigDecimal was = before.get(0).limitIfRead().maximumInBaseUnit();
        BigDecimal is = after.get(0).limitIfRead().maximumInBaseUnit();
        if (was == null || is == null || was.compareTo(is) == 0) {
            return EntryChange.CHANGED;
        }
        return is.compareTo(was) < 0 ? EntryChange.LOWERED : EntryChange.RAISED;
    }

    private static boolean sayTheSame(LimitEntry first, LimitEntry second) {
        return first.limitIfRead().agreesWith(second.limitIfRead())
                && first.exceptions().equals(second.exceptions())
                && (first.analyte().equals(second.analyte()) || residue(first).equals(residue(second)));
    }

    private static String residue(LimitEntry entry) {
        return Spelling.ofSubstance(ResidueName.of(entry.analyte().name()).plain());
    }

    private static List<LimitEntry> inForce(List<LimitEntry> versions, LocalDate day) {
        return versions.stream()
                .filter(entry -> entry.isInForce(day) && entry.to().isAfter(LocalDate.MIN))
                .toList();
    }

    private static String describe(List<LimitEntry> entries) {
        return entries.stream()
                .map(entry -> entry.limitIfRead().describe()
                        + (entry.exceptions().isEmpty() ? "" : ", except " + String.join("; ", entry.exceptions())))
                .distinct()
                .collect(joining(" or "));
    }
}
