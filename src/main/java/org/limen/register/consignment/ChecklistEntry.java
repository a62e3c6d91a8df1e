package org.limen.register.consignment;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.ResultDecision;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.LaboratorySample;

/**
 * What a checklist's record says besides its lines: all that the index needs of a declared consignment. It is stored
 * under these names. A text that does not apply is empty.
 *
 * @param basis the records that it rests on: the declaration, and then each report
 * @param expires the last day of a certificate that is issued on it
 */
public record ChecklistEntry(
        Declaration declaration,
        List<Long> basis,
        ConsignmentState state,
        String expires,
        JointAnswer answer,
        NamedInReports named) {

    /**
     * What became of the results.
     *
     * @param pack the checklist's name
     * @param found the analytes that were found, or that are not cleared
     * @param stopping those that are not cleared
     */
    public record JointAnswer(
            String pack, String market, String action, Clearance clearance, List<String> found, List<String> stopping) {

        /** Sums up a decision, or the want of one. */
        public static JointAnswer of(String pack, String market, @Nullable Consignment decision) {
            return decision == null
                    ? new JointAnswer(pack, market, "", Clearance.HELD, List.of(), List.of())
                    : new JointAnswer(
                            pack,
                            market,
                            decision.action(),
                            Clearance.of(decision),
                            foundIn(decision),
                            stoppingIn(decision));
        }

        /** Returns the analytes that were found, or that are not cleared. */
        public static List<String> foundIn(Consignment decision) {
            return analytes(
                    decision,
                    result -> !result.cleared()
                            || (result.value() != null && result.value().signum() > 0));
        }

        /** Returns the analytes that are not cleared. */
        public static List<String> stoppingIn(Consignment decision) {
            return analytes(decision, result -> !result.cleared());
        }

        private static List<String> analytes(Consignment decision, Predicate<ResultDecision> wanted) {
            return decision.samples().stream()
                    .flatMap(sample -> sample.results().stream())
                    .filter(wanted)
                    .map(ResultDecision::analyte)
                    .toList();
        }
    }

    /** The names in the reports by which the same goods are known again. */
    public record NamedInReports(List<LaboratorySample> samples, List<String> containers, List<String> lots) {}

    /** Tells whether a certificate that was issued on it no longer holds on a day. */
    public boolean hasExpiredBy(LocalDate day) {
        return LocalDate.parse(expires).isBefore(day);
    }
}
