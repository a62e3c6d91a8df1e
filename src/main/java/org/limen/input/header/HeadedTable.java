package org.limen.input.header;

import java.util.List;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.formats.Table;
import org.limen.input.formats.TableFormats.FileForm;

/**
 * A table whose header has been found, before anything is known of what its columns mean.
 *
 * @param sheet the workbook's sheet, or empty
 * @param above the rows above the header that are not blank
 * @param line the header's line
 * @param rows the rows below it, blank ones and notes among them
 * @param otherSheets the workbook's other sheets that seem to hold such a table
 */
public record HeadedTable(
        FileForm form,
        String sheet,
        List<Row> above,
        int line,
        List<SourceColumn> columns,
        Table rows,
        List<HeadedTable> otherSheets) {

    /** How far down the header may stand, and how many rows show what the table is like. */
    public static final int OPENING_ROWS = 100;

    /** Returns the table with other columns and rows, still laid out as the file is. */
    public HeadedTable with(List<SourceColumn> newColumns, Table newRows) {
        return new HeadedTable(form, sheet, above, line, newColumns, newRows, otherSheets);
    }

    /** Returns a table made from this one's data, which has no notes or headings left among its rows. */
    public HeadedTable reshaped(List<SourceColumn> newColumns, Table newRows) {
        return new HeadedTable(FileForm.RESHAPED, sheet, List.of(), line, newColumns, newRows, otherSheets);
    }

    /** Returns the header as a row. */
    public Row header() {
        return new Row(line, columns.stream().map(SourceColumn::text).toList());
    }

    /** Tells whether a row repeats the header. */
    public boolean isHeader(Row row) {
        for (int i = 0; i < columns.size(); i++) {
            if (!row.cell(i).equals(columns.get(i).text())) {
                return false;
            }
        }
        return true;
    }
}
