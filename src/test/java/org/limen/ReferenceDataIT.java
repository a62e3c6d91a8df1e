package org.limen;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.limen.testing.RowBuilder.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.cli.Cli;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.domain.text.Names;
import org.limen.facts.Situation;

/** Public files from people who do this job. They are not in the repository; see the README. */
class ReferenceDataIT {

    @TempDir
    Path folder;

    @Test
    void theUkMonitoringYearAgreesWithTheAuthoritysFlags() {
        Cli run = Cli.decide(Cli.reference("prif/uk-residues-2021.csv"), "codex-import");
        List<ResultDecision> results = run.results();
        Predicate<ResultDecision> flagged =
                result -> result.columns().get("flagged").equals("yes");

        assertThat(run.status()).isZero();
        assertThat(results.stream()
                        .collect(Collectors.groupingBy(
                                result -> String.valueOf(result.situation()), Collectors.counting())))
                .isEqualTo(Map.of("i", 65L, "ii", 57L, "iii", 93L, "iv", 4283L, "null", 37L));
        assertThat(results)
                .filteredOn(result -> result.situation() == Situation.I)
                .filteredOn(flagged.negate())
                .hasSize(2)
                .allMatch(result -> result.analyte().equals("chlorate")
                        && result.columns().get("footnoted").equals("yes"));
        assertThat(results)
                .filteredOn(flagged)
                .filteredOn(result -> result.situation() != Situation.I)
                .hasSize(12)
                .allMatch(result -> result.value().compareTo(result.limit().add(result.limit())) == 0);
    }

