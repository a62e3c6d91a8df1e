package org.limen.engine.policy;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.input.files.YamlNode;
import org.limen.problem.BadValueException;

/** A pack's actions, from the mildest to the most severe. Those that clear a sample come first. */
public final class Actions {

    private final List<String> names = new ArrayList<>();
    private final String onProblem;
    private int clearing;

    Actions(List<YamlNode> manifests, boolean isAbstract) {
        if (isAbstract
                && manifests.stream()
                        .allMatch(manifest -> manifest.find("actions").isEmpty())) {
            onProblem = "undecided";
            names.add(onProblem);
            return;
        }
        for (YamlNode action : nearest(manifests, "actions").list()) {
            String name = action.only("name", "clears").get("name").text();
            if (names.contains(name)) {
                throw action.problem(message("pack.actionRepeated", name));
            }
            if (action.yes("clears") && clearing++ < names.size()) {
                throw action.problem(message("pack.actionsOutOfOrder", name));
            }
            names.add(name);
        }
        YamlNode fallback = nearest(manifests, "onProblem");
        onProblem = fallback.text();
        if (names.indexOf(onProblem) < clearing || !names.contains(onProblem)) {
            throw fallback.problem(message(
                    "pack.badActionOnProblem",
                    onProblem,
                    manifests.get(0).get("name").text()));
        }
    }

    private static YamlNode nearest(List<YamlNode> manifests, String key) {
        return manifests.stream()
                .flatMap(manifest -> manifest.find(key).stream())
                .findFirst()
                .orElseGet(() -> manifests.get(0).get(key));
    }

    /** Returns the names, from the mildest to the most severe. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** Returns the least that happens to a sample or lot with a row that was not decided. */
    public String onProblem() {
        return onProblem;
    }

    /** Returns the most severe action. */
    public String severest() {
        return names.get(names.size() - 1);
    }

    /** Tells whether an action clears a sample. */
    public boolean clears(String action) {
        return severity(action) < clearing;
    }

    /** Tells whether an action does not clear, as is so for one that the pack does not declare. */
    public boolean stops(String action) {
        return !names.subList(0, clearing).contains(action);
    }

    /** Returns the more severe of two actions, the first of which may be missing. */
    public String severer(@Nullable String first, String second) {
        int severity = severity(second);
        return first != null && severity(first) >= severity ? first : second;
    }

    /** Tells whether one action is more severe than another; never, if the pack lacks either. */
    public boolean overrides(String first, String second) {
        return names.contains(second) && names.indexOf(first) > names.indexOf(second);
    }

    private int severity(String action) {
        int severity = names.indexOf(action);
        if (severity < 0) {
            throw new BadValueException(message("pack.undeclaredAction", action, Names.choices(action, names)));
        }
        return severity;
    }
}
