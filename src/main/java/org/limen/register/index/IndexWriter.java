package org.limen.register.index;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.consignment.Clearance;
import org.limen.consignment.ConsignmentDetails;
import org.limen.consignment.ConsignmentState;
import org.limen.consignment.ConsignmentStory;
import org.limen.consignment.Detail;
import org.limen.consignment.Filing;
import org.limen.consignment.StoryStep;
import org.limen.consignment.SubjectKeys;
import org.limen.consignment.Submission;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.decision.PolicyStamp;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.register.sql.Database;
import org.limen.text.Digest;
import org.limen.text.Names;

/** Brings the index up to date with each new record, within the caller's transaction. It reads only the index. */
public final class IndexWriter {
    /** The index stores a state as its position here, and is made anew whenever these change. */
    static final List<ConsignmentState> STATES = List.of(ConsignmentState.values());

    private static final String COUNTED =
            Facet.COUNTED.stream().map(facet -> "'" + facet + "'").collect(joining(", ", "(", ")"));
    private final Database database;
    private final Stories stories;
    /** A run as the index needs it. */
    public record IndexedRun(
            long id, String recordedAt, String recordedBy, long supersedes, Filing filing, Decisions decisions) {}
    /** Writes to one database. */
    public IndexWriter(Database database) {
        this.database = database;
        this.stories = new Stories(database);
    }

    /** Adds each consignment of a run to its story, or starts one. */
    public void add(IndexedRun run) {
        Set<Long> touched = new LinkedHashSet<>();
        if (run.supersedes != 0) {
            database.update("UPDATE submission SET superseded_by = ? WHERE run = ?", run.id, run.supersedes);
            stories.submissions(run.supersedes).forEach(old -> touched.add(old.consignment()));
        }
        List<Consignment> all = run.decisions.consignments();
        Filing.FollowUp follows = run.filing.follows();
        Optional<Submission> followed =
                Optional.ofNullable(follows).flatMap(earlier -> stories.submission(earlier.run(), earlier.subject()));
        long id = database.number("SELECT max(id) FROM submission");
        for (Consignment consignment : all) {
            Optional<Submission> earlier = followed.filter(
                    one -> Filing.FollowUp.continues(consignment, one.goods().name(), all.size()));
            Submission submission = submission(++id, run, consignment, earlier.orElse(null));
            insert(submission, consignment);
            touched.add(submission.consignment());
        }
        touched.forEach(this::refresh);
    }

    /** Adds a step. */
    public void add(StoryStep step, Submission submission) {
        database.insert(
                "step",
                step.record(),
                step.submission(),
                step.kind().toString(),
                step.subject(),
                step.recordedAt(),
                step.recordedBy(),
                step.text(),
                step.title(),
                step.target());
        refresh(submission.consignment());
    }
    /** Adds what a document is found by. */
    public void addDocument(long record, String series, long serial, String number, String token) {
        database.insert("document", record, series, serial, number, token);
    }
    /** Adds some of a document's files, given their hashes by name. */
    public void addRenditions(long document, long record, Map<String, String> files) {
        files.forEach((name, hash) -> database.insert("rendition", document, name, record, hash));
    }

    private Submission submission(long id, IndexedRun run, Consignment consignment, @Nullable Submission followed) {

        ConsignmentDetails details = ConsignmentDetails.of(consignment.samples(), run.filing.details());
        Submission.Goods stated = new Submission.Goods(
                consignment.name(),
                details.get(Detail.COMMODITY),
                details.get(Detail.EXPORTER),
                details.get(Detail.ORIGIN),
                details.get(Detail.QUANTITY));
        long story = followed == null ? home(run.id, consignment, stated).orElse(id) : followed.consignment();
        // Results that leave out the exporter are still that exporter's, in searches and in what packs read of earlier
        // outcomes.
        Submission.Goods goods = database.first(
                        "SELECT * FROM submission WHERE consignment = ? ORDER BY id DESC LIMIT 1",
                        Stories::submission,
                        story)
                .map(earlier -> stated.completedBy(earlier.goods()))
                .orElse(stated);
        PolicyStamp policy = run.decisions.policy();
        Digest results = new Digest();
        results(consignment)
                .map(result -> Names.fold(result.analyte()) + "=" + result.reported())
                .sorted()
                .forEach(results::add);
        return new Submission(
                id,
                story,
                run.id,
                SubjectKeys.of(consignment),
                results(consignment)
                        .map(ResultDecision::date)
                        .findFirst()
                        .orElse(run.decisions.summary().date()),
                new Submission.Receipt(
                        run.recordedAt,
                        run.recordedBy,
                        followed == null ? run.recordedBy : followed.receipt().owner(),
                        followed == null
                                ? ""
                                : requireNonNull(run.filing.follows()).purpose()),
                goods,
                new Submission.Ruling(
                        policy.name(),
                        policy.market() == null ? "" : policy.market().name(),
                        consignment.action(),
                        Clearance.of(consignment),
                        results.hex()),
                0,
                consignment.cleared() ? ConsignmentState.TO_ISSUE : ConsignmentState.TO_REVIEW);
    }

