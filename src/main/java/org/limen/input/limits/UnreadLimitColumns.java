package org.limen.input.limits;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.limits.LimitEntry;
import org.limen.domain.limits.LimitEntry.EntryReading;
import org.limen.input.cells.CellKind;
import org.limen.input.cells.DateParser;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.formats.Row;
import org.limen.input.rows.ColumnAccount;
import org.limen.input.rows.MappedTable;
import org.limen.input.rows.RowCells;

/** Reads a row of limits again in each way that its unread columns allow. */
final class UnreadLimitColumns {
    private final MappedTable table;
    private final ColumnAccount account;
    private final Map<Integer, Set<Field>> suggested = new LinkedHashMap<>();
    private final Set<Integer> harmless = new HashSet<>();
    private final Set<Integer> anyDate = new HashSet<>();

    UnreadLimitColumns(MappedTable table, ColumnAccount account) {
        this.table = table;
        this.account = account;
        for (int position : table.columns().unread()) {
            HeaderSigns signs =
                    new HeaderSigns(table.columns().columns().get(position).header());
            suggested.put(
                    position,
                    Stream.of(
                                    Field.LIMIT,
                                    Field.LOWER_LIMIT,
                                    Field.BASIS,
                                    Field.COMMODITY,
                                    Field.VALID_FROM,
                                    Field.VALID_TO)
                            .filter(signs::suggests)
                            .collect(Collectors.toSet()));
            if (signs.isHarmless()) {
                harmless.add(position);
            }
            if (signs.suggests(Field.DATE)) {
                anyDate.add(position);
            }
        }
    }

    /** Returns the entries that a row would give if an unread cell were what it looks like. */
    List<EntryReading> otherReadings(Row row, LimitEntry read, Function<RowCells, LimitEntry> reader) {
        List<EntryReading> others = new ArrayList<>(0);
        suggested.keySet().forEach(position -> {
            String cell = row.cell(position);
            for (Field field : suspicions(position, cell)) {
                if (field != Field.LIMIT && !table.columns().text(row, field).isEmpty()) {
                    continue;
                }
                List<String> texts = Field.DATES.contains(field)
                        ? DateParser.readings(cell).stream()
                                .map(LocalDate::toString)
                                .toList()
                        : List.of(cell);
                for (String text : texts) {
                    LimitEntry other = reader.apply(
                            new RowCells(table, table.columns().reading(field, position, own -> text), row, false));
                    // A unit that clashes with the row's is still a doubt; any other cell that cannot be read was no
                    // such field.
                    boolean differs = other.fault() == null ? !isSame(other, read) : field == Field.LIMIT_UNIT;
                    if (differs) {
                        others.add(new EntryReading(
                                account.doubt(position, cell, field).toString(), other));
                    }
                }
            }
        });
        return others;
    }

    private List<Field> suspicions(int position, String cell) {
        Set<Field> byHeader = requireNonNull(suggested.get(position));
        CellKind kind = CellKind.of(cell);
        if (kind == CellKind.UNIT || kind == CellKind.BASIS) {
            return List.of(kind == CellKind.UNIT ? Field.LIMIT_UNIT : Field.LIMIT_BASIS);
        }
        if (kind == CellKind.DATE && byHeader.contains(Field.VALID_TO)) {
            return List.of(Field.VALID_TO);
        }
        if (harmless.contains(position) || kind == CellKind.NOTHING || kind == CellKind.SIGN) {
            return List.of();
        }
        boolean anonymous = byHeader.isEmpty() && !anyDate.contains(position);
        if (kind == CellKind.DATE) {
            return anonymous ? List.of(Field.VALID_FROM, Field.VALID_TO) : List.of(Field.VALID_FROM);
        }
        boolean forEveryFood =
                !table.columns().has(Field.COMMODITY) && !table.columns().has(Field.COMMODITY_CODE);
        return Stream.of(Field.LIMIT, Field.LOWER_LIMIT, Field.BASIS, Field.COMMODITY)
                .filter(field -> field == Field.COMMODITY
                        ? forEveryFood && kind == CellKind.TEXT && (anonymous || byHeader.contains(field))
                        : byHeader.contains(field)
                                && !table.context().options().named().containsKey(field))
                .toList();
    }

    private static boolean isSame(LimitEntry a, LimitEntry b) {
        return a.limit().agreesWith(b.limit())
                && a.commodity().equals(b.commodity())
                && a.from().equals(b.from())
                && a.to().equals(b.to());
    }
}
