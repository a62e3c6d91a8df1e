package org.limen.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.limen.batch.Job;
import org.limen.decision.Decisions;
import org.limen.io.files.Source;
import org.limen.policy.PackSource;
import org.limen.policy.drools.Policy;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.report.json.Json;

/**
 * A stored run decided again from its stored files and rules.
 *
 * @param differences each stored value that is not decided the same now, by its place in the JSON
 */
public record Replay(long record, boolean agrees, List<String> differences) {

    private static final int MOST_DIFFERENCES = 50;

    /** Replays runs of one register. This runs the stored rules, which are code. */
    public static List<Replay> of(Register register, List<Long> ids) {
        Map<List<Object>, Policy> policies = new HashMap<>();
        return ids.stream()
                .map(register::get)
                .map(run -> replay(register, run, policies))
                .toList();
    }

    private static Replay replay(Register register, RegisterRecord run, Map<List<Object>, Policy> policies) {
        List<String> differences = new ArrayList<>();
        BadValueException.require(
                run.isRun(), "record " + run.id() + " is a " + run.kind() + "; replay record " + run.run());
        try {
            BadValueException.require(run.hash().equals(run.digest(register.items(run.id()))), "it was altered");
            Job job = Json.read(run.job(), Job.class);
            Policy policy = policies.computeIfAbsent(
                    List.of(run.pack(), job.settings()),
                    key -> Policy.inForce(
                            List.of(Json.read(new String(register.file(run.pack()), UTF_8), PackSource[].class)),
                            job.settings()));

            Decisions again = job.open(policy, name -> Source.of(name, register.input(run, name)))
                    .collect();
            compare(
                    "",
                    Json.read(new String(register.file(run.content()), UTF_8), JsonNode.class),
                    Json.read(Json.line(again), JsonNode.class),
                    differences);
        } catch (ProblemException | BadValueException e) {
            differences.add("it cannot be decided again: " + e.getMessage());
        }
        return new Replay(run.id(), differences.isEmpty(), differences);
    }

    /** A field that a later release adds is no difference. */
    static void compare(String path, JsonNode stored, JsonNode now, List<String> differences) {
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
        return value.isMissingNode()
                ? "nothing"
                : Problem.quote(value.isValueNode() ? value.asText() : value.toString());
    }
}
