package org.limen.input.rows;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.limen.input.cells.CellKind;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.columns.SourceColumn;
import org.limen.input.header.ColumnMap;
import org.limen.problem.Message;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/**
 * Accounts for the columns of groups, definitions and quality-control data. A row of those bears on many decisions, so
 * a column in doubt refuses the table until the user names it or passes it over.
 */
public final class SupportingColumns {
    private static final List<Field> TOLD_BY_HEADER = List.of(Field.ANALYTE, Field.COMMODITY, Field.CORRELATION);

    private SupportingColumns() {}

    /** Throws {@link ProblemException} if any unread column of a table may change what its rows mean. */
    public static void requireNoneInDoubt(MappedTable table, ColumnAccount account) {
        ColumnMap columns = table.columns();
        List<Field> fields = table.context().options().kind().fields();
        List<Problem> problems = new ArrayList<>();
        for (int position : columns.unread()) {
            SourceColumn column = columns.columns().get(position);
            HeaderSigns signs = new HeaderSigns(column.header());
            Optional<Field> suggested = TOLD_BY_HEADER.stream()
                    .filter(field -> fields.contains(field)
                            && !columns.has(field)
                            && !signs.isHarmless()
                            && signs.suggests(field))
                    .findFirst();
            Set<String> units = new HashSet<>();
            table.data().read(row -> {
                String cell = row.cell(position);
                CellKind kind = CellKind.of(cell);
                Message message = null;
                if (kind == CellKind.SIGN && fields.contains(Field.UNIT) && !Character.isLetter(cell.charAt(0))) {
                    message = message("rows.columnMayQualify", column.name(), cell, ColumnAccount.asAnArgument(column));
                } else if (kind == CellKind.UNIT
                        && fields.contains(Field.UNIT)
                        && !columns.has(Field.UNIT)
                        && units.add(cell)
                        && units.size() > 1) {
                    message = account.doubt(position, cell, Field.UNIT);
                } else if (kind != CellKind.NOTHING && suggested.isPresent()) {
                    message = account.doubt(position, cell, suggested.get());
                }
                if (message != null) {
                    problems.add(new Problem(table.file(), row.line(), column.name(), cell, message));
                }
                return message == null;
            });
        }
        if (!problems.isEmpty()) {
            throw new ProblemException(problems);
        }
    }
}
