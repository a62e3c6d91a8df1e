package org.limen.input.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.limen.testing.Scenario.under;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.deciding.DecisionRequest;
import org.limen.testing.DecisionsAssert;
import org.limen.testing.Workbooks;

/** Raised, struck and hidden text, in each kind of file that can have it. */
class WhatTheSenderSeesTest {
    private static final List<String> HEADER = List.of("sample", "analyte", "result", "unit", "limit");

    /** A cell's runs are set apart by slashes; one that starts with ^ is raised, and one with ~ struck out. */
    private record SheetOfRuns(String name, boolean hidden, List<String> rows) {}

    static Stream<Arguments> cases() {
        return Stream.of("xlsx", "xls", "ods", "html")
                .flatMap(form -> Stream.of(
                        Arguments.of(form, "S1,Lead,8,ppm,2/^1", "open"),
                        Arguments.of(form, "S1,Lead/^a,1.2×10/^-1,ppm,1", "cleared"),
                        Arguments.of(form, "S1,Lead,1.2×10/^2,ppm,1", "condemned"),
                        Arguments.of(form, "S1,Lead,~0.1/5,ppm,1", "condemned"),
                        Arguments.of(form, "S1,Lead,0./~1/2,ppm,1", "open"),
                        Arguments.of(form, "S1,Lead,400,ppb,500\n250", "open"),
                        Arguments.of(form, "S1,Lead,~0.1,ppm,1", "open"),
                        Arguments.of(form, "~S1,~Lead,~9,~ppm,~1;S1,Lead,0.1,ppm,1", "cleared"),
                        Arguments.of(form, "!S1,Lead,9,ppm,1;S1,Lead,0.1,ppm,1", "open"),
                        Arguments.of(form, "!S1,Lead,9,ppm,1;S2,Lead,0.1,ppm,1", "condemned")));
    }

