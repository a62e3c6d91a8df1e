package org.limen.domain.limits;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Quantity;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Food;
import org.limen.domain.vocabulary.FoodPlace.PlaceStep;
import org.limen.domain.vocabulary.ListedSubstances.MatchedBy;
import org.limen.domain.vocabulary.Substance;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;

/**
 * A limit with the path that led to it.
 *
 * @param commodity the food that it is for, which is one of several where the name means several
 * @param status {@code limit}, {@code none}, {@code exempt} or {@code unknown}
 * @param limit the maximum, in the unit
 * @param text the limit in words
 * @param path each step from the names to the entry, as a sentence
 * @param rivals the other limits that may be meant, and would be a doubt
 */
public record LimitFinding(
        String analyte,
        String commodity,
        String date,
        String status,
        @Nullable BigDecimal limit,
        @Nullable String unit,
        String text,
        String source,
        List<String> path,
        List<String> rivals) {

    /** Looks a limit up as a decision on a residue would, for each food that the commodity's name may mean. */
    public static List<LimitFinding> of(LimitTable table, String analyte, String commodity, LocalDate date) {
        Substance substance = table.vocabulary().substance(analyte);
        List<Food> foods = table.vocabulary().resolve(Food.of(commodity, null));
        return foods.stream()
                .map(food -> of(table, substance, food, foods.size() > 1, date))
                .toList();
    }

    private static LimitFinding of(LimitTable table, Substance analyte, Food food, boolean ambiguous, LocalDate date) {
        TableAnswer answer;
        try {
            answer = table.find(analyte, food, date, true);
        } catch (BadValueException e) {
            answer = TableAnswer.without(new Limit.Unknown(e.getMessage()), List.of());
        }
        Limit limit = answer.limit();
        Quantity maximum = limit instanceof Limit.Bounds bounds ? bounds.maximum() : null;
        return new LimitFinding(
                analyte.name(),
                ambiguous ? food + ", as " + food.id() : food.name(),
                date.toString(),
                limit instanceof Limit.Bounds
                        ? "limit"
                        : limit.getClass().getSimpleName().toLowerCase(Locale.ROOT),
                maximum == null ? null : maximum.value(),
                maximum == null ? null : maximum.unit().toString(),
                limit.describe()
                        + (limit instanceof Limit.Bounds bounds && bounds.atQuantification()
                                ? ", at the limit of quantification"
                                : ""),
                limit.source(),
                path(table, analyte, food, answer),
                Stream.concat(
                                answer.rivals().stream().map(rival -> rival.describe() + " (" + rival.source() + ")"),
                                answer.otherReadings().stream()
                                        .map(other -> other.limit().describe() + ": " + other.text()))
                        .toList());
    }

    private static List<String> path(LimitTable table, Substance analyte, Food food, TableAnswer answer) {
        LimitEntry entry = answer.entry();
        if (entry == null) {
            return List.of();
        }
        List<String> path = new ArrayList<>();
        MatchedBy by = table.vocabulary().analytes().match(analyte.key()).by();
        path.add(Problem.quote(analyte.name()) + " is the table's "
                + Problem.quote(entry.analyte().toString()) + ", by its "
                + Names.of(by).replace('-', ' ').replace("cas", "CAS"));
        PlaceStep step = answer.step();
        if (step == null) {
            path.add(Problem.quote(food.name()) + " has no entry, and takes that for every commodity");
        } else {
            path.add(
                    Problem.quote(food.name()) + (LimitSearch.saysNothing(step, food) ? " is" : " " + step.path() + ":")
                            + " the table's " + Problem.quote(entry.commodity().toString()));
        }
        entry.exceptions().forEach(clause -> path.add("the entry leaves out " + clause));
        path.add("the entry is " + entry.place()
                + (entry.from().equals(LocalDate.MIN) ? "" : ", from " + entry.from())
                + (entry.to().equals(LocalDate.MAX) ? "" : ", until " + entry.to()));
        return path;
    }
}
