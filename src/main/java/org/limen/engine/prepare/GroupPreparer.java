package org.limen.engine.prepare;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.UnresolvedName;
import org.limen.domain.quantity.Unit;
import org.limen.domain.results.LotId;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.results.SampleId;
import org.limen.domain.results.SetAsideResult;
import org.limen.domain.results.SubmittedGroup;
import org.limen.domain.results.SubmittedRow;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Food;
import org.limen.engine.doubts.DoubtVariant;
import org.limen.engine.doubts.Interpretation;
import org.limen.engine.doubts.RaisedDoubt;
import org.limen.engine.doubts.Topic;
import org.limen.engine.policy.Pack;
import org.limen.facts.DoubtKind;
import org.limen.facts.Plan;
import org.limen.facts.SamplingPlan;
import org.limen.problem.Problem;

/** Sorts a group's rows into lots and samples, raises the doubts about which belong together, and prepares each. */
public final class GroupPreparer {
    private final SamplePreparer samples;
    private final SamplingPlan plan;

    /** The lot and the sample that a row counts for. */
    private record Place(@Nullable LotId lot, SampleId sample) {
        static Place of(SubmittedRow row) {
            return new Place(row.identity().lot(), row.identity().sample());
        }

        Topic topic() {
            return new Topic(lot, sample, 0, "", "");
        }
    }

    /**
     * Prepares for a run.
     *
     * @param file the name of the results, for problems
     * @param date the date for rows that have none
     * @param explain whether results carry their arithmetic
     */
    public GroupPreparer(Pack pack, ReferenceData references, String file, LocalDate date, boolean explain) {
        this.samples = new SamplePreparer(pack, references, file, date, explain);
        this.plan = references.plan();
    }

    /** Returns a note on each name in the pack that the rows so far nearly match. */
    public List<Problem> nearMisses() {
        return samples.namesInRules().nearMisses();
    }

    /** Returns the names so far that the table of limits does not know. */
    public List<UnresolvedName> unresolvedNames() {
        return samples.unresolved().all();
    }

    /** Returns the group's lots and lone samples in the order of their first rows, as one interpretation has them. */
    public List<PreparedConsignment> prepare(SubmittedGroup group, Interpretation interpretation) {
        Map<Place, Place> places = new LinkedHashMap<>();
        group.rows().forEach(row -> places.computeIfAbsent(Place.of(row), Function.identity()));
        if (places.size() > 1) {
            joinSimilarLots(places, interpretation);
            joinSimilarSamples(places, interpretation);
        }
        List<SubmittedRow> rows =
                group.followers().isEmpty() ? group.rows() : withFollowers(group, places, interpretation);

        if (!group.likeStatistics().isEmpty()) {
            rows = withoutStatistics(rows, group.likeStatistics(), interpretation);
        }
        if (!group.setAside().isEmpty()) {
            rows = withWhatIsSetAside(rows, group.setAside(), places.keySet(), interpretation);
        }
        Map<Place, PreparedSample> byPlace = new LinkedHashMap<>();
        rows.forEach(row -> byPlace.computeIfAbsent(
                        requireNonNull(places.get(Place.of(row))), place -> new PreparedSample(place.sample))
                .add(row));
        Map<Object, PreparedConsignment> consignments = new LinkedHashMap<>();
        byPlace.forEach((place, sample) -> {
            samples.prepare(sample, place.lot, interpretation);
            consignments
                    .computeIfAbsent(
                            requireNonNullElse(place.lot, place.sample),
                            absent -> new PreparedConsignment(place.lot, new ArrayList<>(), plan, false))
                    .samples()
                    .add(sample);
        });
        List<PreparedConsignment> prepared = new ArrayList<>(consignments.values());
        prepared.replaceAll(consignment -> byCommodity(consignment, interpretation));
        if (plan.kind() != Plan.NONE) {
            prepared.replaceAll(consignment -> underThePlan(consignment, interpretation));
        }
        return prepared;
    }

