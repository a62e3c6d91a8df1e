package org.limen.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.limen.app.deciding.DecisionRequest;
import org.limen.engine.job.Job;
import org.limen.input.files.Folders;
import picocli.CommandLine.Option;

/** The options that say where the limits come from. */
final class LimitsOptions {
    @Option(names = "--limits", paramLabel = "FILE|DIR", order = 10)
    private List<String> limits = new ArrayList<>();

    @Option(names = "--groups", paramLabel = "FILE", order = 11)
    private List<String> groups = new ArrayList<>();

    @Option(names = "--names", paramLabel = "FILE", order = 11)
    private List<String> names = new ArrayList<>();

    /** Adds the files to a request. */
    DecisionRequest addTo(DecisionRequest request) {
        limits.stream()
                .flatMap(name -> Folders.tablesIn(name).stream())
                .forEach(file -> request.file(Job.Role.LIMITS, file));
        groups.forEach(file -> request.file(Job.Role.GROUPS, file));
        names.forEach(file -> request.file(Job.Role.NAMES, file));
        return request;
    }
}
