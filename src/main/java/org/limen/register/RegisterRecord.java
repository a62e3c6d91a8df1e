package org.limen.register;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.limen.report.json.Json;
import org.limen.text.Digest;

/**
 * One record. Text that does not apply is empty, and a record number that does not is 0.
 *
 * @param kind {@code run}, {@code certificate} or {@code notice}
 * @param subject the results' file for a run; the sample or lot for a document
 * @param run for a document, the run that it attests
 * @param supersedes the run that this one corrects
 * @param requestKey what makes a repeated request find this record instead of adding another
 * @param requestDigest what that request asked for
 * @param job the run's options, as JSON
 * @param files the hash of each file that the run read, by name, as JSON
 * @param pack the hash of the pack's text
 * @param content the hash of the decisions, or of the document
 * @param previous the hash of the record before
 */
public record RegisterRecord(
        long id,
        String kind,
        String recordedAt,
        String recordedBy,
        String engine,
        String policy,
        String subject,
        long run,
        long supersedes,
        String reason,
        String requestKey,
        String requestDigest,
        String job,
        String files,
        String pack,
        String content,
        String previous,
        String hash) {

    static final String RUN = "run";

    /** Tells whether this holds decisions rather than a document. */
    public boolean isRun() {
        return kind.equals(RUN);
    }

    /** Returns the hash of each file that the run read, by name. */
    Map<String, String> fileHashes() {
        Map<String, String> hashes = new TreeMap<>();
        Json.read(files, ObjectNode.class)
                .properties()
                .forEach(file -> hashes.put(file.getKey(), file.getValue().asText()));
        return hashes;
    }

    static RegisterRecord read(ResultSet row) throws SQLException {
        return new RegisterRecord(
                row.getLong("id"),
                row.getString("kind"),
                row.getString("recorded_at"),
                row.getString("recorded_by"),
                row.getString("engine"),
                row.getString("policy"),
                row.getString("subject"),
                row.getLong("run"),
                row.getLong("supersedes"),
                row.getString("reason"),
                row.getString("request_key"),
                row.getString("request_digest"),
                row.getString("job"),
                row.getString("files"),
                row.getString("pack"),
                row.getString("content"),
                row.getString("previous"),
                row.getString("hash"));
    }

    /** Returns every column but the hash, in the table's order. */
    List<Object> columns() {
        return List.of(
                id,
                kind,
                recordedAt,
                recordedBy,
                engine,
                policy,
                subject,
                run,
                supersedes,
                reason,
                requestKey,
                requestDigest,
                job,
                files,
                pack,
                content,
                previous);
    }

    /** Returns the hash that this record must have. Stored records depend on this formula, so it never changes. */
    String digest(List<Listing.IndexEntry> items) {
        Digest digest = new Digest();
        Stream.concat(columns().stream(), items.stream().flatMap(item -> item.columns().stream()))
                .forEach(value -> digest.add(String.valueOf(value)));
        return digest.hex();
    }
}
