package org.limen.app.records;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limen.app.documents.DocumentStatus;
import org.limen.decision.Decisions;

/**
 * A record as the command line and the JSON interface give it. What does not apply to its kind is null.
 *
 * @param files the SHA-256 of each of its files, by name
 */
public record RecordView(
        long record,
        String kind,
        String recordedAt,
        String recordedBy,
        String engine,
        String policy,
        String subject,
        String hash,
        @JsonUnwrapped RecordLinks links,
        @JsonUnwrapped @Nullable DocumentFacts document,
        @Nullable JsonNode job,
        Map<String, String> files,
        @Nullable Decisions decisions) {
    /** The other records that it has to do with. */
    public record RecordLinks(
            @Nullable Long supersededBy,
            @Nullable Long supersedes,
            @Nullable String reason,
            @Nullable Long run,
            @Nullable Long consignment) {}

    /** A certificate's or notice's own number, whether it holds, and its public page. */
    public record DocumentFacts(
            String number,
            DocumentStatus.Validity status,
            @Nullable String address) {}

    /** Returns it without a run's options and decisions. */
    public RecordView withoutItsRun() {
        return new RecordView(
                record,
                kind,
                recordedAt,
                recordedBy,
                engine,
                policy,
                subject,
                hash,
                links,
                document,
                null,
                files,
                null);
    }

    /** Tells whether one of its files is a PDF. */
    public boolean hasAPdf() {
        return files.keySet().stream().anyMatch(name -> name.endsWith(".pdf"));
    }
}
