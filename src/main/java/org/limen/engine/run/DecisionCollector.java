package org.limen.engine.run;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.decision.FileReading;
import org.limen.decision.LotDecision;
import org.limen.decision.PolicyStamp;
import org.limen.decision.SampleDecision;
import org.limen.decision.Summary;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** Keeps a run's decisions in memory. */
final class DecisionCollector implements Report {

    private final String file;
    private final PolicyStamp policy;
    private List<SampleDecision> samples = PackedList.ofSamples();
    private List<LotDecision> lots = PackedList.ofLots();
    private List<Problem> problems = PackedList.ofProblems();
    private @Nullable Summary summary;
    private @Nullable FileReading reading;
    private long rows;

    DecisionCollector(String file, PolicyStamp policy) {
        this.file = file;
        this.policy = policy;
    }

    /** Drops what was collected, since a run may start again. */
    Report restart() {
        samples = PackedList.ofSamples();
        lots = PackedList.ofLots();
        problems = PackedList.ofProblems();
        rows = 0;
        return this;
    }

    @Override
    public Step prepare(List<Consignment> consignments) {
        return () -> {
            for (Consignment consignment : consignments) {
                samples.addAll(consignment.samples());
                consignment.samples().forEach(sample -> problems.addAll(sample.problems()));
                Optional.ofNullable(consignment.lot()).ifPresent(lots::add);
                rows += consignment.samples().stream()
                        .mapToInt(sample ->
                                sample.results().size() + sample.undecided().size())
                        .sum();
            }
            if (rows > Run.MOST_IN_MEMORY) {
                throw new ProblemException(file, 0, message("job.tooManyResults", Run.MOST_IN_MEMORY));
            }
        };
    }

    @Override
    public void finish(Summary total, @Nullable FileReading reading) {
        summary = total;
        this.reading = reading;
    }

    Decisions decisions() {
        return new Decisions(
                policy,
                Collections.unmodifiableList(samples),
                Collections.unmodifiableList(lots),
                Collections.unmodifiableList(problems),
                requireNonNull(summary),
                reading);
    }
}
