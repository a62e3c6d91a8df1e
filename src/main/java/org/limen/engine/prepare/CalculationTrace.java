package org.limen.engine.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The arithmetic and the warnings that go with one result. Steps are worded only if they were asked for. */
public final class CalculationTrace {

    private final boolean explain;
    private final List<String> steps = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    CalculationTrace(boolean explain) {
        this.explain = explain;
    }

    public void step(Supplier<String> text) {
        if (explain) {
            steps.add(text.get());
        }
    }

    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    CalculationTrace fresh() {
        return new CalculationTrace(explain);
    }

    public List<String> steps() {
        return steps;
    }

    public List<String> warnings() {
        return warnings;
    }
}
