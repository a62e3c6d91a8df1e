package org.limen.input.results;

import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.quantity.Unit;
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
import org.limen.problem.Message;
import org.limen.problem.Problem;

/** Reads a row again in each way that its file leaves open. Safe for use by several threads. */
final class OtherReadings {
    private final MappedTable table;
    private final ColumnAccount account;
    private final TextBeside text;
    private final @Nullable UnitWithBasis fallback;
    private final List<CellSuspicions> unread;
    private final List<String> absentRuleColumns;

    /** The units in which a limit may be that has none of its own. */
    private final List<Unit> limitUnits;

    /** Profiles the columns that are not read, by the table's first rows and how each of those is read. */
    OtherReadings(
            MappedTable table,
            ColumnAccount account,
            TextBeside text,
            @Nullable UnitWithBasis fallback,
            Map<Row, LabResult> opening) {
        this.table = table;
        this.account = account;
        this.text = text;
        this.fallback = fallback;
        ColumnMap columns = table.columns();
        this.unread = columns.unread().stream()
                .filter(position -> !account.isReadByRules(position))
                .map(position -> new CellSuspicions(new ColumnProfile(position, table, opening), table))
                .toList();
        for (CellSuspicions cells : unread) {
            ColumnProfile column = cells.profile();
            account.explain(column.position(), column.evidence());
            if (column.mayHoldRemarks()) {
                text.watch(column.position(), column.isOfFindings());
            }
        }
        if (columns.position(Field.METHOD) >= 0) {
            text.watch(columns.position(Field.METHOD), false);
        }
        Set<String> present = columns.columns().stream()
                .map(column -> Names.key(column.text()))
                .collect(Collectors.toSet());
        this.absentRuleColumns = unread.isEmpty()
                ? List.of()
                : table.context().known().ruleColumns().stream()
                        .filter(name -> !present.contains(Names.key(name)))
                        .sorted()
                        .toList();
        this.limitUnits = Stream.of(
                        Stream.ofNullable(fallback).map(UnitWithBasis::unit),
                        Stream.of(Field.LOQ, Field.LOD)
                                .flatMap(field -> UnitWithBasis.find(columns.unit(field)).stream())
                                .map(UnitWithBasis::unit),
                        text.limitUnits())
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** Returns a row that was read, with each other reading that can be read and says something else. */
    LabResult addTo(LabResult read, RowCells cells) {
        Row row = cells.row();
        List<OtherReading> others = new ArrayList<>(0);
        for (CellSuspicions column : unread) {
            int position = column.profile().position();
            for (CellSuspicions.Suspicion suspicion : column.in(row, read)) {
                reread(new RowCells(table, suspicion.columns(), row, false), fallback, read)
                        .ifPresent(other -> others.add(new OtherReading(
                                new OtherReading.OfAColumn(
                                        position, suspicion.field().toString(), suspicion.form()),
                                account.doubt(position, row.cell(position), suspicion.field()),
                                message("results.itIsThe", suspicion.field()),
                                other)));
            }
            if (column.profile().isAnonymous()) {
                forTheRules(position, row, read, others);
            }
        }
        String number = cells.readAsThousands();
        if (number != null) {
            reread(new RowCells(table, table.columns(), row, true), fallback, read)
                    .ifPresent(other -> others.add(new OtherReading(
                            OtherReading.OfACell.DECIMAL_NOT_THOUSANDS,
                            message("results.thousandsOrDecimal", number),
                            message("results.thousandsOrDecimal.otherwise"),
                            other)));
        }
        ofABareLimit(row, read, others);
        ofAnOpenDate(cells, read, others);
        text.addReadings(
                row, read, unit -> reread(new RowCells(table, row), new UnitWithBasis(unit, null), read), others);
        return others.isEmpty() ? read : read.withOtherReadings(others);
    }

    /** Makes a problem of each unread cell that bears on its row in a way that no other reading could hold. */
    void requireNothingUnreadable(RowCells cells) {
        for (int position : text.findingsIn(cells.row())) {
            addProblem(cells, position, Field.RESULT, argument -> message("results.amountInRemark", argument));
        }
        for (CellSuspicions column : unread) {
            if (column.hasACodedUnit(cells.row())) {
                addProblem(
                        cells,
                        column.profile().position(),
                        Field.UNIT,
                        argument -> message("results.codedUnit", argument));
            }
        }
    }

    private void addProblem(RowCells cells, int position, Field field, Function<String, Message> withItsName) {
        SourceColumn source = table.columns().columns().get(position);
        account.suspect(position, field.toString());
        cells.problems()
                .add(new Problem(
                        table.file(),
                        cells.line(),
                        source.name(),
                        cells.row().cell(position),
                        withItsName.apply(ColumnAccount.asAnArgument(source))));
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
                others.add(new OtherReading(
                        new OtherReading.OfAColumn(position, name, CellForm.FOR_THE_RULES),
                        message("results.columnOfPack", column.name(), name, ColumnAccount.asAnArgument(column)),
                        message("results.itIsThe", name),
                        read.withIdentity(renamed)));
            }
        }
    }

    /** A limit without a unit is taken to be in the result's, and may be in another that the file uses. */
    private void ofABareLimit(Row row, LabResult read, List<OtherReading> others) {
        ColumnMap columns = table.columns();
        Unit own = read.level().unit();
        for (Unit unit : limitUnits) {
            boolean isOnlyTheUsers = fallback != null
                    && unit.equals(fallback.unit())
                    && !(columns.text(row, Field.UNIT).isEmpty()
                            && columns.unit(Field.RESULT).isEmpty());
            if (own != null
                    && !unit.sameSize(own)
                    && !isOnlyTheUsers
                    && columns.text(row, Field.LIMIT_UNIT).isEmpty()) {
                reread(
                                new RowCells(
                                        table,
                                        columns.reading(
                                                Field.LIMIT_UNIT, columns.position(Field.LIMIT), any -> unit.symbol()),
                                        row,
                                        false),
                                fallback,
                                read)
                        .ifPresent(other -> others.add(new OtherReading(
                                OtherReading.OfACell.LIMIT_IN_THE_FILES_UNIT,
                                message("results.limitUnitOpen", own, unit),
                                message("results.limitUnitOpen.otherwise", unit),
                                other)));
            }
        }
    }

    /** A date that may be two days is not read, and both are tried. */
    private void ofAnOpenDate(RowCells cells, LabResult read, List<OtherReading> others) {
        List<LocalDate> days = cells.openDays();
        if (!days.isEmpty()) {
            table.context()
                    .notice(
                            table.source().line(),
                            message("results.datesOpen", table.columns().name(Field.DATE)));
        }
        for (int i = 0;
                i < days.size() && days.stream().anyMatch(table.context().known()::lawMayDifferOn);
                i++) {
            others.add(new OtherReading(
                    i == 0 ? OtherReading.OfACell.DAY_FIRST : OtherReading.OfACell.MONTH_FIRST,
                    message("rows.dateOpen", cells.text(Field.DATE)),
                    message("results.itIsThe", days.get(i)),
                    read.identifiedAs(read.analyte(), read.commodity(), days.get(i))));
        }
    }

    private static Optional<LabResult> reread(RowCells cells, @Nullable UnitWithBasis unit, LabResult read) {
        return new ResultRowReader(cells, unit).read(read.identity()) instanceof LabResult other && !other.equals(read)
                ? Optional.of(other)
                : Optional.empty();
    }
}
