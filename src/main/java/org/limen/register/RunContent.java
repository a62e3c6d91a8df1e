package org.limen.register;

import java.util.List;
import java.util.Map;
import org.limen.batch.Job;
import org.limen.consignment.Filing;
import org.limen.decision.Decisions;
import org.limen.io.files.Source;
import org.limen.policy.PackSource;

/**
 * All that the register keeps of a run: enough to decide it again.
 *
 * @param pack the pack's layers, the pack itself first
 * @param files every file that the run read, by name
 */
public record RunContent(
        Job job, Filing filing, List<PackSource> pack, Map<String, Source> files, Decisions decisions) {}
