package org.limen.input.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.limen.input.columns.Field;
import org.limen.input.columns.SourceColumn;
import org.limen.input.header.ColumnMap;
import org.limen.input.layout.Layout;
import org.limen.input.layout.ReadOptions;
import org.limen.input.layout.TableOptions;

/** Writes down how a table was read, so that the sender's next file is read in the same way. */
public final class LayoutInUse {

    private LayoutInUse() {}

    /** Returns the layout by which a table was read, with every column that it has. */
    public static Layout of(MappedTable table, String shape, String sheet) {
        TableOptions options = table.context().options();
        ColumnMap map = table.columns();
        Map<String, String> columns = new HashMap<>();
        for (Field field : options.kind().fields()) {
            SourceColumn column = map.position(field) >= 0 ? map.columns().get(map.position(field)) : null;
            if (column != null && column.field() == null) {
                String named = options.named().getOrDefault(field, "");
                columns.put(field.toString(), named.contains("+") ? named : reference(column, map));
            }
        }
        List<String> others = map.others().stream()
                .filter(i -> !map.isIgnored(i))
                .map(map.columns()::get)
                .filter(column -> column.place() > 0 && !column.text().isEmpty())
                .map(SourceColumn::text)
                .distinct()
                .toList();
        List<String> ignored = map.others().stream()
                .filter(map::isIgnored)
                .map(i -> reference(map.columns().get(i), map))
                .toList();
        ReadOptions readOptions = new ReadOptions(
                columns,
                ignored,
                options.unit(),
                null,
                options.either(ReadOptions::decimalMark),
                options.either(ReadOptions::dateOrder),
                options.either(ReadOptions::encoding),
                options.wide(),
                List.of());
        return new Layout(
                "",
                options.kind().name(),
                shape,
                sheet.isEmpty() ? options.layout().sheet() : sheet,
                readOptions,
                others,
                options.layout().codes(),
                options.layout().rules());
    }

    /** A header that stands twice needs its place, and keeps its text so that a moved column is noticed. */
    private static String reference(SourceColumn column, ColumnMap map) {
        boolean unique = !column.text().isEmpty()
                && map.columns().stream()
                                .filter(other -> other.field() == null && other.rank(column.text()) == 0)
                                .count()
                        == 1;
        return unique ? column.text() : ("#" + column.place() + " " + column.text()).strip();
    }
}
