package org.limen.register.index;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.Submission;
import org.limen.register.sql.Conditions;
import org.limen.register.sql.Database;

/** Lists and counts consignments. Each counts once under each policy, by its latest results. */
public final class ConsignmentSearch {
    /** The most that are counted of one state, so that a count takes no longer in a large register. */
    public static final int MOST_COUNTED = 1_000;

    private static final String LARGEST = """
        SELECT * FROM (SELECT sums.*, row_number() OVER (PARTITION BY facet ORDER BY
                           CASE WHEN facet = 'month' THEN folded END DESC, stopped DESC, total DESC, folded) AS place
                       FROM (%s) sums) placed
        WHERE place <= %s ORDER BY place
        """;

    private final Database database;

    /** How many consignments have one value of a facet, and how many of those the rules did not clear. */
    public record FacetTotal(String label, long total, long stopped) {

        /** Returns how many in a hundred were stopped. */
        public long percentStopped() {
            return 100 * stopped / total;
        }
    }

    /** Reads from one database. */
    public ConsignmentSearch(Database database) {
        this.database = database;
    }

    /** Returns some of the matches: those that need action first, and of those the latest. */
    public List<Submission> list(Criteria criteria, long skipped, int most) {
        Matches matches = new Matches(criteria);
        return database.query(
                "SELECT submission.* " + matches.from("") + " ORDER BY " + matches.order + " LIMIT " + most + " OFFSET "
                        + skipped,
                Stories::submission,
                matches.conditions.arguments());
    }

    /** Counts the matches, up to {@link #MOST_COUNTED}. */
    public long count(Criteria criteria) {
        Matches matches = new Matches(criteria);
        return database.number(
                "SELECT count(*) FROM (SELECT 1 " + matches.from("") + " LIMIT " + MOST_COUNTED + ") matches",
                matches.conditions.arguments());
    }

    /**
     * Returns the totals by each counted facet: the latest months, and of any other the values that were stopped most
     * often.
     */
    public Map<Facet, List<FacetTotal>> totals(Criteria criteria, int most) {
        String counted = Facet.inSql(Facet.COUNTED);
        Matches matches = new Matches(criteria);
        Optional<Conditions> tallied = criteria.onTheTally();
        String sums = tallied.isPresent()
                ? "SELECT facet, folded, min(label) AS label, sum(total) AS total, sum(stopped) AS stopped FROM"
                        + " tally WHERE facet IN "
                        + counted + " AND " + tallied.get() + " AND total > 0 GROUP BY facet, folded"
                : "SELECT counted.facet, counted.folded, min(counted.label) AS label, count(*) AS total,"
                        + " sum(counted.stopped) AS stopped "
                        + matches.from(" CROSS JOIN term counted")
                        + " AND counted.submission = submission.id AND counted.facet || '' IN " + counted
                        + " GROUP BY counted.facet, counted.folded";
        Map<Facet, List<FacetTotal>> totals = new EnumMap<>(Facet.class);
        Facet.COUNTED.forEach(facet -> totals.put(facet, new ArrayList<>()));
        database.query(
                        LARGEST.formatted(sums, most),
                        row -> Map.entry(
                                Facet.valueOf(row.getString("facet").toUpperCase(Locale.ROOT)),
                                new FacetTotal(row.getString("label"), row.getLong("total"), row.getLong("stopped"))),
                        tallied.orElse(matches.conditions).arguments())
                .forEach(total -> requireNonNull(totals.get(total.getKey())).add(total.getValue()));
        return totals;
    }

    /** The tables and conditions of a search. Its rarest term leads it through the index. */
    private static final class Matches {
        private static final List<Facet> COMMONEST_FIRST =
                List.of(Facet.ACTION, Facet.ORIGIN, Facet.COMMODITY, Facet.OWNER, Facet.ANALYTE, Facet.EXPORTER);

        private final Conditions conditions = new Conditions();
        private final String tables;
        private final String order;

        Matches(Criteria criteria) {
            Optional<Map.Entry<Facet, String>> leading = criteria.terms().entrySet().stream()
                    .filter(term -> criteria.name().isEmpty())
                    .max(Comparator.comparingInt(term -> COMMONEST_FIRST.indexOf(term.getKey())));
            leading.ifPresent(term -> conditions.and(
                    "led.facet = ? AND led.folded = ? AND submission.id = led.submission",
                    term.getKey().toString(),
                    term.getKey().fold(term.getValue())));
            // To SQLite, CROSS JOIN also says in which order to read the tables.
            this.tables = leading.isPresent() ? "term led CROSS JOIN submission" : "submission";
            this.order =
                    leading.isPresent() ? "led.state, led.submission DESC" : "submission.state, submission.id DESC";
            String states = Stream.of(ConsignmentState.values())
                    .filter(state -> criteria.states().isEmpty()
                            ? state.isCurrent()
                            : criteria.states().contains(state))
                    .map(state -> String.valueOf(IndexWriter.STATES.indexOf(state)))
                    .collect(joining(", "));
            // The plus sign keeps SQLite from preferring the states to a name.
            String state = criteria.name().isEmpty() ? "submission.state" : "+submission.state";
            criteria.addTo(conditions.and((leading.isPresent() ? "led.state" : state) + " IN (" + states + ")"));
        }

        String from(String joined) {
            return "FROM " + tables + joined + " WHERE " + conditions;
        }
    }
}
