package org.limen.input.columns;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.input.cells.CellKind;
import org.limen.input.formats.Row;

/**
 * A column of a file, or one that a shape adds to it.
 *
 * @param place its place in the file, from 1; 0 for a detail above the table; -1 for what a shape made
 * @param field what it holds, where a shape knows that
 * @param passive whether it is only carried through, whatever its header says
 * @param opening its cells in the table's first rows of data, where those are known
 */
public record SourceColumn(
        ColumnHeader header, int place, @Nullable Field field, boolean passive, List<String> opening) {
    private static final Pattern PLACE = Pattern.compile("#(\\d{1,5})(?: (.*))?");

    /** Takes a column whose cells are not known. */
    public SourceColumn(ColumnHeader header, int place, @Nullable Field field, boolean passive) {
        this(header, place, field, passive, List.of());
    }

    /** Returns the columns that a row of headers gives, with their cells in some rows below it. */
    public static List<SourceColumn> of(Row headers, List<Row> below) {
        List<Row> data = below.stream()
                .filter(row -> row.filled() > 1 && !row.cells().equals(headers.cells()))
                .toList();
        return of(headers).stream()
                .map(column -> column.holding(
                        data.stream().map(row -> row.cell(column.place - 1)).toList()))
                .toList();
    }

    /** Returns the columns that a row of headers gives. */
    public static List<SourceColumn> of(Row headers) {
        return IntStream.range(0, headers.size())
                .mapToObj(i -> of(headers.cell(i), i + 1))
                .toList();
    }

    /** Returns a column that is known by its header. */
    public static SourceColumn of(String header, int place) {
        return new SourceColumn(ColumnHeader.of(header), place, null, false);
    }

    /** Returns a column that a shape makes for a field. */
    public static SourceColumn made(Field field) {
        return new SourceColumn(ColumnHeader.of(field.toString()), -1, field, false);
    }

    /** Returns the same column with its first cells. */
    public SourceColumn holding(List<String> cells) {
        return new SourceColumn(header, place, field, passive, cells);
    }

    /** Returns those of its first cells that say anything. */
    public List<String> filledCells() {
        return opening.stream()
                .filter(cell -> CellKind.of(cell) != CellKind.NOTHING)
                .toList();
    }

    /** Returns how many of those a field could hold. */
    public long cellsThatFit(Field candidate) {
        return filledCells().stream()
                .filter(cell -> CellFit.holds(candidate, header, cell))
                .count();
    }

    /** Tells whether it has cells, and a field could hold at least half of them. */
    public boolean fits(Field candidate) {
        return !filledCells().isEmpty()
                && 2 * cellsThatFit(candidate) >= filledCells().size();
    }

    /** Tells whether it only counts its rows, from 1 in each block. */
    public boolean isACounter() {
        int count = 0;
        int highest = 0;
        for (String cell : filledCells()) {
            count = cell.equals("1") ? 1 : count + 1;
            highest = Math.max(highest, count);
            if (!cell.equals(Integer.toString(count))) {
                return false;
            }
        }
        return highest > (place == 1 ? 1 : 2);
    }

    /** Returns the header as it was written. */
    public String text() {
        return header.text();
    }

    /** Returns the header, or the place where there is none. */
    public String name() {
        return text().isEmpty() ? "#" + place : text();
    }

    /**
     * Returns how well the column answers to a name such as {@code Result}, {@code #6} or {@code #6 Units}: 0 best, -1
     * not.
     */
    public int rank(String name) {
        if (Names.fold(text()).equals(Names.fold(name))) {
            return 0;
        }
        Matcher byPlace = PLACE.matcher(name);
        if (byPlace.matches()) {
            return Integer.parseInt(byPlace.group(1)) == place
                            && (byPlace.group(2) == null || Names.fold(text()).equals(Names.fold(byPlace.group(2))))
                    ? 1
                    : -1;
        }
        return !header.key().isEmpty() && header.key().equals(Names.wordKey(name)) ? 1 : -1;
    }
}
