package org.limen.decision;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is decided together: a lot with its samples, or one sample that belongs to no lot. */
public record Consignment(@Nullable LotDecision lot, List<SampleDecision> samples) {

    /** Returns the name of the lot, or of the only sample. */
    public String name() {
        return lot != null ? lot.lot() : samples.get(0).sample();
    }

    /** Returns the action on the lot, or on the only sample. */
    public String action() {
        return lot != null ? lot.action() : samples.get(0).action();
    }

    /** Tells whether the lot, or the only sample, is cleared. */
    public boolean cleared() {
        return lot != null ? lot.cleared() : samples.get(0).cleared();
    }

    /** Returns every doubt: those about the lot, then those about each sample and its results. */
    public List<DoubtReport> doubts() {
        List<DoubtReport> doubts = new ArrayList<>(lot == null ? List.of() : lot.doubts());
        for (SampleDecision sample : samples) {
            doubts.addAll(sample.doubts());
            sample.results().forEach(result -> doubts.addAll(result.doubts()));
        }
        return doubts;
    }

    /** Returns the border's answer on the lot, or on the only sample, where the action is the exporter's. */
    public @Nullable BorderAnswer border() {
        return lot != null ? lot.border() : samples.get(0).border();
    }
}
