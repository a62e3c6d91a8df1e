package org.limen.input.limits;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.CommonSum;
import org.limen.domain.vocabulary.NationalGroup;
import org.limen.input.columns.Field;
import org.limen.input.rows.MappedTable;

/** Reads the tables of the vocabulary that are no lists of names. */
public final class VocabularyTables {
    private VocabularyTables() {}

    /** Reads a table with a row for each group of a country's law. */
    public static List<NationalGroup> nationalGroups(MappedTable table) {
        return table.readAll(cells -> new NationalGroup(
                cells.text(Field.LAW),
                requireNonNullElse(cells.require(Field.NAME, name -> name), ""),
                LimitFileLoader.aliases(cells.text(Field.ALIASES)),
                LimitFileLoader.aliases(cells.text(Field.MEMBERS))));
    }

    /** Reads a table with a row for each part of each sum in each law. */
    public static List<CommonSum> sums(MappedTable table) {
        Map<List<String>, CommonSum> sums = new LinkedHashMap<>();
        table.readAll(cells -> {
            String name = cells.text(Field.DEFINITION);
            BigDecimal factor = cells.require(Field.FACTOR, text -> cells.positive(Field.FACTOR, text));
            sums.computeIfAbsent(
                            List.of(cells.text(Field.LAW), name),
                            absent -> new CommonSum(
                                    LimitFileLoader.aliases(cells.text(Field.LAW)),
                                    name,
                                    new LinkedHashMap<>(),
                                    Boolean.TRUE.equals(cells.read(Field.COMPLETE, Names::yes))))
                    .factors()
                    .put(cells.text(Field.COMPONENT), requireNonNullElse(factor, BigDecimal.ONE));
            return cells;
        });
        return List.copyOf(sums.values());
    }
}
