package org.limen.register.consignment;

import org.jspecify.annotations.Nullable;

/**
 * What is fixed when a document is issued, and is the same in each of its languages. The register stores it under these
 * names. A text that does not apply is empty.
 *
 * @param number empty for a document that is not recorded
 * @param address the document's public page
 * @param date the day of issue, as YYYY-MM-DD
 * @param record the run's number and hash
 * @param follows the name of the consignment that these are further results on, if theirs is another
 * @param example whether any of it is example data
 * @param officers the officers' decision, where the rules' does not stand alone
 */
public record Issuance(
        String number,
        String address,
        String date,
        String authority,
        String authorisedBy,
        String record,
        String follows,
        boolean example,
        @Nullable Replacement replaces,
        @Nullable OfficersDecision officers) {

    /** The number of the document that one replaces, and why. */
    public record Replacement(String number, String reason) {}

    /**
     * A decision that officers took.
     *
     * @param cleared whether they cleared the consignment
     * @param second who approved a clearance
     * @param afterABlock whether the rules cleared it, after an earlier run had not
     */
    public record OfficersDecision(boolean cleared, String first, String second, String reason, boolean afterABlock) {}

    /** Tells whether a register holds the document. */
    public boolean recorded() {
        return !number.isEmpty();
    }
}
