package org.limen.engine.doubts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One way to read everything that some rows leave open. It notes each doubt that it is asked to settle. */
public final class Interpretation {
    private final Map<RaisedDoubt.Family, Integer> choices;
    private final List<RaisedDoubt> raised = new ArrayList<>(0);
    private final Map<RaisedDoubt.Family, Integer> readings = new LinkedHashMap<>();
    private final Set<Topic> barred = new HashSet<>();

    Interpretation(Map<RaisedDoubt.Family, Integer> choices) {
        this.choices = choices;
    }

    /** Returns the interpretation that takes the first reading of everything. A decision's figures follow it. */
    public static Interpretation usual() {
        return new Interpretation(Map.of());
    }

    /** Raises a doubt, and returns the one of its readings that this interpretation follows. */
    public <T> T choose(RaisedDoubt doubt, List<T> candidates) {
        raised.add(doubt);
        readings.merge(doubt.family(), candidates.size(), Math::max);
        return candidates.get(Math.min(choices.getOrDefault(doubt.family(), 0), candidates.size() - 1));
    }

    /** Raises a doubt with two readings, and tells whether this interpretation follows the second. */
    public boolean takesOther(RaisedDoubt doubt) {
        return choose(doubt, List.of(false, true));
    }

    /** Raises a doubt about missing evidence, which could stop its topic but could never help it. */
    public void barClearance(RaisedDoubt doubt) {
        if (takesOther(doubt)) {
            barred.add(doubt.topic());
        }
    }

    /** Tells whether any doubt was raised. */
    public boolean hasDoubts() {
        return !raised.isEmpty();
    }

    /** Tells whether, under this interpretation, something lacks the evidence to be cleared. */
    public boolean bars(Topic topic) {
        return barred.contains(topic);
    }

    List<RaisedDoubt> raised() {
        return raised;
    }

    /** Returns how many readings each family of doubts has. */
    Map<RaisedDoubt.Family, Integer> readings() {
        return readings;
    }
}
