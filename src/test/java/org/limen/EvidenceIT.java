package org.limen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.limen.app.cli.Cli;
import org.limen.decision.Decisions;
import org.limen.decision.LotDecision;
import org.limen.decision.SampleDecision;
import org.limen.problem.ProblemException;
import org.limen.testing.RandomConsignments;
import org.limen.testing.RowBuilder;

/** Four seeded properties that every shipped pack keeps. They use the public interface alone. */
class EvidenceIT {
    private static final int CONSIGNMENTS = 16;

    @TempDir
    static Path folder;

    static Stream<Arguments> engines() throws IOException {
        List<Arguments> engines = new ArrayList<>();
        for (String pack :
                Cli.run("rules", "list", "--format", "json").json().get("packs").findValuesAsText("name")) {
            for (String plan : plansFor(pack)) {
                Limen.Builder builder = Limen.withPolicy(pack)
                        .date(LocalDate.of(2026, 6, 1))
                        .limits(file(RandomConsignments.LIMITS))
                        .groups(file(RandomConsignments.GROUPS))
                        .definitions(file(RandomConsignments.DEFINITIONS));
                engines.add(
                        Arguments.of(pack + " " + plan, (plan.isEmpty() ? builder : builder.plan(file(plan))).build()));
            }
        }
        return engines.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("engines")
    void theFourPropertiesHold(String seed, Limen limen) {
        Random random = new Random(seed.hashCode());
        RandomConsignments source = new RandomConsignments(random);
        List<List<RowBuilder>> consignments = IntStream.range(0, CONSIGNMENTS)
                .mapToObj(i -> source.next("N" + i))
                .toList();

        assertAll(
                () -> howRowsAreWrittenChangesNoDecision(limen, flat(consignments), random),
                () -> moreResidueNeverClears(limen, flat(consignments), random),
                () -> garblingNeverClearsInSilence(limen, consignments, source),
                () -> aSampleDecidesTheSameAloneOnAnyThreadInAnyZone(limen, consignments));
    }

    private static void howRowsAreWrittenChangesNoDecision(Limen limen, List<RowBuilder> rows, Random random) {
        List<RowBuilder> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, random);
        Map<String, List<RowBuilder>> rewritten = Map.of(
                "order",
                shuffled,
                "unit",
                change(
                        rows,
                        row -> random.nextBoolean() ? row : times(row, "1000").unit("µg/kg")),
                "case",
                change(
                        rows,
                        row -> row.with("sample", row.cell("sample").toLowerCase(Locale.ROOT))
                                .lot(row.cell("lot").toUpperCase(Locale.ROOT))),
                "alias",
                change(rows, row -> random.nextBoolean() ? row : alias(alias(row, "analyte"), "commodity")),
                "column",
                change(rows, row -> row.with("Comment", "box " + random.nextInt(9))));
        Map<String, String> expected = actions(decide(limen, rows));

        rewritten.forEach((how, other) -> assertThat(actions(decide(limen, other)))
                .as("property 1, " + how)
                .containsExactlyInAnyOrderEntriesOf(expected));
    }

    private static void moreResidueNeverClears(Limen limen, List<RowBuilder> rows, Random random) {
        List<RowBuilder> added = Stream.concat(
                        rows.stream(),
                        rows.stream()
                                .filter(row -> row.cell("analyte").equals("Lead"))
                                .map(row -> row.with("analyte", "Tin").with("result", "0.01")))
                .toList();
        List<RowBuilder> raised = change(rows, row -> random.nextInt(3) == 0 ? times(row, "3") : row);
        Set<String> before = cleared(decide(limen, rows));

        assertThat(cleared(decide(limen, added))).as("property 2, added").isSubsetOf(before);
        assertThat(cleared(decide(limen, raised))).as("property 2, raised").isSubsetOf(before);
    }

    private static void garblingNeverClearsInSilence(
            Limen limen, List<List<RowBuilder>> consignments, RandomConsignments source) {
        for (List<RowBuilder> rows : consignments) {
            if (!decide(limen, rows).summary().allCleared()) {
                RowBuilder victim = source.pick(rows);
                String column = source.pick(List.copyOf(victim.cells().keySet()));
                assertStoppedOrTold(
                        limen,
                        mistyped(victim.cell(column)),
                        change(rows, row -> row.equals(victim) ? row.with(column, mistyped(row.cell(column))) : row));
                assertStoppedOrTold(
                        limen, mistyped(column), change(rows, row -> row.renaming(column, mistyped(column))));
            }
        }
    }