    /** Rows are set apart by semicolons; one that starts with ! is hidden. */
    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("cases")
    void aCellIsReadAsItIsShown(String form, String rows, String standing) throws IOException {
        DecisionsAssert run = decide(file(form, List.of(new SheetOfRuns("Data", false, List.of(rows.split(";"))))));
        run.sample("S1").is(standing);
        assertThat(run.notices().stream().anyMatch(notice -> notice.contains("hidden")))
                .isEqualTo(rows.contains("!"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void aHiddenSheetIsNamedAndNotRead(String form) throws IOException {
        DecisionsAssert run = decide(file(
                form,
                List.of(
                        new SheetOfRuns("Now", false, List.of("S1,Lead,9,ppm,1")),
                        new SheetOfRuns("Old", true, List.of("S1,Lead,0.1,ppm,1")))));
        run.sample("S1").isCondemned();
        assertThat(run.notices()).singleElement().asString().contains("'Old' is hidden");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls"})
    void aCommentThatTellsOfAFindingRefusesTheFile(String form) throws IOException {
        try (Workbook workbook =
                workbook(form, List.of(new SheetOfRuns("Data", false, List.of("S1,Lead,0.1,ppm,1"))))) {
            Sheet sheet = workbook.getSheetAt(0);
            Comment comment = sheet.createDrawingPatriarch()
                    .createCellComment(workbook.getCreationHelper().createClientAnchor());
            comment.setString(workbook.getCreationHelper().createRichTextString("A second run gave 4 mg/kg"));
            sheet.getRow(1).getCell(2).setCellComment(comment);
            byte[] file = bytes(workbook);
            assertThatThrownBy(() -> decide(file))
                    .hasMessageContaining("'A second run gave 4 mg/kg' is no row of the table");
        }
    }

    @Test
    void hiddenTextInAWebPageIsNoPartOfItsNumber() {
        under("codex-export")
                .reading("<html><style>.h {display: none}</style><table><tr><td>" + String.join("<td>", HEADER)
                        + "<tr><td>S1<td>Lead<td><span class=h>0.00</span>9<td>ppm<td>1</table>")
                .sample("S1")
                .isCondemned();
    }

    private static DecisionsAssert decide(byte[] file) {
        return under("codex-export").reading(file, new DecisionRequest());
    }

    private static byte[] file(String form, List<SheetOfRuns> sheets) throws IOException {
        if (form.equals("html")) {
            return ("<html><meta charset=utf-8><table>"
                            + markup(
                                            sheets.get(0),
                                            "<tr%s>%s</tr>",
                                            " hidden",
                                            "<td>%s</td>",
                                            "<sup>%s</sup>",
                                            "<s>%s</s>")
                                    .replace("\n", "<br>")
                            + "</table>")
                    .getBytes(UTF_8);
        }
        if (form.equals("ods")) {
            String tables = sheets.stream()
                    .map(sheet -> "<table name='" + sheet.name + "' style-name='" + sheet.hidden + "'>"
                            + markup(
                                            sheet,
                                            "<table-row%s>%s</table-row>",
                                            " visibility='filter'",
                                            "<table-cell><p>%s</p></table-cell>",
                                            "<span style-name='up'>%s</span>",
                                            "<span style-name='out'>%s</span>")
                                    .replace("\n", "<line-break/>")
                            + "</table>")
                    .collect(joining());
            return Workbooks.zip(Map.of("content.xml", """
                    <document-content>
                    <style name='up'><text-properties text-position='super 58%'/></style>
                    <style name='out'><text-properties text-line-through-style='solid'/></style>
                    <style name='true'><table-properties display='false'/></style>
                    """ + tables + "</document-content>"));
        }
        try (Workbook workbook = workbook(form, sheets)) {
            return bytes(workbook);
        }
    }

    private static String markup(
            SheetOfRuns sheet, String row, String hidden, String cell, String raised, String struck) {
        Map<Character, String> looks = Map.of('^', raised, '~', struck);
        return withItsHeader(sheet).stream()
                .map(line -> row.formatted(
                        line.startsWith("!") ? hidden : "",
                        cellsOf(line).stream()
                                .map(runs -> cell.formatted(runs.stream()
                                        .map(run -> looks.getOrDefault(run.charAt(0), "%s")
                                                .formatted(plain(run)))
                                        .collect(joining())))
                                .collect(joining())))
                .collect(joining());
    }

    private static Workbook workbook(String form, List<SheetOfRuns> sheets) {
        Workbook workbook = form.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
        for (SheetOfRuns runs : sheets) {
            Sheet sheet = workbook.createSheet(runs.name);
            workbook.setSheetHidden(workbook.getSheetIndex(sheet), runs.hidden);
            for (String line : withItsHeader(runs)) {
                var row = sheet.createRow(sheet.getLastRowNum() + 1);
                row.setZeroHeight(line.startsWith("!"));
                cellsOf(line).forEach(cell -> fill(row.createCell(Math.max(0, row.getLastCellNum())), cell, workbook));
            }
        }
        return workbook;
    }

    /** A cell of one run has its look in its style, and a number is stored as one. */
    private static void fill(Cell cell, List<String> runs, Workbook workbook) {
        String text = runs.stream().map(WhatTheSenderSeesTest::plain).collect(joining());
        if (runs.size() == 1) {
            CellStyle style = workbook.createCellStyle();
            style.setFont(fontOf(runs.get(0), workbook));
            cell.setCellStyle(style);
            if (text.matches("[\\d.]+")) {
                cell.setCellValue(Double.parseDouble(text));
            } else {
                cell.setCellValue(text);
            }
            return;
        }
        RichTextString rich = workbook.getCreationHelper().createRichTextString(text);
        int start = 0;
        for (String run : runs) {
            rich.applyFont(start, start + plain(run).length(), fontOf(run, workbook));
            start += plain(run).length();
        }
        cell.setCellValue(rich);
    }

    private static Font fontOf(String run, Workbook workbook) {
        Font font = workbook.createFont();
        font.setStrikeout(run.startsWith("~"));
        font.setTypeOffset(run.startsWith("^") ? Font.SS_SUPER : Font.SS_NONE);
        return font;
    }

    private static List<String> withItsHeader(SheetOfRuns sheet) {
        return Stream.concat(Stream.of(String.join(",", HEADER)), sheet.rows.stream())
                .toList();
    }

    private static List<List<String>> cellsOf(String line) {
        return Stream.of(line.replace("!", "").split(","))
                .map(cell -> List.of(cell.split("/")))
                .toList();
    }

    private static String plain(String run) {
        return run.replaceFirst("^[\\^~]", "");
    }

    private static byte[] bytes(Workbook workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return bytes.toByteArray();
    }
}
