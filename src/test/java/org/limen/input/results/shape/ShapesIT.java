package org.limen.input.results.shape;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.cli.Cli;
import org.limen.decision.SampleDecision;
import org.limen.testing.Workbench;
import org.limen.testing.Workbooks;

/** The shapes in which laboratories send results. The data is invented. */
class ShapesIT {
    private static final List<String> SHAPES = List.of("""
                sample,analyte,result
                A,Captan,0.02
                A,Folpet,<0.01
                B,Captan,0.15
                B,Folpet,0.45
                C,Captan,0.25
                C,Folpet,0.03
                """, """
                Sample,Captan,Folpet
                A,0.02,<0.01
                B,0.15,0.45
                C,0.25,0.03
                """, """
                Sample,Captan,Folpet
                A,0.02,<0.01
                ,,
                Sample,Folpet,Captan
                B,0.45,0.15
                C,0.03,0.25
                """, """
                Analyte,A,B,C
                Captan,0.02,0.15,0.25
                Folpet,<0.01,0.45,0.03
                """, """
                Sample:,A
                Analyte,Result
                Captan,0.02
                Folpet,<0.01
                Sample:,B
                Analyte,Result
                Captan,0.15
                Folpet,0.45
                Sample:,C
                Analyte,Result
                Captan,0.25
                Folpet,0.03
                """, """
                Compound 1: Captan,,,
                ,Sample,RT,Result
                1,A,6.1,0.02
                2,B,6.1,0.15
                3,C,6.1,0.25
                Compound 2: Folpet,,,
                ,Sample,RT,Result
                1,A,7.4,<0.01
                2,B,7.4,0.45
                3,C,7.4,0.03
                """, """
                ,Captan,,Folpet,
                Sample,RT,Result,RT,Result
                A,6.1,0.02,7.4,<0.01
                B,6.1,0.15,7.4,0.45
                C,6.1,0.25,7.4,0.03
                """);

    /** Worked by hand, with the pack's U of 50 % and limits of 0.2 for captan and 0.1 for folpet. */
    private static final List<String> DECISIONS = List.of(
            "A Captan IV accept",
            "A Folpet null accept",
            "B Captan III reject",
            "B Folpet I reject",
            "C Captan II accept",
            "C Folpet IV accept");

    @TempDir
    Path folder;

    private Workbench bench;

    @BeforeEach
    void setUp() {
        bench = new Workbench(folder);
    }

    static List<String> shapes() {
        return SHAPES;
    }

    @ParameterizedTest(name = "shape {index}")
    @MethodSource("shapes")
    void theSameResultsGiveTheSameDecisionsInEveryShapeAndForm(String csv) throws IOException {
        List<List<String>> rows = Workbooks.rows(csv);
        Map<String, byte[]> forms = Map.of(
                "r.csv",
                csv.getBytes(StandardCharsets.UTF_8),
                "r.txt",
                csv.replace(',', '\t').getBytes(StandardCharsets.UTF_16),
                "semicolons.csv",
                csv.replace(',', ';').replace('.', ',').getBytes(StandardCharsets.UTF_8),
                "r.xlsx",
                Workbooks.excel(Map.of("Data", rows)),
                "strict.xlsx",
                Workbooks.strict(rows),
                "r.ods",
                Workbooks.openDocument(rows),
                "page.xls",
                Workbooks.webPage(rows));

        for (Map.Entry<String, byte[]> form : forms.entrySet()) {
            assertThat(decisions(bench.write(form.getKey(), form.getValue())))
                    .as(form.getKey())
                    .containsExactlyInAnyOrderElementsOf(DECISIONS);
        }
    }

    @Test
    void soDoesASheetForEachAnalyte() throws IOException {
        byte[] workbook = Workbooks.excel(Map.of(
                "Captan",
                Workbooks.rows("Sample,Result\nA,0.02\nB,0.15\nC,0.25"),
                "Folpet",
                Workbooks.rows("Result,Sample\n<0.01,A\n0.45,B\n0.03,C")));

        assertThat(decisions(bench.write("r.xlsx", workbook))).containsExactlyInAnyOrderElementsOf(DECISIONS);
    }

