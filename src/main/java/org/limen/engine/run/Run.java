package org.limen.engine.run;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.decision.DoubtReport;
import org.limen.decision.FileReading;
import org.limen.decision.Summary;
import org.limen.domain.results.History;
import org.limen.domain.text.IsoDate;
import org.limen.domain.text.Names;
import org.limen.engine.evaluation.Decider;
import org.limen.engine.grouping.RowGroups;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.engine.policy.drools.Policy;
import org.limen.engine.prepare.ReferenceData;
import org.limen.facts.Plan;
import org.limen.input.results.ResultTable;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** A job with its files open, ready to be decided. */
public final class Run {

    /** The most results that are held in memory for one page, record or call. */
    public static final int MOST_IN_MEMORY = 200_000;

    private static final int PROBLEMS_KEPT = 50;

    private static final int NAMES_SHOWN = 8;

    private final ResultTable table;
    private final String limits;
    private final Decider decider;
    private final List<Problem> notices;
    private final List<FileReading> tables;

    /**
     * How a run ended.
     *
     * @param firstProblems a few of the problems, for a message; the report has them all
     * @param firstDoubts a few of the doubts that stop a decision, for a format that has no place for them
     *
     */
    public record Ending(Summary summary, List<Problem> firstProblems, List<String> firstDoubts) {

        /** Returns the ending of a run that was decided into memory. */
        public static Ending of(Decisions decisions) {
            return new Ending(
                    decisions.summary(),
                    decisions.problems().stream().limit(PROBLEMS_KEPT).toList(),
                    stoppingDoubts(decisions.consignments()));
        }
    }

    /**
     * Prepares to decide results that are already open, with files that are already read.
     *
     * @param loader what read those files
     */
    public Run(Job job, Policy policy, ResultTable table, ReferenceData references, JobLoader loader) {
        if (references.plan().kind() != Plan.NONE && !table.hasLots()) {
            throw new ProblemException(table.file(), 0, message("job.planWithoutLots"));
        }
        if (policy.pack().readsHistory() && references.history().equals(History.UNKNOWN)) {
            throw new ProblemException(
                    message("job.historyNeedsRegister", policy.pack().name()));
        }
        this.table = table;
        this.limits = references.limits().name();
        this.decider = new Decider(
                policy,
                references,
                new Decider.RunOptions(
                        table.file(), IsoDate.parse(job.date()), job.language(), job.explain(), job.market()));
        this.notices = Stream.concat(Market.warnings(job.market()).stream(), loader.notices().stream())
                .toList();
        this.tables = loader.readings();
    }

    /** Returns the results. */
    public ResultTable table() {
        return table;
    }

    /** Returns how the files are read, as the rows so far show it. */
    public FileReading reading() {
        return table.reading().with(tables);
    }

    /** Returns the decider. */
    public Decider decider() {
        return decider;
    }

    /** Returns what the user should hear of, as the rows so far show it. */
    public List<Problem> notices() {
        return Stream.of(table.notices(), notices, columnsNearlyRead(), decider.nearMisses(), unresolvedNames())
                .flatMap(List::stream)
                .toList();
    }

    private List<Problem> unresolvedNames() {
        List<String> names = decider.unresolvedNames().stream()
                .map(name -> Problem.quote(name.name()))
                .toList();
        if (names.isEmpty()) {
            return List.of();
        }
        return List.of(Problem.at(
                "",
                0,
                message(
                        "job.unresolvedNames",
                        names.size(),
                        limits,
                        names.stream().limit(NAMES_SHOWN).collect(joining(", ")),
                        names.size() > NAMES_SHOWN ? message("limits.andOthers") : "")));
    }

    /** A column that a rule reads is empty where the file lacks it, so a slip in either name would switch the rule off.
     */
    private List<Problem> columnsNearlyRead() {
        return table.carried().isEmpty()
                ? List.of()
                : decider.policy().pack().columns().stream()
                        .filter(read -> !table.reads(read)
                                && table.carried().stream().map(Names::key).noneMatch(Names.key(read)::equals))
                        .flatMap(read -> Names.nearest(read, table.carried()).stream()
                                .limit(1)
                                .map(near -> Problem.at(table.file(), 0, message("job.columnMissing", read, near))))
                        .toList();
    }

    /**
     * Decides everything into a report, in little memory.
     *
     * @param progress is told now and then how many results are done
     */
    public Ending stream(Report.Factory reports, LongConsumer progress) throws IOException {
        return RowGroups.attempt(table, groups -> {
            SummaryCounter total = new SummaryCounter(List.of());
            progress.accept(0);
            List<Problem> problems = new ArrayList<>();
            List<String> doubts = new ArrayList<>();
            try (Report report = reports.start()) {
                new ParallelWorkers(List.of(decider.policy())).run(groups, chunk -> {
                    List<Consignment> decided = chunk.stream()
                            .flatMap(group -> decider.decide(group.read()).stream())
                            .toList();
                    SummaryCounter tally = new SummaryCounter(decided);
                    List<Problem> first = decided.stream()
                            .flatMap(consignment -> consignment.samples().stream())
                            .flatMap(sample -> sample.problems().stream())
                            .limit(PROBLEMS_KEPT)
                            .toList();
                    List<String> stopping = stoppingDoubts(decided);
                    Report.Step step = report.prepare(decided);
                    return () -> {
                        step.run();
                        total.add(tally);
                        first.stream().limit(PROBLEMS_KEPT - problems.size()).forEach(problems::add);
                        stopping.stream().limit(PROBLEMS_KEPT - doubts.size()).forEach(doubts::add);
                        progress.accept(total.results());
                    };
                });
                Summary summary = total.summary(
                        decider.date(),
                        decider.policy().pack().actions().names(),
                        notices(),
                        decider.unresolvedNames());
                report.finish(summary, reading());
                return new Ending(summary, problems, doubts);
            }
        });
    }

    /** Decides everything into memory. */
    public Decisions collect() {
        DecisionCollector collector = new DecisionCollector(table.file(), decider.stamp());
        try {
            stream(collector::restart, done -> {});
        } catch (IOException e) {
            throw ProblemException.of(table.file(), e);
        }
        return collector.decisions();
    }

    private static List<String> stoppingDoubts(List<Consignment> consignments) {
        return consignments.stream()
                .filter(consignment -> !consignment.cleared())
                .flatMap(consignment -> consignment.doubts().stream()
                        .filter(DoubtReport::stops)
                        .map(doubt -> consignment.name() + ": " + doubt.text()))
                .limit(PROBLEMS_KEPT)
                .toList();
    }
}
