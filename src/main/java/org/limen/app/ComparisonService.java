package org.limen.app;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limen.batch.Job;
import org.limen.batch.JobLoader;
import org.limen.batch.Run;
import org.limen.comparison.MarketComparer;
import org.limen.comparison.MarketComparison;
import org.limen.engine.prepare.ReferenceData;
import org.limen.io.files.Source;
import org.limen.load.results.ResultTable;
import org.limen.policy.drools.Policy;
import org.limen.problem.Problem;
import org.limen.report.Wording;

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
        List<Job> jobs = markets.stream()
                .map(market -> market.limits == null ? job : job.withLimits(market.limits))
                .toList();
        List<ReferenceData> references = jobs.stream().map(loader::references).toList();
        ResultTable table = loader.results(
                job,
                JobLoader.known(
                        references,
                        () -> markets.stream()
                                .map(market -> market.policy.pack())
                                .toList()));
        List<Run> runs = IntStream.range(0, markets.size())
                .mapToObj(i -> new Run(jobs.get(i), markets.get(i).policy, table, references.get(i), loader))
                .toList();
        MarketComparison comparison = new MarketComparer(runs).compare();
        comparison.notices().addAll(table.notices());
        comparison.notices().addAll(loader.notices());
        List<String> notRead = runs.get(0).reading().notRead();
        if (!notRead.isEmpty()) {
            comparison
                    .notices()
                    .add(Problem.at(table.file(), 0, "these columns are not read: " + Wording.notRead(notRead)));
        }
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
