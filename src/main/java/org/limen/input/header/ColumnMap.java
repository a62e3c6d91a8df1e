package org.limen.input.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderNames.Sureness;
import org.limen.input.columns.SourceColumn;
import org.limen.input.columns.TableKind;
import org.limen.input.formats.Row;
import org.limen.input.layout.TableOptions;

/** Which column holds which field. */
@SuppressWarnings("EnumOrdinal") // Every cell is found through this array; a map cost 3 % of a large run.
public final class ColumnMap {
    /** What stands for a column to say that each row is a sample of its own. */
    private static final String EACH_ROW = "row";

    private static final int SCORE_OF_A_REQUIRED = 100;
    private static final int LESS_IF_UNSURE = 30;

    private final List<SourceColumn> columns;
    private final TableKind kind;
    private final int[] positions;
    private final Map<Field, Function<Row, String>> computed = new EnumMap<>(Field.class);
    private final List<Integer> others = new ArrayList<>();
    private final Set<Integer> joined = new HashSet<>();
    private final Set<Integer> tested = new HashSet<>();
    private final Set<Integer> ignored = new HashSet<>();
    private final Map<Field, Sureness> recognised = new EnumMap<>(Field.class);
    private final Map<Field, List<SourceColumn>> clashes = new EnumMap<>(Field.class);

    /** Maps columns: first those that a shape made, then those that the user named, then those that are recognised. */
    ColumnMap(List<SourceColumn> columns, TableOptions options, KnownNames known) {
        this.columns = columns;
        this.kind = options.kind();
        this.positions = new int[Field.values().length];
        Arrays.fill(positions, -1);
        for (int i = 0; i < columns.size(); i++) {
            SourceColumn column = columns.get(i);
            if (column.field() != null) {
                positions[column.field().ordinal()] = i;
                continue;
            }
            others.add(i);
            if (options.ignored().stream().anyMatch(name -> column.rank(name) >= 0)) {
                ignored.add(i);
            }
        }
        options.named().forEach(this::takeNamed);
        new FieldChoice(this, options, known).complete();
        options.within()
                .forEach((field, part) -> rewrite(
                        field,
                        text -> part.matcher(text)
                                .results()
                                .findFirst()
                                .map(found -> found.group(1))
                                .orElse(text)));
        kind.fields().stream()
                .filter(field -> !options.codes(field).isEmpty())
                .forEach(field -> rewrite(field, text -> options.codes(field).getOrDefault(text, text)));
        options.settings().forEach(this::apply);
    }

    private ColumnMap(ColumnMap original) {
        this.columns = original.columns;
        this.kind = original.kind;
        this.positions = original.positions.clone();
        computed.putAll(original.computed);
        others.addAll(original.others);
        joined.addAll(original.joined);
        tested.addAll(original.tested);
        ignored.addAll(original.ignored);
        recognised.putAll(original.recognised);
    }

    /** Returns the map with one field read otherwise: under the header at a position, and with the given text. */
    public ColumnMap reading(Field field, int position, Function<Row, String> text) {
        ColumnMap changed = new ColumnMap(this);
        changed.positions[field.ordinal()] = position;
        changed.computed.put(field, text);
        return changed;
    }

    /** Returns a field's text in a row, or empty. */
    public String text(Row row, Field field) {
        Function<Row, String> text = computed.isEmpty() ? null : computed.get(field);
        return text == null ? row.cell(position(field)) : text.apply(row);
    }

    /** Tells whether any column holds a field. */
    public boolean has(Field field) {
        return position(field) >= 0 || computed.containsKey(field);
    }

    /** Returns a field's position, or -1. */
    public int position(Field field) {
        return positions[field.ordinal()];
    }

    /** Returns a field's header as the user wrote it, or else the field's own name. */
    public String name(Field field) {
        return position(field) >= 0 ? columns.get(position(field)).text() : field.toString();
    }

    /** Returns the unit that a field's header states, or empty. */
    public String unit(Field field) {
        return position(field) >= 0 ? columns.get(position(field)).header().unit() : "";
    }

    /** Returns all the columns. */
    public List<SourceColumn> columns() {
        return columns;
    }

    /** Returns the positions of the columns that are no field, and so are carried through. */
    public List<Integer> others() {
        return others;
    }

    /** Returns the positions of the columns that nothing accounts for yet. */
    public List<Integer> unread() {
        return others.stream()
                .filter(i -> !ignored.contains(i)
                        && !joined.contains(i)
                        && !tested.contains(i)
                        && !columns.get(i).passive())
                .toList();
    }

    /** Tells whether the user said to pass over the column at a position. */
    public boolean isIgnored(int position) {
        return ignored.contains(position);
    }

