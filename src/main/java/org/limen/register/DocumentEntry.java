package org.limen.register;

import org.limen.register.consignment.Issuance;

/**
 * What a document's record says besides its pages. It is stored under these names.
 *
 * @param series the authority's prefix
 * @param serial its place in that series
 * @param token the unguessable end of its public address
 * @param replaces the record of the document that it replaces, or 0
 */
public record DocumentEntry(String series, long serial, String token, long replaces, Issuance issuance) {}
