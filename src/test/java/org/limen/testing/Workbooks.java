package org.limen.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes the forms of workbook that the library at hand cannot. Every cell is text. */
public final class Workbooks {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";

    private Workbooks() {}

    public static byte[] openDocument(List<List<String>> rows) {
        return openDocument(xml(rows, "<t:table-row>%s</t:table-row>", "<t:table-cell><t:p>%s</t:p></t:table-cell>"));
    }

    /**
     * Takes the XML of the rows, with {@code t:} for a table's and a text's elements and {@code o:} for the office's.
     */
    public static byte[] openDocument(String rows) {
        return zip(Map.of(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet",
                "content.xml",
                "<o:document-content xmlns:o='urn:office' xmlns:t='urn:table'><t:table t:name='Data'>" + rows
                        + "</t:table></o:document-content>"));
    }

    public static byte[] strict(List<List<String>> rows) {
        String main = " xmlns='" + STRICT + "spreadsheetml/main'";
        String relationships = STRICT + "officeDocument/relationships";
        return zip(Map.of(
                "xl/workbook.xml",
                "<workbook" + main + " xmlns:r='" + relationships
                        + "'><sheets><sheet name='Data' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='one.xml' Type='" + relationships
                        + "/worksheet'/></Relationships>",
                "xl/one.xml",
                "<worksheet" + main + "><sheetData>"
                        + xml(rows, "<row>%s</row>", "<c t='inlineStr'><is><t>%s</t></is></c>")
                        + "</sheetData></worksheet>"));
    }

    public static byte[] webPage(List<List<String>> rows) {
        return ("<html><table>" + xml(rows, "<tr>%s</tr>", "<td>%s</td>") + "</table></html>").getBytes(UTF_8);
    }

    /** Writes an ordinary workbook with the given sheets, in their order. */
    public static byte[] excel(Map<String, List<List<String>>> sheets) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
            sheets.forEach((name, rows) -> {
                XSSFSheet sheet = workbook.createSheet(name);
                for (List<String> cells : rows) {
                    XSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
                    cells.forEach(cell ->
                            row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell));
                }
            });
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    /** Splits CSV that has no quotes. */
    public static List<List<String>> rows(String csv) {
        return csv.lines().map(line -> List.of(line.split(",", -1))).toList();
    }

    public static byte[] zip(Map<String, String> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String xml(List<List<String>> rows, String row, String cell) {
        return rows.stream()
                .map(cells -> row.formatted(cells.stream()
                        .map(text -> cell.formatted(text.replace("<", "&lt;")))
                        .collect(joining())))
                .collect(joining());
    }
}