    private static void aSampleDecidesTheSameAloneOnAnyThreadInAnyZone(
            Limen limen, List<List<RowBuilder>> consignments) {
        Map<String, String> together = actions(decide(limen, flat(consignments)));
        TimeZone usual = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            Map<String, String> alone = new ConcurrentHashMap<>();
            consignments.parallelStream().forEach(rows -> alone.putAll(actions(decide(limen, rows))));

            assertThat(alone).as("property 4").containsExactlyInAnyOrderEntriesOf(together);
        } finally {
            TimeZone.setDefault(usual);
        }
    }

    /** A remark counts only if it names the slip; one on anything else would tell the user nothing. */
    private static void assertStoppedOrTold(Limen limen, String slip, List<RowBuilder> rows) {
        try {
            Decisions decisions = decide(limen, rows);
            boolean told = Stream.of(
                            decisions.summary().notices().stream(),
                            decisions.consignments().stream().flatMap(one -> one.doubts().stream()),
                            decisions.samples().stream()
                                    .flatMap(sample -> sample.results().stream())
                                    .flatMap(result -> result.warnings().stream()))
                    .flatMap(remarks -> remarks)
                    .anyMatch(remark -> remark.toString().contains(slip));
            assertThat(told || !decisions.summary().allCleared())
                    .as("property 3, %s", rows)
                    .isTrue();
        } catch (ProblemException refused) {
            assertThat(refused.problems()).isNotEmpty();
        }
    }

    private static Decisions decide(Limen limen, List<RowBuilder> rows) {
        return limen.decide(rows.stream().map(RowBuilder::cells).toList());
    }

    private static Map<String, String> actions(Decisions decisions) {
        Map<String, String> actions = new TreeMap<>();
        decisions.samples().forEach(sample -> actions.put(sample.sample().toUpperCase(Locale.ROOT), sample.action()));
        decisions.lots().forEach(lot -> actions.put(lot.lot().toUpperCase(Locale.ROOT), lot.action()));
        return actions;
    }

    private static Set<String> cleared(Decisions decisions) {
        return Stream.concat(
                        decisions.samples().stream()
                                .filter(SampleDecision::cleared)
                                .map(SampleDecision::sample),
                        decisions.lots().stream().filter(LotDecision::cleared).map(LotDecision::lot))
                .collect(Collectors.toSet());
    }

    private static RowBuilder times(RowBuilder row, String factor) {
        String figure = row.cell("result").replaceAll("[<>]", "");
        return row.with(
                "result",
                row.cell("result")
                        .replace(
                                figure,
                                new BigDecimal(figure)
                                        .multiply(new BigDecimal(factor))
                                        .stripTrailingZeros()
                                        .toPlainString()));
    }

    private static RowBuilder alias(RowBuilder row, String column) {
        return row.with(column, RandomConsignments.ALIASES.getOrDefault(row.cell(column), row.cell(column)));
    }

    private static String mistyped(String text) {
        return text.substring(0, text.length() / 2) + "x"
                + text.substring(Math.min(text.length(), text.length() / 2 + 1));
    }

    private static List<RowBuilder> change(List<RowBuilder> rows, UnaryOperator<RowBuilder> change) {
        return rows.stream().map(change).toList();
    }

    private static List<RowBuilder> flat(List<List<RowBuilder>> consignments) {
        return consignments.stream().flatMap(List::stream).toList();
    }

    private static Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ""), text);
    }

    /**
     * The Codex packs meet every plan. The others inherit their rules for lots, and meet one. A pack that reads earlier
     * outcomes needs a register, and its other rules are its parent's.
     */
    private static List<String> plansFor(String pack) {
        List<String> all = RandomConsignments.PLANS;
        if (pack.equals("eu-intensified-controls")) {
            return List.of();
        }
        return pack.startsWith("codex")
                ? all
                : List.of(all.get(0), all.get(1 + Math.floorMod(pack.hashCode(), all.size() - 1)));
    }
}
