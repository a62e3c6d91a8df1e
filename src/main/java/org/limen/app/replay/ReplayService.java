package org.limen.app.replay;

import static org.limen.problem.BadValueException.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.BuildVersion;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;
import org.limen.register.DocumentEntry;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.StepKind;

/**
 * Decides stored runs and checklists again from their stored files and rules. This runs the stored rules, which are
 * code.
 */
public final class ReplayService {

    private final Register register;
    private final ChecklistReplay checklists;
    private final Map<List<Object>, Policy> policies = new HashMap<>();

    /**
     * How one run came out.
     *
     * @param storedEngine the build of Limen that made the record
     * @param engine the build that decided it again
     * @param differences each decision that is not the same now, with both sides
     */
    public record Replay(long record, boolean agrees, String storedEngine, String engine, List<String> differences) {}

    /** Replays from one register. */
    public ReplayService(Register register) {
        this.register = register;
        this.checklists = new ChecklistReplay(register);
    }

    /** Replays the given records, or all runs and checklists if none is given. */
    public List<Replay> replay(List<Long> ids) {
        Stream<Long> all = Stream.of(RegisterRecord.RUN, StepKind.CHECKLIST.toString())
                .flatMap(kind -> register.numbersOf(kind).stream())
                .sorted();
        return (ids.isEmpty() ? all : ids.stream())
                .map(register::get)
                .map(this::replay)
                .toList();
    }

    private Replay replay(RegisterRecord record) {
        boolean isAChecklist = record.about().kind().equals(StepKind.CHECKLIST.toString());
        require(
                record.isRun() || isAChecklist,
                "replay.notARun",
                record.id(),
                record.about().kind(),
                record.documentEntry()
                        .map(DocumentEntry::checklist)
                        .orElse(record.about().run()));
        List<String> differences = new ArrayList<>();
        try {
            differences.addAll(isAChecklist ? checklists.differences(record) : differencesOf(record));
        } catch (ProblemException | BadValueException e) {
            differences.add("it cannot be decided again: " + e.getMessage());
        }
        return new Replay(
                record.id(), differences.isEmpty(), record.authorship().engine(), BuildVersion.id(), differences);
    }

    private List<String> differencesOf(RegisterRecord run) {
        StoredRun stored = new StoredRun(register, run);
        Map<String, String> settings = stored.content().job().settings();
        Policy policy = policies.computeIfAbsent(
                List.of(run.contents().pack(), settings),
                key -> Policy.inForce(stored.content().pack(), settings));
        return DecisionDifferences.between(
                stored.content().decisions().consignments(),
                stored.decideAgain(policy).consignments());
    }
}
