package org.limen.register.index;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.decision.SampleDecision;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.ConsignmentStory;
import org.limen.register.consignment.Filing;
import org.limen.register.consignment.StoryStep;
import org.limen.register.consignment.Submission;
import org.limen.register.sql.Database;

/** Brings the index up to date with each new record, within the caller's transaction. It reads only the index. */
public final class IndexWriter {
    /** The index stores a state as its position here. */
    static final List<ConsignmentState> STATES = List.of(ConsignmentState.values());

    /** Joining an empty text to a column keeps SQLite from searching by it rather than by the submissions. */
    private static final String ADD_TO_TALLY = """
            INSERT INTO tally
            SELECT sums.facet, sums.scope, sums.month, sums.folded, term.label, ? * sums.total, ? * sums.stopped
            FROM (SELECT term.facet, scope, CASE WHEN monthly = 1 THEN substr(date, 1, 7) ELSE '' END AS month,
                         term.folded, min(term.submission) AS first, count(*) AS total, sum(term.stopped) AS stopped
                  FROM (SELECT id, '' AS scope FROM submission WHERE id >= ? AND id < ?
                        UNION ALL SELECT submission, facet || ':' || folded FROM term
                                  WHERE submission >= ? AND submission < ? AND facet || '' IN %s) scopes
                  CROSS JOIN submission CROSS JOIN term CROSS JOIN (SELECT 0 AS monthly UNION ALL SELECT 1) periods
                  WHERE submission.id = scopes.id AND term.submission = scopes.id AND term.facet || '' IN %s
                  GROUP BY 1, 2, 3, 4) sums
            CROSS JOIN term WHERE term.submission = sums.first AND term.facet = sums.facet AND term.folded = sums.folded
            ON CONFLICT (facet, scope, month, folded)
            DO UPDATE SET total = tally.total + excluded.total, stopped = tally.stopped + excluded.stopped
            """.formatted(Facet.inSql(Facet.SCOPES), Facet.inSql(Facet.COUNTED));

