package org.limen.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.cli.Cli;
import org.limen.decision.Decisions;
import org.limen.decision.ResultDecision;
import org.limen.output.report.html.ResultPlot;
import org.limen.output.report.json.Json;

class ReportsIT {

    private static final String EXAMPLE = "fixtures/consignments.csv";
    private static final String HOSTILE = """
            sample,analyte,result,unit,limit,@note
            "=HYPERLINK(""x"")",+a,0.1,mg/kg,1.0,-2+3
            <script>alert(1)</script>,"b,\u001B[2J
            c",=1+1,mg/kg,1,x
            """;

    @TempDir
    Path folder;

    private static Cli report(Object file, String format, Object... options) {
        return Cli.run("decide", file, "--policy", "codex-export", "--format", format, List.of(options));
    }

    private static List<Map<String, String>> rows(Cli run) throws IOException {
        return new CsvMapper()
                .readerFor(Map.class)
                .with(CsvSchema.emptySchema().withHeader())
                .<Map<String, String>>readValues(run.out())
                .readAll();
    }

    @Test
    void jsonHasTheDocumentedNamesAndPlainNumbers() {
        Cli run = report(EXAMPLE, "json");

        assertThat(run.json().fieldNames())
                .toIterable()
                .containsExactly("policy", "samples", "lots", "problems", "summary", "reading");
        assertThat(run.json().at("/samples/1/results/0").fieldNames())
                .toIterable()
                .contains(
                        "line",
                        "analyte",
                        "unit",
                        "value",
                        "expandedUncertainty",
                        "coverageFactor",
                        "uncertaintySource",
                        "lower",
                        "upper",
                        "limit",
                        "limitSource",
                        "situation",
                        "verdict",
                        "probabilityOfExceeding",
                        "statement",
                        "rules");
        assertThat(run.out())
                .doesNotContainPattern("\\dE[-+]?\\d")
                .isEqualTo(report(EXAMPLE, "json").out());
    }

    @ParameterizedTest
    @ValueSource(strings = {EXAMPLE, "fixtures/lots/hazelnuts.csv"})
    void streamedJsonEqualsThatOfDecisionsInMemory(String file) {
        String streamed = report(file, "json", "--explain").out();

        assertThat(Json.document(Json.read(streamed, Decisions.class))).isEqualTo(streamed);
    }

    @Test
    void jsonLinesHaveOneSampleEach() {
        assertThat(report(EXAMPLE, "jsonl")
                        .out()
                        .lines()
                        .map(line ->
                                Json.read(line, JsonNode.class).get("action").asText()))
                .containsExactly("certify", "block-export", "block-export", "block-export", "hold", "certify");
    }

    @Test
    void textPutsWhatNeedsActionFirstAndExplainsOnRequest() {
        assertThat(report(EXAMPLE, "text").out())
                .containsSubsequence(
                        "NEEDS ACTION", "block-export", "EX-102", "hold", "EX-105", "CLEARED", "EX-101", "SUMMARY")
                .doesNotContain("\u001B", "rule \"");
        assertThat(report(EXAMPLE, "text", "--explain").out())
                .contains("x − U = 0.52", "from the row", "the pack's default", "[CXG 59-2006, 5.1]");
    }

    @Test
    void csvHasEveryRowUnderItsHeader() throws IOException {
        assertThat(rows(report(EXAMPLE, "csv")).get(3))
                .containsAllEntriesOf(Map.of(
                        "sample",
                        "EX-102",
                        "line",
                        "5",
                        "value",
                        "0.87",
                        "lower",
                        "0.52",
                        "upper",
                        "1.22",
                        "limit",
                        "0.3",
                        "situation",
                        "i",
                        "cleared",
                        "false",
                        "date",
                        "2026-03-02",
                        "uncertaintySource",
                        "row"));
    }