    private static void joinSimilarLots(Map<Place, Place> places, Interpretation interpretation) {
        List<LotId> lots = places.keySet().stream()
                .map(Place::lot)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (lots.size() < 2) {
            return;
        }
        for (LotId lot : lots) {
            if (interpretation.takesOther(
                    similarIds(Topic.ofLot(lot), "lot", lots.stream().map(LotId::name))
                            .variant(DoubtVariant.OF_A_LOT))) {
                places.replaceAll(
                        (written, place) -> lot.equals(place.lot) ? new Place(lots.get(0), place.sample) : place);
            }
        }
    }

    private static void joinSimilarSamples(Map<Place, Place> places, Interpretation interpretation) {
        Map<String, List<Place>> byKey = places.keySet().stream()
                .collect(Collectors.groupingBy(
                        place -> Names.idKey(place.sample.name()), LinkedHashMap::new, Collectors.toList()));
        for (List<Place> similar : byKey.values()) {
            if (similar.size() > 1
                    && similar.stream().map(Place::sample).distinct().count() > 1) {
                Place joined = requireNonNull(places.get(similar.stream()
                        .filter(place -> place.lot != null)
                        .findFirst()
                        .orElse(similar.get(0))));
                for (Place place : similar) {
                    if (interpretation.takesOther(
                            similarIds(place.topic(), "sample", similar.stream().map(other -> other.sample.name())))) {
                        places.put(place, joined);
                    }
                }
            }
        }
    }

    private static RaisedDoubt similarIds(Topic topic, String kind, Stream<String> names) {
        return RaisedDoubt.of(
                        DoubtKind.SIMILAR_IDS,
                        topic,
                        message(
                                "prepare.namesAlike",
                                kind,
                                names.distinct().limit(5).map(Problem::quote).collect(joining(" and "))))
                .otherwise(message("prepare.namesAlike.otherwise", kind));
    }

    /** A spreadsheet often names a lot on its first row only. */
    private static List<SubmittedRow> withFollowers(
            SubmittedGroup group, Map<Place, Place> places, Interpretation interpretation) {
        LotId lot = places.keySet().stream()
                .map(Place::lot)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        RowIdentity first = group.followers().get(0).identity();
        RaisedDoubt doubt = RaisedDoubt.of(
                        DoubtKind.BLANK_LOT,
                        Topic.ofLot(lot),
                        message("prepare.samplesWithoutLot", first.sample().name(), first.line()))
                .otherwise(message("prepare.samplesWithoutLot.otherwise"));
        if (group.followers().size() == SubmittedGroup.MOST_FOLLOWERS) {
            interpretation.barClearance(doubt);
        }
        if (!interpretation.takesOther(doubt)) {
            return group.rows();
        }
        Set<SampleId> present = places.keySet().stream().map(Place::sample).collect(Collectors.toSet());
        List<SubmittedRow> rows = new ArrayList<>(group.rows());
        for (SubmittedRow follower : group.followers()) {
            SampleId sample = follower.identity().sample();
            if (!present.contains(sample)) {
                places.put(Place.of(follower), new Place(lot, sample));
                rows.add(follower);
            }
        }
        return rows;
    }

    /**
     * "Rejected" may be said of the goods, and "standard" of a service, so a row that would stop its sample is in
     * doubt.
     */
    private static List<SubmittedRow> withWhatIsSetAside(
            List<SubmittedRow> rows, List<SetAsideResult> setAside, Set<Place> places, Interpretation interpretation) {
        List<SubmittedRow> all = new ArrayList<>(rows);
        for (SetAsideResult one : setAside) {
            RowIdentity row = one.row().identity();
            RaisedDoubt doubt = RaisedDoubt.of(
                            DoubtKind.ROW_SET_ASIDE,
                            Topic.ofSample(row),
                            message("prepare.rowSetAside", row.analyte(), row.reported(), row.line(), one.evidence()))
                    .otherwise(message("prepare.rowSetAside.otherwise"))
                    .quietIf(true);
            if (places.contains(Place.of(one.row())) && interpretation.takesOther(doubt)) {
                all.add(one.row());
            }
        }
        return all;
    }

