package org.limen.input.formats;

import static org.limen.problem.Message.message;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.limen.input.files.Source;
import org.limen.input.formats.CellText.Look;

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
                sheets.add(TableFormats.Candidate.ofASheet(
                        sheet.getSheetName(),
                        workbook.getSheetVisibility(sheets.size()) != SheetVisibility.VISIBLE,
                        new SheetInMemory(Table.of(rows), comments(sheet))));
            }
            return sheets;
        } catch (IOException | RuntimeException e) {
            if (new String(bytes, StandardCharsets.UTF_16LE).contains("WordDocument")) {
                throw UnreadForms.refusal(source, "a Word document");
            }
            throw WorkbookArchive.unreadable(source, e);
        }
    }

    private record SheetInMemory(Table rows, List<Row> comments) implements Table {
        @Override
        public void read(Predicate<Row> reader) {
            rows.read(reader);
        }
    }

    private static List<Row> comments(Sheet sheet) {
        return sheet.getCellComments().values().stream()
                .limit(Table.MOST_COMMENTS)
                .map(comment -> new Row(
                        comment.getRow() + 1, List.of(comment.getString().getString())))
                .toList();
    }

    private static List<Row> rows(Sheet sheet, boolean from1904) {
        MergedCells merged = new MergedCells(sheet.getMergedRegions());
        List<Row> rows = new ArrayList<>();
        sheet.forEach(stored -> {
            WorkbookRowBuilder row = new WorkbookRowBuilder(from1904);
            row.setHidden(stored.getZeroHeight());
            stored.forEach(cell -> add(cell, row));
            rows.add(merged.fill(row, stored.getRowNum() + 1));
        });
        return rows;
    }

    private static void add(Cell cell, WorkbookRowBuilder row) {
        int column = cell.getColumnIndex();
        CellStyle style = cell.getCellStyle();
        Workbook workbook = cell.getSheet().getWorkbook();
        Look look = lookOf(workbook.getFontAt(style.getFontIndex()));
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> {
                row.number(
                        column,
                        Double.toString(cell.getNumericCellValue()),
                        style.getDataFormat(),
                        style.getDataFormatString());
                row.show(column, look);
            }
            case STRING ->
                row.text(
                        column,
                        runs((HSSFRichTextString) cell.getRichStringCellValue(), workbook)
                                .shown(look));
            case BOOLEAN -> row.text(column, String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> row.text(column, WorkbookRowBuilder.NO_VALUE);
            default -> row.text(column, "");
        }
    }

    private static CellText runs(HSSFRichTextString rich, Workbook workbook) {
        CellText text = new CellText();
        int start = 0;
        Look look = null;
        for (int run = 0; run < rich.numFormattingRuns(); run++) {
            int end = Math.min(rich.getIndexOfFormattingRun(run), rich.length());
            text.add(rich.getString().substring(start, end), look);
            start = end;
            look = lookOf(workbook.getFontAt(rich.getFontOfFormattingRun(run)));
        }
        return text.add(rich.getString().substring(start), look);
    }

    private static Look lookOf(Font font) {
        return Look.of(font.getTypeOffset() == Font.SS_SUPER, font.getStrikeout());
    }
}
