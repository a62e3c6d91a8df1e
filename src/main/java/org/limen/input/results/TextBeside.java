package org.limen.input.results;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.domain.limits.Basis;
import org.limen.domain.limits.Limit;
import org.limen.domain.limits.StatedLimit;
import org.limen.domain.quantity.Unit;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.OtherReading;
import org.limen.domain.results.ReportedLevel;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.input.cells.CellKind;
import org.limen.input.cells.CellWords;
import org.limen.input.columns.CellFit;
import org.limen.input.columns.Field;
import org.limen.input.formats.Row;
import org.limen.input.header.ColumnMap;
import org.limen.input.header.KnownNames;
import org.limen.input.header.PassedOver;
import org.limen.input.header.TableContext;
import org.limen.input.rows.ColumnAccount;
import org.limen.input.rows.MappedTable;

/** The titles, footnotes and remarks of a table of results, and the other readings of its rows that they call for. */
final class TextBeside {
    /** What {@code --ignore} takes to pass over all titles and footnotes. */
    static final String NOTES = "#notes";

    private static final Pattern LEGEND =
            Pattern.compile("(\\p{L}[\\p{L}./]{0,7})\\s*[=:–-]\\s*(\\p{L}[\\p{L} ]{2,30})");

    private final MappedTable table;
    private final Set<String> notDetected = new HashSet<>();
    private final TableContext context;
    private final Set<PassedOver.UnreadRow> seen;
    private final List<Remark> ofTheFile = new ArrayList<>();
    private final Map<Integer, Memo<String, Remark>> ofColumns = new LinkedHashMap<>();

    /** Reads the notes that the table has passed over so far, and refuses one that tells of a finding. */
    TextBeside(MappedTable table, List<Row> opening) {
        this.table = table;
        this.context = table.context();
        this.seen = new HashSet<>(context.passedOver().notes());
        context.passedOver()
                .notes()
                .forEach(note -> remarkOf(note).ifPresent(remark -> {
                    if (remark.findings().stream()
                            .anyMatch(name -> opening.stream().noneMatch(row -> repeats(note.text(), name, row)))) {
                        throw context.refusal(note.line(), message("results.findingInANote", note.text(), NOTES));
                    }
                    ofTheFile.add(remark);
                }));
        seen.stream()
                .flatMap(note -> LEGEND.matcher(note.text()).results())
                .filter(entry -> CellWords.NOT_DETECTED.match(entry.group(2)) && !CellFit.isAResult(entry.group(1)))
                .forEach(entry -> notDetected.add(Names.key(entry.group(1))));
        if (table.columns().unit(Field.RESULT).isEmpty()) {
            Optional.of(Remark.of(table.columns().name(Field.RESULT), KnownNames.NONE, false))
                    .filter(remark -> !remark.isIdle())
                    .ifPresent(ofTheFile::add);
        }
    }

    /** Has a column's cells read as remarks on their rows. */
    void watch(int position, boolean listsFindings) {
        ofColumns.put(position, new Memo<>(cell -> Remark.of(cell, context.known(), listsFindings)));
    }

    /** Returns a row with "not detected" in place of an abbreviation that a legend explains so. */
    Row withItsLegend(Row row) {
        String result = table.columns().text(row, Field.RESULT);
        if (notDetected.isEmpty() || !notDetected.contains(Names.key(result))) {
            return row;
        }
        return row.map(cell -> cell.equals(result) ? "ND" : cell);
    }

    /** Returns the unit of results, if the notes state one and no other. */
    Optional<Unit> onlyUnit() {
        List<Unit> units =
                ofTheFile.stream().flatMap(remark -> remark.units().stream()).toList();
        return units.stream().findFirst().filter(first -> units.stream().allMatch(first::sameSize));
    }

    /** Returns the units that the notes give limits. */
    Stream<Unit> limitUnits() {
        return ofTheFile.stream().flatMap(remark -> remark.limitUnits().stream());
    }

    /** Refuses a note that came to light only after rows were decided without it. */
    void requireNoLateNote() {
        context.passedOver().notes().stream()
                .filter(note -> !seen.contains(note) && remarkOf(note).isPresent())
                .findFirst()
                .ifPresent(note -> {
                    throw context.refusal(note.line(), message("results.lateNote", note.text(), NOTES));
                });
    }

