package org.limen.app;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.limen.batch.Job;
import org.limen.batch.JobLoader;
import org.limen.batch.Run;
import org.limen.comparison.MarketComparer;
import org.limen.comparison.MarketComparison;
import org.limen.io.files.Source;
import org.limen.load.results.ResultTable;
import org.limen.policy.drools.Policy;
import org.limen.problem.Problem;

/** Decides the same results for several markets. Nothing is recorded. */
public final class ComparisonService {
    private final Function<String, Source> files;

    /** A policy, with its own table of limits if it has one. */
    public record Market(Policy policy, @Nullable String limits) {

        /** Reads {@code POLICY} or {@code POLICY=LIMITS}, finding each of the two in the caller's way. */
        public static Market parse(String text, Function<String, Policy> policies, UnaryOperator<String> tables) {
            String[] sides = text.split("=", 2);
            return new Market(policies.apply(sides[0]), sides.length < 2 ? null : tables.apply(sides[1]));
        }
    }

    /** Takes its files from the given place. */
    public ComparisonService(Function<String, Source> files) {
        this.files = files;
    }

    /** Decides a job's results in each market. */
    public MarketComparison compare(Job job, List<Market> markets) {
        JobLoader loader = new JobLoader(files, job.reading());
        ResultTable table = loader.results(job);
        List<Run> runs = new ArrayList<>();
        for (Market market : markets) {
            Job own = market.limits == null ? job : job.withLimits(market.limits);
            runs.add(new Run(own, market.policy, table, loader.references(own), List.of()));
        }
        MarketComparison comparison = new MarketComparer(runs).compare();
        comparison.notices().addAll(table.notices());
        comparison.notices().addAll(loader.notices());
        if (table.hasLimits() && markets.stream().anyMatch(market -> market.limits != null)) {
            comparison
                    .notices()
                    .add(Problem.at(
                            table.file(),
                            0,
                            "the rows have limits of their own, which are set against every market's table;"
                                    + " remove that column to compare the tables alone"));
        }
        return comparison;
    }
}
