package org.limen.app.replay;

import static org.limen.problem.Message.message;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.app.deciding.DecisionService;
import org.limen.app.deciding.ExporterHistory;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.domain.results.History;
import org.limen.engine.job.Job;
import org.limen.engine.job.Market;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.Source;
import org.limen.problem.BadValueException;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RunContent;
import org.limen.register.consignment.SubjectKeys;

/** A recorded run, to be decided again from its stored files. */
public final class StoredRun {
    private final Register register;
    private final RegisterRecord record;
    private final RunContent content;

    /** Reads a run, and refuses one that was altered. */
    public StoredRun(Register register, RegisterRecord record) {
        this.register = register;
        this.record = record;
        this.content = register.content(record);
    }

    public RunContent content() {
        return content;
    }

    /** Decides it as it was asked for. */
    Decisions decideAgain(Policy policy) {
        return decideAgain(content.job(), policy, this::file);
    }

    /**
     * Decides its results in another job. A pack that reads earlier outcomes gets those that the run read, or else
     * those of the runs before it.
     */
    Decisions decideAgain(Job job, Policy policy, Function<String, Source> files) {
        History history = ExporterHistory.storedWith(content.files(), content.filing())
                .orElseGet(() -> ExporterHistory.of(register, run -> run < record.id(), content.filing()));
        return new DecisionService(files).open(job, () -> policy, history).collect();
    }

    /** Decides its results by a market's tables, which come from the given place. */
    public Decisions decideAgainIn(Market market, Policy policy, Function<String, Source> files) {
        Set<String> ofTheMarket = Stream.concat(
                        market.files().values().stream().flatMap(List::stream), market.layouts().stream())
                .collect(Collectors.toSet());
        return decideAgain(
                content.job().in(market), policy, name -> ofTheMarket.contains(name) ? files.apply(name) : file(name));
    }

    Source file(String name) {
        Source file = content.files().get(name);
        if (file == null) {
            throw new BadValueException(message("replay.fileMissing", name));
        }
        return file;
    }

    /** Returns some decisions' consignments by their keys. */
    public static Map<String, Consignment> bySubject(Decisions decisions) {
        return decisions.consignments().stream()
                .collect(Collectors.toMap(SubjectKeys::of, Function.identity(), (first, second) -> first));
    }
}
