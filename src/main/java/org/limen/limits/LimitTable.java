package org.limen.limits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.limen.problem.BadValueException;
import org.limen.text.Memo;
import org.limen.text.Names;
import org.limen.vocabulary.CommodityGroups;
import org.limen.vocabulary.Food;
import org.limen.vocabulary.NameIndex;
import org.limen.vocabulary.Resemblance;
import org.limen.vocabulary.Substance;
import org.limen.vocabulary.Vocabulary;

/** Dated limits by analyte and commodity. Safe for use by several threads. */
public final class LimitTable {

    /** No table: every limit is "not supplied". */
    public static final LimitTable NONE = new LimitTable("", List.of(), List.of());

    private static final Set<String> ANY_COMMODITY = Set.of("");

    private final String name;
    private final boolean dated;
    private final Vocabulary vocabulary;
    private final Map<String, Map<String, List<LimitEntry>>> entries = new HashMap<>();
    private final Memo<NearEntries.Question, List<LimitEntry>> nearEntries;
    private final Memo<Substance, List<Substance>> similar = new Memo<>(this::searchSimilar);

    /**
     * What a table says about an analyte in a commodity.
     *
     * @param rivals where the commodity has no entry of its own: the strictest and the mildest of the entries that may
     *     yet be meant for it
     * @param ownEntry whether the limit is that of the commodity itself
     */
    public record TableAnswer(Limit limit, List<Limit> rivals, List<OtherLimit> otherReadings, boolean ownEntry) {}

    /** The limit that an entry would give if its row were read otherwise, with the sentence that says how. */
    public record OtherLimit(String text, Limit limit) {}

    /** Indexes a table's entries and the groups of its commodities. */
    public LimitTable(String name, List<LimitEntry> rows, List<CommodityGroups.Membership> groups) {
        this.name = name;
        this.dated = rows.stream()
                .anyMatch(row -> !row.from().equals(LocalDate.MIN) || !row.to().equals(LocalDate.MAX));
        this.vocabulary = new Vocabulary(
                rows.stream().map(LimitEntry::analyte).toList(),
                rows.stream().map(LimitEntry::commodity).toList(),
                groups);
        for (LimitEntry entry : rows) {
            entries.computeIfAbsent(Vocabulary.keyOf(entry.analyte()), analyte -> new LinkedHashMap<>())
                    .computeIfAbsent(entry.commodity().key(), commodity -> new ArrayList<>())
                    .add(entry);
        }
        NearEntries search = new NearEntries(vocabulary.commodities());
        this.nearEntries = new Memo<>(question -> search.among(
                listed(question.analyte()).stream()
                        .flatMap(byCommodity -> byCommodity.values().stream())
                        .flatMap(List::stream)
                        .toList(),
                question));
    }

    /** Returns the table's name, as decisions cite it. */
    public String name() {
        return name;
    }

    /** Tells whether there is no table. */
    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Returns the analytes and commodities that the table knows. */
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Tells whether the table has any entry for a substance. */
    public boolean lists(Substance analyte) {
        return vocabulary.analytes().knows(analyte.key());
    }

    /**
     * Finds the limit in force: that of the commodity, else of its nearest group, else of every commodity.
     *
     * @param found whether the analyte was found, which lets weaker signs of a rival entry count
     * @throws BadValueException if the entries that apply conflict or cannot be read
     */
    public TableAnswer find(Substance analyte, @Nullable Food food, LocalDate date, boolean found) {
        List<Map<String, List<LimitEntry>>> listed = listed(analyte.key());
        if (listed.isEmpty()) {
            return new TableAnswer(
                    isEmpty()
                            ? Limit.Unknown.NOT_SUPPLIED
                            : new Limit.Unknown(vocabulary.analytes().notListed(analyte.name(), name)),
                    List.of(),
                    List.of(),
                    false);
        }
        List<Set<String>> lineage =
                food == null ? List.of() : vocabulary.commodities().lineage(food.key());
        for (int depth = 0; depth < lineage.size(); depth++) {
            LimitEntry entry = inForce(listed, lineage.get(depth), date);
            if (entry != null) {
                return new TableAnswer(
                        entry.limit(),
                        depth == 0 ? List.of() : rivals(analyte, food, date, NearEntries.Signs.SPELLING),
                        otherReadings(entry, food, date),
                        depth == 0);
            }
        }
        LimitEntry general = inForce(listed, ANY_COMMODITY, date);
        Limit limit = withoutOwnEntry(analyte, food, listed, general == null ? null : general.limit(), date);
        if (limit instanceof Limit.Unknown) {
            return new TableAnswer(
                    limit,
                    found ? List.of() : rivals(analyte, food, date, NearEntries.Signs.ANY_ENTRY),
                    List.of(),
                    false);
        }
        return new TableAnswer(
                limit,
                rivals(analyte, food, date, found ? NearEntries.Signs.WORDS : NearEntries.Signs.CODES),
                general == null ? List.of() : otherReadings(general, food, date),
                false);
    }

