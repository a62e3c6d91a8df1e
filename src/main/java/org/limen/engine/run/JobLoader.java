package org.limen.engine.run;

import static org.limen.problem.BadValueException.require;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.limen.decision.FileReading;
import org.limen.domain.limits.Definitions;
import org.limen.domain.results.History;
import org.limen.domain.uncertainty.Methods;
import org.limen.engine.job.Job;
import org.limen.engine.policy.drools.Policy;
import org.limen.engine.prepare.ReferenceData;
import org.limen.facts.SamplingPlan;
import org.limen.input.files.Source;
import org.limen.input.header.KnownNames;
import org.limen.input.layout.ReadOptions;
import org.limen.input.loading.InputFiles;
import org.limen.input.loading.LoadedLimits;
import org.limen.input.results.ResultTable;
import org.limen.problem.Problem;

/** Opens the files that a job names. */
public final class JobLoader {
    private final InputFiles inputs;

    /** Takes the files from the given place, to be read with the given options. */
    public JobLoader(Function<String, Source> files, ReadOptions readOptions) {
        this.inputs = new InputFiles(files, readOptions);
    }

    /** Opens a job's files while its policy loads on another core. */
    public Run open(Job job, Supplier<Policy> policy, History history) {
        CompletableFuture<Policy> loading = CompletableFuture.supplyAsync(
                policy, work -> ParallelWorkers.DAEMONS.newThread(work).start());
        ReferenceData references = references(job).with(history);
        Supplier<Policy> loaded = () -> {
            try {
                return loading.join();
            } catch (CompletionException e) {
                throw ParallelWorkers.unwrap(e);
            }
        };
        ResultTable table = results(
                job,
                new NamesOfARun(List.of(references), () -> loaded.get().pack().withItsBorder(), job));
        return new Run(job, loaded.get(), table, references, this);
    }

    /** Opens a job's results, with files that are already read. */
    public Run open(Job job, Policy policy, ReferenceData references) {
        return new Run(
                job,
                policy,
                results(
                        job,
                        new NamesOfARun(List.of(references), () -> policy.pack().withItsBorder(), job)),
                references,
                this);
    }

    /** Opens results that are given as texts by header, with files that are already read. */
    public Run open(Job job, Policy policy, List<Map<String, String>> rows, ReferenceData references) {
        return new Run(
                job,
                policy,
                inputs.results(
                        job.results(),
                        rows,
                        new NamesOfARun(List.of(references), () -> policy.pack().withItsBorder(), job)),
                references,
                this);
    }

    /** Opens the results. */
    public ResultTable results(Job job, KnownNames known) {
        return inputs.results(job.results(), job.sheet(), known);
    }

    /** Reads a job's limits with their groups and the lists of names. The table is empty if the job has no limits. */
    public LoadedLimits limits(Job job) {
        List<String> limits = job.files(Job.Role.LIMITS);
        List<String> groups = job.files(Job.Role.GROUPS);
        require(!limits.isEmpty() || groups.isEmpty(), "job.groupsWithoutLimits");
        return inputs.limits(limits, groups, job.vocabulary(), job.files(Job.Role.NAMES));
    }

    /** Reads the files other than the results. */
    public ReferenceData references(Job job) {
        return new ReferenceData(
                limits(job).table(),
                job.file(Job.Role.DEFINITIONS).map(inputs::definitions).orElse(Definitions.NONE),
                job.file(Job.Role.METHODS)
                        .map(name -> inputs.methods(name).all())
                        .orElse(Methods.NONE),
                job.file(Job.Role.PLAN).map(inputs::plan).orElse(SamplingPlan.NONE),
                History.UNKNOWN,
                job.market() != null,
                job.files(Job.Role.REQUIRED_TESTS).stream()
                        .flatMap(name -> inputs.requiredTests(name).stream())
                        .toList());
    }

    /** Returns what was passed over in the tables other than the results. */
    public List<Problem> notices() {
        return inputs.notices();
    }

    /** Returns how the tables other than the results were read. */
    public List<FileReading> readings() {
        return inputs.readings();
    }
}
