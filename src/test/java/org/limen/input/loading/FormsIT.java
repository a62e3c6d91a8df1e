package org.limen.input.loading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.limen.app.cli.Cli;

/** The same three results, saved in every form, give the same decisions. */
class FormsIT {

    private static final String CSV = """
            sample,analyte,result,unit,limit,uncertainty,date
            A,Fosétyl,1.4,mg/kg,1.0,25%,2026-03-14
            A,Captan,<0.01,mg/kg,0.5,,2026-03-14
            B,Fosétyl,20,µg/kg,50,,2026-03-04
            """;
    private static final List<String> EXPECTED = List.of(
            "A 1.4 0.35 1.0 mg/kg 2026-03-14 i",
            "A null null 0.5 mg/kg 2026-03-14 null",
            "B 20 10 50 µg/kg 2026-03-04 iv");
    private static final String EUROPEAN =
            CSV.replace(',', ';').replace('.', ',').replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3/$2/$1");
    private static final String LINES = Stream.of(
                    "'sample':'A','analyte':'Fosétyl','result':1.4,'unit':'mg/kg','limit':1.0,"
                            + "'U':'25%','date':'2026-03-14'",
                    "'date':'2026-03-14','sample':'A','analyte':'Captan','result':'<0.01 mg/kg','limit':0.5,'U':null",
                    "'sample':'B','analyte':'Fosétyl','result':20,'unit':'µg/kg','limit':50,'date':'2026-03-04'")
            .map(fields -> "{" + fields.replace('\'', '"') + "}\n")
            .collect(joining());

    @TempDir
    Path folder;

    private static Arguments form(String name, String text, String charset) {
        return Arguments.of(Named.of(name, text.getBytes(Charset.forName(charset))));
    }

    private static Arguments headed(String header) {
        return form(header, CSV.replaceFirst(".*", header), "UTF-8");
    }

    static Stream<Arguments> forms() throws IOException {
        String array = "[" + LINES.strip().replace("\n", ",\n") + "]";
        return Stream.of(
                form("commas", CSV, "UTF-8"),
                form("tabs", CSV.replace(',', '\t'), "UTF-8"),
                form("pipes", CSV.replace(',', '|'), "UTF-8"),
                form("semicolons and decimal commas", EUROPEAN, "windows-1252"),
                form("a mark", "\uFEFF" + CSV, "UTF-8"),
                form("UTF-16", CSV, "UTF-16"),
                form("UTF-16 without a mark", CSV.replace(',', '\t'), "UTF-16LE"),
                form("CRLF", CSV.replace("\n", "\r\n"), "UTF-8"),
                form("CR", CSV.replace("\n", "\r"), "UTF-8"),
                form("quoted and padded", CSV.replaceAll("([^,\n]+)", " \"$1\" "), "UTF-8"),
                form(
                        "titles and notes",
                        "Residue report, March\n\n" + CSV.replace("\nB", "\n,,,\n\nB")
                                + "\nNote: values are invented, all of them\n",
                        "UTF-8"),
                form(
                        "Chinese",
                        CSV.replaceFirst(".*", "样品编号,检测项目,检测结果,单位,限量,不确定度,采样日期").replace('µ', 'μ'),
                        "GB18030"),
                headed(" SAMPLE ID ,Pesticide,Result,Units,MRL,Expanded Uncertainty (k=2),Sampling Date"),
                headed("Muestra,Analito,Resultado,Unidad,LMR,Incertidumbre,Fecha"),
                headed("N° échantillon,Paramètre,Résultat,Unité,LMR,Incertitude,Date"),
                headed("Campione,Analita,Risultato,Unità di misura,Limite,Incertezza,Data"),
                headed("Proben-Nr.,Wirkstoff,Ergebnis,Einheit,Höchstgehalt,Messunsicherheit,Datum"),
                form("JSON Lines", LINES, "UTF-8"),
                form("JSON", array, "UTF-8"),
                form("wrapped JSON", "{\"results\":" + array + "}", "UTF-8"),
                Arguments.of(Named.of("xlsx", workbook(new XSSFWorkbook()))),
                Arguments.of(Named.of("xls", workbook(new HSSFWorkbook()))));
    }

