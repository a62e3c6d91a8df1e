package org.limen.engine.doubts;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How each result, sample and lot is decided under one interpretation, as if nothing were in doubt. */
public final class Trial {
    private final Map<Topic, Set<TrialDecision>> byTopic = new LinkedHashMap<>();
    private final Set<Topic> withOwnFindings = new HashSet<>();

    /**
     * As much of a decision as two readings must share in order to agree.
     *
     * @param action the action that stops it; missing if it is cleared, by whichever action
     */
    public record TrialDecision(@Nullable String action, boolean nonCompliant) {
        /** Nothing stands in its way. */
        public static final TrialDecision CLEARED = new TrialDecision(null, false);
    }

    /** Notes how something came out. A sample comes after its results, and a lot after its samples. */
    public void put(Topic topic, TrialDecision decision) {
        byTopic.computeIfAbsent(topic, absent -> new HashSet<>()).add(decision);
    }

    /** Notes that rules said something of a sample as a whole. */
    public void markOwnFindings(Topic sample) {
        withOwnFindings.add(sample);
    }

    Set<Topic> topics() {
        return byTopic.keySet();
    }

    boolean hasOwnFindings(Topic sample) {
        return withOwnFindings.contains(sample);
    }

    /** Returns nothing for a row that this interpretation drops. A sum that it does not form stands in nobody's way. */
    Set<TrialDecision> of(Topic topic) {
        return byTopic.getOrDefault(topic, topic.isSum() ? Set.of(TrialDecision.CLEARED) : Set.of());
    }
}