    @Test
    void rapidAlertsAreReadAsInspectorsTypedThem() {
        Cli run = Cli.decide(Cli.reference("labs/rasff-2024.csv"), "codex-import");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.results())
                .hasSize(29)
                .filteredOn(result -> result.analyte().equals("Aflatoxin B1"))
                .singleElement()
                .extracting(result -> result.value() + " " + result.expandedUncertainty() + " " + result.limit() + " "
                        + result.unit())
                .isEqualTo("43.7 17.5 8 µg/kg");
    }

    @Test
    void theFrenchWorkbookIsDecidedWithoutAProblemFromItsHeadings() {
        Cli run = Cli.decide(Cli.reference("labs/french-laboratory.xls"), "codex-import");

        assertThat(run.decisions().problems()).isEmpty();
        assertThat(run.results())
                .hasSize(11)
                .filteredOn(result -> result.situation() != null)
                .extracting(ResultDecision::analyte, ResultDecision::situation)
                .containsExactly(
                        tuple("Prothioconazole desthio", Situation.IV),
                        tuple("Tebuconazole", Situation.III),
                        tuple("Acide phosphonique (somme)", Situation.IV));
    }

    @Test
    void theCodexExportIsReadAsItIs() {
        Path results = Cli.write(folder, "r.csv", """
                sample,commodity,analyte,result,unit,fat
                A,FP 0009,Chlorpyrifos,0.1,mg/kg,
                B,Apple,Chlorpyrifos,0.1,mg/kg,
                C,Apple,Chlorpirifos,0.1,mg/kg,
                D,Poultry meat,Chlordane,0.01,mg/kg,10
                E,DH 1100,Fosetyl Al,1,mg/kg,
                F,Milks,Permethrin,0.1,mg/kg,
                G,Peanut,Methyl Bromide,0.1,mg/kg,
                """);
        Cli run = Cli.decide(
                results,
                "eu-pesticides",
                "--limits",
                Cli.reference("codex/codex-mrls-2023.csv"),
                "--groups",
                Cli.write(folder, "g.csv", "commodity,parent\nApple,FP 0009\n"));

        assertThat(run.results())
                .extracting(result -> String.valueOf(result.limit()))
                .containsExactly("1", "1", "null", "0.5", "1500", "null");
        assertThat(run.results().get(1).limitSource()).contains("FP 0009 Pome fruits");
        assertThat(run.results().get(2).statement()).contains("nearest: Chlorpyrifos");
        assertThat(run.results().get(3).value()).isEqualByComparingTo("0.1");
        assertThat(run.decisions().problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.toString()).contains(":8", "conflict"));
    }

    @Test
    void efsasCatalogueOfProductsServesAsGroups() {
        Cli run = Cli.decide(
                Cli.write(
                        folder,
                        "r.csv",
                        "sample,commodity,analyte,result,unit\nA,Apples,x,0.1,mg/kg\nB,P0130020A,x,0.1,mg/kg\n"),
                "codex-import",
                "--limits",
                Cli.write(folder, "l.csv", "analyte,commodity,limit,unit\nx,P0130000A,2,mg/kg\n"),
                "--groups",
                Cli.reference("efsa/MATRIX.xml"));

        assertThat(run.results())
                .extracting(ResultDecision::limit)
                .containsExactly(new BigDecimal("2"), new BigDecimal("2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SiRstv", "SmLs01", "SmLs04", "SmLs07"})
    void intermediatePrecisionMatchesNistsCertifiedValuesToNineDigits(String name) throws IOException {
        List<String[]> lines = Files.readAllLines(Cli.reference("nist/" + name + ".dat")).stream()
                .map(line -> line.strip().split("\\s+"))
                .toList();
        List<String[]> data =
                lines.stream().skip(60).filter(cells -> cells.length == 2).toList();
        ToDoubleFunction<String> meanSquare = source -> lines.stream()
                .filter(cells -> cells[0].equals(source))
                .mapToDouble(cells -> Double.parseDouble(cells[4]))
                .findFirst()
                .orElseThrow();
        double within = meanSquare.applyAsDouble("Within");
        double between = (meanSquare.applyAsDouble("Between") - within)
                / data.stream().filter(cells -> cells[0].equals("1")).count();
        Cli.write(
                folder,
                "days.csv",
                "day,result\n"
                        + data.stream().map(cells -> String.join(",", cells)).collect(joining("\n")));

        JsonNode statistics = Cli.run(
                        "uncertainty",
                        Cli.write(
                                folder,
                                "m.yaml",
                                "methods: [{id: n, procedure: intermediate-precision, data: days.csv}]"),
                        "--format",
                        "json")
                .json()
                .at("/methods/0/statistics");

        assertThat(statistics.get("repeatability").asDouble()).isCloseTo(Math.sqrt(within), withinPercentage(1e-8));
        assertThat(statistics.get("betweenDays").asDouble()).isCloseTo(Math.sqrt(between), withinPercentage(1e-8));
        assertThat(statistics.get("intermediate").asDouble())
                .isCloseTo(Math.sqrt(within + between), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Apple", "Grapes", "Tomato", "Wheat"})
    void aScreenOfFourHundredAnalytesWithThreeCompliantFindingsIsCertified(String food) throws IOException {
        Path codex = Cli.reference("codex/codex-mrls-2023.csv");
        List<Map<String, String>> entries = table(codex);
        Set<String> findings = entries.stream()
                .filter(entry -> entry.get("commodity_name").equals(food)
                        && entry.get("mrl").matches("[1-9][\\d.]*"))
                .map(entry -> entry.get("pesticide"))
                .limit(3)
                .collect(Collectors.toSet());
        List<Map<String, String>> screen = Stream.concat(
                        entries.stream().map(entry -> entry.get("pesticide")),
                        table(Cli.reference("prif/uk-residues-2021.csv")).stream()
                                .map(result -> result.get("analyte")))
                .collect(Collectors.toMap(Names::fold, name -> name, (first, second) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .map(name -> row("S", name, findings.contains(name) ? "0.1" : "<0.002")
                        .in(food)
                        .cells())
                .collect(Collectors.toCollection(ArrayList::new));
        IntStream.range(screen.size(), 400)
                .forEach(i -> screen.add(row("S", "Metabolite " + i, "<0.01").cells()));

        SampleDecision sample = Limen.withPolicy("codex-export")
                .limits(codex)
                .build()
                .decide(screen)
                .samples()
                .get(0);

        assertThat(findings).hasSize(3);
        assertThat(sample.results())
                .hasSizeGreaterThanOrEqualTo(400)
                .filteredOn(result -> !result.cleared())
                .isEmpty();
        assertThat(sample.action()).isEqualTo("certify");
    }

    private static List<Map<String, String>> table(Path csv) throws IOException {
        return new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .<Map<String, String>>readValues(csv.toFile())
                .readAll();
    }
}