    /**
     * Returns the latest consignment of the same name that is not another exporter's; for a sample, else the only lot
     * that has it.
     */
    private Optional<Long> home(long run, Consignment consignment, Submission.Goods goods) {
        boolean isALot = consignment.lot() != null;
        Optional<Long> same =
                candidates(isALot ? Facet.LOT : Facet.SAMPLE, goods, run).findFirst();
        if (same.isPresent() || isALot) {
            return same;
        }
        List<Long> lots = candidates(Facet.PART, goods, run).limit(2).toList();
        return lots.size() == 1 ? Optional.of(lots.get(0)) : Optional.empty();
    }

    private Stream<Long> candidates(Facet facet, Submission.Goods goods, long run) {
        return database
                .query(
                        "SELECT DISTINCT consignment FROM submission WHERE id IN (SELECT submission FROM term"
                                + " WHERE facet = ? AND folded = ?) ORDER BY consignment DESC",
                        row -> row.getLong(1),
                        facet.toString(),
                        facet.fold(goods.name()))
                .stream()
                .filter(
                        candidate -> database
                                .query("SELECT * FROM submission WHERE consignment = ?", Stories::submission, candidate)
                                .stream()
                                .allMatch(other -> other.run() != run && other.couldBeOf(goods.exporter())));
    }

    private static Map<Facet, List<String>> terms(Submission submission, Consignment consignment) {
        Map<Facet, List<String>> terms = new EnumMap<>(Facet.class);
        Submission.Goods goods = submission.goods();
        terms.put(Facet.MONTH, List.of(submission.date().substring(0, "YYYY-MM".length())));
        terms.put(Facet.ACTION, List.of(consignment.action()));
        Map.of(Facet.COMMODITY, goods.commodity(), Facet.ORIGIN, goods.origin(), Facet.EXPORTER, goods.exporter())
                .forEach((facet, values) -> terms.put(facet, List.of(values.split(ConsignmentDetails.SEPARATOR))));
        terms.put(
                Facet.ANALYTE,
                results(consignment)
                        .filter(result -> !result.cleared()
                                || (result.value() != null && result.value().signum() > 0))
                        .map(ResultDecision::analyte)
                        .toList());
        terms.put(
                consignment.lot() == null ? Facet.SAMPLE : Facet.PART,
                consignment.samples().stream().map(SampleDecision::sample).toList());
        terms.put(Facet.LOT, consignment.lot() == null ? List.of() : List.of(goods.name()));
        terms.put(Facet.OWNER, List.of(submission.receipt().owner()));
        return terms;
    }

    private void insert(Submission submission, Consignment consignment) {
        Submission.Receipt receipt = submission.receipt();
        Submission.Goods goods = submission.goods();
        Submission.Ruling ruling = submission.ruling();
        int state = STATES.indexOf(submission.state());
        database.insert(
                "submission",
                submission.id(),
                submission.consignment(),
                submission.run(),
                submission.subject(),
                submission.date(),
                receipt.recordedAt(),
                receipt.recordedBy(),
                receipt.owner(),
                receipt.purpose(),
                goods.name(),
                goods.commodity(),
                goods.exporter(),
                goods.origin(),
                goods.quantity(),
                ruling.pack(),
                ruling.market(),
                ruling.action(),
                ruling.clearance().toString(),
                ruling.results(),
                submission.supersededBy(),
                state);
        Set<String> stopping = results(consignment)
                .filter(result -> !result.cleared())
                .map(result -> Facet.ANALYTE.fold(result.analyte()))
                .collect(Collectors.toSet());
        BiPredicate<Facet, String> isStopped =
                (facet, value) -> facet == Facet.ANALYTE ? stopping.contains(facet.fold(value)) : !submission.cleared();
        terms(submission, consignment).forEach((facet, values) -> {
            Set<String> seen = new HashSet<>();
            values.stream()
                    .filter(value -> !value.isEmpty() && seen.add(facet.fold(value)))
                    .forEach(value -> database.insert(
                            "term",
                            submission.id(),
                            facet.toString(),
                            facet.fold(value),
                            value,
                            isStopped.test(facet, value) ? 1 : 0,
                            state));
        });
        tally(submission, 1);
    }

    private void refresh(long consignment) {
        ConsignmentStory story = stories.find(consignment).orElseThrow();
        for (Submission submission : story.submissions()) {
            ConsignmentState state = story.stateOf(submission);
            if (state != submission.state()) {
                database.update("UPDATE submission SET state = ? WHERE id = ?", STATES.indexOf(state), submission.id());
                database.update(
                        "UPDATE term SET state = ? WHERE submission = ?", STATES.indexOf(state), submission.id());
            }
            if (state.isCurrent() != submission.state().isCurrent()) {
                tally(submission, state.isCurrent() ? 1 : -1);
            }
        }
    }

    private void tally(Submission submission, int change) {
        database.update(
                "INSERT INTO tally SELECT facet, folded, label, ?, ? * stopped FROM term WHERE submission = ?"
                        + " AND facet IN "
                        + COUNTED
                        + " ON CONFLICT (facet, folded) DO UPDATE SET total = tally.total + excluded.total,"
                        + " stopped = tally.stopped + excluded.stopped",
                change,
                change,
                submission.id());
    }

    private static Stream<ResultDecision> results(Consignment consignment) {
        return consignment.samples().stream().flatMap(sample -> sample.results().stream());
    }
}