    private List<String> decisions(Path file) {
        Cli run = Cli.decide(file, "eu-pesticides", bench.limitsAndUnit());
        assertThat(run.status()).as(file.getFileName() + ": " + run.err()).isZero();
        return run.decisions().samples().stream()
                .flatMap(sample -> sample.results().stream()
                        .map(result -> String.join(
                                " ",
                                sample.sample(),
                                result.analyte(),
                                result.situation() == null
                                        ? "null"
                                        : result.situation().name(),
                                sample.action())))
                .toList();
    }

    @Test
    void aWideColumnIsAnAnalyteEvenWithoutANumberInItsFirstRows() {
        String clean =
                IntStream.range(0, 150).mapToObj(i -> "N" + i + ",0.01,-\n").collect(joining());

        bench.decide("Sample,Captan,Zoxamide\nA,0.01,>ULOQ\nB,0.02,>ULOQ", "eu-pesticides", bench.limitsAndUnit())
                .sample("A")
                .isStopped();
        bench.decide("Sample,Captan,Folpet\n" + clean + "Last,0.01,9", "eu-pesticides", bench.limitsAndUnit())
                .sample("Last")
                .isCondemned();
    }

    @Test
    void theLimitsTellUraniumFromU() {
        bench.decide(
                        "Sample,Cd,Pb,U\nA,0.001,0.002,0.08\nB,0.001,0.002,0.001",
                        "codex-import",
                        "--unit=mg/L",
                        "--limits",
                        bench.write("l.csv", "analyte,limit,unit\nCd,0.003,mg/L\nPb,0.01,mg/L\nU,0.03,mg/L"))
                .sample("A")
                .isCondemned()
                .sample("B")
                .isCleared();
    }

