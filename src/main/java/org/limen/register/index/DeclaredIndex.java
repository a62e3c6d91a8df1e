package org.limen.register.index;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import org.limen.register.consignment.ConsignmentDetails;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.SubjectKeys;
import org.limen.register.consignment.Submission;
import org.limen.register.sql.Database;

/** Finds declared consignments, and what else may be the same goods. */
public final class DeclaredIndex {
    private static final String IS_DECLARED = "submission.subject LIKE '" + SubjectKeys.DECLARED + "%'";

    /** To SQLite, CROSS JOIN also says in which order to read the tables. */
    private static final String BY_TERM = "SELECT submission.*, term.label FROM term CROSS JOIN submission"
            + " WHERE submission.id = term.submission AND ";

    private static final int KEYS_AT_ONCE = 500;

    private final Database database;

    /** A submission, and the name by which it was found, as it has that name. */
    public record Namesake(Submission submission, String name) {}

    /** Reads from one database. */
    public DeclaredIndex(Database database) {
        this.database = database;
    }

    /** Returns the consignment with a reference, however that is cased or spaced. */
    public Optional<Submission> withReference(String reference) {
        return declared(List.of(Facet.REFERENCE), Set.of(Facet.REFERENCE.fold(reference))).stream()
                .findFirst();
    }

    /** Returns the declared consignments that have, or once had, one of some folded names. */
    public List<Submission> declared(List<Facet> facets, Set<String> keys) {
        return find(facets, keys, IS_DECLARED).stream()
                .map(Namesake::submission)
                .distinct()
                .toList();
    }

    /** Returns all with one of some folded names, declared or not. */
    public List<Namesake> namesakes(List<Facet> facets, Set<String> keys) {
        return find(facets, keys, "1 = 1");
    }

    /** Returns the records of one kind of step on all that an owner has declared for an exporter, the latest first. */
    public List<Long> stepsOfTheSender(StepKind kind, String owner, String exporter, int most) {
        return database.query(
                "SELECT step.record FROM term CROSS JOIN submission CROSS JOIN step"
                        + " WHERE term.facet = 'exporter' AND term.folded = ?"
                        + " AND submission.id = term.submission AND submission.owner = ?"
                        + " AND step.submission = submission.id AND step.kind = ?"
                        + " ORDER BY step.record DESC LIMIT " + most,
                row -> row.getLong(1),
                Facet.EXPORTER.fold(StringUtils.substringBefore(exporter, ConsignmentDetails.SEPARATOR)),
                owner,
                kind.toString());
    }

    private List<Namesake> find(List<Facet> facets, Set<String> keys, String condition) {
        return ListUtils.partition(List.copyOf(new TreeSet<>(keys)), KEYS_AT_ONCE).stream()
                .flatMap(some -> database
                        .query(
                                BY_TERM + "term.facet IN " + Facet.inSql(facets) + " AND term.folded IN ("
                                        + String.join(", ", Collections.nCopies(some.size(), "?")) + ") AND "
                                        + condition,
                                row -> new Namesake(Stories.submission(row), row.getString("label")),
                                some.toArray())
                        .stream())
                .sorted(Comparator.comparingLong((Namesake one) -> one.submission.id())
                        .thenComparing(Namesake::name))
                .toList();
    }
}
