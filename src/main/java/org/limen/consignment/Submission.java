package org.limen.consignment;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.limen.text.Names;

/**
 * One consignment's results in one run.
 *
 * @param consignment the number that its submissions share, which is that of the first
 * @param subject the name that tells its lot or sample from all others in the run
 * @param date the day by which its first result was judged
 * @param supersededBy the record that corrects its run, or 0
 */
public record Submission(
        long id,
        long consignment,
        long run,
        String subject,
        String date,
        @JsonUnwrapped Receipt receipt,
        @JsonUnwrapped Goods goods,
        @JsonUnwrapped Ruling ruling,
        long supersededBy,
        ConsignmentState state) {
    /**
     * Who sent the results, and when.
     *
     * @param owner the submitter who may see them: who recorded them, or for a follow-up the owner of what it follows
     * @param purpose that of a follow-up, or empty
     */
    public record Receipt(String recordedAt, String recordedBy, String owner, String purpose) {}
    /** The consignment's name and its main details; one that is not known is empty. */
    public record Goods(String name, String commodity, String exporter, String origin, String quantity) {
        /** Returns these, with what they lack taken from earlier ones. */
        public Goods completedBy(Goods earlier) {
            return new Goods(
                    name,
                    either(commodity, earlier.commodity),
                    either(exporter, earlier.exporter),
                    either(origin, earlier.origin),
                    either(quantity, earlier.quantity));
        }

        private static String either(String own, String earlier) {
            return own.isEmpty() ? earlier : own;
        }
    }
    /**
     * What the rules made of the results.
     *
     * @param market the market's name, or empty
     * @param results a digest of the results as they were reported
     */
    public record Ruling(
            String pack,
            String market,
            String action,
            Clearance clearance,
            @JsonIgnore String results) {}

    /** Tells whether it is of a lot. */
    @JsonIgnore
    public boolean isALot() {
        return SubjectKeys.isOfALot(subject);
    }

    /** Tells whether the rules cleared it. */
    public boolean cleared() {
        return ruling.clearance == Clearance.CLEARED;
    }
    /** Tells whether another was decided under the same pack, and not for a different market. */
    public boolean sharesPolicyWith(Submission other) {
        return ruling.pack.equals(other.ruling.pack) && agree(ruling.market, other.ruling.market);
    }
    /** Tells whether it could be this exporter's. */
    public boolean couldBeOf(String exporter) {
        return agree(goods.exporter, exporter);
    }

    private static boolean agree(String first, String second) {
        return first.isEmpty() || second.isEmpty() || Names.key(first).equals(Names.key(second));
    }
}
