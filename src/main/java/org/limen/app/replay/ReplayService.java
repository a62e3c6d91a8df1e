package org.limen.app.replay;

import static org.limen.problem.BadValueException.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.BuildVersion;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;

/** Decides stored runs again from their stored files and rules. This runs the stored rules, which are code. */
public final class ReplayService {

    private final Register register;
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
    }

    /** Replays the given records, or all runs if none is given. */
    public List<Replay> replay(List<Long> ids) {
        return (ids.isEmpty() ? register.numbersOf(RegisterRecord.RUN) : ids)
                .stream().map(register::get).map(this::replay).toList();
    }

    private Replay replay(RegisterRecord run) {
        require(
                run.isRun(),
                "replay.notARun",
                run.id(),
                run.about().kind(),
                run.about().run());
        List<String> differences = new ArrayList<>();
        try {
            StoredRun stored = new StoredRun(register, run);
            Map<String, String> settings = stored.content().job().settings();
            Policy policy = policies.computeIfAbsent(
                    List.of(run.contents().pack(), settings),
                    key -> Policy.inForce(stored.content().pack(), settings));
            differences.addAll(DecisionDifferences.between(stored.content().decisions(), stored.decideAgain(policy)));
        } catch (ProblemException | BadValueException e) {
            differences.add("it cannot be decided again: " + e.getMessage());
        }
        return new Replay(run.id(), differences.isEmpty(), run.authorship().engine(), BuildVersion.id(), differences);
    }
}
