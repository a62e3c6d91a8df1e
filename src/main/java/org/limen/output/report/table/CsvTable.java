package org.limen.output.report.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** A small table as CSV, in which no text can be taken for a formula. */
public final class CsvTable {
    private CsvTable() {}

    /** Returns the file for some rows, the header first. */
    public static byte[] of(List<? extends List<?>> rows) {
        CsvLines lines = new CsvLines(rows.get(0).size(), 0);
        rows.forEach(row -> lines.add(row.toArray()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            lines.writingTo(out).run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
