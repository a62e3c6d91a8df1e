package org.limen.register.index;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.limen.consignment.Clearance;
import org.limen.consignment.ConsignmentStory;
import org.limen.consignment.StepKind;
import org.limen.consignment.StoryStep;
import org.limen.consignment.Submission;
import org.limen.register.sql.Database;
import org.limen.text.Names;

/** Reads single consignments. */
public final class Stories {
    /**
     * Lots and lone samples meet by name. A sample of a lot meets only a lone sample, since many lots have a sample 1.
     */
    private static final String NAMESAKES = """
   SELECT other.submission
   FROM (SELECT DISTINCT term.facet, term.folded FROM submission JOIN term ON term.submission = submission.id
         WHERE submission.consignment = ? AND term.facet IN ('lot', 'sample', 'part')) own
   JOIN term other ON other.facet IN ('lot', 'sample', 'part') AND other.folded = own.folded
   WHERE 'sample' IN (own.facet, other.facet) OR (own.facet = 'lot' AND other.facet = 'lot')
   """;

    private final Database database;
    /** Reads from one database. */
    public Stories(Database database) {
        this.database = database;
    }
    /** Returns a consignment's story, if there is one with that number. */
    public Optional<ConsignmentStory> find(long consignment) {
        return database.snapshot(() -> {
            String all = "SELECT id FROM submission WHERE consignment = ? UNION " + NAMESAKES;
            Map<Boolean, List<Submission>> isOwn = database
                    .query(
                            "SELECT * FROM submission WHERE id IN (" + all + ") ORDER BY id",
                            Stories::submission,
                            consignment,
                            consignment)
                    .stream()
                    .collect(Collectors.partitioningBy(submission -> submission.consignment() == consignment));
            return Optional.of(requireNonNull(isOwn.get(true)))
                    .filter(own -> !own.isEmpty())
                    .map(own -> new ConsignmentStory(
                            consignment,
                            own,
                            requireNonNull(isOwn.get(false)),
                            database.query(
                                    "SELECT * FROM step WHERE submission IN (" + all + ") ORDER BY record",
                                    Stories::step,
                                    consignment,
                                    consignment)));
        });
    }
    /** Returns the story that a submission is part of. */
    public ConsignmentStory of(Submission submission) {
        return find(submission.consignment()).orElseThrow();
    }
    /** Returns a run's submission of a lot or a lone sample. */
    public Optional<Submission> submission(long run, String subject) {
        return database.first(
                "SELECT * FROM submission WHERE run = ? AND subject = ? ORDER BY id",
                Stories::submission,
                run,
                subject);
    }
    /** Returns the submission that a step belongs to. */
    public Optional<Submission> submissionOf(long step) {
        return database.first(
                "SELECT * FROM submission WHERE id = (SELECT submission FROM step WHERE record = ?)",
                Stories::submission,
                step);
    }
    /** Returns all of a run's submissions. */
    public List<Submission> submissions(long run) {
        return database.query("SELECT * FROM submission WHERE run = ? ORDER BY id", Stories::submission, run);
    }
    /** Returns the step that a record is, if it is one. */
    public Optional<StoryStep> step(long record) {
        return database.first("SELECT * FROM step WHERE record = ?", Stories::step, record);
    }

    static Submission submission(ResultSet row) throws SQLException {
        return new Submission(
                row.getLong("id"),
                row.getLong("consignment"),
                row.getLong("run"),
                row.getString("subject"),
                row.getString("date"),
                new Submission.Receipt(
                        row.getString("recorded_at"),
                        row.getString("recorded_by"),
                        row.getString("owner"),
                        row.getString("purpose")),
                new Submission.Goods(
                        row.getString("name"),
                        row.getString("commodity"),
                        row.getString("exporter"),
                        row.getString("origin"),
                        row.getString("quantity")),
                new Submission.Ruling(
                        row.getString("pack"),
                        row.getString("market"),
                        row.getString("action"),
                        Names.constant(Clearance.class, row.getString("clearance")),
                        row.getString("results")),
                row.getLong("superseded_by"),
                IndexWriter.STATES.get(row.getInt("state")));
    }

    static StoryStep step(ResultSet row) throws SQLException {
        return new StoryStep(
                row.getLong("record"),
                row.getLong("submission"),
                Names.constant(StepKind.class, row.getString("kind")),
                row.getString("subject"),
                row.getString("recorded_at"),
                row.getString("recorded_by"),
                row.getString("text"),
                row.getString("title"),
                row.getLong("target"));
    }
}
