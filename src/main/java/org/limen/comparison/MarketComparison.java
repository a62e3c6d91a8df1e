package org.limen.comparison;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.decision.PolicyStamp;
import org.limen.facts.Outcome;
import org.limen.facts.Situation;
import org.limen.problem.Problem;

/**
 * The same results under several packs. Every list of answers follows the order of the policies, and the first policy
 * is the one against which the others' changes are told.
 *
 * @param changes the results that the packs do not decide alike
 */
public record MarketComparison(
        List<PolicyStamp> policies,
        List<ComparedSubject> samples,
        List<ComparedSubject> lots,
        List<Change> changes,
        List<Problem> problems,
        List<Problem> notices) {

    /** A sample, or a lot where the sample is missing, under each pack. */
    public record ComparedSubject(
            @Nullable String sample, @Nullable String lot, List<Standing> decisions) {}

    /**
     * How a sample or lot stands under one pack.
     *
     * @param closedBy the residues, or the rules about the whole, that keep it from being cleared
     */
    public record Standing(String policy, String action, boolean cleared, List<String> closedBy) {}

    /** One result under each pack. */
    public record Change(String sample, int line, String analyte, String reported, List<PackAnswer> decisions) {}

    /**
     * One pack's answer on a result.
     *
     * @param because what differs from the first pack: the limit, U, the value, or the rules that only this one fired
     */
    public record PackAnswer(
            String policy,
            @Nullable Situation situation,
            @Nullable Outcome verdict,
            @Nullable String action,
            boolean changed,
            List<String> because) {}
}
