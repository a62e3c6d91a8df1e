package org.limen.app.documents;

import org.limen.output.OutputFormat;
import org.limen.output.certificate.Authority;
import org.limen.output.certificate.DocumentWording;

/**
 * How a certificate or notice is wanted.
 *
 * @param languages one code or two, as in {@code zh,en}
 * @param authorisedBy who authorises it; empty for the authority's signatory
 * @param reason why it replaces the document that was issued before; empty to get that one
 * @param needsPdf whether to fail, rather than settle for the page, if no PDF can be made
 */
public record DocumentRequest(
        Authority authority, String languages, String authorisedBy, String reason, boolean needsPdf) {
    /** Returns the words of the document, and refuses a language that has none. */
    public DocumentWording wording() {
        return DocumentWording.of(languages, authority);
    }

    /** Returns the name under which the register keeps the page or the PDF. */
    public String fileName(OutputFormat format) {
        return wording().languages() + "." + format;
    }

    String signatory() {
        return authorisedBy.isEmpty() ? authority.signatory() : authorisedBy;
    }
}
