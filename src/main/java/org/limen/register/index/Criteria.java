package org.limen.register.index;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.BadValueException.require;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.sql.Conditions;

/**
 * What to search for. Each criterion that is not empty must hold.
 *
 * @param name a lot's, a sample's or a declared consignment's
 * @param from the first day, month or year by which results were judged
 * @param to the last
 * @param states the states to list; none for all current ones
 */
public record Criteria(Map<Facet, String> terms, String name, String from, String to, Set<ConsignmentState> states) {
    /** No criterion. */
    public static final Criteria NONE = new Criteria(Map.of(), "", "", "", Set.of());

    private static final String MONTH = "YYYY-MM";

    /** Drops empty terms, and refuses a date that is none. */
    public Criteria {
        terms = terms.entrySet().stream()
                .filter(term -> !term.getValue().isBlank())
                .collect(Collectors.toMap(
                        Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first, TreeMap::new));
        requirePeriod(from);
        requirePeriod(to);
    }

    /** Refuses a text that is not empty, a day, a month or a year. */
    public static void requirePeriod(String text) {
        require(text.matches("(\\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\\d|3[01]))?)?)?"), "register.notAPeriod", text);
    }

    /** Returns these criteria with one more term. */
    public Criteria with(Facet facet, String value) {
        Map<Facet, String> more = new TreeMap<>(terms);
        more.put(facet, value);
        return new Criteria(more, name, from, to, states);
    }

    /** Returns these criteria for some states. */
    public Criteria in(Set<ConsignmentState> others) {
        return new Criteria(terms, name, from, to, others);
    }

    /** Adds all but the states to a query that has the table {@code submission}. */
    public Conditions addTo(Conditions conditions) {
        terms.forEach((facet, value) -> conditions.and(
                "EXISTS (SELECT 1 FROM term WHERE term.submission = submission.id AND term.facet = ? AND"
                        + " term.folded = ?)",
                facet.toString(),
                facet.fold(value)));
        if (!name.isEmpty()) {
            conditions.and(
                    "submission.id IN (SELECT submission FROM term WHERE folded = ? AND"
                            + " facet IN ('lot', 'sample', 'part', 'reference'))",
                    Facet.SAMPLE.fold(name));
        }
        return conditions
                .andIfGiven("submission.date >= ?", from)
                .andIfGiven("submission.date <= ?", to.isEmpty() ? "" : lastDay());
    }

    /** Returns the conditions on the table {@code tally} that are these criteria, if it is kept by them. */
    Optional<Conditions> onTheTally() {
        boolean isOfWholeMonths = from.length() <= MONTH.length() && to.length() <= MONTH.length();
        boolean isOneScope = terms.size() < 2 && Facet.SCOPES.containsAll(terms.keySet());
        if (!name.isEmpty() || !states.isEmpty() || !isOfWholeMonths || !isOneScope) {
            return Optional.empty();
        }
        Conditions scope = new Conditions()
                .and(
                        "scope = ?",
                        terms.entrySet().stream()
                                .map(term -> term.getKey() + ":" + term.getKey().fold(term.getValue()))
                                .collect(joining()));
        return Optional.of(
                from.isEmpty() && to.isEmpty()
                        ? scope.and("month = ''")
                        : scope.and(
                                "month <> '' AND month >= ? AND month <= ?",
                                from,
                                lastDay().substring(0, MONTH.length())));
    }

    private String lastDay() {
        return to + "9999-12-31".substring(to.length());
    }
}
