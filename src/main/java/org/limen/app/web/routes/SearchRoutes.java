package org.limen.app.web.routes;

import static org.limen.problem.BadValueException.require;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.app.web.access.Right;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.http.Call;
import org.limen.app.web.http.Paged;
import org.limen.app.web.http.Route;
import org.limen.app.web.http.RouteTable;
import org.limen.domain.text.Names;
import org.limen.input.files.Source;
import org.limen.output.report.table.CsvTable;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.Submission;
import org.limen.register.index.ConsignmentSearch;
import org.limen.register.index.ConsignmentSearch.FacetTotal;
import org.limen.register.index.Criteria;
import org.limen.register.index.Facet;

/** The queue, the search and the totals. */
public final class SearchRoutes {
    /** The parameters that choose consignments. */
    public static final List<String> FILTERS =
            List.of("name", "commodity", "origin", "exporter", "analyte", "action", "from", "to");

    /** The value of {@code state} that stands for all that need action. */
    public static final String WAITING = "waiting";

    private static final int MOST_BARS = 12;
    private static final int MOST_DOWNLOADED = 100_000;
    private static final String CSV = "text/csv; charset=utf-8";
    private final Desk desk;

    /**
     * A page of consignments.
     *
     * @param waiting how many of the matches are in each state that needs action, counted up to 1,000
     */
    public record ConsignmentList(
            List<Submission> consignments,
            Map<String, Long> waiting,
            @JsonUnwrapped Paged paging) {}

    /** The largest totals by month, action, commodity, origin, exporter and analyte. */
    public record Totals(Map<String, List<ConsignmentSearch.FacetTotal>> totals) {

        /** Returns the length of a total's bar beside the longest of its facet. */
        public long percentOfLargest(String facet, FacetTotal one) {
            return 100
                    * one.total()
                    / totals.getOrDefault(facet, List.of()).stream()
                            .mapToLong(FacetTotal::total)
                            .max()
                            .orElse(1);
        }
    }

    SearchRoutes(Desk desk) {
        this.desk = desk;
    }

    void addTo(RouteTable table) {
        Route search = Route.get("/consignments", Right.READ).taking(FILTERS).taking("state", Paged.PARAMETER);
        table.shown(search, "searchConsignments", ConsignmentList.class, "consignments", this::list);
        table.download(search.at("/consignments.csv"), "downloadConsignments", CSV, this::download);
        Route totals = Route.get("/totals", Right.OVERSEE).taking(FILTERS);
        table.shown(totals, "getTotals", Totals.class, "totals", call -> totals(call, MOST_BARS));
        table.download(
                totals.at("/totals.csv"),
                "downloadTotals",
                CSV,
                call -> csv(
                        "totals.csv",
                        List.of("by", "value", "consignments", "not_cleared"),
                        totals(call, Integer.MAX_VALUE).totals.entrySet().stream()
                                .flatMap(facet -> facet.getValue().stream()
                                        .map(total -> List.of(
                                                facet.getKey(), total.label(), total.total(), total.stopped())))));
    }

    /**
     * Returns what a request searches for. A submitter finds only their own, also those that later results have
     * overtaken.
     */
    static Criteria criteria(Call call) {
        Map<Facet, String> terms = new EnumMap<>(Facet.class);
        Stream.of(Facet.COMMODITY, Facet.ORIGIN, Facet.EXPORTER, Facet.ANALYTE, Facet.ACTION)
                .forEach(facet -> terms.put(facet, call.text(facet.toString())));
        Set<ConsignmentState> states = call.find("state")
                .map(state -> state.equals(WAITING)
                        ? statesThat(ConsignmentState::waits)
                        : Set.of(Names.constant(ConsignmentState.class, state)))
                .orElse(Set.of());
        Criteria criteria = new Criteria(terms, call.text("name"), call.text("from"), call.text("to"), states);
        if (call.caller().role().has(Right.OVERSEE)) {
            return criteria;
        }
        return criteria.with(Facet.OWNER, call.caller().name())
                .in(states.isEmpty() ? statesThat(state -> state != ConsignmentState.SUPERSEDED) : states);
    }

    /** Returns the consignments of a request's sender that need action or have no report yet. */
    static Criteria open(Call call) {
        return criteria(call).in(statesThat(state -> state.waits() || state == ConsignmentState.DECLARED));
    }

    /** Whoever asks for one name wants to know what became of it, in whatever state. */
    private static Criteria listed(Call call) {
        return call.find("name").isPresent() && call.find("state").isEmpty()
                ? criteria(call).in(statesThat(any -> true))
                : criteria(call);
    }

    private ConsignmentList list(Call call) {
        ConsignmentSearch search = desk.register().consignments();
        Criteria criteria = listed(call);
        Map<String, Long> waiting = new LinkedHashMap<>();
        statesThat(ConsignmentState::waits)
                .forEach(state -> waiting.put(state.toString(), search.count(criteria.in(Set.of(state)))));
        return Paged.of(
                call,
                Paged.USUAL_SIZE,
                (skipped, most) -> search.list(criteria, skipped, most),
                (found, paging) -> new ConsignmentList(found, waiting, paging));
    }

    private Totals totals(Call call, int most) {
        Map<String, List<ConsignmentSearch.FacetTotal>> totals = new LinkedHashMap<>();
        desk.register()
                .consignments()
                .totals(criteria(call), most)
                .forEach((facet, largest) -> totals.put(facet.toString(), largest));
        return new Totals(totals);
    }

    private Source download(Call call) {
        require(
                desk.register()
                        .consignments()
                        .list(listed(call), MOST_DOWNLOADED, 1)
                        .isEmpty(),
                "desk.tooManyMatches",
                MOST_DOWNLOADED);
        return desk.onACore(() -> csv(
                "consignments.csv",
                List.of(
                        "consignment",
                        "name",
                        "state",
                        "action",
                        "date",
                        "commodity",
                        "exporter",
                        "origin",
                        "quantity",
                        "pack",
                        "market",
                        "record"),
                desk.register().consignments().list(listed(call), 0, MOST_DOWNLOADED).stream()
                        .map(one -> List.of(
                                one.consignment(),
                                one.goods().name(),
                                one.state(),
                                one.ruling().action(),
                                one.date(),
                                one.goods().commodity(),
                                one.goods().exporter(),
                                one.goods().origin(),
                                one.goods().quantity(),
                                one.ruling().pack(),
                                one.ruling().market(),
                                one.run()))));
    }

    private static Source csv(String name, List<String> header, Stream<List<?>> rows) {
        return Source.of(
                name, CsvTable.of(Stream.concat(Stream.of(header), rows).toList()));
    }

    private static Set<ConsignmentState> statesThat(Predicate<ConsignmentState> wanted) {
        return Stream.of(ConsignmentState.values()).filter(wanted).collect(Collectors.toCollection(TreeSet::new));
    }
}
