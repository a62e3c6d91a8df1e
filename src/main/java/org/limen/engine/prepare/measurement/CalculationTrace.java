package org.limen.engine.prepare.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.limen.problem.Message;

/** The arithmetic and the warnings that go with one result. Steps are worded only if they were asked for. */
public final class CalculationTrace {

    private final boolean explain;
    private final List<Message> steps = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();

    public CalculationTrace(boolean explain) {
        this.explain = explain;
    }

    /** Adds a step of the arithmetic, which is put into words only if it was asked for. */
    public void step(Supplier<Message> text) {
        if (explain) {
            steps.add(text.get());
        }
    }

    /** Adds a warning, once. */
    public void warn(Message warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    public CalculationTrace fresh() {
        return new CalculationTrace(explain);
    }

    /** Returns a trace that goes on from this one, and leaves it as it is. */
    public CalculationTrace copy() {
        CalculationTrace copy = fresh();
        copy.steps.addAll(steps);
        copy.warnings.addAll(warnings);
        return copy;
    }

    /** Returns the steps in their order. */
    public List<Message> steps() {
        return steps;
    }

    /** Returns the warnings in their order. */
    public List<Message> warnings() {
        return warnings;
    }
}
