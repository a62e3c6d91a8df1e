package org.limen.input.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.limen.testing.RowBuilder.row;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.limen.Limen;
import org.limen.app.cli.Cli;
import org.limen.decision.SampleDecision;
import org.limen.problem.ProblemException;
import org.limen.testing.RowBuilder;

/** Two seeded properties of columns that Limen does not know. */
class UnreadColumnsIT {
    private static final int SAMPLES = 120;

    private static final Map<String, List<String>> HARMLESS = Map.of(
            "Net weight (kg)",
            List.of("0.5", "70", "18000"),
            "Price",
            List.of("0.12", "1.85", "45"),
            "Comment",
            List.of("fine", "yes", "50", "box 2"),
            "Order no",
            List.of("1", "2", "90"),
            "Invoice date",
            List.of("2020-01-05", "2031-02-01"),
            "Analyst",
            List.of("ND", "JL", "W"),
            "Bemerkung",
            List.of("0,3", "ja"),
            "Precio (€)",
            List.of("0.2", "35"),
            "备注",
            List.of("合格", "80"),
            "Sticker",
            List.of("blue", "K-17", "418273"));

    /** Cells that can tip a result near its limit over it. */
    private static final Map<String, List<String>> TIPPING = Map.of(
            "uncertainty",
            List.of("0.05", "0.31", "20%", "45%"),
            "qualifier",
            List.of("<", ">"),
            "recovery",
            List.of("62", "78", "104"),
            "processing_factor",
            List.of("0.4"),
            "loq",
            List.of("0.01"),
            "cc_alpha",
            List.of("0.8", "1.1"));

    @TempDir
    static Path folder;

    static Stream<Arguments> engines() {
        Path limits = Cli.write(folder, "limits.csv", """
                analyte,commodity,limit,unit,valid_from,valid_to
                Captan,Apples,0.1,mg/kg,,2025-12-31
                Captan,Apples,1,mg/kg,2026-01-01,
                Captan,Wheat,0.1,mg/kg,,
                Captan,*,1,mg/kg,,
                Tin,*,1,mg/kg,,
                """);
        return Stream.of("codex-export", "codex-import", "eu-mycotoxins", "eu-pesticides", "eu-veterinary-drugs")
                .map(pack -> Arguments.of(
                        pack,
                        Limen.withPolicy(pack)
                                .date(LocalDate.of(2026, 6, 1))
                                .limits(limits)
                                .build()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("engines")
    void anUnknownHeaderNeverClearsAStoppedSample(String pack, Limen limen) {
        List<RowBuilder> rows = samples(new Random(pack.hashCode()));
        Set<String> cleared = cleared(limen, rows);
        assertThat(cleared).hasSizeBetween(10, SAMPLES - 10);

        assertAll(new TreeSet<>(rows.get(0).cells().keySet()).stream().map(header -> () -> {
            Set<String> after = cleared(
                    limen,
                    rows.stream().map(row -> row.renaming(header, "Zorblat")).toList());
            assertThat(rows)
                    .as("newly cleared, with %s under an unknown header", header)
                    .filteredOn(row -> after.contains(row.cell("sample")) && !cleared.contains(row.cell("sample")))
                    .isEmpty();
        }));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("engines")
    void harmlessColumnsNeverStopAClearedSample(String pack, Limen limen) {
        Random random = new Random(pack.hashCode());
        List<RowBuilder> rows = samples(random);
        List<RowBuilder> wider = new ArrayList<>(rows);
        new TreeMap<>(HARMLESS)
                .forEach((header, cells) -> wider.replaceAll(row -> row.with(header, pick(random, cells))));

        assertThat(cleared(limen, wider)).isNotEmpty().containsExactlyInAnyOrderElementsOf(cleared(limen, rows));
    }

    private static List<RowBuilder> samples(Random random) {
        return IntStream.range(0, SAMPLES)
                .mapToObj(i -> sample("S" + i, random))
                .toList();
    }

    private static RowBuilder sample(String name, Random random) {
        boolean ownLimit = random.nextBoolean();
        RowBuilder row = row(
                        name, ownLimit ? "Tin" : "Captan", pick(random, "0.08", "0.42", "0.71", "0.93", "1.1", "1.7"))
                .limit(ownLimit ? pick(random, "1", "0.5") : "")
                .in(pick(random, "Apples", "Apples", "Wheat"))
                .on(pick(random, "2026-03-01", "2026-03-01", "2025-03-01"));
        for (Map.Entry<String, List<String>> column : new TreeMap<>(TIPPING).entrySet()) {
            row = row.with(column.getKey(), random.nextInt(4) == 0 ? pick(random, column.getValue()) : "");
        }
        return row.with("limit_unit", ownLimit ? pick(random, "mg/kg", "mg/kg", "µg/kg") : "")
                .with("limit_basis", ownLimit ? pick(random, "", "", "", "fat") : "")
                .with("fat", "20")
                .with("k", row.cell("uncertainty").isEmpty() ? "" : pick(random, "2", "2", "1"))
                .with("recovery_corrected", row.cell("recovery").isEmpty() ? "" : pick(random, "yes", "no"));
    }

    private static String pick(Random random, String... choices) {
        return pick(random, List.of(choices));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A file that is refused clears nothing. */
    private static Set<String> cleared(Limen limen, List<RowBuilder> rows) {
        try {
            return limen.decide(rows.stream().map(RowBuilder::cells).toList()).samples().stream()
                    .filter(SampleDecision::cleared)
                    .map(SampleDecision::sample)
                    .collect(Collectors.toSet());
        } catch (ProblemException refused) {
            return Set.of();
        }
    }
}
