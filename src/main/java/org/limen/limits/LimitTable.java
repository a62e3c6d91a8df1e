package org.limen.limits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.limen.problem.BadValueException;
import org.limen.quantity.Quantity;
import org.limen.text.Memo;
import org.limen.text.Names;
import org.limen.vocabulary.CommodityGroups;
import org.limen.vocabulary.NameIndex;
import org.limen.vocabulary.Term;

/** Dated limits by analyte and commodity. Safe for use by several threads. */
public final class LimitTable {

    /** No table: every limit is "not supplied". */
    public static final LimitTable NONE = new LimitTable("", List.of(), List.of());

    private static final Set<String> ANY_COMMODITY = Set.of("");

    private final String name;
    private final NameIndex analytes = new NameIndex();
    private final CommodityGroups commodities;
    private final Map<String, Map<String, List<LimitEntry>>> entries = new HashMap<>();
    private final Memo<String, List<Set<String>>> lineages;

    /**
     * One row of a table.
     *
     * @param commodity a term with no name and no code stands for every commodity
     * @param from the first day on which the entry holds
     * @param to the last day on which it holds
     * @param fault why the row cannot be read, which matters only to the results that need it
     */
    public record LimitEntry(
            int line,
            Term analyte,
            Term commodity,
            LocalDate from,
            LocalDate to,
            Limit limit,
            @Nullable String fault) {}

    /** Indexes a table's entries and the groups of its commodities. */
    public LimitTable(String name, List<LimitEntry> rows, List<CommodityGroups.Membership> groups) {
        this.name = name;
        this.commodities =
                new CommodityGroups(rows.stream().map(LimitEntry::commodity).toList(), groups);
        this.lineages = new Memo<>(commodities::lineage);
        for (LimitEntry entry : rows) {
            // Keyed by name, so that a code or an alias given on one row serves all the analyte's rows.
            String key = Names.fold(entry.analyte.names().get(0));
            entry.analyte.names().forEach(synonym -> analytes.add(key, synonym));
            entries.computeIfAbsent(key, analyte -> new HashMap<>())
                    .computeIfAbsent(entry.commodity.key(), commodity -> new ArrayList<>())
                    .add(entry);
        }
    }

    /** Tells whether an analyte goes by this name or code. */
    public boolean knowsAnalyte(String name) {
        return !name.isEmpty() && !analytes.meanings(name).isEmpty();
    }

    /** Tells whether a commodity or group goes by this name or code. */
    public boolean knowsCommodity(String name) {
        return !name.isEmpty() && !lineages.get(name).isEmpty();
    }

    /**
     * Finds the limit in force: that of the commodity, else of its nearest group, else of every commodity.
     *
     * @throws BadValueException if the entries that apply conflict or cannot be read
     */
    public Limit find(String analyte, String commodity, LocalDate date) {
        if (entries.isEmpty()) {
            return Limit.NOT_SUPPLIED;
        }
        List<Map<String, List<LimitEntry>>> known = new ArrayList<>(1);
        analytes.meanings(analyte).forEach(key -> known.add(entries.getOrDefault(key, Map.of())));
        if (known.isEmpty()) {
            return new Limit.Unknown(analytes.notListed(analyte, name));
        }
        List<Set<String>> lineage = lineages.get(commodity);
        for (Set<String> generation : lineage) {
            Limit limit = inForce(known, generation, date);
            if (limit != null) {
                return limit;
            }
        }
        Limit general = inForce(known, ANY_COMMODITY, date);
        if (!lineage.isEmpty()) {
            return general != null
                    ? general
                    : new Limit.None(name + " has no entry in force for " + analyte + " in " + commodity);
        }
        boolean specific =
                known.stream().anyMatch(byCommodity -> !byCommodity.keySet().equals(ANY_COMMODITY));
        if (!specific) {
            return general != null ? general : new Limit.Unknown(name + " has no entry in force on " + date);
        }
        if (commodity.isEmpty()) {
            return new Limit.Unknown("the commodity is blank, and the limits in " + name + " depend on it");
        }
        // A likely slip for a listed commodity must not fall through to the entry for all others.
        return general != null && commodities.vocabulary().nearest(commodity).isEmpty()
                ? general
                : new Limit.Unknown(commodities.vocabulary().notListed(commodity, name));
    }

    private @Nullable Limit inForce(List<Map<String, List<LimitEntry>>> known, Set<String> keys, LocalDate date) {
        LimitEntry found = null;
        for (Map<String, List<LimitEntry>> byCommodity : known) {
            for (String key : keys) {
                for (LimitEntry entry : byCommodity.getOrDefault(key, List.of())) {
                    if (!date.isBefore(entry.from) && !date.isAfter(entry.to)) {
                        check(found, entry, date);
                        found = found == null ? entry : found;
                    }
                }
            }
        }
        return found == null ? null : found.limit;
    }

    private void check(@Nullable LimitEntry earlier, LimitEntry entry, LocalDate date) {
        if (entry.fault != null) {
            throw new BadValueException("the limit cannot be read: " + entry.fault);
        }
        if (earlier != null && !agree(earlier.limit, entry.limit)) {
            throw new BadValueException("lines " + earlier.line + " and " + entry.line + " of " + name
                    + " conflict: they give different limits for " + entry.analyte + " on " + date
                    + "; remove or date one, or give the limit in the row");
        }
    }

    private static boolean agree(Limit first, Limit second) {
        if (first instanceof Limit.Bounds a && second instanceof Limit.Bounds b) {
            return a.basis() == b.basis() && equal(a.maximum(), b.maximum()) && equal(a.minimum(), b.minimum());
        }
        return first.getClass() == second.getClass();
    }

    private static boolean equal(@Nullable Quantity a, @Nullable Quantity b) {
        return (a == null || b == null) ? Objects.equals(a, b) : (a.value().compareTo(b.at(a)) == 0);
    }
}
