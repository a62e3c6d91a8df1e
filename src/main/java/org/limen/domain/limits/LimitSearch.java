package org.limen.domain.limits;

import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.TableAnswer.OtherLimit;
import org.limen.domain.vocabulary.CommodityName;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.FoodPlace;
import org.limen.domain.vocabulary.FoodPlace.PlaceStep;
import org.limen.domain.vocabulary.ListedFoods;
import org.limen.domain.vocabulary.Substance;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/** One search for a limit: along the food's place in the table, to the first entry that certainly holds. */
final class LimitSearch {
    private static final Set<String> ANY_COMMODITY = Set.of("");

    private final LimitTable table;
    private final ListedFoods commodities;
    private final Collection<String> listed;
    private final Substance analyte;
    private final @Nullable Food food;
    private final FoodPlace place;
    private final LocalDate date;
    private final boolean found;

    /** Takes the keys under which the table lists the analyte. */
    LimitSearch(
            LimitTable table,
            Collection<String> listed,
            Substance analyte,
            @Nullable Food food,
            LocalDate date,
            boolean found) {
        this.table = table;
        this.commodities = table.vocabulary().commodities();
        this.listed = listed;
        this.analyte = analyte;
        this.food = food;
        this.place = food == null ? FoodPlace.NOWHERE : commodities.place(food.key());
        this.date = date;
        this.found = found;
    }

    /** A food of several kinds that has no limit of its own, as grapes often have none, may be any of them. */
    TableAnswer answer() {
        TableAnswer answer = from(0);
        if (answer.ownEntry() && !(answer.limit() instanceof Limit.Unknown)) {
            return answer;
        }
        List<TableAnswer> kinds = commodities.kindsOf(place).stream()
                .map(kind -> new LimitSearch(table, listed, analyte, kind, date, found).from(0))
                .sorted(Comparator.comparing(TableAnswer::limit, Limit.STRICTEST_FIRST))
                .toList();
        return kinds.isEmpty()
                ? answer
                : kinds.get(0)
                        .withRivals(kinds.stream()
                                .flatMap(kind -> Stream.concat(Stream.of(kind.limit()), kind.rivals().stream()))
                                .toList());
    }

    private TableAnswer from(int firstStep) {
        List<Limit> possible = new ArrayList<>(0);
        for (int i = firstStep; i < place.steps().size(); i++) {
            PlaceStep step = place.steps().get(i);
            List<LimitEntry> entries = inForce(step.keys(), step.tie() == FoodPlace.Tie.NAME);
            if (!step.certain()) {
                entries.forEach(entry -> possible.add(entry.limitIfRead()));
            } else if (!entries.isEmpty()) {
                LimitEntry entry = settled(entries);
                entries.stream()
                        .filter(other -> other.file().traits().contains(TableTrait.SEVERAL_ENTRIES_FOR_A_FOOD))
                        .forEach(other -> possible.add(other.limitIfRead()));
                boolean isFinal =
                        step.isItself() && (step.tie() == FoodPlace.Tie.NAME || !commodities.isAGroupOfFoods(place));
                if (isFinal ? leavesOutAFormOfIt(entry) : mayBeExcepted(entry)) {
                    possible.add(from(i + 1).limit().citing("if " + entry.place() + " leaves it out"));
                }
                return new TableAnswer(cited(entry, step), entry, step, List.of(), otherReadings(entry))
                        .withRivals(possible)
                        .withRivals(isFinal ? List.of() : beside(step));
            }
        }
        return withoutAnEntry().withRivals(possible);
    }

    /**
     * The vocabulary cannot rule out a nearer group that it does not know, as the table's own groups can. A result that
     * names only a group may be of any member.
     */
    private List<Limit> beside(PlaceStep step) {
        return step.tie() == FoodPlace.Tie.KNOWN_GROUP || step.isItself()
                ? notRuledOut()
                : table.nearEntries().alike(listed, food, date);
    }

    private TableAnswer withoutAnEntry() {
        List<LimitEntry> forAll = inForce(ANY_COMMODITY, false);
        LimitEntry general = forAll.isEmpty() ? null : settled(forAll);
        boolean isKnown = place.isListed() || place.food() != null;
        Limit limit = general != null && mayTakeTheEntryForAll(isKnown) ? general.limit() : whyNone();
        if (general == null || limit instanceof Limit.Unknown) {

            boolean isHeldAnyway = found && limit instanceof Limit.Unknown;
            return TableAnswer.without(limit, List.of()).withRivals(isHeldAnyway ? List.of() : notRuledOut());
        }
        return new TableAnswer(limit, general, null, List.of(), otherReadings(general))
                .withRivals(notRuledOut())
                .withRivals(mayBeExcepted(general) ? List.of(whyNone()) : List.of());
    }

    /** A likely slip for a listed commodity must not fall through to the entry for all others. */
    private boolean mayTakeTheEntryForAll(boolean isKnown) {
        return isKnown
                || isTheSameForAllFoods()
                || (food != null && commodities.index().nearest(food.name()).isEmpty());
    }

