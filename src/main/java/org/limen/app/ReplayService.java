package org.limen.app;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.limen.batch.Job;
import org.limen.decision.Decisions;
import org.limen.io.files.Source;
import org.limen.policy.drools.Policy;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.register.RunContent;
import org.limen.report.json.Json;

/** Decides stored runs again from their stored files and rules. This runs the stored rules, which are code. */
public final class ReplayService {
    private static final int MOST_DIFFERENCES = 50;

    private final Register register;
    private final Map<List<Object>, Policy> policies = new HashMap<>();

    /**
     * How one run came out.
     *
     * @param differences each stored value that is not decided the same now, by its place in the JSON
     */
    public record Replay(long record, boolean agrees, List<String> differences) {}

    /** Replays from one register. */
    public ReplayService(Register register) {
        this.register = register;
    }

    /** Replays the given records, or all runs if none is given. */
    public List<Replay> replay(List<Long> ids) {
        return (ids.isEmpty() ? register.runs() : ids)
                .stream().map(register::get).map(this::replay).toList();
    }

    private Replay replay(RegisterRecord run) {
        BadValueException.require(
                run.isRun(),
                "record " + run.id() + " is a " + run.about().kind() + "; replay record "
                        + run.about().run());
        List<String> differences = new ArrayList<>();
        try {
            RunContent stored = register.content(run);
            Job job = stored.job();
            Policy policy = policies.computeIfAbsent(
                    List.of(run.contents().pack(), job.settings()),
                    key -> Policy.inForce(stored.pack(), job.settings()));
            Decisions again = new DecisionService(name -> Source.of(name, storedFile(stored, name)))
                    .open(job, () -> policy)
                    .collect();
            compare(
                    "",
                    Json.read(Json.line(stored.decisions()), JsonNode.class),
                    Json.read(Json.line(again), JsonNode.class),
                    differences);
        } catch (ProblemException | BadValueException e) {
            differences.add("it cannot be decided again: " + e.getMessage());
        }
        return new Replay(run.id(), differences.isEmpty(), differences);
    }

    /** A field that a later release adds is no difference. */
    public static void compare(String path, JsonNode stored, JsonNode now, List<String> differences) {
        if (stored.isObject() && now.isObject()) {
            stored.properties()
                    .forEach(field -> compare(
                            path + "/" + field.getKey(), field.getValue(), now.path(field.getKey()), differences));
        } else if (stored.isArray() && now.isArray()) {
            for (int i = 0; i < Math.max(stored.size(), now.size()); i++) {
                compare(
                        path + "/" + stored.path(i).path("sample").asText(String.valueOf(i)),
                        stored.path(i),
                        now.path(i),
                        differences);
            }
        } else if (!stored.equals(now) && differences.size() < MOST_DIFFERENCES) {
            differences.add(path + ": stored " + shown(stored) + ", now " + shown(now));
        }
    }

    private static String shown(JsonNode value) {
        if (value.isMissingNode()) {
            return "nothing";
        }
        return Problem.quote(value.isValueNode() ? value.asText() : value.toString());
    }

    private static byte[] storedFile(RunContent run, String name) {
        byte[] content = run.files().get(name);
        if (content == null) {
            throw new BadValueException("the record has no file " + Problem.quote(name));
        }
        return content;
    }
}
