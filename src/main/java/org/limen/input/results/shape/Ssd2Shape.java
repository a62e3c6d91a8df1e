package org.limen.input.results.shape;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;

/** EFSA's Standard Sample Description 2, told by the names of its elements. */
final class Ssd2Shape implements TableShape {

    @Override
    public String name() {
        return Shapes.SSD2;
    }

    @Override
    public Optional<HeadedTable> reshape(HeadedTable table, TableContext context) {
        List<String> names = table.columns().stream()
                .map(column -> column.text().toLowerCase(Locale.ROOT))
                .toList();
        boolean isSsd2 = names.stream().anyMatch(name -> name.startsWith("paramcode"))
                && (names.contains("restype") || names.contains("resval"));
        return isSsd2 ? Optional.of(new Ssd2Records(table.header()).extend(table, context)) : Optional.empty();
    }
}
