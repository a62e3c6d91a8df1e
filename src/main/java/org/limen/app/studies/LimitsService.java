package org.limen.app.studies;

import static org.limen.problem.BadValueException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.engine.run.JobLoader;
import org.limen.input.files.Source;
import org.limen.input.loading.LoadedLimits;
import org.limen.problem.Problem;

/** Reads tables of limits for their own sake, just as a run would. */
public final class LimitsService {
    private final Function<String, Source> files;
    private final List<Problem> notices = new ArrayList<>();

    /** Takes its files from the given place. */
    public LimitsService(Function<String, Source> files) {
        this.files = files;
    }

    /** Reads the limits, groups and names of a job, which needs no results. */
    public LoadedLimits load(Job job) {
        require(!job.files(Job.Role.LIMITS).isEmpty(), "studies.noTable");
        JobLoader loader = new JobLoader(files, job.readOptions());
        LoadedLimits limits = loader.limits(job);
        notices.addAll(Market.warnings(job.market()));
        notices.addAll(loader.notices());
        return limits;
    }

    /** Returns what the user should hear of the files that were read. */
    public List<Problem> notices() {
        return notices.stream().distinct().toList();
    }
}
