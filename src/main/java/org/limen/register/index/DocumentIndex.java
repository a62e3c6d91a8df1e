package org.limen.register.index;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.sql.Database;

/** Finds certificates and notices. */
public final class DocumentIndex {
    private static final String NOT_WITHDRAWN =
            "submission.superseded_by = 0 AND NOT EXISTS (SELECT 1 FROM step later WHERE later.submission ="
                    + " step.submission"
                    + " AND later.kind = 'withdrawal' AND later.target = step.record)";
    private final Database database;

    /** Reads from one database. */
    public DocumentIndex(Database database) {
        this.database = database;
    }

    /** Returns the next place in a series of numbers. */
    public long nextSerial(String series) {
        return database.number("SELECT max(serial) FROM document WHERE series = ?", series) + 1;
    }

    /** Returns the record of the document whose public address ends in a token. */
    public Optional<Long> byToken(String token) {
        return token.isEmpty() ? Optional.empty() : record("SELECT record FROM document WHERE token = ?", token);
    }

    /** Returns the record of the document with a number. */
    public Optional<Long> byNumber(String number) {
        return record("SELECT record FROM document WHERE number = ? ORDER BY record DESC", number);
    }

    /** Returns the record of the document that has a file with this SHA-256. */
    public Optional<Long> byFile(String hash) {
        return record("SELECT document FROM rendition WHERE hash = ?", hash);
    }

    /** Returns the hash of each of a document's files by its name, such as {@code es,en.pdf}, the oldest first. */
    public Map<String, String> renditions(long document) {
        Map<String, String> hashes = new LinkedHashMap<>();
        database.query(
                        "SELECT name, hash FROM rendition WHERE document = ? ORDER BY record, name",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        document)
                .forEach(file -> hashes.put(file.getKey(), file.getValue()));
        return hashes;
    }

    /** Returns the documents in force on a run. */
    public List<StoryStep> inForceOn(long run) {
        return inForce("submission.run = ? AND step.kind IN ('certificate', 'notice')", run);
    }

    /** Returns the certificates in force for a market. */
    public List<StoryStep> inForceFor(String market) {
        return inForce("submission.market = ? AND step.kind = 'certificate'", market);
    }

    /** Returns the export certificates that were not withdrawn, the expired ones among them. */
    public List<StoryStep> exportCertificates() {
        return inForce("step.kind = ?", StepKind.EXPORT_CERTIFICATE.toString());
    }

    private List<StoryStep> inForce(String condition, Object argument) {
        return database.query(
                "SELECT step.* FROM submission JOIN step ON step.submission = submission.id WHERE " + condition
                        + " AND " + NOT_WITHDRAWN + " ORDER BY step.record",
                Stories::step,
                argument);
    }

    private Optional<Long> record(String sql, String argument) {
        return database.first(sql, row -> row.getLong(1), argument);
    }
}
