package org.limen.output.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Decimals;
import org.limen.engine.run.Report;

/**
 * Rows of RFC 4180 CSV in memory, in which no text can be taken for a formula.
 *
 * <p>A general CSV writer spent two fifths of a large run encoding the same few texts again and again. This one copies
 * a cell from the row above where it is the same.
 */
final class CsvLines {

    /** A number further below 1 than this many places, which only a probability is, is written with an exponent. */
    private static final int MOST_PLAIN_PLACES = 20;

    private static final int LONG_DIGITS = 18;
    private static final String QUOTED = ",\"\n\r;\t";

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
        if (cell instanceof BigDecimal number) {
            appendNumber(number);
        } else if (cell instanceof Integer line) {
            appendDigits(line, 0);
        } else {
            appendText(cell instanceof String text ? text : cell.toString());
        }
    }

    private void appendNumber(BigDecimal number) {
        int scale = number.scale();
        if (scale - number.precision() > MOST_PLAIN_PLACES) {
            appendText(number.toString());
        } else if (scale < 0 || number.precision() > LONG_DIGITS || number.signum() < 0) {
            byte[] text = Decimals.plain(number).getBytes(UTF_8);
            append(text, 0, text.length);
        } else {
            appendDigits(number.scaleByPowerOfTen(scale).longValue(), scale);
        }
    }

    /** Writes a number that is not negative, given as its digits and how many of them follow the point. */
    private void appendDigits(long digits, int scale) {
        int count = 1;
        for (long rest = digits; rest >= 10; rest /= 10) {
            count++;
        }
        int length = Math.max(count, scale + 1) + (scale > 0 ? 1 : 0);
        makeRoom(length);
        int point = scale > 0 ? size + length - 1 - scale : -1;
        long rest = digits;
        for (int i = size + length - 1; i >= size; i--) {
            if (i == point) {
                bytes[i] = '.';
            } else {
                bytes[i] = (byte) ('0' + rest % 10);
                rest /= 10;
            }
        }
        size += length;
    }

    private void appendText(String cell) {
        String text = !cell.isEmpty() && startsFormula(cell.charAt(0)) ? "'" + cell : cell;
        byte[] encoded = (needsQuotes(text) ? '"' + text.replace("\"", "\"\"") + '"' : text).getBytes(UTF_8);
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

    /** A semicolon and a tab count too, for spreadsheets that split on them. */
    private static boolean needsQuotes(String text) {
        for (int i = 0; i < QUOTED.length(); i++) {
            if (text.indexOf(QUOTED.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsFormula(char first) {
        return first == '=' || first == '+' || first == '-' || first == '@' || first == '\t' || first == '\r';
    }
}
