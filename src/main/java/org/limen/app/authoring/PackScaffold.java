package org.limen.app.authoring;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.StringSubstitutor;
import org.limen.engine.policy.Actions;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.Resources;
import org.limen.output.report.json.Json;
import org.limen.problem.ProblemException;

/** A new pack that extends another, with cases that record what it inherits. */
public final class PackScaffold {

    private static final List<String> FILES =
            List.of("pack.yaml", "policy.drl", "messages.properties", "tests/cases.yaml");
    private static final List<String> RESULTS = List.of("0.01", "0.15", "0.5");

    private PackScaffold() {}

    /**
     * Writes the pack into a folder that is new or empty, and returns its files.
     *
     * @param reference how the new pack names its parent: by name, or by a path from the new folder
     */
    public static List<Path> create(Path folder, Policy parent, String reference, LocalDate today) throws IOException {

        if (Files.exists(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                if (entries.findAny().isPresent()) {
                    throw new ProblemException(folder.toString(), 0, message("authoring.folderNotEmpty"));
                }
            }
        }
        Map<String, String> values = new HashMap<>(Map.of(
                "name",
                quoted(String.valueOf(folder.toAbsolutePath().normalize().getFileName())),
                "parent",
                quoted(reference),
                "title",
                quoted(parent.pack().title())));
        boolean isAChecklist = parent.pack().isAChecklist();
        values.putAll(
                isAChecklist
                        ? Map.of("checks", String.join(", ", parent.pack().checks()))
                        : whatItDecides(parent, today));

        List<Path> written = new ArrayList<>();
        for (String name : FILES) {
            Path file = folder.resolve(name);
            Files.createDirectories(file.resolveSibling(""));
            String template =
                    Resources.text(PackScaffold.class, (isAChecklist ? "scaffold/checklist/" : "scaffold/") + name);
            written.add(Files.writeString(file, StringSubstitutor.replace(template, values, "<<", ">>")));
        }
        return written;
    }

    private static Map<String, String> whatItDecides(Policy parent, LocalDate today) {
        Actions actions = parent.pack().actions();
        List<Prober.ProbeOutcome> answers = new Prober(parent, today)
                .probe(RESULTS.stream()
                        .map(result -> Map.of("result", result, "uncertainty", "50%", "limit", "0.1"))
                        .toList());
        Map<String, String> values = new HashMap<>(Map.of(
                "onProblem",
                quoted(actions.onProblem()),
                "severest",
                actions.severest(),
                "actions",
                actions.names().stream()
                        .map(name -> "  - { name: " + quoted(name) + (actions.clears(name) ? ", clears: yes }" : " }"))
                        .collect(joining("\n"))));
        for (int i = 0; i < RESULTS.size(); i++) {
            values.put("result" + i, RESULTS.get(i));
            values.put(
                    "expect" + i,
                    "verdict: " + answers.get(i).verdict() + ", action: "
                            + quoted(String.valueOf(answers.get(i).action())));
        }
        return values;
    }

    private static String quoted(String text) {
        return text.matches("[A-Za-z][-\\w]*") ? text : Json.line(text);
    }
}
