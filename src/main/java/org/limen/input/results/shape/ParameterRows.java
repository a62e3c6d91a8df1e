package org.limen.input.results.shape;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.limen.domain.text.Memo;
import org.limen.input.cells.CellKind;
import org.limen.input.cells.NumberParser;
import org.limen.input.columns.ColumnHeader;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderNames;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.TableContext;

/** The rows of a wide table that give each analyte's LOQ, LOD, limit, unit, U or recovery, rather than a sample. */
final class ParameterRows {
    private static final Set<Field> FIELDS =
            EnumSet.of(Field.LOQ, Field.LOD, Field.LIMIT, Field.UNIT, Field.UNCERTAINTY, Field.RECOVERY);

    /** A shorter label in the sample's own column, such as LC, may well be a sample. */
    private static final int SHORTEST_LABEL = 3;

    /** Such as "Retailer MRL". */
    private static final Pattern WHOSE_MRL = Pattern.compile("\\p{L}+ (MRL|LMR)s?|(MRL|LMR)s? \\(?\\p{L}+\\)?");

    private final TableContext context;
    private final ColumnMap columns;
    private final Memo<String, Optional<Field>> labels;
    private final NavigableSet<Integer> batches = new TreeSet<>(Set.of(0));
    private final Map<Field, Map<Integer, LabelledRow>> byBatch = new EnumMap<>(Field.class);
    private final Set<Integer> lines = new HashSet<>();

    private record LabelledRow(Row row, String unit) {}

    ParameterRows(TableContext context, ColumnMap columns) {
        this.context = context;
        this.columns = columns;
        this.labels = new Memo<>(label -> context.fieldOf(label)
                .filter(field -> FIELDS.contains(field) && HeaderNames.isSure(ColumnHeader.of(label), field))
                .or(() -> Optional.of(Field.LIMIT)
                        .filter(any -> WHOSE_MRL.matcher(label).matches())));
    }

    /** Notes that another batch starts at a line. */
    void startBatch(int line) {
        batches.add(line);
    }

    /** Keeps a row if it is one of these, and tells whether it is. */
    boolean take(Row row) {
        String sample = columns.text(row, Field.SAMPLE);
        List<String> cells = sample.isEmpty()
                ? row.filledCells().stream()
                        .filter(cell -> CellKind.of(cell) == CellKind.TEXT)
                        .toList()
                : List.of(sample);
        String label = cells.isEmpty() ? "" : cells.get(0);
        boolean plausible = !label.isEmpty()
                && (sample.isEmpty()
                        || (label.length() >= SHORTEST_LABEL && !Character.isDigit(label.charAt(label.length() - 1))));
        Optional<Field> field = plausible && row.filled() > 1 ? labels.get(label) : Optional.empty();
        if (field.isEmpty()) {
            return false;
        }
        if (byBatch.computeIfAbsent(field.get(), absent -> new HashMap<>())
                        .put(
                                batchOf(row),
                                new LabelledRow(row, ColumnHeader.of(label).unit()))
                != null) {
            throw context.refusal(row.line(), message("shapes.parameterRowRepeated", label));
        }
        context.notice(row.line(), message("shapes.parameterRow", field.get()));
        return lines.add(row.line());
    }

    boolean contains(Row row) {
        return lines.contains(row.line());
    }

    /** Returns the fields that have such a row. */
    Set<Field> fields() {
        return byBatch.keySet();
    }

    /** Returns a field's cell for a result: that of its own batch, or of the only such row in the file. */
    String value(Field field, Row result, int position) {
        Map<Integer, LabelledRow> rows = byBatch.getOrDefault(field, Map.of());
        LabelledRow given = rows.size() == 1 ? rows.values().iterator().next() : rows.get(batchOf(result));
        if (given == null) {
            return "";
        }
        String cell = given.row.cell(position);
        return NumberParser.isPlain(cell) && !given.unit.isEmpty() ? cell + " " + given.unit : cell;
    }

    private int batchOf(Row row) {
        return requireNonNull(batches.floor(row.line()));
    }
}
