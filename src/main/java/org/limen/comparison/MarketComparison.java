package org.limen.comparison;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.limen.batch.Job;
import org.limen.decision.PolicyStamp;
import org.limen.facts.Outcome;
import org.limen.facts.Situation;
import org.limen.io.files.Source;
import org.limen.load.InputFiles;
import org.limen.load.results.ResultTable;
import org.limen.policy.drools.Policy;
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

    /** A policy, with its own table of limits if it has one. */
    public record Market(Policy policy, @Nullable String limits) {}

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

    /** Decides a job's results in each market. */
    public static MarketComparison of(Job job, List<Market> markets, Function<String, Source> files) {
        InputFiles inputs = new InputFiles(files, job.hints());
        ResultTable table = inputs.results(job.results(), job.sheet());
        MarketComparison comparison = new MarketComparer(markets.stream()
                        .map(market -> job.open(
                                market.policy,
                                table,
                                (market.limits == null ? job : job.withLimits(market.limits)).read(inputs),
                                List.of()))
                        .toList())
                .compare();
        comparison.notices.addAll(table.notices());
        comparison.notices.addAll(inputs.notices());
        if (table.hasLimits() && markets.stream().anyMatch(market -> market.limits != null)) {
            comparison.notices.add(Problem.at(
                    table.file(),
                    0,
                    "a limit in a row wins over every market's table; remove that column to compare the tables"));
        }
        return comparison;
    }
}