    @Test
    void usersTextStaysTextEverywhere() throws IOException {
        Path file = Cli.write(folder, "r.csv", HOSTILE);
        List<Map<String, String>> rows = rows(report(file, "csv"));

        assertThat(rows.get(0))
                .containsAllEntriesOf(Map.of("sample", "'=HYPERLINK(\"x\")", "analyte", "'+a", "'@note", "'-2+3"));
        assertThat(rows.get(1))
                .containsAllEntriesOf(
                        Map.of("verdict", "not decided", "reported", "'=1+1", "analyte", "b,\u001B[2J\nc"));
        assertThat(report(file, "text").out()).doesNotContain("\u001B");
        assertThat(report(file, "html").out()).contains("&lt;script&gt;").doesNotContain("<script");
        try (Workbook workbook =
                new XSSFWorkbook(new ByteArrayInputStream(report(file, "xlsx").bytes()))) {
            Sheet results = workbook.getSheet("Results");
            assertThat(workbook.getSheetName(0)).isEqualTo("Summary");
            assertThat(results.getPaneInformation().isFreezePane()).isTrue();
            assertThat(results.getRow(1).getCell(0).getStringCellValue()).isEqualTo("=HYPERLINK(\"x\")");
            assertThat(results.getRow(1).getCell(17).getCellStyle().getFillForegroundColor())
                    .isNotEqualTo(results.getRow(2).getCell(17).getCellStyle().getFillForegroundColor());
            results.forEach(row -> assertThat(row).noneMatch(cell -> cell.getCellType() == CellType.FORMULA));
        }
    }

    @Test
    void ssd2IsWrittenBackWithItsCodes() throws IOException {
        Path xml = folder.resolve("out.xml");
        Path csv = folder.resolve("out.csv");
        Cli.run("decide", "fixtures/ssd2.xml", "--policy", "eu-pesticides", "-o", xml);
        Cli.run("decide", xml, "--policy", "eu-pesticides", "--format", "ssd2", "-o", csv);

        assertThat(rows(Cli.run("decide", csv, "--policy", "eu-pesticides", "--format", "ssd2")))
                .extracting(row -> row.get("evalCode") + " " + row.get("resValUncert") + " " + row.get("sampMatCode"))
                .containsExactly("J003A 0.06 A01DJ", "J031A  A01DJ", "J002A  A01DJ", "J002A  A01DJ", "J029A  A01DJ");
        assertThat(report("fixtures/ssd2.xml", "ssd2").err()).contains("sets no evalCode");
    }

    @Test
    void thePageIsSelfContainedAndStatesItsBasis() {
        String page = report(EXAMPLE, "html").out();

        assertThat(page)
                .containsSubsequence("Needs action", "EX-102", "<svg", "Cleared", "EX-101")
                .contains("k = 2", "Decision rule", "sha256:")
                .doesNotContainPattern("(src|href)=\"(?!data:)");
    }

    @ParameterizedTest
    @CsvSource({
        EXAMPLE + ",EX-101,true",
        EXAMPLE + ",EX-104,false",
        EXAMPLE + ",EX-105,false",
        "fixtures/lots/hazelnuts.csv,HZ-8,false",
        "fixtures/lots/hazelnuts.csv,HZ-8-A,false"
    })
    void onlyWhatIsClearedGetsACertificate(String file, String name, boolean cleared) {
        String page = report(file, "html", "--certificate", name).out();

        assertThat(page.contains("Statement of conformity")).isEqualTo(cleared);
        assertThat(page.contains("Notice: not cleared")).isEqualTo(!cleared);
    }

    @Test
    void aLoneSampleWithAnUnreadableRowGetsANotice() {
        assertThat(report(Cli.write(folder, "r.csv", Cli.HEADER + "A,a,0.1,mg/kg,1\nA,b,,mg/kg,1\n"), "html")
                        .out())
                .contains("line 3 was not decided")
                .doesNotContain("Certificate");
    }

    @Test
    void theDrawingPutsEachSituationWhereTheGuidelineDoes() {
        List<ResultPlot> plots = report(EXAMPLE, "json").results().stream()
                .filter(result -> result.situation() != null)
                .sorted(Comparator.comparing(ResultDecision::situation))
                .limit(4)
                .map(ResultPlot::of)
                .toList();

        assertThat(plots)
                .extracting(plot -> IntStream.of(plot.from(), plot.value(), plot.to())
                        .filter(x -> x > plot.maximum())
                        .count())
                .containsExactly(3L, 2L, 1L, 0L);
    }

    @Test
    void theUncertaintyPageDrawsTheBudgetAndTheTrend() {
        assertThat(Cli.run("uncertainty", "fixtures/laboratory/methods.yaml", "--format", "html")
                        .out())
                .contains("Budget", "2025-Q4", "class=\"bar\"");
    }
}
