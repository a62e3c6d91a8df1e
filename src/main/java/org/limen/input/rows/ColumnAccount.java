package org.limen.input.rows;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.FileReading;
import org.limen.decision.FileReading.ColumnRole;
import org.limen.decision.FileReading.ColumnUse;
import org.limen.domain.results.Detail;
import org.limen.domain.text.Names;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderNames.Sureness;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.columns.SourceColumn;
import org.limen.input.columns.TableKind;
import org.limen.input.files.Source;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.HeadedTable;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/**
 * The role of each column of a table: read, harmless, ignored by name, or in doubt. Safe for use by several threads.
 */
public final class ColumnAccount {
    private final MappedTable table;
    private final String shape;
    private final Map<Integer, Message> evidence = new ConcurrentHashMap<>();
    private final Map<Integer, Set<String>> suspicions = new ConcurrentHashMap<>();

    /**
     * Starts with no column in doubt, and tells of headers that are one slip away from a field that the table lacks.
     */
    public ColumnAccount(MappedTable table, String shape) {
        this.table = table;
        this.shape = shape;
        ColumnMap columns = table.columns();
        for (int position : columns.unread()) {
            SourceColumn column = columns.columns().get(position);
            HeaderSigns signs = new HeaderSigns(column.header());
            table.context().options().kind().fields().stream()
                    .filter(field -> !columns.has(field) && signs.isASlipFor(field))
                    .findFirst()
                    .ifPresent(field -> table.context()
                            .notice(table.source().line(), message("rows.columnNotRead", column.text(), field)));
        }
    }

    /** Notes what the role of an unread column rests on. */
    public void explain(int position, Message why) {
        evidence.put(position, why);
    }

    /** Notes that a cell of an unread column could be something that bears on a decision. */
    public void suspect(int position, String what) {
        suspicions
                .computeIfAbsent(position, absent -> new ConcurrentSkipListSet<>())
                .add(what);
    }

    /** Returns the sentence for a cell that could be a field, with the two ways to settle it. */
    public Message doubt(int position, String cell, Field field) {
        SourceColumn column = table.columns().columns().get(position);
        suspect(position, field.toString());
        return message(
                "rows.columnInDoubt",
                column.name(),
                cell,
                field,
                table.context().options().howToName(field, asAnArgument(column)),
                asAnArgument(column));
    }

    /** Returns a column's name in a form that a shell passes on as it is. */
    public static String asAnArgument(SourceColumn column) {
        String name = column.name();
        return name.matches("[\\p{L}\\p{N}_.%]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }

    /** Tells whether the pack reads the column at a position. */
    public boolean isReadByRules(int position) {
        String key = Names.key(table.columns().columns().get(position).text());
        return table.context().known().ruleColumns().stream().map(Names::key).anyMatch(key::equals);
    }

    /** Returns a line on each column that is in doubt. Another date seldom matters, and is named only where it does. */
    public List<Problem> notices() {
        return new TreeMap<>(suspicions)
                .entrySet().stream()
                        .filter(suspected -> !suspected.getValue().equals(Set.of(Field.DATE.toString())))
                        .map(suspected -> {
                            SourceColumn column = table.columns().columns().get(suspected.getKey());
                            return Problem.at(
                                    table.file(),
                                    table.source().line(),
                                    message(
                                            "rows.columnCouldBe",
                                            column.name(),
                                            String.join(" or ", suspected.getValue()),
                                            asAnArgument(column)));
                        })
                        .toList();
    }

    /** Returns the account so far. Reading more rows can put more columns in doubt. */
    public FileReading reading() {
        List<ColumnUse> uses = new ArrayList<>(table.context().consumed());
        List<SourceColumn> columns = table.columns().columns();
        List<Row> opening = columns.stream().anyMatch(column -> column.text().isEmpty())
                ? table.data().head(HeadedTable.OPENING_ROWS)
                : List.of();
        for (int i = 0; i < columns.size(); i++) {
            int position = i;
            SourceColumn column = columns.get(i);
            boolean exists = !column.text().isEmpty()
                    || suspicions.containsKey(i)
                    || opening.stream().anyMatch(row -> !row.cell(position).isEmpty());
            if (exists
                    && column.place() >= 0
                    && uses.stream()
                            .noneMatch(use -> use.place() == column.place()
                                    && use.header().equals(column.text()))) {
                uses.add(use(i, column));
            }
        }
        uses.sort(Comparator.comparingInt(ColumnUse::place));
        String layout = table.context().options().layout().file();
        return new FileReading(
                Source.shortName(table.file()),
                shape,
                layout.isEmpty() ? null : Source.shortName(layout),
                uses,
                List.of());
    }

    /** A header that is the usual one for its field needs no explaining. */
    private @Nullable Message evidenceOf(int position) {
        ColumnMap columns = table.columns();
        return Stream.of(Field.values())
                .filter(field -> columns.position(field) == position)
                .flatMap(field -> columns.sureness(field).stream())
                .filter(sureness -> sureness.compareTo(Sureness.COMPOSED) >= 0)
                .findFirst()
                .map(sureness -> sureness == Sureness.COMPOSED
                        ? message("rows.evidence.composed")
                        : message("rows.evidence.borneOut"))
                .orElse(evidence.get(position));
    }

    private ColumnUse use(int position, SourceColumn column) {
        BiFunction<ColumnRole, @Nullable String, ColumnUse> as =
                (role, what) -> new ColumnUse(column.text(), column.place(), role, what, evidenceOf(position));
        Optional<String> field = table.columns().use(position);
        if (field.isPresent() || isReadByRules(position)) {
            return as.apply(ColumnRole.READ, field.orElse("for the pack's rules"));
        }
        if (table.columns().isIgnored(position)) {
            return as.apply(ColumnRole.IGNORED, null);
        }
        Set<String> suspected = suspicions.get(position);
        Optional<Detail> detail = Detail.ofHeader(column.text())
                .filter(any -> table.context().options().kind().equals(TableKind.RESULTS));
        if (suspected == null && detail.isPresent()) {
            return as.apply(ColumnRole.READ, "the consignment's " + detail.get());
        }
        return suspected == null
                ? as.apply(ColumnRole.HARMLESS, null)
                : as.apply(ColumnRole.IN_DOUBT, String.join(" or ", suspected));
    }
}
