package org.limen.domain.limits;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.vocabulary.Resemblance;
import org.limen.domain.vocabulary.Term;
import org.limen.problem.Problem;

/**
 * What a table of limits holds, and which of its entries are not understood.
 *
 * @param kinds how many entries give a limit, say that there is none, or exempt
 * @param inForce how many of those hold on the day of the check
 * @param commoditiesKnown how many of the commodities the lists of names know
 */
public record TableCheck(
        int entries,
        int substances,
        int commodities,
        int commoditiesKnown,
        Map<String, Long> kinds,
        long inForce,
        List<UnclearEntries> notUnderstood) {

    /** The entries that are not understood for one reason, each as its place and its names. */
    public record UnclearEntries(String reason, List<String> entries) {}

    /** Checks a table. */
    public static TableCheck of(LimitTable table, LocalDate today) {
        Map<String, String> conflicts = conflicts(table);
        Map<String, List<String>> unclear = new LinkedHashMap<>();
        Map<String, Long> kinds = new LinkedHashMap<>();
        long inForce = 0;
        for (LimitEntry entry : table.entries()) {
            Optional<String> reason = reason(entry, table)
                    .or(() -> Optional.ofNullable(conflicts.isEmpty() ? null : conflicts.get(identity(entry))));
            if (reason.isPresent()) {
                unclear.computeIfAbsent(reason.get(), absent -> new ArrayList<>())
                        .add(describe(entry, table));
            } else {
                kinds.merge(kind(entry.limit()), 1L, Long::sum);
                inForce += entry.isInForce(today) ? 1 : 0;
            }
        }
        Set<String> foods = table.entries().commodities().stream()
                .map(Term::key)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
        return new TableCheck(
                table.entries().size(),
                table.entries().index().analyteKeys().size(),
                foods.size(),
                (int) foods.stream()
                        .filter(key -> table.vocabulary().commodities().isKnown(key))
                        .count(),
                kinds,
                inForce,
                unclear.entrySet().stream()
                        .map(group -> new UnclearEntries(group.getKey(), group.getValue()))
                        .sorted(Comparator.comparingInt(group -> -group.entries.size()))
                        .toList());
    }

    /** Returns how many entries are not understood. */
    public int countNotUnderstood() {
        return notUnderstood.stream().mapToInt(group -> group.entries.size()).sum();
    }

    private static String kind(Limit limit) {
        if (limit instanceof Limit.Bounds bounds) {
            return bounds.atQuantification() ? "at the limit of quantification" : "limit";
        }
        return limit instanceof Limit.Exempt ? "exempt" : "none";
    }

    private static Optional<String> reason(LimitEntry entry, LimitTable table) {
        if (entry.fault() != null) {
            return Optional.of("it cannot be read");
        }
        if (entry.limit() instanceof Limit.Unknown unknown) {
            int why = unknown.source().lastIndexOf(Limit.Unknown.SETTLES_NOTHING);
            return Optional.of(
                    why < 0
                            ? "it gives no number"
                            : unknown.source().substring(why + Limit.Unknown.SETTLES_NOTHING.length()));
        }
        if (Resemblance.hasLostCharacters(entry.commodity().base())) {
            return Optional.of("its commodity has lost a character");
        }
        if (!table.unknownExceptions(entry).isEmpty()) {
            return Optional.of(
                    "it leaves out something that is not known, and so is a doubt for the members of its group");
        }
        return entry.otherReadings().isEmpty() ? Optional.empty() : Optional.of("it can be read in two ways");
    }

    private static String describe(LimitEntry entry, LimitTable table) {
        String names = entry.analyte() + (entry.commodity().key().isEmpty() ? "" : " in " + entry.commodity());
        if (entry.fault() != null) {
            return entry.fault() + " (" + names + ")";
        }
        return Stream.of(
                        Stream.of(entry.place() + ": " + names),
                        table.unknownExceptions(entry).stream().map(Problem::quote),
                        entry.otherReadings().stream().map(LimitEntry.EntryReading::text))
                .flatMap(Function.identity())
                .collect(joining("; "));
    }

    private static Map<String, String> conflicts(LimitTable table) {
        Map<String, String> conflicts = new HashMap<>();
        table.versions().filter(versions -> versions.size() > 1).forEach(versions -> {
            for (LimitEntry entry : versions) {
                if (versions.stream()
                        .anyMatch(other -> other.fault() == null
                                && !other.file().traits().contains(TableTrait.SEVERAL_ENTRIES_FOR_A_FOOD)
                                && !other.limit().agreesWith(entry.limit())
                                && (other.isInForce(entry.from()) || entry.isInForce(other.from()))
                                && !other.to().isBefore(other.from())
                                && !entry.to().isBefore(entry.from()))) {
                    conflicts.put(identity(entry), "another entry gives another limit for the same days");
                }
            }
        });
        return conflicts;
    }

    /** In XML, several entries may stand on one line. */
    private static String identity(LimitEntry entry) {
        return entry.place() + " " + entry.analyte() + " " + entry.commodity();
    }
}
