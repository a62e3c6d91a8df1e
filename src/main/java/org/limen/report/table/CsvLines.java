package org.limen.report.table;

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
 * <p>A general CSV writer spent two fifths of a large run encoding the same few texts again and again. This one copies
 * a cell from the row above where it is the same.
 */
final class CsvLines {

    /** A number further below 1 than this many places, which only a probability is, is written with an exponent. */
    private static final int MOST_PLAIN_PLACES = 20;

    /**
     * A bit for each sign that puts a cell in quotes; a semicolon and a tab too, for spreadsheets that split on them.
     */
    private static final long QUOTED =
            ",\"\n\r;\t".chars().mapToLong(sign -> 1L << sign).sum();

    private final @Nullable Object[] lastCells;
    private final int[] lastStarts;
    private final int[] lastLengths;
    private byte[] bytes;
    private int size;

    /** Starts with room for about so many bytes. */
    CsvLines(int columns, int room) {
        lastCells = new Object[columns];
        lastStarts = new int[columns];
        lastLengths = new int[columns];
        bytes = new byte[room];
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
            if (cell != null && cell == lastCells[column]) {
                append(bytes, lastStarts[column], lastLengths[column]);
            } else if (cell != null) {
                lastCells[column] = cell;
                lastStarts[column] = size;
                append(cell);
                lastLengths[column] = size - lastStarts[column];
            }
            makeRoom(1);
            bytes[size++] = (byte) (column + 1 < cells.length ? ',' : '\n');
        }
    }

    Report.Step writingTo(OutputStream out) {
        return () -> out.write(bytes, 0, size);
    }

    private void append(Object cell) {
        String text;
        if (cell instanceof BigDecimal number) {
            text = number.scale() - number.precision() > MOST_PLAIN_PLACES ? number.toString() : Decimals.plain(number);
        } else {
            text = cell.toString();
            text = !text.isEmpty() && startsFormula(text.charAt(0)) ? "'" + text : text;
        }
        byte[] encoded = text.getBytes(UTF_8);
        if (needsQuotes(encoded)) {
            encoded = ('"' + text.replace("\"", "\"\"") + '"').getBytes(UTF_8);
        }
        append(encoded, 0, encoded.length);
    }

    private void append(byte[] source, int start, int length) {
        makeRoom(length);
        System.arraycopy(source, start, bytes, size, length);
        size += length;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }

    private static boolean needsQuotes(byte[] text) {
        long seen = 0;
        for (byte sign : text) {
            seen |= sign >= 0 && sign < Long.SIZE ? 1L << sign : 0;
        }
        return (seen & QUOTED) != 0;
    }

    private static boolean startsFormula(char first) {
        return first == '=' || first == '+' || first == '-' || first == '@' || first == '\t' || first == '\r';
    }
}