    /** Tells whether any entry holds for some days only. */
    public boolean isDated() {
        return dated;
    }

    private static List<OtherLimit> otherReadings(LimitEntry entry, @Nullable Food food, LocalDate date) {
        List<OtherLimit> limits = new ArrayList<>(0);
        for (LimitEntry.EntryReading reading : entry.otherReadings()) {
            LimitEntry other = reading.entry();
            boolean forThisFood = other.commodity().equals(entry.commodity())
                    || (food != null && food.names().contains(other.commodity().key()));
            Limit limit = other.isInForce(date) && forThisFood && other.fault() == null
                    ? other.limit()
                    : new Limit.Unknown(entry.limit().source() + " may not apply");
            if (!limit.agreesWith(entry.limit())) {
                limits.add(new OtherLimit(reading.text(), limit));
            }
        }
        return limits;
    }

    /** Returns the listed substances that one may be a slip for, or that may be the same under another spelling. */
    public List<Substance> similarTo(Substance analyte) {
        return similar.get(analyte);
    }

    private List<Substance> searchSimilar(Substance analyte) {
        return vocabulary.analytes().nearest(analyte.name()).stream()
                .filter(other -> !lists(analyte)
                        || Resemblance.isRespelling(other, analyte.name())
                        || analyte.names().contains(Names.fold(other)))
                .map(vocabulary::substance)
                .filter(other -> !other.id().equals(analyte.id()))
                .toList();
    }

    private List<Map<String, List<LimitEntry>>> listed(String analyte) {
        List<Map<String, List<LimitEntry>>> listed = new ArrayList<>(1);
        vocabulary.analytes().meanings(analyte).forEach(key -> listed.add(entries.getOrDefault(key, Map.of())));
        return listed;
    }

    private Limit withoutOwnEntry(
            Substance analyte,
            @Nullable Food food,
            List<Map<String, List<LimitEntry>>> listed,
            @Nullable Limit general,
            LocalDate date) {
        NameIndex commodities = vocabulary.commodities().index();
        if (food != null && commodities.knows(food.key())) {
            return general != null
                    ? general
                    : new Limit.None(name + " has no entry in force for " + analyte + " in " + food);
        }
        if (listed.stream().allMatch(byCommodity -> byCommodity.keySet().equals(ANY_COMMODITY))) {
            return general != null ? general : new Limit.Unknown(name + " has no entry in force on " + date);
        }
        if (food == null) {
            return new Limit.Unknown("the commodity is blank, and the limits in " + name + " depend on it");
        }
        // A likely slip for a listed commodity must not fall through to the entry for all others.
        return general != null && commodities.nearest(food.name()).isEmpty()
                ? general
                : new Limit.Unknown(commodities.notListed(food.name(), name));
    }

    private List<Limit> rivals(Substance analyte, @Nullable Food food, LocalDate date, NearEntries.Signs signs) {
        List<Limit> strictestFirst = nearEntries.get(new NearEntries.Question(analyte.key(), food, signs)).stream()
                .filter(entry -> entry.isInForce(date))
                .map(LimitEntry::limit)
                .toList();
        return strictestFirst.size() <= 2
                ? strictestFirst
                : List.of(strictestFirst.get(0), strictestFirst.get(strictestFirst.size() - 1));
    }

    private @Nullable LimitEntry inForce(List<Map<String, List<LimitEntry>>> listed, Set<String> keys, LocalDate date) {
        LimitEntry found = null;
        for (Map<String, List<LimitEntry>> byCommodity : listed) {
            for (String key : keys) {
                for (LimitEntry entry : byCommodity.getOrDefault(key, List.of())) {
                    if (entry.isInForce(date)) {
                        check(found, entry, date);
                        found = found == null ? entry : found;
                    }
                }
            }
        }
        return found;
    }

    private void check(@Nullable LimitEntry earlier, LimitEntry entry, LocalDate date) {
        if (entry.fault() != null) {
            throw new BadValueException("the limit cannot be read: " + entry.fault());
        }
        if (earlier != null && !earlier.limit().agreesWith(entry.limit())) {
            throw new BadValueException("lines " + earlier.line() + " and " + entry.line() + " of " + name
                    + " conflict: they give different limits for " + entry.analyte() + " on " + date
                    + "; remove or date one, or give the limit in the row");
        }
    }
}
