package org.limen.app.deciding;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.MarketStamp;
import org.limen.decision.PolicyStamp;
import org.limen.domain.limits.LimitTable;
import org.limen.engine.compare.MarketComparer;
import org.limen.engine.compare.MarketComparer.MarketRun;
import org.limen.engine.compare.MarketComparison;
import org.limen.engine.compare.MarketComparison.ComparedMarket;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.engine.policy.drools.Policy;
import org.limen.engine.prepare.ReferenceData;
import org.limen.engine.run.JobLoader;
import org.limen.engine.run.NamesOfARun;
import org.limen.engine.run.Run;
import org.limen.input.files.Source;
import org.limen.input.results.ResultTable;
import org.limen.output.report.Descriptions;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/** Decides the same results for several markets. Nothing is recorded. */
public final class MarketComparisonService {
    private final Function<String, Source> files;

    /**
     * One side of a comparison.
     *
     * @param tables gives a job this side's own tables; null if it has none
     */
    public record Side(Policy policy, @Nullable UnaryOperator<Job> tables) {
        /** Reads {@code POLICY} or {@code POLICY=LIMITS}, finding each of the two in the caller's way. */
        public static Side parse(
                String text, Function<String, Policy> policies, Function<String, List<String>> tables) {
            String[] parts = text.split("=", 2);
            Policy policy = policies.apply(parts[0]);
            if (parts.length < 2) {
                return new Side(policy, null);
            }
            List<String> limits = tables.apply(parts[1]);
            return new Side(policy, job -> job.withLimits(limits));
        }

        /** Takes a market, with the policy for the border's answer or the exporter's. */
        public static Side of(Market market, Policy policy) {
            return new Side(policy, job -> job.in(market));
        }
    }

    /** A side with its tables read. */
    private record OpenedSide(Side side, Job job, JobLoader loader, ReferenceData references) {

        MarketRun on(ResultTable results) {
            Run run = new Run(job, side.policy, results, references, loader);
            return new MarketRun(heading(side, run.decider().stamp(), references.limits()), run);
        }
    }

    /** Takes its files from the given place. */
    public MarketComparisonService(Function<String, Source> files) {
        this.files = files;
    }

    /** Decides a job's results on each side. */
    public MarketComparison compare(Job job, List<Side> sides) {
        List<OpenedSide> opened = sides.stream().map(side -> open(side, job)).toList();
        ResultTable table = new JobLoader(files, job.readOptions())
                .results(
                        job,
                        new NamesOfARun(
                                opened.stream().map(OpenedSide::references).toList(),
                                () -> sides.stream()
                                        .flatMap(side -> side.policy.pack().withItsBorder().stream())
                                        .toList(),
                                job));
        List<MarketRun> runs = opened.stream().map(side -> side.on(table)).toList();
        MarketComparison comparison = new MarketComparer(runs).compare();
        List<Message> remarks = new ArrayList<>(whoseLimits(comparison.markets(), table));
        List<String> notRead = runs.get(0).run().reading().notRead();
        if (!notRead.isEmpty()) {
            remarks.add(message("studies.columnsNotRead", Descriptions.notRead(notRead)));
        }
        Stream.concat(
                        remarks.stream().map(remark -> Problem.at(table.file(), 0, remark)),
                        runs.stream().flatMap(side -> side.run().notices().stream()))
                .distinct()
                .forEach(comparison.notices()::add);
        return comparison;
    }

    private OpenedSide open(Side side, Job job) {
        Job own = side.tables == null ? job : side.tables.apply(job);
        JobLoader loader = new JobLoader(files, own.readOptions());
        return new OpenedSide(side, own, loader, loader.references(own));
    }

    private static ComparedMarket heading(Side side, PolicyStamp policy, LimitTable limits) {
        MarketStamp market = policy.market();
        if (market != null) {
            return new ComparedMarket(
                    policy,
                    market.title(),
                    true,
                    market.tables().stream()
                            .map(MarketStamp.TableStamp::toString)
                            .toList());
        }
        return new ComparedMarket(
                policy,
                policy.name(),
                side.tables != null,
                List.of("limits from " + (limits.isEmpty() ? "the rows" : limits.name())));
    }

    /** A pack's name over limits that are not its market's would promise what was never checked. */
    private static List<Message> whoseLimits(List<ComparedMarket> markets, ResultTable table) {
        List<Message> remarks = new ArrayList<>();
        List<ComparedMarket> borrowing =
                markets.stream().filter(market -> !market.ownLimits()).toList();
        if (!borrowing.isEmpty()) {
            remarks.add(message(
                    "records.borrowedTable",
                    borrowing.stream().map(ComparedMarket::name).collect(joining(", ")),
                    borrowing.get(0).tables().get(0)));
        }
        if (table.hasLimits() && borrowing.size() < markets.size()) {
            remarks.add(message("records.rowsHaveLimits"));
        }
        return remarks;
    }
}
