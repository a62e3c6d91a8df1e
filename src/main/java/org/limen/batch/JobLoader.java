package org.limen.batch;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.limen.engine.prepare.ReferenceData;
import org.limen.facts.SamplingPlan;
import org.limen.io.files.Source;
import org.limen.limits.Definitions;
import org.limen.limits.LimitTable;
import org.limen.load.InputFiles;
import org.limen.load.results.ResultTable;
import org.limen.load.table.ReadOptions;
import org.limen.policy.drools.Policy;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.uncertainty.Methods;

/** Opens the files that a job names. */
public final class JobLoader {
    private final InputFiles inputs;

    /** Takes the files from the given place, to be read with the given options. */
    public JobLoader(Function<String, Source> files, ReadOptions reading) {
        this.inputs = new InputFiles(files, reading);
    }

    /** Opens a job's files while its policy loads on another core. */
    public Run open(Job job, Supplier<Policy> policy) {
        CompletableFuture<Policy> loading = CompletableFuture.supplyAsync(
                policy, work -> ParallelWorkers.DAEMONS.newThread(work).start());
        ResultTable table = results(job);
        ReferenceData references = references(job);
        try {
            return new Run(job, loading.join(), table, references, notices());
        } catch (CompletionException e) {
            throw ParallelWorkers.unwrap(e);
        }
    }

    /** Opens the results. */
    public ResultTable results(Job job) {
        return inputs.results(job.results(), job.sheet());
    }

    /** Reads the files other than the results. */
    public ReferenceData references(Job job) {
        Optional<String> limits = job.file(Job.Role.LIMITS);
        Optional<String> groups = job.file(Job.Role.GROUPS);
        BadValueException.require(
                limits.isPresent() || groups.isEmpty(),
                "groups of commodities serve a table of limits; give --limits too");
        return new ReferenceData(
                limits.map(name -> inputs.limits(name, groups.orElse(null))).orElse(LimitTable.NONE),
                job.file(Job.Role.DEFINITIONS).map(inputs::definitions).orElse(Definitions.NONE),
                job.file(Job.Role.METHODS)
                        .map(name -> inputs.methods(name).all())
                        .orElse(Methods.NONE),
                job.file(Job.Role.PLAN).map(inputs::plan).orElse(SamplingPlan.NONE));
    }

    /** Returns what was passed over in the tables other than the results. */
    public List<Problem> notices() {
        return inputs.notices();
    }
}
