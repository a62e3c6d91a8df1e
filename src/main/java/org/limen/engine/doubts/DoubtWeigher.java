package org.limen.engine.doubts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limen.engine.doubts.RaisedDoubt.Family;
import org.limen.engine.doubts.Trial.TrialDecision;
import org.limen.facts.DoubtKind;

/** Decides some rows under every combination of readings, and finds which doubts could change which decisions. */
public final class DoubtWeigher {

    /** Rows that can be read in more ways than this are not weighed: each of their doubts counts as decisive. */
    private static final int MOST_INTERPRETATIONS = 256;

    private final Function<Interpretation, Trial> decide;
    private final Map<Map<Family, Integer>, Trial> trials = new LinkedHashMap<>();
    private final Map<Family, Integer> readings = new LinkedHashMap<>();
    private final Map<Family, Map<Topic, RaisedDoubt>> doubts = new LinkedHashMap<>();
    private final Map<Family, Map<Topic, List<RaisedDoubt>>> doubtsBySample = new HashMap<>();
    private final Set<RaisedDoubt> decisive = new HashSet<>();
    private final Map<Topic, List<WeighedDoubt>> weighed = new HashMap<>();

    private DoubtWeigher(Function<Interpretation, Trial> decide) {
        this.decide = decide;
    }

    /**
     * Returns the doubts to put to the rules, by what they bear on.
     *
     * @param decide decides the rows under an interpretation, as if nothing were in doubt
     */
    public static Map<Topic, List<WeighedDoubt>> weigh(Function<Interpretation, Trial> decide) {
        return new DoubtWeigher(decide).weigh();
    }

    private Map<Topic, List<WeighedDoubt>> weigh() {
        Trial usual = decideUnder(Map.of());
        List<RaisedDoubt> raised = doubts.values().stream()
                .flatMap(byTopic -> byTopic.values().stream())
                .toList();
        boolean complete = decideUnderAllOthers();
        for (Topic topic : usual.topics()) {
            for (Family family : readings.keySet()) {
                if (complete && matters(family, topic)) {
                    causes(family, topic, usual)
                            .forEach(doubt -> add(topic, new WeighedDoubt(doubt, true, stoppingActions(topic))));
                }
            }
        }
        for (RaisedDoubt doubt : raised) {
            if (!complete || !(decisive.contains(doubt) || doubt.quiet())) {
                add(doubt.topic(), new WeighedDoubt(doubt, !complete, Set.of()));
            }
        }
        return weighed;
    }

    private Trial decideUnder(Map<Family, Integer> choices) {
        Interpretation interpretation = new Interpretation(choices);
        Trial trial = decide.apply(interpretation);
        trials.put(choices, trial);
        interpretation.readings().forEach((family, count) -> readings.merge(family, count, Math::max));
        for (RaisedDoubt doubt : interpretation.raised()) {
            if (doubts.computeIfAbsent(doubt.family(), absent -> new LinkedHashMap<>())
                            .putIfAbsent(doubt.topic(), doubt)
                    == null) {
                doubtsBySample
                        .computeIfAbsent(doubt.family(), absent -> new HashMap<>())
                        .computeIfAbsent(doubt.topic().itsSample(), absent -> new ArrayList<>())
                        .add(doubt);
            }
        }
        return trial;
    }

    /** One reading may raise doubts of its own, so this goes on until none is new. False if there are too many. */
    private boolean decideUnderAllOthers() {
        while (true) {
            List<Map<Family, Integer>> combinations = List.of(Map.of());
            for (Map.Entry<Family, Integer> family : readings.entrySet()) {
                combinations = combinations.stream()
                        .flatMap(choices -> IntStream.range(0, family.getValue())
                                .filter(reading -> reading == 0
                                        || choices.keySet().stream().noneMatch(family.getKey()::excludes))
                                .mapToObj(reading -> with(choices, family.getKey(), reading)))
                        .toList();
                if (combinations.size() > MOST_INTERPRETATIONS) {
                    return false;
                }
            }
            if (combinations.size() == trials.size()) {
                return true;
            }
            for (Map<Family, Integer> choices : combinations) {
                if (!trials.containsKey(choices)) {
                    decideUnder(choices);
                }
            }
        }
    }

    /** Tells whether changing one family's reading, and nothing else, ever changes how something stands. */
    private boolean matters(Family family, Topic topic) {
        boolean dropsWholeSamples = family.kind() == DoubtKind.SUMMARY_ROW;
        return trials.entrySet().stream()
                .filter(trial -> trial.getKey().containsKey(family))
                .anyMatch(trial -> {
                    Set<TrialDecision> changed = trial.getValue().of(topic);
                    Set<TrialDecision> unchanged = requireNonNull(trials.get(with(trial.getKey(), family, 0)))
                            .of(topic);
                    if (changed.isEmpty() && !unchanged.isEmpty() && topic.isResult() && !dropsWholeSamples) {
                        // A mean may not exist under the other reading; it is then in doubt if its sample is.
                        return !trial.getValue()
                                .of(topic.itsSample())
                                .equals(requireNonNull(trials.get(with(trial.getKey(), family, 0)))
                                        .of(topic.itsSample()));
                    }
                    return !changed.isEmpty() && !unchanged.isEmpty() && !changed.equals(unchanged);
                });
    }

    /** Returns the doubts of a family to name on something that the family could change: the nearest ones. */
    private List<RaisedDoubt> causes(Family family, Topic topic, Trial usual) {
        Map<Topic, RaisedDoubt> all = requireNonNull(doubts.get(family));
        RaisedDoubt own = all.getOrDefault(topic, all.get(topic.itsSample()));
        if (own != null) {
            return List.of(own);
        }
        List<RaisedDoubt> inSample =
                doubtsBySample.getOrDefault(family, Map.of()).getOrDefault(topic.itsSample(), List.of());
        if (topic.isResult() && !inSample.isEmpty()) {
            return inSample;
        }
        Collection<RaisedDoubt> candidates = inSample.isEmpty() ? all.values() : inSample;
        Optional<RaisedDoubt> named =
                candidates.stream().filter(decisive::contains).findFirst();
        // A doubt that already stops one of a sample's results need not be repeated on the sample.
        boolean repeated = named.isPresent() && !inSample.isEmpty() && !topic.isLot() && !usual.hasOwnFindings(topic);
        return repeated
                ? List.of()
                : List.of(named.orElseGet(() -> candidates.iterator().next()));
    }

    private Set<String> stoppingActions(Topic topic) {
        Set<String> actions = new HashSet<>();
        for (Trial trial : trials.values()) {
            for (TrialDecision decision :
                    trial.of(trial.of(topic).isEmpty() && topic.isResult() ? topic.itsSample() : topic)) {
                if (decision.action() == null) {
                    return Set.of();
                }
                actions.add(decision.action());
            }
        }
        return actions;
    }

    private void add(Topic topic, WeighedDoubt doubt) {
        weighed.computeIfAbsent(topic, absent -> new ArrayList<>()).add(doubt);
        if (doubt.decisive()) {
            decisive.add(doubt.doubt());
        }
    }

    /** The first reading is left out of the choices, so that equal interpretations have equal maps. */
    private static Map<Family, Integer> with(Map<Family, Integer> choices, Family family, int reading) {
        Map<Family, Integer> changed = new HashMap<>(choices);
        changed.compute(family, (key, earlier) -> reading == 0 ? null : reading);
        return changed;
    }
}
