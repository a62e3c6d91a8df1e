package org.limen.app.documents;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;

/**
 * What anyone who holds a document may learn of it. A text that does not apply is null.
 *
 * @param kind {@code certificate} or {@code notice}
 * @param subject the name of its sample or lot
 * @param since the day on which it was withdrawn
 * @param replacedBy the number of the document that replaces it
 * @param files the SHA-256 of each of its PDFs
 */
public record DocumentStatus(
        String number,
        String kind,
        Validity status,
        String issued,
        @Nullable String authority,
        String subject,
        @Nullable String commodity,
        @Nullable String exporter,
        boolean example,
        @Nullable String since,
        @Nullable String replacedBy,
        List<String> files) {
    /** Whether a document still holds. */
    public enum Validity {
        IN_FORCE,
        WITHDRAWN,
        REPLACED;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /** Tells whether it is in force. */
    public boolean holds() {
        return status == Validity.IN_FORCE;
    }
}
