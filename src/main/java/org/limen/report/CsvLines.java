package org.limen.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.batch.Report;
import org.limen.quantity.Decimals;

/**
 * Rows of RFC 4180 CSV in memory, in which no text can be taken for a formula.
 *
 * <p>A general CSV writer spent two fifths of a large run encoding the same few texts again and again. This one keeps
 * each column's last cell with its bytes.
 */
final class CsvLines {

    /** A number further below 1 than this many places, which only a probability is, is written with an exponent. */
    private static final int MOST_PLAIN_PLACES = 20;

    private static final byte[] EMPTY = {};

    private final @Nullable Object[] lastCells;
    private final byte[][] lastBytes;
    private byte[] bytes;
    private int size;

    /** Starts with room for about so many bytes. */
    CsvLines(int columns, int room) {
        lastCells = new Object[columns];
        lastBytes = new byte[columns][];
        bytes = new byte[room];
        Arrays.fill(lastBytes, EMPTY);
    }

    /** Writes a header. */
    static void header(List<String> names, OutputStream out) throws IOException {
        CsvLines line = new CsvLines(names.size(), 0);
        line.add(names.toArray());
        line.writingTo(out).run();
    }

    @SuppressWarnings("ReferenceEquality") // The same object has the same bytes; an equal one is merely encoded again.
    void add(@Nullable Object[] cells) {
        for (int column = 0; column < cells.length; column++) {
            Object cell = cells[column];
            if (cell != lastCells[column]) {
                lastCells[column] = cell;
                lastBytes[column] = cell == null ? EMPTY : encode(cell);
            }
            byte[] encoded = lastBytes[column];
            if (size + encoded.length >= bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (size + encoded.length + 1));
            }
            System.arraycopy(encoded, 0, bytes, size, encoded.length);
            size += encoded.length;
            bytes[size++] = (byte) (column + 1 < cells.length ? ',' : '\n');
        }
    }

    Report.Step writingTo(OutputStream out) {
        return () -> out.write(bytes, 0, size);
    }

    private static byte[] encode(Object cell) {
        if (cell instanceof BigDecimal number) {
            return (number.scale() - number.precision() > MOST_PLAIN_PLACES
                            ? number.toString()
                            : Decimals.plain(number))
                    .getBytes(UTF_8);
        }
        String text = cell.toString();
        if (!text.isEmpty() && startsFormula(text.charAt(0))) {
            text = "'" + text;
        }
        // A semicolon or a tab is quoted too, for the spreadsheets that split on them.
        boolean quoted = text.indexOf(',') >= 0
                || text.indexOf('"') >= 0
                || text.indexOf('\n') >= 0
                || text.indexOf('\r') >= 0
                || text.indexOf(';') >= 0
                || text.indexOf('\t') >= 0;
        return (quoted ? '"' + text.replace("\"", "\"\"") + '"' : text).getBytes(UTF_8);
    }

    private static boolean startsFormula(char first) {
        return first == '=' || first == '+' || first == '-' || first == '@' || first == '\t' || first == '\r';
    }
}
