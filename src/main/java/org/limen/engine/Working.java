package org.limen.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The arithmetic and the warnings that go with one result. Steps are worded only if they were asked for. */
final class Working {

    private final boolean explain;
    private final List<String> steps = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Working(boolean explain) {
        this.explain = explain;
    }

    void step(Supplier<String> text) {
        if (explain) {
            steps.add(text.get());
        }
    }

    void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    Working fresh() {
        return new Working(explain);
    }

    List<String> steps() {
        return steps;
    }

    List<String> warnings() {
        return warnings;
    }
}
