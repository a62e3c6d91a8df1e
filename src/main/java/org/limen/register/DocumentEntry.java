package org.limen.register;

import org.jspecify.annotations.Nullable;
import org.limen.register.consignment.Issuance;

/**
 * What a document's record says besides its pages. It is stored under these names.
 *
 * @param series the authority's prefix
 * @param serial its place in that series
 * @param token the unguessable end of its public address
 * @param replaces the record of the document that it replaces, or 0
 * @param checklist for an export certificate, the record of the checklist that it rests on
 */
public record DocumentEntry(
        String series,
        long serial,
        String token,
        long replaces,
        Issuance issuance,
        @Nullable Long checklist) {}
