package org.limen.register.index;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.limen.domain.export.SecondPersonGround;
import org.limen.domain.text.Names;
import org.limen.problem.BadValueException;
import org.limen.register.consignment.Clearance;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.ConsignmentStory;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.consignment.Submission;
import org.limen.register.sql.Conditions;
import org.limen.register.sql.Database;

/** Reads single consignments. */
public final class Stories {
    /**
     * Lots and lone samples meet by name. A sample of a lot meets only a lone sample, since many lots have a sample 1.
     * The empty texts and the CROSS JOIN keep SQLite from reading every name in the register.
     */
    private static final String NAMESAKES = """
            SELECT other.submission
            FROM (SELECT DISTINCT term.facet, term.folded FROM submission JOIN term ON term.submission = submission.id
                  WHERE submission.consignment = ? AND term.facet || '' IN ('lot', 'sample', 'part')) own
            CROSS JOIN term other
            WHERE other.facet IN ('lot', 'sample', 'part') AND other.folded = own.folded
              AND ('sample' IN (own.facet, other.facet) OR (own.facet = 'lot' AND other.facet || '' = 'lot'))
            """;

    private static final String IS_STOPPED =
            "(old.clearance = 'blocked' OR EXISTS (SELECT 1 FROM step WHERE step.submission = old.id AND"
                    + " step.kind = 'refusal'))";

    /**
     * A name that is new in a correcting run may be that of something which the corrected run stopped, and which is
     * gone.
     */
    private static final String RENAMED = """
            SELECT id FROM (SELECT old.id FROM submission own JOIN submission old ON old.superseded_by = own.run
                            WHERE own.id = ? AND old.superseded_by <> 0 AND %s AND NOT EXISTS
                                (SELECT 1 FROM submission later
                                 WHERE later.consignment = old.consignment AND +later.run = own.run)
                            ORDER BY old.id LIMIT 1) renamed
            """.formatted(IS_STOPPED);

    private final Database database;

    /** Reads from one database. */
    public Stories(Database database) {
        this.database = database;
    }

    /** Returns a consignment's story, if there is one with that number. */
    public Optional<ConsignmentStory> find(long consignment) {
        return database.snapshot(() -> {
            String all = "SELECT id FROM submission WHERE consignment = ? UNION " + NAMESAKES + " UNION " + RENAMED;
            Map<Boolean, List<Submission>> isOwn = database
                    .query(
                            "SELECT * FROM submission WHERE id IN (" + all + ") ORDER BY id",
                            Stories::submission,
                            consignment,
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

    /**
     * Returns some of a run's submissions, those that need action first. An action or a part of a name that is not
     * empty must fit.
     */
    public List<Submission> ofRun(long run, String action, String name, long skipped, int most) {
        Conditions conditions = new Conditions()
                .and("run = ?", run)
                .andIfGiven("action = ?", action)
                .andIfGiven(
                        "lower(name) LIKE lower(?) ESCAPE '!'",
                        name.isEmpty() ? "" : "%" + name.replaceAll("[!%_]", "!$0") + "%");
        return database.query(
                "SELECT * FROM submission WHERE " + conditions + " ORDER BY +state, clearance, id LIMIT " + most
                        + " OFFSET " + skipped,
                Stories::submission,
                conditions.arguments());
    }

    /** Returns some of a run's submissions that have to do with earlier ones, the follow-ups first. */
    public List<Submission> continuing(long run, int most) {
        return database.query(
                "SELECT * FROM submission WHERE run = ? AND (consignment <> id OR state = ?) ORDER BY"
                        + " length(purpose) DESC, +state, clearance, id LIMIT "
                        + most,
                Stories::submission,
                run,
                IndexWriter.STATES.indexOf(ConsignmentState.TO_APPROVE));
    }

    /** Tells whether a run has a submission that was blocked or refused. */
    boolean hasAStop(long run) {
        return database.first(
                        "SELECT 1 FROM submission old WHERE old.run = ? AND " + IS_STOPPED + " LIMIT 1",
                        row -> true,
                        run)
                .isPresent();
    }

    /** Tells whether a run has a submission of some owner. */
    public boolean hasAnyOf(long run, String owner) {
        return database.first("SELECT 1 FROM submission WHERE run = ? AND owner = ? LIMIT 1", row -> true, run, owner)
                .isPresent();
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
                        row.getString("results"),
                        row.getString("analytes"),
                        Stream.of(StringUtils.split(row.getString("grounds")))
                                .map(SecondPersonGround::valueOf)
                                .toList()),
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

    /** Returns the problem that a record is not in the index, which leaves out one that was altered. */
    public static BadValueException missing(long record) {
        return new BadValueException(message("register.notIndexed", record));
    }
}
