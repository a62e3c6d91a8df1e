package org.limen.register;

import java.util.List;
import java.util.Map;
import org.limen.decision.Decisions;
import org.limen.engine.job.Job;
import org.limen.engine.policy.PackSource;
import org.limen.input.files.Source;
import org.limen.register.consignment.Filing;

/**
 * All that the register keeps of a run: enough to decide it again.
 *
 * @param pack the pack's layers, the pack itself first
 * @param files every file that the run read, by name
 */
public record RunContent(
        Job job, Filing filing, List<PackSource> pack, Map<String, Source> files, Decisions decisions) {}