    private static final int NAMES_AT_ONCE = 500;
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
            touched.addAll(database.query(
                    "SELECT consignment FROM submission WHERE run = ? ORDER BY id",
                    row -> row.getLong(1),
                    run.supersedes));
        }
        List<Consignment> all = run.decisions.consignments();
        Optional<Submission> followed = Optional.ofNullable(run.filing.follows())
                .flatMap(earlier -> stories.submission(earlier.run(), earlier.subject()));
        long first = database.number("SELECT max(id) FROM submission") + 1;
        Set<String> known = knownNames(all);
        boolean correctsAStop = run.supersedes != 0 && stories.hasAStop(run.supersedes);
        List<Integer> continuing = new ArrayList<>();
        // Most have a name that is new, and so no story to look up. They are written many at a time.
        try (Database.Inserts rows = database.inserts()) {
            for (int place = 0; place < all.size(); place++) {
                Consignment consignment = all.get(place);
                if (followed.isPresent()
                        || correctsAStop
                        || namesOf(consignment).anyMatch(known::contains)) {
                    continuing.add(place);
                } else {
                    insert(SubmissionRows.of(first + place, run, consignment), consignment, run.filing, rows);
                }
            }
        }
        for (int place : continuing) {
            Consignment consignment = all.get(place);
            Submission alone = SubmissionRows.of(first + place, run, consignment);
            Submission submission = followed.filter(earlier -> Filing.FollowUp.continues(
                            consignment, earlier.goods().name(), all.size()))
                    .map(earlier -> alone.continuing(
                            earlier, requireNonNull(run.filing.follows()).purpose()))
                    .or(() -> home(alone).map(earlier -> alone.continuing(earlier, "")))
                    .orElse(alone);
            try (Database.Inserts rows = database.inserts()) {
                insert(submission, consignment, run.filing, rows);
            }
            touched.add(submission.consignment());
        }
        tally(1, first, first + all.size());
        touched.forEach(this::refresh);
    }

    /** Starts the story of a declared consignment. Its checklist, which follows, says the rest. */
    public Submission start(StoryStep declaration) {
        Submission submission =
                SubmissionRows.ofADeclaration(database.number("SELECT max(id) FROM submission") + 1, declaration);
        database.insert("submission", SubmissionRows.columns(submission));
        return submission;
    }

    /**
     * Says anew what a declared consignment is. It is still found by every lot, container and sample that it once had.
     */
    public void restate(Submission before, ChecklistEntry entry) {
        Submission submission = SubmissionRows.restated(before, entry);
        tally(-1, before.id(), before.id() + 1);
        database.update("DELETE FROM submission WHERE id = ?", before.id());
        database.update(
                "DELETE FROM term WHERE submission = ? AND facet IN " + Facet.inSql(Facet.COUNTED), before.id());
        database.insert("submission", SubmissionRows.columns(submission));
        SubmissionRows.terms(submission, entry)
                .forEach(term ->
                        database.update("INSERT INTO term VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING", term));
        tally(1, before.id(), before.id() + 1);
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
        List<Submission> namesakes = refresh(submission.consignment()).namesakes();
        if (step.kind().isDecision()) {
            namesakes.stream().map(Submission::consignment).distinct().forEach(this::refresh);
        }
    }

    /** Adds what a document is found by. */
    public void addDocument(long record, String series, long serial, String number, String token) {
        database.insert("document", record, series, serial, number, token);
    }

    /** Adds some of a document's files, given their hashes by name. */
    public void addRenditions(long document, long record, Map<String, String> files) {
        files.forEach((name, hash) -> database.insert("rendition", document, name, record, hash));
    }

    /** Returns those names of some consignments that earlier runs have too. */
    private Set<String> knownNames(List<Consignment> all) {
        Set<String> known = new HashSet<>();
        for (List<String> names :
                ListUtils.partition(all.stream().flatMap(IndexWriter::namesOf).toList(), NAMES_AT_ONCE)) {
            known.addAll(database.query(
                    "SELECT DISTINCT folded FROM term WHERE facet IN ('lot', 'sample', 'part') AND folded IN ("
                            + String.join(", ", Collections.nCopies(names.size(), "?")) + ")",
                    row -> row.getString(1),
                    names.toArray()));
        }
        return known;
    }

    private static Stream<String> namesOf(Consignment consignment) {
        return Stream.concat(
                        Stream.of(consignment.name()),
                        consignment.samples().stream().map(SampleDecision::sample))
                .distinct()
                .map(Facet.SAMPLE::fold);
    }

    /**
     * Returns the last submission of the latest consignment of the same name that is not another exporter's; for a
     * sample, else that of the only lot that has it.
     */
    private Optional<Submission> home(Submission submission) {
        Optional<Submission> same = candidates(submission.isALot() ? Facet.LOT : Facet.SAMPLE, submission, 1).stream()
                .findFirst();
        if (same.isPresent() || submission.isALot()) {
            return same;
        }
        List<Submission> lots = candidates(Facet.PART, submission, 2);
        return lots.size() == 1 ? Optional.of(lots.get(0)) : Optional.empty();
    }

    private List<Submission> candidates(Facet facet, Submission submission, int most) {
        return database
                .query(
                        "SELECT DISTINCT consignment FROM submission WHERE id IN (SELECT submission FROM term"
                                + " WHERE facet = ? AND folded = ?) ORDER BY consignment DESC",
                        row -> row.getLong(1),
                        facet.toString(),
                        facet.fold(submission.goods().name()))
                .stream()
                .map(candidate -> database.query(
                        "SELECT * FROM submission WHERE consignment = ? ORDER BY id DESC",
                        Stories::submission,
                        candidate))
                .filter(story -> story.stream()
                        .allMatch(other -> other.run() != submission.run()
                                && !other.isDeclared()
                                && (other.mayBeTheSameGoods(submission) || other.supersededBy() == submission.run())))
                .limit(most)
                .map(story -> story.get(0))
                .toList();
    }

    private static void insert(Submission submission, Consignment consignment, Filing filing, Database.Inserts rows) {
        rows.add("submission", SubmissionRows.columns(submission));
        SubmissionRows.terms(submission, consignment, filing).forEach(term -> rows.add("term", term));
    }

    private ConsignmentStory refresh(long consignment) {
        ConsignmentStory story = stories.find(consignment).orElseThrow();
        for (Submission submission : story.submissions()) {
            ConsignmentState state = story.stateOf(submission);
            if (state != submission.state()) {
                database.update("UPDATE submission SET state = ? WHERE id = ?", STATES.indexOf(state), submission.id());
                database.update(
                        "UPDATE term SET state = ? WHERE submission = ?", STATES.indexOf(state), submission.id());
            }
            if (state.isCurrent() != submission.state().isCurrent()) {
                tally(state.isCurrent() ? 1 : -1, submission.id(), submission.id() + 1);
            }
        }
        return story;
    }

    /**
     * Counts the submissions from one number to just before another in, or out. Of a value's spellings, the totals show
     * the first that was counted.
     */
    private void tally(int change, long first, long end) {
        database.update(ADD_TO_TALLY, change, change, first, end, first, end);
    }
}
