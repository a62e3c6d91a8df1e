package org.limen.load.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.limen.io.table.Row;
import org.limen.problem.Problem;
import org.limen.text.Memo;
import org.limen.text.Names;

/** Which column holds which field. */
@SuppressWarnings("EnumOrdinal") // Every cell is found through this array; a map cost 3 % of a large run.
public final class ColumnMap {

    private static final Memo<Field, List<String>> NAMES = new Memo<>(Field::headers);

    private final List<ColumnHeader> headers;
    private final int[] positions = new int[Field.values().length];
    private final List<Integer> others = new ArrayList<>();
    private final List<String> clashes = new ArrayList<>();
    private final TableKind kind;

    /** Maps a row of headers, taking first those that the user named. */
    public ColumnMap(Row row, TableKind kind, Map<Field, String> named) {
        this.kind = kind;
        Arrays.fill(positions, -1);
        this.headers = row.cells().stream().map(ColumnHeader::of).toList();

        IntStream.range(0, headers.size()).forEach(others::add);
        named.forEach((field, name) -> take(field, header -> rankAsNamed(header, name)));
        for (boolean loosely : List.of(false, true)) {
            for (Field field : kind.fields()) {
                if (!has(field) && !named.containsKey(field) && !(loosely && Field.NUMERIC.contains(field))) {
                    take(field, header -> rankAsKnown(header, field, loosely));
                }
            }
        }
    }

    private static int rankAsNamed(ColumnHeader header, String name) {
        if (Names.fold(header.text()).equals(Names.fold(name))) {
            return 0;
        }
        return header.key().equals(Names.key(name)) ? 1 : -1;
    }

    private static int rankAsKnown(ColumnHeader header, Field field, boolean loosely) {
        if (Field.LEVELS.contains(field) && header.isAboutSomething()) {
            return -1;
        }
        return NAMES.get(field).indexOf(loosely ? header.stem() : header.key());
    }

    /** Gives a field the free column of the lowest rank; a negative rank is no match. */
    private void take(Field field, ToIntFunction<ColumnHeader> rank) {
        int best = others.stream()
                .mapToInt(i -> rank.applyAsInt(headers.get(i)))
                .filter(r -> r >= 0)
                .min()
                .orElse(Integer.MAX_VALUE);
        List<Integer> matches = others.stream()
                .filter(i -> rank.applyAsInt(headers.get(i)) == best)
                .toList();
        if (matches.size() > 1) {
            clashes.add("the columns "
                    + matches.stream()
                            .map(i -> Problem.quote(headers.get(i).text()))
                            .collect(joining(" and ")) + " could each be the " + field + "; rename all but one");
        }
        if (!matches.isEmpty()) {
            positions[field.ordinal()] = matches.get(0);
            others.remove(matches.get(0));
        }
    }

    public boolean has(Field field) {
        return position(field) >= 0;
    }

    /** Returns a field's position, or -1. */
    public int position(Field field) {
        return positions[field.ordinal()];
    }

    /** Returns a field's header as the user wrote it, or else the field's own name. */
    public String name(Field field) {
        return has(field) ? headers.get(position(field)).text() : field.toString();
    }

    /** Returns the unit that a field's header states, or empty. */
    public String unit(Field field) {
        return has(field) ? headers.get(position(field)).unit() : "";
    }

    public List<ColumnHeader> headers() {
        return headers;
    }

    /** Returns the positions of the columns that are no field. */
    public List<Integer> others() {
        return others;
    }

    TableKind kind() {
        return kind;
    }

    /** Gives up a field, whose column then counts among the others. */
    public void release(Field field) {
        others.add(position(field));
        positions[field.ordinal()] = -1;
        others.sort(Comparator.naturalOrder());
    }

    List<String> clashes() {
        return clashes;
    }

    public List<Field> missing() {
        return kind.required().stream()
                .filter(any -> any.stream().noneMatch(this::has))
                .map(any -> any.get(0))
                .toList();
    }

    /** Returns how much this row looks like the header: required fields count far above the others. */
    int score() {
        return 100 * (kind.required().size() - missing().size()) + headers.size() - others.size();
    }

    /** Returns a remark for each unread header that is one slip away from a field that the table lacks. */
    List<String> nearMisses() {
        List<String> absent = kind.fields().stream()
                .filter(field -> !has(field) && field.name().length() > 4)
                .map(Field::toString)
                .toList();
        return others.stream()
                .map(headers::get)
                .flatMap(header -> Names.nearest(header.name(), absent).stream()
                        .filter(field -> !Names.key(field).startsWith(header.key())
                                && Names.key(field).charAt(0) == header.key().charAt(0))
                        .limit(1)
                        .map(field -> "the column " + Problem.quote(header.text()) + " is not read; if it is the "
                                + field + ", rename it so"))
                .toList();
    }
}
