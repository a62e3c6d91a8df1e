package org.limen.domain.limits;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.Membership;
import org.limen.domain.vocabulary.NameLists;
import org.limen.domain.vocabulary.Resemblance;
import org.limen.domain.vocabulary.Substance;
import org.limen.domain.vocabulary.Vocabulary;
import org.limen.problem.BadValueException;

/** Dated limits by analyte and commodity, from one file or several. Safe for use by several threads. */
public final class LimitTable {
    /** No table: every limit is "not supplied". */
    public static final LimitTable NONE = new LimitTable("", LimitEntries.NONE, List.of(), NameLists.NONE);

    private final String name;
    private final LimitEntries rows;
    private final Vocabulary vocabulary;
    private final ExceptionClauses exceptions;
    private final NearEntries nearEntries;
    private final Memo<Substance, List<Substance>> similar = new Memo<>(this::searchSimilar);

    /** Sets a table's entries and the groups of its commodities beside the lists of names. */
    public LimitTable(String name, LimitEntries rows, List<Membership> groups, NameLists lists) {
        this.name = name;
        this.rows = rows;
        this.vocabulary = new Vocabulary(rows.analytes(), rows.commodities(), groups, lists);
        this.exceptions = new ExceptionClauses(vocabulary.commodities());
        this.nearEntries = new NearEntries(rows, vocabulary.commodities(), exceptions);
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
    public LimitEntries entries() {
        return rows;
    }

    /** Returns the entries of each analyte in each commodity. */
    public Stream<List<LimitEntry>> versions() {
        return rows.index().analyteKeys().stream()
                .flatMap(
                        analyte -> rows
                                .of(analyte)
                                .collect(Collectors.groupingBy(
                                        entry -> entry.commodity().key()))
                                .values()
                                .stream());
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
        return rows.isDated();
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
        Collection<String> listed = vocabulary.analytes().match(analyte.key()).keys();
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

    NearEntries nearEntries() {
        return nearEntries;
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
}
