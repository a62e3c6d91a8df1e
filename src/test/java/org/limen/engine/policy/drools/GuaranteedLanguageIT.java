package org.limen.engine.policy.drools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.engine.policy.drools.ConditionGenerator.fraction;
import static org.limen.testing.RowBuilder.row;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.limen.decision.Decisions;
import org.limen.decision.SampleDecision;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.PackLocator;
import org.limen.engine.policy.Packs;
import org.limen.engine.policy.drools.ConditionGenerator.Figures;
import org.limen.engine.policy.drools.ConditionGenerator.Written;
import org.limen.problem.ProblemException;
import org.limen.testing.RowBuilder;
import org.limen.testing.Scenario;

/**
 * Runs generated conditions through Drools, and compares each outcome with the generator's own. For a longer run, set
 * the system properties {@code conditions} and {@code firstSeed}.
 */
class GuaranteedLanguageIT {
    private static final int CONDITIONS_IN_A_PACK = 200;
    private static final int SAMPLES = 12;

    @TempDir
    Path folder;

    static IntStream seeds() {
        int first = Integer.getInteger("firstSeed", 0);
        return IntStream.range(first, first + Integer.getInteger("conditions", 400) / CONDITIONS_IN_A_PACK);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachConditionMeansWhatItSays(int seed) {
        Random random = new Random(seed);
        ConditionGenerator generator = new ConditionGenerator(random);
        List<Written<List<Figures>, Boolean>> conditions = Stream.generate(() -> generator.condition(2))
                .limit(CONDITIONS_IN_A_PACK)
                .toList();
        List<RowBuilder> rows = new ArrayList<>();
        Map<String, List<Figures>> samples = new HashMap<>();
        IntStream.range(0, SAMPLES).forEach(i -> samples.put("S" + i, sample("S" + i, random, rows)));

        Decisions decided = decide(conditions, rows);

        assertThat(decided.problems().stream().limit(1)).isEmpty();
        assertThat(decided.samples()).hasSize(SAMPLES);
        List<String> wrong = new ArrayList<>();
        for (SampleDecision sample : decided.samples()) {
            Set<String> fired = sample.rules().stream().map(rule -> rule.name()).collect(Collectors.toSet());
            IntStream.range(0, conditions.size())
                    .filter(i -> fired.contains("c" + i)
                            != conditions.get(i).meaning().apply(samples.get(sample.sample())))
                    .forEach(i -> wrong.add(conditions.get(i).drl()));
        }
        assertThat(wrong.stream()
                        .distinct()
                        .sorted(Comparator.comparing(String::length))
                        .limit(5))
                .isEmpty();
    }

    private Decisions decide(List<Written<List<Figures>, Boolean>> conditions, List<RowBuilder> rows) {
        String drl = IntStream.range(0, conditions.size())
                .mapToObj(i -> Packs.rule(
                        "c" + i, "$s : Sample() " + conditions.get(i).drl(), "insert(new Action($s, \"review\"));"))
                .collect(Collectors.joining());
        try {
            Pack pack = new Pack(
                    PackLocator.standard().layers(Packs.extending(folder, drl).toString()), Map.of());
            return Scenario.of(Policy.of(pack, new CompiledRuleCache(folder.resolve("cache"))))
                    .decide(rows);
        } catch (ProblemException e) {
            int line = e.problems().get(0).line();
            throw new AssertionError(
                    e.getMessage() + "\n" + drl.lines().toList().get(Math.max(0, line - 1)), e);
        }
    }

    /** The limits have no prime factors but 2 and 5, since the guarantee for a sum of quotients ends at 34 digits. */
    private static List<Figures> sample(String name, Random random, List<RowBuilder> rows) {
        int country = random.nextInt(ConditionGenerator.COUNTRIES.size());
        List<Integer> substances = new ArrayList<>(
                IntStream.range(0, ConditionGenerator.SUBSTANCES.size()).boxed().toList());
        Collections.shuffle(substances, random);
        List<Figures> results = new ArrayList<>();
        for (int substance : substances.subList(0, 1 + random.nextInt(substances.size()))) {
            String value = pick(ConditionGenerator.NUMBERS, random);
            String limit = pick(List.of("0.1", "0.2", "0.5", "1", "2.0"), random);
            String uncertainty = pick(List.of("0.03", "0.05"), random);
            rows.add(row(name, pick(ConditionGenerator.SUBSTANCES.get(substance), random), value)
                    .limit(limit)
                    .with("uncertainty", uncertainty)
                    .with("origin", pick(ConditionGenerator.COUNTRIES.get(country), random)));
            results.add(new Figures(substance, country, fraction(value), fraction(limit), fraction(uncertainty)));
        }
        return results;
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