    /** Counted as samples, a lot's mean and extremes would fill its plan and narrow its spread. */
    private static List<SubmittedRow> withoutStatistics(
            List<SubmittedRow> rows, Set<SampleId> likeStatistics, Interpretation interpretation) {
        Map<Boolean, List<SubmittedRow>> isLikeOne = rows.stream()
                .collect(Collectors.partitioningBy(
                        row -> likeStatistics.contains(row.identity().sample())));
        List<SubmittedRow> samples = requireNonNull(isLikeOne.get(false));
        RowIdentity first = requireNonNull(isLikeOne.get(true)).get(0).identity();
        RaisedDoubt doubt = RaisedDoubt.of(
                        DoubtKind.SUMMARY_ROW,
                        Topic.ofLot(requireNonNull(first.lot())),
                        message("prepare.statisticRow", first.sample().name(), first.line()))
                .otherwise(message("prepare.statisticRow.otherwise"))
                .quietIf(true);
        return !samples.isEmpty() && interpretation.takesOther(doubt) ? samples : rows;
    }

    /** A mean or a count over two foods says nothing of either. */
    private static PreparedConsignment byCommodity(PreparedConsignment consignment, Interpretation interpretation) {
        LotId lot = consignment.lot();
        if (lot == null || consignment.samples().size() < 2) {
            return consignment;
        }
        List<String> foods = consignment.samples().stream()
                .flatMap(sample -> sample.results().stream())
                .map(result -> result.corrected().row().commodity())
                .filter(Objects::nonNull)
                .map(Food::id)
                .distinct()
                .toList();
        boolean apart = foods.size() > 1
                && interpretation.takesOther(RaisedDoubt.of(
                                DoubtKind.SEVERAL_COMMODITIES,
                                Topic.ofLot(lot),
                                message("prepare.mixedLot", foods.get(0), foods.get(1)))
                        .otherwise(message("prepare.mixedLot.otherwise"))
                        .variant(DoubtVariant.OF_A_LOT)
                        .quietIf(true));
        return new PreparedConsignment(lot, consignment.samples(), consignment.plan(), apart);
    }

    private PreparedConsignment underThePlan(PreparedConsignment consignment, Interpretation interpretation) {
        LotId lot = consignment.lot();
        if (lot == null) {
            interpretation.barClearance(RaisedDoubt.of(
                            DoubtKind.BLANK_LOT,
                            consignment.samples().get(0).topic(),
                            message("prepare.planWithoutLot"))
                    .variant(DoubtVariant.UNDER_A_PLAN));
            return consignment;
        }
        List<Unit> units =
                plan.knownDeviation() == null || plan.unit() != null ? List.of() : unitsOfOneAnalyte(consignment);
        if (units.size() < 2) {
            return consignment;
        }
        Unit unit = interpretation.choose(
                RaisedDoubt.of(
                                DoubtKind.DEVIATION_UNIT,
                                Topic.ofLot(lot),
                                message(
                                        "prepare.planWithoutUnit",
                                        plan.kind() == Plan.BULK ? "discrimination" : "knownDeviation",
                                        units.stream().map(Unit::symbol).collect(joining(" and "))))
                        .otherwise(message("prepare.planWithoutUnit.otherwise", units.get(1))),
                units);
        return new PreparedConsignment(lot, consignment.samples(), plan.in(unit), consignment.commoditiesApart());
    }

    /** Returns the units of the analytes that are reported in more than one. */
    private static List<Unit> unitsOfOneAnalyte(PreparedConsignment consignment) {
        Map<String, SortedMap<Integer, Unit>> byAnalyte = new HashMap<>();
        for (PreparedSample sample : consignment.samples()) {
            for (PreparedResult result : sample.results()) {
                Unit unit = result.corrected().row().level().unit();
                if (unit != null) {
                    byAnalyte
                            .computeIfAbsent(result.corrected().row().analyte().id(), absent -> new TreeMap<>())
                            .putIfAbsent(unit.exponent(), unit);
                }
            }
        }
        return byAnalyte.values().stream()
                .filter(units -> units.size() > 1)
                .flatMap(units -> units.values().stream())
                .distinct()
                .toList();
    }
}