    /** Returns the position of each cell of a row that tells of a finding which has no row of its own there. */
    List<Integer> findingsIn(Row row) {
        List<Integer> positions = new ArrayList<>(0);
        ofColumns.forEach((position, remarks) -> {
            if (mayBeProse(row.cell(position))
                    && remarks.get(row.cell(position)).findings().stream()
                            .anyMatch(name -> !repeats(row.cell(position), name, row))) {
                positions.add(position);
            }
        });
        return positions;
    }

    /** Adds the readings that a row has if what is said beside it holds for it. */
    void addReadings(
            Row row, LabResult read, Function<Unit, Optional<LabResult>> inAnotherUnit, List<OtherReading> others) {
        for (Remark remark : ofTheFile) {
            add(remark, NOTES, read, inAnotherUnit, others);
        }
        ofColumns.forEach((position, remarks) -> {
            if (mayBeProse(row.cell(position))
                    && !remarks.get(row.cell(position)).isIdle()) {
                add(
                        remarks.get(row.cell(position)),
                        ColumnAccount.asAnArgument(table.columns().columns().get(position)),
                        read,
                        unit -> inAnotherUnit
                                .apply(unit)
                                .or(() -> Optional.of(read.withLevel(new ReportedLevel(
                                        read.level().kind(), read.level().value(), unit)))),
                        others);
            }
        });
    }

    private void add(
            Remark remark,
            String place,
            LabResult read,
            Function<Unit, Optional<LabResult>> inAnotherUnit,
            List<OtherReading> others) {
        LabResult.Details details = read.details();
        BiConsumer<Field, LabResult> add = (field, other) -> others.add(new OtherReading(
                new OtherReading.OfARemark(
                        field.toString(),
                        other.level().unit() + " " + other.details().basis() + " "
                                + other.details().corrected()),
                message("results.remarkMayHold", remark.text(), field, place.equals(NOTES) ? "'" + NOTES + "'" : place),
                message("results.remarkMayHold.otherwise"),
                other));
        Unit own = read.level().unit();
        if (own != null && remark.units().stream().noneMatch(own::sameSize)) {
            remark.units().stream()
                    .filter(own::convertsTo)
                    .distinct()
                    .flatMap(unit -> inAnotherUnit.apply(unit).stream())
                    .forEach(other -> add.accept(Field.UNIT, other));
        }
        if (remark.basis() != null
                && details.basis() == Basis.PRODUCT
                && !table.columns().has(Field.BASIS)) {
            LabResult onThatBasis = read.withDetails(details.withBasis(remark.basis()));
            add.accept(
                    Field.BASIS,
                    remark.namesTheProduct() && read.limit().maximum() instanceof Limit.Bounds limit
                            ? onThatBasis.withLimit(new StatedLimit(
                                    limit.orOn(Basis.PRODUCT), read.limit().minimum()))
                            : onThatBasis);
        }
        if (remark.corrected() != null && details.corrected() == null) {
            add.accept(Field.RECOVERY_CORRECTED, read.withDetails(details.withCorrected(remark.corrected())));
        }
    }

    private Optional<Remark> remarkOf(PassedOver.UnreadRow note) {
        return context.options().ignored().contains(NOTES)
                ? Optional.empty()
                : Optional.of(Remark.of(note.text(), context.known(), false)).filter(remark -> !remark.isIdle());
    }

    /** A remark that repeats a row's name and figure tells nothing new. */
    private boolean repeats(String cell, String name, Row row) {
        ColumnMap columns = table.columns();
        return !Names.key(name).isEmpty()
                && Names.key(columns.text(row, Field.ANALYTE)).contains(Names.key(name))
                && (cell.contains(columns.text(row, Field.RESULT))
                        || !cell.matches("(?s).*\\d ?(\\p{L}{1,3}/\\p{L}|pp[mb]).*|.*\\d[.,]\\d.*"));
    }

    private static boolean mayBeProse(String cell) {
        return cell.length() > 4
                && (cell.indexOf(' ') > 0 || cell.charAt(0) > '\u1100' || cell.indexOf(':') > 0)
                && CellKind.of(cell) == CellKind.TEXT;
    }
}
