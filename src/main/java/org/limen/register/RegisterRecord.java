package org.limen.register;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limen.domain.text.Digest;
import org.limen.engine.job.Job;
import org.limen.register.consignment.Filing;
import org.limen.register.consignment.StepKind;

/**
 * One record. Text that does not apply is empty, and a record number that does not is 0.
 *
 * @param previous the hash of the record before
 */
public record RegisterRecord(
        long id,
        Description about,
        Authorship authorship,
        Correction correction,
        RequestKey request,
        Contents contents,
        String previous,
        String hash) {

    /** The kind of record that holds decisions. */
    public static final String RUN = "run";

    /** The kind that holds further files of a document, as in another language. */
    public static final String RENDITION = "rendition";

    /**
     * What a record is about.
     *
     * @param kind {@code run}, {@code rendition}, a {@link StepKind}, or what a desk keeps, such as {@code layout}
     * @param subject the results' file for a run; the sample or lot for a step
     * @param run for a step, the run that it is about
     */
    public record Description(String kind, String policy, String subject, long run) {}

    /** When a record was made, by whom, and with which build of Limen. */
    public record Authorship(String recordedAt, String recordedBy, String engine) {}

    /** The run that a record corrects or the document that it withdraws, and its reason or comment. */
    public record Correction(long supersedes, String reason) {
        /** A record that corrects nothing. */
        public static final Correction NONE = new Correction(0, "");
    }

    /**
     * What makes a repeated request find its record instead of adding another.
     *
     * @param digest what the request asked for
     */
    public record RequestKey(String key, String digest) {
        /** A request that is recorded however often it is made. */
        public static final RequestKey NONE = new RequestKey("", "");
    }

    /**
     * What is stored with a record.
     *
     * @param job a run's options, a document's entry or another record's attributes, as JSON
     * @param files the hash of each file that the run read, by name, as JSON
     * @param pack the hash of the pack's text
     * @param content the hash of the decisions, or of the document
     */
    public record Contents(String job, String files, String pack, String content) {}

    /** Tells whether this holds decisions. */
    public boolean isRun() {
        return about.kind.equals(RUN);
    }

    /** Tells whether this is a certificate or a notice. */
    public boolean isDocument() {
        return StepKind.ofRecord(about.kind).filter(StepKind::isDocument).isPresent();
    }

    /** Returns what was said of a run beside its file. */
    public Filing filing() {
        return StoredForm.readFiling(contents.job);
    }

    /** Returns a run's options. */
    public Job job() {
        return StoredForm.readJob(contents.job);
    }

    /** Returns a document's entry. One that the first release issued has none. */
    public Optional<DocumentEntry> documentEntry() {
        return isDocument() && !contents.job.isEmpty()
                ? Optional.of(StoredForm.readDocument(contents.job))
                : Optional.empty();
    }

    /** Returns one attribute of a record that is neither a run nor a document, or empty. */
    public String attribute(String name) {
        return attributes().getOrDefault(name, "");
    }

    /** Returns all of those attributes. */
    public Map<String, String> attributes() {
        return StoredForm.readTexts(contents.job);
    }

    /** Returns what a step of a declared consignment says. */
    public <T> T entry(Class<T> type) {
        return StoredForm.read(contents.job, type);
    }

    /** Returns the hash of each of its files, by name. */
    public Map<String, String> fileHashes() {
        return StoredForm.readTexts(contents.files);
    }

    static RegisterRecord read(ResultSet row) throws SQLException {
        return new RegisterRecord(
                row.getLong("id"),
                new Description(
                        row.getString("kind"), row.getString("policy"), row.getString("subject"), row.getLong("run")),
                new Authorship(row.getString("recorded_at"), row.getString("recorded_by"), row.getString("engine")),
                new Correction(row.getLong("supersedes"), row.getString("reason")),
                new RequestKey(row.getString("request_key"), row.getString("request_digest")),
                new Contents(
                        row.getString("job"), row.getString("files"), row.getString("pack"), row.getString("content")),
                row.getString("previous"),
                row.getString("hash"));
    }

    /** Returns the hashes of all the files that it names. */
    Stream<String> allHashes() {
        return Stream.concat(fileHashes().values().stream(), Stream.of(contents.pack, contents.content))
                .filter(hash -> !hash.isEmpty());
    }

    RegisterRecord withHash(String value) {
        return new RegisterRecord(id, about, authorship, correction, request, contents, previous, value);
    }

    /** Returns every column but the hash, in the table's order. */
    List<Object> columns() {
        return List.of(
                id,
                about.kind,
                authorship.recordedAt,
                authorship.recordedBy,
                authorship.engine,
                about.policy,
                about.subject,
                about.run,
                correction.supersedes,
                correction.reason,
                request.key,
                request.digest,
                contents.job,
                contents.files,
                contents.pack,
                contents.content,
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
