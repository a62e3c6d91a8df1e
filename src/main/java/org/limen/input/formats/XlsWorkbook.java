package org.limen.input.formats;

import static org.limen.problem.Message.message;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.limen.input.files.Source;

/** The binary workbooks of Excel 97-2003, which hold at most 65,536 rows and are read whole. */
final class XlsWorkbook {

    private static final int MOST_MEBIBYTES = 64;

    private XlsWorkbook() {}

    static List<TableFormats.Candidate> sheets(Source source) {
        byte[] bytes = source.bytes(MOST_MEBIBYTES, message("formats.saveAsXlsx"));
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            List<TableFormats.Candidate> sheets = new ArrayList<>();
            for (Sheet sheet : workbook) {
                List<Row> rows = rows(sheet, workbook.getInternalWorkbook().isUsing1904DateWindowing());
                sheets.add(new TableFormats.Candidate(
                        TableFormats.FileForm.WORKBOOK, sheet.getSheetName(), "", Table.of(rows)));
            }
            return sheets;
        } catch (IOException | RuntimeException e) {
            if (new String(bytes, StandardCharsets.UTF_16LE).contains("WordDocument")) {
                throw UnreadForms.refusal(source, "a Word document");
            }
            throw WorkbookArchive.unreadable(source, e);
        }
    }

    private static List<Row> rows(Sheet sheet, boolean from1904) {
        MergedCells merged = new MergedCells(sheet.getMergedRegions());
        List<Row> rows = new ArrayList<>();
        sheet.forEach(stored -> {
            WorkbookRowBuilder row = new WorkbookRowBuilder(from1904);
            stored.forEach(cell -> add(cell, row));
            rows.add(merged.fill(row, stored.getRowNum() + 1));
        });
        return rows;
    }

    private static void add(Cell cell, WorkbookRowBuilder row) {
        int column = cell.getColumnIndex();
        CellStyle style = cell.getCellStyle();
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC ->
                row.number(
                        column,
                        Double.toString(cell.getNumericCellValue()),
                        style.getDataFormat(),
                        style.getDataFormatString());
            case STRING -> row.text(column, cell.getStringCellValue());
            case BOOLEAN -> row.text(column, String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> row.text(column, WorkbookRowBuilder.NO_VALUE);
            default -> row.text(column, "");
        }
    }
}
