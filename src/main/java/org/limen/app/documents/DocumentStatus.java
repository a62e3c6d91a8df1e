package org.limen.app.documents;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.DeclaredField;
import org.limen.domain.text.Names;
import org.limen.register.consignment.ChecklistEntry;

/**
 * What anyone who holds a document may learn of it. A text that does not apply is null.
 *
 * @param kind {@code export-certificate}, {@code certificate} for a statement of conformity, or {@code notice}
 * @param subject the name of its sample or lot, or the reference of its consignment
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
        @JsonUnwrapped @Nullable CertifiedGoods goods,
        boolean example,
        @Nullable String since,
        @Nullable String replacedBy,
        List<String> files) {
    /**
     * What an export certificate is for.
     *
     * @param destination its code in ISO 3166
     * @param expires its last day
     */
    public record CertifiedGoods(String lot, String container, String quantity, String destination, String expires) {
        static CertifiedGoods of(ChecklistEntry entry) {
            Declaration declared = entry.declaration();
            return new CertifiedGoods(
                    declared.lot(),
                    declared.get(DeclaredField.CONTAINER),
                    declared.get(DeclaredField.QUANTITY),
                    declared.destination().code(),
                    entry.expires());
        }
    }

    /** Whether a document still holds. */
    public enum Validity {
        IN_FORCE,
        EXPIRED,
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