    /** Has a cover sheet, a title, a merged sample, a formula, and date, per cent and formatted cells. */
    private static byte[] workbook(Workbook workbook) throws IOException {
        workbook.createSheet("Cover").createRow(0).createCell(0).setCellValue("Report");
        Sheet sheet = workbook.createSheet("Data");
        sheet.createRow(0).createCell(0).setCellValue("Residue report");
        List<String> lines = CSV.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            org.apache.poi.ss.usermodel.Row row = sheet.createRow(i + 2);
            String[] cells = lines.get(i).split(",");
            IntStream.range(0, cells.length)
                    .forEach(column -> row.createCell(column).setCellValue(cells[column]));
        }
        sheet.getRow(4).getCell(0).setBlank();
        sheet.addMergedRegion(new CellRangeAddress(3, 4, 0, 0));
        formatted(sheet, 3, 2, "0").setCellFormula("0.7*2");
        formatted(sheet, 3, 4, "0.0").setCellValue(1);
        formatted(sheet, 3, 5, "0%").setCellValue(0.25);
        formatted(sheet, 4, 2, "\"<\"0.00").setCellValue(0.01);
        formatted(sheet, 5, 6, "dd/mm/yyyy").setCellValue(LocalDate.of(2026, 3, 4));
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return bytes.toByteArray();
    }

    private static Cell formatted(Sheet sheet, int row, int column, String format) {
        CellStyle style = sheet.getWorkbook().createCellStyle();
        style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
        Cell cell = sheet.getRow(row).createCell(column);
        cell.setCellStyle(style);
        return cell;
    }

    private static List<String> digest(Cli run) {
        assertThat(run.status()).as(run.err()).isZero();
        return run.decisions().samples().stream()
                .flatMap(sample -> sample.results().stream()
                        .map(result -> Stream.of(
                                        sample.sample(),
                                        result.value(),
                                        result.expandedUncertainty(),
                                        result.limit(),
                                        result.unit(),
                                        result.date(),
                                        result.situation())
                                .map(String::valueOf)
                                .collect(joining(" "))))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameDecisions(byte[] content) throws IOException {
        Cli run = Cli.decide(Files.write(folder.resolve("results"), content), "codex-import");

        assertThat(digest(run)).isEqualTo(EXPECTED);
        assertThat(run.results().get(0).analyte()).isEqualTo("Fosétyl");
    }

    @Test
    void soDoAWideLayoutAndSsd2() {
        Path limits = Cli.write(
                folder,
                "limits.csv",
                "analyte,commodity,limit,unit\nFosétyl,x,1.0,mg/kg\nFosétyl,y,50,µg/kg\nCaptan,x,0.5,mg/kg\n");
        Path wide = Cli.write(
                folder,
                "wide.csv",
                "sample,commodity,date,origin,unit,Fosétyl,Captan"
                        + " (mg/kg)\nA,x,2026-03-14,Peru,mg/kg,1.4 ± 25%,<0.01\nB,y,2026-03-04,Peru,µg/kg,20,\n");
        Path ssd2 = Cli.write(folder, "ssd2.csv", """
                \
                \
                \
                sampId_A,paramCode.base.param,sampMatCode.base.building,sampY,sampM,sampD,\
                resUnit,resType,resVal,resLOQ,resValUncert
                A,Fosétyl,x#F28.A,2026,3,14,G061A,VAL,1.4,0.01,0.35
                A,Captan,x,2026,3,14,G061A,LOQ,N_A,0.01,N_A
                B,Fosétyl,y,2026,3,4,G050A,VAL,20,10,N_A
                """);

        assertThat(List.of(wide, ssd2))
                .allSatisfy(file -> assertThat(digest(Cli.decide(file, "codex-import", "--limits", limits)))
                        .isEqualTo(EXPECTED));
    }

    @Test
    void aSheetIsChosenWhereSeveralCouldBeMeant() throws IOException {
        Path file = folder.resolve("two.xlsx");
        try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(workbook(new XSSFWorkbook())));
                OutputStream out = Files.newOutputStream(file)) {
            workbook.cloneSheet(1);
            workbook.write(out);
        }

        assertThat(Cli.decide(file, "codex-import").err()).contains("Data, Data (2)", "--sheet");
        assertThat(digest(Cli.decide(file, "codex-import", "--sheet", "data (2)")))
                .isEqualTo(EXPECTED);
    }
}