    @Test
    void aWideTableGivesItsOwnReportingLimitsAndPassesOverItsTotals() {
        Cli run = bench.run("""
                Sample ID,Season,Mass (g),Remark,Captan,Folpet
                A,2025,5.02,,0.02,n.d.
                B,2025,4.97,,<LOQ,0.03
                Total,,,,0.02,0.03
                ,,,LOD,0.003,0.003
                ,,,LOQ,0.008,0.008
                * measured in duplicate,,,,,
                """, "eu-pesticides", bench.limitsAndUnit(), "--ignore=Season");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.decisions().samples()).hasSize(2).allMatch(SampleDecision::cleared);
        assertThat(run.results().get(2).reportingLimit()).isEqualByComparingTo("0.008");
        assertThat(run.err()).contains("results.csv:4", "results.csv:7");
    }

    @Test
    void theLabelOfSuchARowMayStandAfterItsFigures() {
        assertThat(bench.run("Folpet,Remark,Sample\nn.d.,,A\n0.008,LOQ,", "eu-pesticides", bench.limitsAndUnit())
                        .result()
                        .reportingLimit())
                .isEqualByComparingTo("0.008");
    }

    @Test
    void aProblemInAWideTableNamesItsColumn() {
        assertThat(bench.run("Sample,Captan,Folpet\nA,0.01,0.02\nB,0.01,ask us", "eu-pesticides", bench.limitsAndUnit())
                        .err())
                .contains("results.csv:3", "Folpet", "'ask us'");
    }

    @Test
    void aReportOnOneSampleHasItsDetailsAboveOrOnTheCommandLine() {
        String table = "Analyte,Result,Unit,Limit\nCaptan,0.9,mg/kg,0.2\n";

        assertThat(bench.decide(
                                "An invented laboratory,,,\nSample ID:,R-5,,\nMatrix:,Plums,,\n,,,\n" + table,
                                "eu-pesticides")
                        .sample("R-5")
                        .isCondemned()
                        .result("Captan")
                        .commodity())
                .isEqualTo("Plums");
        bench.decide(table, "eu-pesticides", "--sample", "R-6").sample("R-6").isCondemned();
    }

    @Test
    void aCodePageIsDetectedAndAnotherKindOfXmlIsCalledSo() throws IOException {
        String table = """
                sample,commodity,analyte,result,unit,limit,Примечание
                А-1,Груши,Каптан,0.5,mg/kg,1,Образец получен от производителя в закрытой упаковке
                """;

        assertThat(Cli.decide(bench.write("r.csv", table.getBytes(Charset.forName("windows-1251"))), "codex-import")
                        .result()
                        .commodity())
                .isEqualTo("Груши");
        assertThat(Cli.decide(
                                bench.write(
                                        "r.xml",
                                        "<?xml version='1.0'?><Report><Item><Name>Captan</Name></Item></Report>"),
                                "codex-import")
                        .err())
                .containsAnyOf("SSD2", "analyte");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
                Sample,Captan
                S,0.9
                ,
                Sample,Folpet,Thiram
                S,0.01,0.01
                """, """
                Analyte,Unit,R,S
                Captan,mg/kg,0.01,0.9
                Analyte,Unit,R,S,T
                Folpet,mg/kg,0.01,0.01,0.01
                """, """
                Analyte,Unit,Q,R
                Captan,mg/kg,0.01,0.01
                Analyte,Unit,S,T
                Captan,mg/kg,0.9,0.01
                """})
    void aWiderTableBelowDoesNotHideTheFirst(String table) {
        bench.decide(table, "codex-export", bench.limitsAndUnit()).sample("S").isCondemned();
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
                Sample,Captan,Folpet
                S,0.9,0.01
                Sample,Analyte,Result
                S,Thiram,0.01
                """, """
                Sample ID:,S
                Pesticide,Found,Unit
                Captan,0.9,mg/kg
                Analyte,Result,Unit,LOQ
                Folpet,0.01,mg/kg,0.005
                """, """
                Sample,Analyte,Result,Analyte,Result
                S,Folpet,0.01,Captan,0.9
                """, """
                Sample,Captan,Folpet,Other residues
                S,0.01,0.01,Diazinon 0.45 mg/kg
                """, """
                Muestra,Analito,Resultado,LMR
                R,Captan,0.9,0.2
                Sample,Analyte,Limit,Result
                S,Captan,0.02,9
                """, """
                Aaa,Bbb,Ccc,Ddd
                S,Captan,0.9,mg/kg
                Sample,Analyte,Result,Unit
                S,Folpet,0.01,mg/kg
                """})
    void resultsThatCannotBeReadWithTheRestClearNothing(String table) {
        Cli run = bench.run(table, "codex-export", bench.limitsAndUnit());

        assertThat(run.status()).isEqualTo(2);
        if (!run.out().isEmpty()) {
            assertThat(run.decisions().samples()).noneMatch(SampleDecision::cleared);
        }
    }

    @Test
    void aSampleNamedLikeADetailIsNotTakenForOne() {
        String table = "Sample,Captan\nFarm A,0.9\nSample,Folpet,Thiram\nFarm A,0.01,0.01";

        bench.decide(table, "codex-export", bench.limitsAndUnit())
                .sample("Farm A")
                .isCondemned();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sample,Captan\nS1,>ULOQ", "Sample,Captan\nS1,positive", "Sample,Aflatoxin B1\nFarm A,25"})
    void aFirstTableIsNeverLostAboveAWiderOne(String first) {
        String sample = first.lines().toList().get(1).split(",")[0];
        Cli run = bench.run(
                first + "\nSample,Folpet,Thiram\n" + sample + ",0.01,0.01", "codex-export", bench.limitsAndUnit());

        assertThat(run.status() == 2 || run.decisions().samples().stream().noneMatch(SampleDecision::cleared))
                .as(run.out())
                .isTrue();
    }

    @Test
    void aRowOfLimitsMaySayWhoseTheyAre() {
        bench.decide("Sample,Captan,Folpet\nEU MRL,0.3,2\nS,0.02,0.1", "codex-export", "--unit=mg/kg")
                .sample("S")
                .isCleared();
    }
}
