package org.limen.input.limits;

import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.limen.domain.limits.Definitions;
import org.limen.domain.text.Names;
import org.limen.input.columns.Field;
import org.limen.input.rows.MappedTable;
import org.limen.problem.BadValueException;
import org.limen.problem.Message;
import org.limen.problem.ProblemException;

/** Reads residue definitions. */
public final class DefinitionsLoader {

    private DefinitionsLoader() {}

    /** Reads a table with one row for each part of each sum. */
    public static Definitions load(MappedTable table) {
        Map<String, Definitions.Sum> sums = new LinkedHashMap<>();
        table.readAll(cells -> {
            cells.refuseErrors(List.of(Field.DEFINITION, Field.COMPONENT));
            String sum = cells.require(Field.DEFINITION, text -> text);
            String part = cells.require(Field.COMPONENT, text -> text);
            BigDecimal factor = cells.require(Field.FACTOR, text -> cells.positive(Field.FACTOR, text));
            BigDecimal correlation = cells.read(Field.CORRELATION, text -> cells.number(Field.CORRELATION, text));
            if (sum == null || part == null || factor == null) {
                return cells;
            }
            Definitions.Sum known = sums.computeIfAbsent(
                    Names.fold(sum),
                    key -> new Definitions.Sum(
                            sum, new ArrayList<>(), Objects.requireNonNullElse(correlation, BigDecimal.ONE)));
            if (correlation != null
                    && (correlation.signum() < 0
                            || correlation.compareTo(BigDecimal.ONE) > 0
                            || correlation.compareTo(known.correlation()) != 0)) {
                cells.problem(Field.CORRELATION, message("limits.oneCorrelation"));
            }
            if (known.parts().stream()
                    .anyMatch(other -> Names.fold(other.analyte()).equals(Names.fold(part)))) {
                cells.problem(Field.COMPONENT, message("limits.partRepeated", part));
            }
            known.parts().add(new Definitions.Summand(part, factor));
            return cells;
        });
        try {
            return new Definitions(List.copyOf(sums.values()));
        } catch (BadValueException e) {
            throw new ProblemException(table.file(), 0, Message.of(e));
        }
    }
}