    /** Returns what the column at a position is read as, if anything. */
    public Optional<String> use(int position) {
        return Stream.of(Field.values())
                .filter(field -> position(field) == position)
                .map(Field::toString)
                .findFirst()
                .or(() -> joined.contains(position) ? Optional.of("joined") : Optional.<String>empty())
                .or(() -> tested.contains(position) ? Optional.of("for the layout's rules") : Optional.empty());
    }

    /** Returns how surely a header named a field; none if the user or a shape gave it its column. */
    public Optional<Sureness> sureness(Field field) {
        return Optional.ofNullable(recognised.get(field));
    }

    /** Tells whether a column holds a field, and its header has no other everyday meaning. */
    public boolean isSureOf(Field field) {
        return has(field) && recognised.get(field) != Sureness.PERHAPS;
    }

    /** Returns the positions of the columns that could still be given a field. */
    List<Integer> free() {
        return others.stream()
                .filter(i -> !ignored.contains(i) && !columns.get(i).passive())
                .toList();
    }

    /** Gives a field its column, of some that have the very same claim. */
    void assign(Field field, FieldChoice.Claim claim, List<SourceColumn> equals) {
        positions[field.ordinal()] = claim.position();
        others.remove(Integer.valueOf(claim.position()));
        recognised.put(field, claim.naming().sureness());
        if (equals.size() > 1) {
            clashes.put(field, equals);
        }
    }

    /** Returns the fields that several columns could each be. */
    Map<Field, List<SourceColumn>> clashes() {
        return clashes;
    }

    /** Returns what the table must have and does not. */
    public List<Field> missing() {
        return kind.required().stream()
                .filter(any -> any.stream().noneMatch(this::has))
                .map(any -> any.get(0))
                .toList();
    }

    /** Returns how much this looks like the header: required fields count far above the others. */
    int score() {
        long unsure = kind.required().stream()
                .filter(any -> recognised.get(any.get(0)) == Sureness.PERHAPS)
                .count();
        return SCORE_OF_A_REQUIRED * (kind.required().size() - missing().size())
                - LESS_IF_UNSURE * (int) unsure
                + columns.size()
                - others.size();
    }

    /** A name with {@code +} that is no header joins several columns, which stay free for other fields. */
    private void takeNamed(Field field, String name) {
        if (!has(field)) {
            take(field, column -> column.rank(name));
        }
        if (!has(field) && field == Field.SAMPLE && name.equalsIgnoreCase(EACH_ROW)) {
            computed.put(field, row -> "row " + row.line());
        }
        if (has(field) || !name.contains("+")) {
            return;
        }
        List<Integer> parts = Arrays.stream(name.split("\\+", -1))
                .map(part -> IntStream.range(0, columns.size())
                        .filter(i -> columns.get(i).rank(part.strip()) >= 0)
                        .findFirst()
                        .orElse(-1))
                .toList();
        if (!parts.contains(-1)) {
            positions[field.ordinal()] = parts.get(0);
            joined.addAll(parts);
            computed.put(field, row -> String.join(" ", row.select(parts).filledCells()));
        }
    }

    /** Gives some fields the same text in every row. */
    void fix(Map<Field, String> texts) {
        texts.forEach((field, text) -> computed.put(field, row -> text));
    }

    private void apply(TableOptions.FieldSetting setting) {
        int position = IntStream.range(0, columns.size())
                .filter(i -> !setting.rule().column().isEmpty()
                        && columns.get(i).rank(setting.rule().column()) >= 0)
                .findFirst()
                .orElse(-1);
        tested.add(position);
        Function<Row, String> otherwise =
                computed.getOrDefault(setting.field(), row -> row.cell(position(setting.field())));
        computed.put(
                setting.field(),
                row -> setting.rule().holdsFor(row.cell(position)) ? setting.text() : otherwise.apply(row));
    }

    private void rewrite(Field field, UnaryOperator<String> change) {
        if (has(field)) {
            Function<Row, String> written = computed.getOrDefault(field, row -> row.cell(position(field)));
            computed.put(field, written.andThen(change));
        }
    }

    /** Gives a field the free column of the lowest rank; a negative rank is no match. */
    private void take(Field field, ToIntFunction<SourceColumn> rank) {
        List<Integer> free = free();
        int best = free.stream()
                .mapToInt(i -> rank.applyAsInt(columns.get(i)))
                .filter(r -> r >= 0)
                .min()
                .orElse(Integer.MAX_VALUE);
        List<Integer> matches = free.stream()
                .filter(i -> rank.applyAsInt(columns.get(i)) == best)
                .toList();
        if (matches.size() > 1) {
            clashes.put(field, matches.stream().map(columns::get).toList());
        }
        if (!matches.isEmpty()) {
            positions[field.ordinal()] = matches.get(0);
            others.remove(matches.get(0));
        }
    }
}