    private boolean isTheSameForAllFoods() {
        PairIndex index = table.entries().index();
        return listed.stream().allMatch(key -> index.count(key) > 0 && index.count(key) == index.rows(key, "").length);
    }

    private Limit whyNone() {
        if (place.isListed() || (place.food() != null && has(TableTrait.NAMES_EVERY_FOOD_WITH_A_LIMIT))) {
            String none = table.name() + " has no entry in force for " + analyte + " in " + food;
            return has(TableTrait.ENTRY_FOR_EVERY_FOOD)
                    ? new Limit.Unknown(none + " on " + date + ", though its law has one for every food")
                    : new Limit.None(none);
        }
        if (isTheSameForAllFoods()) {
            return new Limit.Unknown(table.name() + " has no entry in force on " + date);
        }
        return new Limit.Unknown(
                food == null
                        ? "the commodity is blank, and the limits in " + table.name() + " depend on it"
                        : commodities.notListed(food.name(), table.name()));
    }

    private List<Limit> notRuledOut() {
        return table.nearEntries().notRuledOut(listed, food, date);
    }

    private boolean has(TableTrait trait) {
        return listed.stream()
                .flatMap(key -> table.entries().of(key).limit(1))
                .anyMatch(entry -> entry.file().traits().contains(trait));
    }

    private List<LimitEntry> inForce(Set<String> keys, boolean byItsOwnName) {
        List<LimitEntry> entries = new ArrayList<>(1);
        for (String analyteKey : listed) {
            for (String key : keys) {
                for (LimitEntry entry : table.entries().of(analyteKey, key)) {
                    if (entry.isInForce(date) && (byItsOwnName || !isExcepted(entry))) {
                        entries.add(entry);
                    }
                }
            }
        }
        return entries;
    }

    private boolean isExcepted(LimitEntry entry) {
        return food != null && table.exceptions().coverage(entry, food) == ExceptionClauses.Excepted.YES;
    }

    private boolean leavesOutAFormOfIt(LimitEntry entry) {
        return food != null
                && !entry.exceptions().isEmpty()
                && table.exceptions().leavesOutAFormOf(entry, food);
    }

    private boolean mayBeExcepted(LimitEntry entry) {
        return !entry.exceptions().isEmpty()
                && (food == null || table.exceptions().coverage(entry, food) == ExceptionClauses.Excepted.PERHAPS);
    }

    /** Returns the one word of entries that are equally near. One for the rest of a group yields to any other. */
    private LimitEntry settled(List<LimitEntry> entries) {
        List<LimitEntry> named = entries.size() == 1
                ? entries
                : entries.stream()
                        .filter(entry ->
                                !CommodityName.isForTheRest(entry.commodity().name()))
                        .toList();
        List<LimitEntry> rivals = named.isEmpty() ? entries : named;
        LimitEntry first = rivals.get(0);
        for (LimitEntry entry : rivals) {
            if (entry.fault() != null) {
                throw new BadValueException(message("limits.unreadable", entry.fault()));
            }
            if (!first.limit().agreesWith(entry.limit())
                    && !entry.file().traits().contains(TableTrait.SEVERAL_ENTRIES_FOR_A_FOOD)) {
                String places =
                        first.file().equals(entry.file()) && !entry.file().onOneLine()
                                ? "lines " + first.line() + " and " + entry.line() + " of "
                                        + entry.file().name()
                                : first.place() + " and " + entry.place();
                throw new BadValueException(message("limits.conflict", places, entry.analyte(), date));
            }
        }
        return first;
    }

    /** What the table itself says needs no more than its line; what comes from the lists of names is spelt out. */
    private Limit cited(LimitEntry entry, PlaceStep step) {
        return saysNothing(step, food) || step.tie() == FoodPlace.Tie.OWN_GROUP
                ? entry.limit()
                : entry.limit().citing(Problem.quote(String.valueOf(food)) + " " + step.path());
    }

    /** That apples are Apples need not be said. */
    static boolean saysNothing(PlaceStep step, @Nullable Food food) {
        return step.path().isEmpty() || step.path().equalsIgnoreCase("is " + food);
    }

    private List<OtherLimit> otherReadings(LimitEntry entry) {
        List<OtherLimit> limits = new ArrayList<>(0);
        for (LimitEntry.EntryReading reading : entry.otherReadings()) {
            LimitEntry other = reading.entry();
            boolean forThisFood = other.commodity().equals(entry.commodity())
                    || (food != null && food.names().contains(other.commodity().key()));
            Limit limit = other.isInForce(date) && forThisFood && other.fault() == null
                    ? other.limit()
                    : new Limit.Unknown(entry.limit().source() + " may not apply");
            if (!limit.agreesWith(entry.limit())) {
                limits.add(new OtherLimit(Message.verbatim(reading.text()), limit));
            }
        }
        return limits;
    }
}
