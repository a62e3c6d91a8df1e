package org.limen.input.header;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.cli.Cli;
import org.limen.decision.SampleDecision;
import org.limen.facts.DoubtKind;
import org.limen.facts.Outcome;
import org.limen.testing.DecisionsAssert;
import org.limen.testing.Workbench;
import org.limen.testing.Workbooks;

/** Each column is read, harmless, ignored or in doubt. The data is invented. */
class ColumnsIT {
    private static final String HEADER = "sample,analyte,result,unit,limit,";

    @TempDir
    Path folder;

    private Workbench bench;

    @BeforeEach
    void setUp() {
        bench = new Workbench(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                codex-export  | Incert. exp. (k=2) | 0.18,mg/kg,0.3,0.14
                codex-export  | Zzz                | 0.18,mg/kg,0.3,0.14
                codex-export  | Zzz                | 0.19,mg/kg,0.3,65%
                codex-import  | censoring          | 0.06,mg/kg,0.01,<
                codex-import  | Zzz                | 0.1,mg/kg,0.3,>
                codex-export  | Remark             | 0.1,mg/kg,0.3,>ULOQ
                codex-export  | Remark             | 0.1,mg/kg,0.3,above calibration range
                codex-export  | Op                 | 0.1,mg/kg,0.3,GT
                codex-export  | Note               | 0.18,mg/kg,0.3,±0.14
                codex-export  | Retest             | 0.1,mg/kg,0.3,5
                codex-export  | MRL units          | 0.5,mg/kg,2,µg/kg
                codex-export  | Comment            | 0.5,mg/kg,2,µg/kg
                eu-mycotoxins | Recov. %           | 1.8,µg/kg,2,35
                eu-mycotoxins | 回收率(实测)         | 1.8,µg/kg,2,35
                codex-export  | Limit (retailer)   | 0.5,mg/kg,2,0.1
                """)
    void aColumnThatCouldChangeTheOutcomeStopsTheSample(String pack, String header, String cells) {
        bench.decide(HEADER + header + "\nS,Lead," + cells, pack).sample("S").isStopped();
    }

    @Test
    void anUnreadColumnNeitherClearsNorCondemnsUntilItIsNamedOrIgnored() {
        String table = HEADER + "Zzz\nS,Lead,0.18,mg/kg,0.3,0.14\nT,Lead,0.02,mg/kg,0.3,0.01\n";

        bench.decide(table, "codex-export")
                .sample("S")
                .isOpenFor(DoubtKind.UNREAD_COLUMN)
                .says("--column uncertainty=Zzz", "--ignore Zzz");
        bench.decide(table, "codex-export", "--ignore", "Zzz").sample("S").isCleared();
        bench.decide(table, "codex-export", "--column", "uncertainty=Zzz")
                .sample("S")
                .hasAction("block-export")
                .sample("T")
                .isCleared();
        bench.decide(HEADER + "Zzz\nS,Lead,0.06,mg/kg,0.01,<", "codex-import")
                .sample("S")
                .isOpen();
    }

    @Test
    void aColumnMaySayWhatKindOfFigureUIs() {
        DecisionsAssert decided = bench.decide("""
                sample,analyte,value,unit,uncertainty,unit_uncertainty,limit
                A,Tin,2.4,mg/kg,10,%,1.0
                B,Lead,0.35,mg/kg,0.03,SD,0.30
                """, "codex-import");

        assertThat(decided.sample("A").isCondemned().result("Tin").expandedUncertainty())
                .isEqualByComparingTo("0.24");
        assertThat(decided.sample("B").result("Lead").expandedUncertainty()).isEqualByComparingTo("0.06");
    }

    @Test
    void aLimitInAnotherUnitDoesNotCondemnEither() {
        DecisionsAssert decided = bench.decide("""
                Sample,Parameter,Result,Result Unit,Guideline Value,Guideline Unit
                A,Simazine,0.8,mg/L,2,µg/L
                B,Linuron,30,µg/L,0.2,mg/L
                """, "codex-import", "--column", "limit=Guideline Value");

        decided.sample("A").isStopped();
        assertThat(decided.sample("B").result("Linuron").verdict()).isNotEqualTo(Outcome.NON_COMPLIANT);
    }

    @Test
    void anUnreadCorrectionOrDateCondemnsNothing() {
        Path dated = bench.write("dated.csv", """
                analyte,limit,unit,valid_from,valid_to
                Captan,5,mg/kg,,2025-12-31
                Captan,0.02,mg/kg,2026-01-01,
                """);

        assertThat(bench.decide(
                                HEADER + "uncertainty,recovery,Recovery correction applied\n"
                                        + "S,Lead,3.3,µg/kg,2,50%,70,yes",
                                "eu-mycotoxins")
                        .sample("S")
                        .result("Lead")
                        .verdict())
                .isNotEqualTo(Outcome.NON_COMPLIANT);
        assertThat(bench.decide(
                                "sample,analyte,result,unit,Picked on\nS,Captan,0.6,mg/kg,2025-04-01",
                                "codex-import",
                                "--limits",
                                dated)
                        .sample("S")
                        .result("Captan")
                        .verdict())
                .isEqualTo(Outcome.INCONCLUSIVE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "analyte,limit,unit,limit_basis\nAldrin,0.1,mg/kg,fat",
                "analyte,limit,unit,Zzz\nAldrin,0.1,mg/kg,fat",
                "analyte,limit,unit,Repealed on\nAldrin,0.1,mg/kg,2020-01-01",
                "analyte;limit;unit\nAldrin;1.500;µg/kg\nFolpet;0,3;mg/kg"
            })
    void aTableOfLimitsIsReadAsCarefully(String limits) {
        bench.decide(
                        "sample,analyte,result,unit,fat\nS,Aldrin,0.04,mg/kg,5",
                        "codex-export",
                        "--limits",
                        bench.write("l.csv", limits))
                .sample("S")
                .isStopped();
    }

    @Test
    void aUnitOrABasisThatIsStatedTwiceIsNotGuessed() {
        bench.decide(
                        "sample,analyte,result,limit\nA,Patulin,1.0,3\nB,Patulin,0.4 mg/kg,3",
                        "codex-export",
                        "--unit",
                        "ug/kg")
                .sample("A")
                .isCleared()
                .sample("B")
                .isStopped();
        bench.decide(HEADER + "limit_unit\nS,Lead,0.5,mg/kg,10 mg/kg,µg/kg", "codex-export")
                .sample("S")
                .isStopped();
        assertThat(bench.decide("""
                sample,analyte,result (mg/kg dw),moisture,limit,limit_basis
                S,Lead,1.2 mg/kg,90,0.3,product
                """, "codex-import").sample("S").result("Lead").verdict())
                .isNotEqualTo(Outcome.NON_COMPLIANT);
    }

    @Test
    void columnsCanBeJoinedOrNamedByTheirPlace() {
        bench.decide("""
                Well,Taken,Parameter,Result,Unit,Limit
                North,May,Simazine,9,µg/L,2
                North,June,Simazine,0.1,µg/L,2
                """, "codex-import", "--column", "sample=Well+Taken")
                .sample("North May")
                .isCondemned()
                .sample("North June")
                .isCleared();
        bench.decide(
                        "Tag,Element,In solution,Units,Final,Units,Limit\nS,Cd,0.020,mg/L,1.00,mg/kg,0.2",
                        "codex-import",
                        "--column=sample=Tag",
                        "--column=analyte=Element",
                        "--column=result=Final",
                        "--column=unit=#6",
                        "--ignore=#4")
                .sample("S")
                .isCondemned();
    }

    @Test
    void aBasisMayBeALetter() {
        bench.decide(HEADER + "basis\nA,Tin,0.1,mg/kg,0.5,W\nB,Tin,2,mg/kg,0.5,W", "codex-import")
                .sample("A")
                .isCleared()
                .sample("B")
                .isCondemned();
    }

    @Test
    void aDesksOwnColumnsNeedNoFlag() {
        Cli run = bench.run(HEADER + """
                exporter,Net weight (kg),Container,Analyst,Order no,Invoice date,Price,Comment
                S,Captan,0.6,mg/kg,1,Hill Farm,12000,XYZU7654321,ND,88,2026-03-02,0.35,fine
                """, "codex-export");

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.decisions().samples()).allMatch(SampleDecision::cleared);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "jsonl", "csv", "html"})
    void everyOutputSaysWhatWasNotRead(String format) {
        Path file = bench.write("r.csv", HEADER + "Price,Zzz\nS,Captan,0.1,mg/kg,1,3,7");

        assertThat(Cli.run("decide", file, "--policy=codex-export", "--ignore=Zzz", "--format", format)
                        .out())
                .containsPattern("(?is)not.?read|\"reading\"")
                .contains("Price", "Zzz");
    }

    @Test
    void allOfAHeadersTroublesAreToldAtOnce() {
        Cli run = bench.run("Muster,Zahl,Limit,Limit\nS,1,2,3", "codex-export");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("no sample column", "no analyte column", "no result column", "could each be the limit");
    }

    @Test
    void aWorkbooksErrorIsNoSampleName() {
        bench.decide(HEADER + "\nS,Captan,0.1,mg/kg,1\n#N/A,Folpet,9,mg/kg,1", "codex-export")
                .sample("S")
                .isStopped();
    }

    @Test
    void aNumberFormatThatShowsMoreThanItsNumberIsNotTakenAtFaceValue() throws IOException {
        Path file = folder.resolve("formats.xlsx");
        try (XSSFWorkbook workbook = new XSSFWorkbook(
                        new ByteArrayInputStream(Workbooks.excel(Map.of("Data", Workbooks.rows(HEADER + """
                                uncertainty
                                wide,Tin,900,mg/kg,1000,
                                bound,Tin,,mg/kg,0.1,
                                word,Tin,,mg/kg,0.1,
                                sound,Tin,1,mg/kg,9,
                                ,Lead,9,mg/kg,1,
                                """)))));
                OutputStream out = Files.newOutputStream(file)) {
            XSSFSheet sheet = workbook.getSheetAt(0);
            show(sheet.getRow(1).getCell(5), 30, "\"±\"0\"%\"");
            show(sheet.getRow(2).getCell(2), 0, "0.000;-0.000;\"<0.5\"");
            show(sheet.getRow(3).getCell(2), 0, "\"<LOQ\"");
            sheet.getRow(5).getCell(0).setCellErrorValue(FormulaError.NA);
            workbook.write(out);
        }

        assertThat(Cli.decide(file, "codex-export").decisions().samples())
                .hasSize(4)
                .noneMatch(SampleDecision::cleared);
    }

    private static void show(XSSFCell cell, double number, String format) {
        XSSFWorkbook workbook = cell.getSheet().getWorkbook();
        XSSFCellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        cell.setCellValue(number);
        cell.setCellStyle(style);
    }

    @Test
    void aColumnInDoubtRefusesATableOfDefinitions() {
        Path definitions = bench.write("d.csv", "definition,component,factor,Correl. assumed\nSum,Captan,1,0");
        String table = Cli.HEADER + "S,Captan,0.1,mg/kg,1";

        assertThat(bench.run(table, "codex-export", "--definitions", definitions)
                        .err())
                .contains("d.csv:2", "could be the correlation");
        bench.decide(table, "codex-export", "--definitions", definitions, "--ignore=Correl. assumed")
                .sample("S")
                .isCleared();
    }
}
