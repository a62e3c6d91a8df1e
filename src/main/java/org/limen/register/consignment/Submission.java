package org.limen.register.consignment;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.limen.domain.export.SecondPersonGround;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Spelling;

/**
 * One consignment's results in one run. A declared consignment has only one, which stands for all its reports, and
 * whose run is the record of its first declaration.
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
    public record Goods(String name, String commodity, String exporter, String origin, String quantity) {}

    /**
     * What the rules made of the results.
     *
     * @param market the market's name, or empty
     * @param results a digest of the results as they were reported
     * @param analytes a digest of the analytes of all rows, read or not
     * @param secondPersonAfter what the checklist said when the results were recorded
     */
    public record Ruling(
            String pack,
            String market,
            String action,
            Clearance clearance,
            @JsonIgnore String results,
            @JsonIgnore String analytes,
            @JsonIgnore List<SecondPersonGround> secondPersonAfter) {}

    /**
     * Returns it as part of an earlier one's story. It takes over the details that it lacks, so that results which
     * leave out the exporter are still that exporter's.
     *
     * @param purpose that of a follow-up, which also has the earlier one's owner; empty where only the names meet
     */
    public Submission continuing(Submission earlier, String purpose) {
        BinaryOperator<String> either = (own, other) -> own.isEmpty() ? other : own;
        // What another sender said of theirs is not shown to this one.
        Goods before = purpose.isEmpty() && !receipt.owner.equals(earlier.receipt.owner) ? goods : earlier.goods;
        return new Submission(
                id,
                earlier.consignment,
                run,
                subject,
                date,
                new Receipt(
                        receipt.recordedAt,
                        receipt.recordedBy,
                        purpose.isEmpty() ? receipt.owner : earlier.receipt.owner,
                        purpose),
                new Goods(
                        goods.name,
                        either.apply(goods.commodity, before.commodity),
                        either.apply(goods.exporter, before.exporter),
                        either.apply(goods.origin, before.origin),
                        either.apply(goods.quantity, before.quantity)),
                ruling,
                supersededBy,
                state);
    }

    /** Tells whether it is of a lot. */
    @JsonIgnore
    public boolean isALot() {
        return SubjectKeys.isOfALot(subject);
    }

    /** Tells whether it is of a declared consignment. */
    @JsonIgnore
    public boolean isDeclared() {
        return SubjectKeys.isDeclared(subject);
    }

    /** Tells whether any results were decided, which is not so of a consignment that is only declared. */
    public boolean hasResults() {
        return !ruling.action.isEmpty();
    }

    /** Tells whether the rules cleared it. */
    public boolean cleared() {
        return ruling.clearance == Clearance.CLEARED;
    }

    /** Tells whether another was decided under the same pack, and not for a different market. */
    public boolean sharesPolicyWith(Submission other) {
        return ruling.pack.equals(other.ruling.pack) && agree(ruling.market, other.ruling.market);
    }

    /**
     * Tells whether another of the same name may be the same goods: not another exporter's, nor another sender's other
     * food.
     */
    public boolean mayBeTheSameGoods(Submission other) {
        boolean isOneExporters = !goods.exporter.isEmpty() && !other.goods.exporter.isEmpty();
        return ExporterNames.mayBeTheSame(goods.exporter, other.goods.exporter)
                && (isOneExporters || receipt.owner.equals(other.receipt.owner) || !isOfAnotherFoodThan(other));
    }

    /** Tells whether another plainly names a different exporter or food. */
    public boolean contradicts(Submission other) {
        return !ExporterNames.mayBeTheSame(goods.exporter, other.goods.exporter) || isOfAnotherFoodThan(other);
    }

    /** Grapes may be table grapes, but they are no grapefruit. */
    private boolean isOfAnotherFoodThan(Submission other) {
        Set<String> own = Spelling.wordsOfAFood(goods.commodity);
        Set<String> its = Spelling.wordsOfAFood(other.goods.commodity);
        return !own.containsAll(its) && !its.containsAll(own);
    }

    private static boolean agree(String first, String second) {
        return first.isEmpty() || second.isEmpty() || Names.key(first).equals(Names.key(second));
    }

    /** Tells whether it comes after another under the same policy, and was not corrected. */
    public boolean isLaterWordThan(Submission other) {
        return run > other.run && supersededBy == 0 && sharesPolicyWith(other);
    }
}
