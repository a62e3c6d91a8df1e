package org.limen.input.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.cli.Cli;
import org.limen.facts.Situation;

/** Ordinary files in which a careless reader would clear a sample that is far above its limit. */
class MisreadingsTest {

    private static final String LIMITS = """
            analyte,commodity,group,limit,unit,Effective to
            a,,,0.5,mg/kg,
            U,,,0.5,mg/kg,
            b,Cherries,,0.5,mg/kg,
            b,*,,500,mg/kg,
            c,,Citrus,500,mg/kg,
            d,,,500,mg/kg,2020-01-01
            """;

    @TempDir
    Path folder;

    private Cli decide(Path file, Object... options) {
        return Cli.decide(
                file, "codex-export", "--fail", "--limits", Cli.write(folder, "l.csv", LIMITS), List.of(options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sample,analyte,result (mg/kg),% MRL⏎S,a,2,400 | 1 | non-compliant
            sample,analyte,result (mg/kg),>MRL⏎S,a,0.6,1 | 1 | inconclusive
            sample,analyte,result (mg/kg),MRL (%)⏎S,a,2,40 | 2 | share of the limit
            sample,analyte,result (mg/kg),% MU⏎S,a,2,30 | 1 | non-compliant
            sample,analyte,result (µg/kg),limit⏎S,a,2.5 mg/kg,500 | 2 | contradicts
            sample,a (mg/kg),x (mg/kg)⏎Red apples,0.01,n.d.⏎⏎Green beans,9 | 1 | Green beans
            sample,a (mg/kg),U (mg/kg)⏎S,0.01,9 | 1 | non-compliant
            sample,commodity,analyte,result (mg/kg)⏎S,Cheries,b,9 | 1 | nearest: Cherries
            sample,commodity,analyte,result (mg/kg)⏎S,Cherries,a,0.1⏎S,,b,<9 | 1 | reporting limit is above
            sample,commodity,analyte,result (mg/kg)⏎S,Cherries,c,9 | 1 | no entry in force
            sample,commodity,analyte,result (mg/kg)⏎S,Cherries,d,9 | 1 | no entry in force
            sample,analyte,result (mg/kg),limit,moisture⏎S,a,0.5,1 (dry),0.85 | 2 | could be a fraction
            sample,analyte,result (µg/kg)⏎S,a,5⏎sample,analyte,result (mg/kg)⏎T,a,5 | 2 | second table
            [{"sample":"S","analyte":"a","result":"9 ppm","qc":[{"result":"0.01 ppm"}]}] | 1 | non-compliant
            sampId,paramCode,resUnit,resType,resVal,resLOQ⏎S,a,G061A,LOQ,9,0.01 | 2 | resType LOQ with resVal 9
            sampId,paramCode,resUnit,resVal,evalLowLimit,evalHighLimit⏎S,e,G061A,0.5,1,5 | 1 | below the minimum
            """)
    void itIsNotCleared(String table, int status, String reason) {
        Cli run = decide(Cli.write(folder, "r", table.replace('⏎', '\n')));

        assertThat(run.status()).as(run.err()).isEqualTo(status);
        assertThat(run.out() + run.err()).contains(reason);
    }

    @Test
    void theUsersDecimalMarkHoldsForTheResults() {
        Path file = Cli.write(folder, "r.csv", "sample;analyte;result (µg/kg);k\nS;a;1.250;2.0\n");

        assertThat(decide(file, "--decimal-mark", "comma").results().get(0).value())
                .isEqualByComparingTo("1250");
    }

    @Test
    void twoUnitsForOneLimitAreAProblem() {
        Path limits = Cli.write(folder, "l.csv", "analyte,MRL (mg/kg),unit\na,10,µg/kg\n");

        assertThat(Cli.decide(
                                Cli.write(folder, "r.csv", Cli.HEADER + "S,a,2,mg/kg,"),
                                "codex-export",
                                "--limits",
                                limits)
                        .err())
                .contains("both mg/kg and µg/kg");
    }

    @Test
    void noSheetOfResultsIsPassedOverAndNoFormatHidesAValue() throws IOException {
        Path file = folder.resolve("r.xlsx");
        try (Workbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            CellStyle conditional = workbook.createCellStyle();
            conditional.setDataFormat(workbook.createDataFormat().getFormat("[<0.01]\"<0.01\";0.00"));
            for (String name : List.of("GC", "LC")) {
                workbook.createSheet(name).createRow(0).createCell(0).setCellValue("sample");
                workbook.getSheet(name).getRow(0).createCell(1).setCellValue("a (mg/kg)");
                workbook.getSheet(name).createRow(1).createCell(0).setCellValue("S");
                workbook.getSheet(name).getRow(1).createCell(1).setCellValue(4);
                workbook.getSheet(name).getRow(1).getCell(1).setCellStyle(conditional);
            }
            workbook.write(out);
        }

        assertThat(decide(file).err()).contains("GC, LC", "--sheet");
        assertThat(decide(file, "--sheet", "LC").results().get(0).situation()).isEqualTo(Situation.I);
    }
}
