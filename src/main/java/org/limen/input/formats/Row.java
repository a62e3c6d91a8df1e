package org.limen.input.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** One row's cells, without the spaces around them. */
public final class Row {

    private static final BitSet ALL_TEXT = new BitSet(0);

    private final int line;
    private final String[] cells;
    private final BitSet numbers;
    private final boolean hidden;

    /** Takes the cells, and the positions of those that the file stores as numbers rather than as text. */
    public Row(int line, List<String> cells, BitSet numbers) {
        this(line, cells, numbers, false);
    }

    Row(int line, List<String> cells, BitSet numbers, boolean hidden) {
        this.line = line;
        this.hidden = hidden;
        this.cells = new String[cells.size()];
        this.numbers = numbers;
        for (int i = 0; i < this.cells.length; i++) {
            this.cells[i] = trim(cells.get(i));
        }
    }

    /** Takes cells that are all text. */
    public Row(int line, List<String> cells) {
        this(line, cells, ALL_TEXT);
    }

    /** Reads a row that {@link #toBytes} wrote. */
    public static Row fromBytes(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int line = in.getInt();
        boolean hidden = in.get() == 1;
        List<String> cells = new ArrayList<>();
        BitSet numbers = new BitSet();
        while (in.hasRemaining()) {
            int lengthAndKind = in.getInt();
            numbers.set(cells.size(), (lengthAndKind & 1) == 1);
            cells.add(new String(bytes, in.position(), lengthAndKind >> 1, UTF_8));
            in.position(in.position() + (lengthAndKind >> 1));
        }
        return new Row(line, cells, numbers, hidden);
    }

    /** Packs the row, so that it can wait on disk. */
    public byte[] toBytes() {
        byte[][] encoded = new byte[cells.length][];
        int size = Integer.BYTES + 1;
        for (int i = 0; i < cells.length; i++) {
            encoded[i] = cells[i].getBytes(UTF_8);
            size += Integer.BYTES + encoded[i].length;
        }
        ByteBuffer out = ByteBuffer.allocate(size).putInt(line).put((byte) (hidden ? 1 : 0));
        for (int i = 0; i < cells.length; i++) {
            out.putInt((encoded[i].length << 1) | (numbers.get(i) ? 1 : 0)).put(encoded[i]);
        }
        return out.array();
    }

    /** Returns the line or spreadsheet row on which this row starts. */
    public int line() {
        return line;
    }

    /** Tells whether its sender does not see it, as when a sheet is filtered. */
    public boolean isHidden() {
        return hidden;
    }

    /** Returns this row with a change made to each cell. */
    public Row map(UnaryOperator<String> change) {
        return new Row(line, cells().stream().map(change).toList(), numbers, hidden);
    }

    /** Returns the number of cells, empty ones included. */
    public int size() {
        return cells.length;
    }

    /** Returns a cell, which is empty at any position that the row does not have. */
    public String cell(int position) {
        return position >= 0 && position < cells.length ? cells[position] : "";
    }

    /** Returns the cells. */
    public List<String> cells() {
        return Collections.unmodifiableList(Arrays.asList(cells));
    }

    /** Tells whether a cell is stored as a number, so that its point is certainly a decimal point. */
    public boolean isNumber(int position) {
        return position >= 0 && numbers.get(position);
    }

    /** Returns a row of the cells at some positions; a position that this row does not have gives an empty cell. */
    public Row select(List<Integer> positions) {
        List<String> chosen = new ArrayList<>(positions.size());
        BitSet chosenNumbers = new BitSet();
        for (int position : positions) {
            chosenNumbers.set(chosen.size(), isNumber(position));
            chosen.add(cell(position));
        }
        return new Row(line, chosen, chosenNumbers, hidden);
    }

    /** Returns this row followed by the cells of another. */
    public Row and(Row more) {
        List<String> both = new ArrayList<>(cells());
        both.addAll(more.cells());
        BitSet bothNumbers = numbers.get(0, cells.length);
        more.numbers.stream().forEach(position -> bothNumbers.set(cells.length + position));
        return new Row(line, both, bothNumbers, hidden);
    }

    /** Returns this row followed by some texts. */
    public Row and(String... more) {
        return and(new Row(line, List.of(more)));
    }

    /** Returns the cells that are not empty. */
    public List<String> filledCells() {
        return Arrays.stream(cells).filter(cell -> !cell.isEmpty()).toList();
    }

    /** Returns the number of cells that are not empty. */
    public int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isInvisible(cell.charAt(start))) {
            start++;
        }
        while (end > start && isInvisible(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
