package org.limen.domain.limits;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.FoodPlace;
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

    private final Memo<FoodOnADay, Optional<Limit>> usual = new Memo<>(this::searchUsual);

    private record FoodOnADay(@Nullable Food food, LocalDate date) {}

    /** Sets a table's entries and the groups of its commodities beside the lists of names. */
    public LimitTable(String name, LimitEntries rows, List<Membership> groups, NameLists lists) {
        this.name = name;
        this.rows = rows;
        this.vocabulary = new Vocabulary(rows.analytes(), rows.commodities(), groups, lists, rows.law());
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
     * @param found whether the analyte was found; if so, a limit that is not known needs no rivals to hold it
     * @throws BadValueException if the entries that apply conflict or cannot be read
     */
    public TableAnswer find(Substance analyte, @Nullable Food food, LocalDate date, boolean found) {
        if (isEmpty()) {
            return TableAnswer.without(Limit.Unknown.NOT_SUPPLIED, List.of());
        }
        Collection<String> listed = vocabulary.analytes().match(analyte.key()).keys();
        if (listed.isEmpty()) {
            return TableAnswer.without(
                    new Limit.Unknown(vocabulary.analytes().notListed(analyte.name(), name)), List.of());
        }
        TableAnswer own = new LimitSearch(this, listed, analyte, food, date, found).answer();
        Set<String> wider = own.entry() == null ? vocabulary.analytes().withAllIsomers(analyte.key()) : Set.of();
        return Optional.of(wider)
                .filter(keys -> !keys.isEmpty())
                .map(keys -> new LimitSearch(this, keys, analyte, food, date, found).answer())
                .map(answer ->
                        answer.entry() != null ? answer.withRivals(own.rivals()) : own.withRivals(answer.rivals()))
                .orElse(own);
    }

    /** Returns the limit that the table most often gives a food, which an analyte of unknown name most likely has. */
    public Optional<Limit> usualLimit(@Nullable Food food, LocalDate date) {
        return usual.get(new FoodOnADay(food, date));
    }

    /** Returns the foods that an entry leaves out, of which nothing is known. */
    public List<String> unknownExceptions(LimitEntry entry) {
        return exceptions.unknown(entry);
    }

    /**
     * Returns the listed substances that one may be a slip for, that may be the same under another spelling, or that
     * are its kinds or its whole.
     */
    public List<Substance> similarTo(Substance analyte) {
        return similar.get(analyte);
    }

    ExceptionClauses exceptions() {
        return exceptions;
    }

    NearEntries nearEntries() {
        return nearEntries;
    }

    private Optional<Limit> searchUsual(FoodOnADay asked) {
        FoodPlace place = asked.food == null
                ? FoodPlace.NOWHERE
                : vocabulary.commodities().place(asked.food.key());
        List<String> foods = Stream.concat(Stream.of(""), place.steps().stream().flatMap(step -> step.keys().stream()))
                .toList();
        return rows.index().analyteKeys().stream()
                .flatMap(analyte -> foods.stream().flatMap(food -> rows.of(analyte, food).stream()))
                .filter(entry -> entry.isInForce(asked.date))
                .map(LimitEntry::limitIfRead)
                .filter(limit -> limit.maximumInBaseUnit() != null)
                .collect(Collectors.groupingBy(
                        limit -> requireNonNull(limit.maximumInBaseUnit()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .map(same -> same.get(0));
    }

    private List<Substance> searchSimilar(Substance analyte) {
        Stream<String> spelt = vocabulary.analytes().index().nearest(analyte.name()).stream()
                .filter(other -> !lists(analyte)
                        || Resemblance.isRespelling(other, vocabulary.analytes().mainName(analyte.name()))
                        || analyte.names().contains(Names.fold(other)));
        return Stream.concat(spelt, vocabulary.analytes().relatives(analyte.key()).stream())
                .distinct()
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
