package org.limen.limits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.text.Memo;
import org.limen.text.Names;
import org.limen.vocabulary.Food;
import org.limen.vocabulary.ListedSubstances;
import org.limen.vocabulary.Membership;
import org.limen.vocabulary.NameLists;
import org.limen.vocabulary.Resemblance;
import org.limen.vocabulary.Substance;
import org.limen.vocabulary.Term;
import org.limen.vocabulary.Vocabulary;

/** Dated limits by analyte and commodity, from one file or several. Safe for use by several threads. */
public final class LimitTable {
    /** No table: every limit is "not supplied". */
    public static final LimitTable NONE = new LimitTable("", List.of(), List.of(), NameLists.NONE);

    private final String name;
    private final List<LimitEntry> rows;
    private final boolean dated;
    private final Vocabulary vocabulary;
    private final Map<String, Map<String, List<LimitEntry>>> entries = new HashMap<>();
    private final ExceptionClauses exceptions;
    private final Memo<NearEntries.Question, List<LimitEntry>> nearEntries;
    private final Memo<Substance, List<Substance>> similar = new Memo<>(this::searchSimilar);

    /** Indexes a table's entries and the groups of its commodities. */
    public LimitTable(String name, List<LimitEntry> rows, List<Membership> groups, NameLists lists) {
        this.name = name;
        this.rows = rows;
        this.dated = rows.stream()
                .anyMatch(row -> !row.from().equals(LocalDate.MIN) || !row.to().equals(LocalDate.MAX));
        this.vocabulary = new Vocabulary(
                rows.stream().map(LimitEntry::analyte).distinct().toList(),
                rows.stream().map(LimitEntry::commodity).distinct().toList(),
                groups,
                lists);
        Memo<Term, String> analyteKeys = new Memo<>(ListedSubstances::keyOf);
        Memo<Term, String> commodityKeys = new Memo<>(Term::key);
        for (LimitEntry entry : rows) {
            entries.computeIfAbsent(analyteKeys.get(entry.analyte()), analyte -> new LinkedHashMap<>())
                    .computeIfAbsent(commodityKeys.get(entry.commodity()), commodity -> new ArrayList<>(1))
                    .add(entry);
        }
        this.exceptions = new ExceptionClauses(vocabulary.commodities());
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
        return rows.isEmpty();
    }

    /** Returns all the entries, in the order of their files. */
    public List<LimitEntry> entries() {
        return rows;
    }

    /** Returns the entries of each analyte in each commodity. */
    public Stream<List<LimitEntry>> versions() {
        return entries.values().stream().flatMap(byCommodity -> byCommodity.values().stream());
    }

    /** Returns the analytes and commodities that the table knows. */
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Tells whether the table has any entry for a substance. */
    public boolean lists(Substance analyte) {
        return vocabulary.analytes().knows(analyte.key());
    }

    /** Tells whether any entry holds for some days only. */
    public boolean isDated() {
        return dated;
    }

    /**
     * Finds the limit in force: that of the commodity, else of its nearest group, else of every commodity.
     *
     * @param found whether the analyte was found, which lets weaker signs of a rival entry count
     * @throws BadValueException if the entries that apply conflict or cannot be read
     */
    public TableAnswer find(Substance analyte, @Nullable Food food, LocalDate date, boolean found) {
        if (isEmpty()) {
            return TableAnswer.without(Limit.Unknown.NOT_SUPPLIED, List.of());
        }
        List<Map<String, List<LimitEntry>>> listed = listed(analyte.key());
        return listed.isEmpty()
                ? TableAnswer.without(
                        new Limit.Unknown(vocabulary.analytes().notListed(analyte.name(), name)), List.of())
                : new LimitSearch(this, listed, analyte, food, date, found).answer();
    }

    /** Returns the foods that an entry leaves out, of which nothing is known. */
    public List<String> unknownExceptions(LimitEntry entry) {
        return exceptions.unknown(entry);
    }

    /** Returns the listed substances that one may be a slip for, or that may be the same under another spelling. */
    public List<Substance> similarTo(Substance analyte) {
        return similar.get(analyte);
    }

    ExceptionClauses exceptions() {
        return exceptions;
    }

    List<LimitEntry> nearEntries(NearEntries.Question question) {
        return nearEntries.get(question);
    }

    private List<Substance> searchSimilar(Substance analyte) {
        return vocabulary.analytes().index().nearest(analyte.name()).stream()
                .filter(other -> !lists(analyte)
                        || Resemblance.isRespelling(other, analyte.name())
                        || analyte.names().contains(Names.fold(other)))
                .map(vocabulary::substance)
                .filter(other -> !other.id().equals(analyte.id())
                        && !vocabulary
                                .analytes()
                                .match(other.key())
                                .keys()
                                .equals(vocabulary
                                        .analytes()
                                        .match(analyte.key())
                                        .keys()))
                .toList();
    }

    private List<Map<String, List<LimitEntry>>> listed(String analyte) {
        List<Map<String, List<LimitEntry>>> listed = new ArrayList<>(1);
        vocabulary.analytes().match(analyte).keys().forEach(key -> listed.add(entries.getOrDefault(key, Map.of())));
        return listed;
    }
}
