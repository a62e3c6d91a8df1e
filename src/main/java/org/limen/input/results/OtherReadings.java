package org.limen.input.results;

import static java.util.Objects.requireNonNull;
import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.OtherReading;
import org.limen.domain.results.OtherReading.CellForm;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.text.Names;
import org.limen.input.cells.UnitWithBasis;
import org.limen.input.columns.Field;
import org.limen.input.columns.SourceColumn;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.rows.ColumnAccount;
import org.limen.input.rows.MappedTable;
import org.limen.input.rows.RowCells;
import org.limen.problem.Problem;

/**
 * Reads a row again in each way that its unread columns and its ambiguous cells allow. Safe for use by several threads.
 */
final class OtherReadings {

    private final MappedTable table;
    private final ColumnAccount account;
    private final @Nullable UnitWithBasis fallback;
    private final List<UnreadColumn> unread;
    private final List<String> absentRuleColumns;

    OtherReadings(MappedTable table, ColumnAccount account, @Nullable UnitWithBasis fallback) {
        this.table = table;
        this.account = account;
        this.fallback = fallback;
        this.unread = table.columns().unread().stream()
                .filter(position -> !account.isReadByRules(position) && !table.numbersItsRows(position))
                .map(position -> new UnreadColumn(position, table))
                .toList();
        Set<String> present = table.columns().columns().stream()
                .map(column -> Names.key(column.text()))
                .collect(Collectors.toSet());
        this.absentRuleColumns = unread.isEmpty()
                ? List.of()
                : table.context().known().ruleColumns().stream()
                        .filter(name -> !present.contains(Names.key(name)))
                        .sorted()
                        .toList();
    }

    /** Returns a row that was read, with each other reading that can be read and says something else. */
    LabResult addTo(LabResult read, RowCells cells) {
        boolean bareLimit = fallback != null
                && read.level().unit() != null
                && !fallback.unit().sameSize(read.level().unit());
        if (unread.isEmpty() && cells.readAsThousands() == null && !bareLimit) {
            return read;
        }
        Row row = cells.row();
        List<OtherReading> others = new ArrayList<>();
        for (UnreadColumn column : unread) {
            int position = column.position();
            for (UnreadColumn.Suspicion suspicion : column.suspicions(row, read)) {

                reread(new RowCells(table, suspicion.columns(), row, false), read)
                        .ifPresent(other -> others.add(new OtherReading(
                                new OtherReading.OfAColumn(
                                        position, suspicion.field().toString(), suspicion.form()),
                                account.doubt(position, row.cell(position), suspicion.field()),
                                message("results.itIsThe", suspicion.field()),
                                other)));
            }
            if (column.isAnonymous()) {
                forTheRules(position, row, read, others);
            }
        }
        String number = cells.readAsThousands();
        if (number != null) {
            reread(new RowCells(table, table.columns(), row, true), read)
                    .ifPresent(other -> others.add(new OtherReading(
                            OtherReading.OfACell.DECIMAL_NOT_THOUSANDS,
                            message("results.thousandsOrDecimal", number),
                            message("results.thousandsOrDecimal.otherwise"),
                            other)));
        }
        if (bareLimit) {
            inTheUsersUnit(row, read, requireNonNull(fallback), others);
        }
        return others.isEmpty() ? read : read.withOtherReadings(others);
    }

    /** A column that the pack reads and the file lacks may be this one under another name. */
    private void forTheRules(int position, Row row, LabResult read, List<OtherReading> others) {
        String cell = row.cell(position);
        SourceColumn column = table.columns().columns().get(position);
        for (String name : absentRuleColumns) {
            if (table.context().known().fitsRuleColumn(name, cell)) {
                RowIdentity own = read.identity();
                Map<String, String> columns = new LinkedHashMap<>(own.columns());
                columns.put(name, cell);
                account.suspect(position, name);
                RowIdentity renamed = new RowIdentity(
                        own.line(),
                        own.lot(),
                        own.sample(),
                        own.analyte(),
                        own.commodity(),
                        own.reported(),
                        columns,
                        own.cellsForRules());
                if (new ResultRowReader(new RowCells(table, row), fallback).read(renamed) instanceof LabResult other) {
                    others.add(new OtherReading(
                            new OtherReading.OfAColumn(position, name, CellForm.FOR_THE_RULES),
                            message("results.columnOfPack", column.name(), name, ColumnAccount.asAnArgument(column)),
                            message("results.itIsThe", name),
                            other));
                }
            }
        }
    }

    /** A result with a unit of its own leaves open whether a bare limit beside it is in that unit, or in the user's. */
    private void inTheUsersUnit(Row row, LabResult read, UnitWithBasis unit, List<OtherReading> others) {
        ColumnMap columns = table.columns();
        if (columns.text(row, Field.UNIT).isEmpty()
                && columns.unit(Field.RESULT).isEmpty()
                && columns.text(row, Field.LIMIT_UNIT).isEmpty()) {
            ColumnMap inThatUnit = columns.reading(
                    Field.LIMIT_UNIT,
                    columns.position(Field.LIMIT),
                    own -> unit.unit().symbol());
            reread(new RowCells(table, inThatUnit, row, false), read)
                    .ifPresent(other -> others.add(new OtherReading(
                            OtherReading.OfACell.LIMIT_IN_THE_FILES_UNIT,
                            message("results.limitUnitOpen", read.level().unit(), unit.unit()),
                            message("results.limitUnitOpen.otherwise", unit.unit()),
                            other)));
        }
    }

    private Optional<LabResult> reread(RowCells cells, LabResult read) {
        return new ResultRowReader(cells, fallback).read(read.identity()) instanceof LabResult other
                        && !other.equals(read)
                ? Optional.of(other)
                : Optional.empty();
    }

    /**
     * Makes a problem of an unread cell such as "Chlorpyrifos 0.45 mg/kg", which no other reading of the row could
     * hold.
     */
    void requireNoFindingInProse(RowCells cells) {
        for (UnreadColumn column : unread) {
            if (column.tellsOfAFinding(cells.row())) {
                SourceColumn source = table.columns().columns().get(column.position());
                account.suspect(column.position(), Field.RESULT.toString());
                cells.problems()
                        .add(new Problem(
                                table.file(),
                                cells.line(),
                                source.name(),
                                cells.row().cell(column.position()),
                                message("results.amountInRemark", ColumnAccount.asAnArgument(source))));
            }
        }
    }
}
