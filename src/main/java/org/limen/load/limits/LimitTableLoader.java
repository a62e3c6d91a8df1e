package org.limen.load.limits;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.io.cells.CellWords;
import org.limen.io.cells.UnitWithBasis;
import org.limen.io.files.Source;
import org.limen.io.table.Row;
import org.limen.limits.Basis;
import org.limen.limits.Limit;
import org.limen.limits.LimitEntry;
import org.limen.limits.LimitTable;
import org.limen.load.table.ColumnAccount;
import org.limen.load.table.Field;
import org.limen.load.table.MappedTable;
import org.limen.load.table.RowCells;
import org.limen.problem.Problem;
import org.limen.vocabulary.CommodityGroups;
import org.limen.vocabulary.Term;

/** Reads a table of limits, and the groups of commodities that go with it. */
public final class LimitTableLoader {
    private static final Pattern ALIASES = Pattern.compile("\\s*[;|]\\s*");

    private final String name;
    private final @Nullable UnitWithBasis usual;
    private final List<LimitEntry> entries;
    private final List<CommodityGroups.Membership> memberships = new ArrayList<>();

    /** Reads the limits. */
    public LimitTableLoader(MappedTable limits, ColumnAccount account) {
        this.name = Source.shortName(limits.file());
        UnreadLimitColumns unread = new UnreadLimitColumns(limits, account);
        String unit = limits.context().options().unit();
        this.usual = unit == null ? null : UnitWithBasis.parse(unit);
        this.entries = limits.readAll(cells -> {
            LimitEntry entry = entry(cells);
            if (!cells.text(Field.PARENT).isEmpty()) {
                memberships.add(new CommodityGroups.Membership(entry.commodity(), cells.text(Field.PARENT)));
            }
            List<LimitEntry.EntryReading> others =
                    new ArrayList<>(unread.otherReadings(cells.row(), entry, this::entry));
            String number = cells.readAsThousands();
            if (number != null && !standsWithoutItsMark(number, cells.row())) {
                others.add(new LimitEntry.EntryReading(
                        Problem.quote(number)
                                + " may be thousands or a decimal; write it without the mark,"
                                + " or say which mark is the decimal one with --decimal-mark.",
                        entry(new RowCells(limits, limits.columns(), cells.row(), true))));
            }
            return entry.withOtherReadings(others);
        });
    }

    /** The Codex database gives each limit twice, as in 1500.0 and "1,500 mg/kg". */
    private static boolean standsWithoutItsMark(String thousands, Row row) {
        String digits = thousands.replaceAll("\\D", "");
        return row.cells().stream().anyMatch(cell -> cell.matches(digits + "([.,]0)?"));
    }

    /** Reads a table of commodities and their groups. */
    public void addGroups(MappedTable groups) {
        memberships.addAll(groups.readAll(cells -> new CommodityGroups.Membership(
                term(cells, Field.COMMODITY, Field.COMMODITY_CODE, Field.ALIASES), cells.text(Field.PARENT))));
    }

    /** Returns why each row that cannot be read cannot. */
    public List<Problem> faults() {
        return entries.stream()
                .map(LimitEntry::fault)
                .filter(Objects::nonNull)
                .map(fault -> Problem.at("", 0, fault))
                .toList();
    }

    /** Returns what was read, indexed. */
    public LimitTable table() {
        return new LimitTable(name, entries, memberships);
    }

    /** A row that cannot be read stays in the table as a fault, which only the results that need it will meet. */
    private LimitEntry entry(RowCells cells) {
        Term analyte = term(cells, Field.ANALYTE, Field.ANALYTE_CODE, Field.ALIASES);
        Term written = term(cells, Field.COMMODITY, Field.COMMODITY_CODE, Field.COMMODITY_ALIASES);
        // A row that names only a group is an entry for that group.
        Term commodity =
                written.name().matches("(?i)\\*|all|any") || written.toString().isEmpty()
                        ? Term.of(cells.text(Field.PARENT))
                        : written;
        String source = Stream.of(
                        name + ":" + cells.line(),
                        commodity.toString(),
                        cells.text(Field.SOURCE),
                        cells.text(Field.FOOTNOTE))
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
        Basis basis = Stream.of(
                        cells.read(Field.LIMIT_BASIS, CellWords::parseBasis),
                        cells.read(Field.BASIS, CellWords::parseBasis),
                        CellWords.basis(cells.text(Field.BASIS_MARK)),
                        CellWords.basis(cells.text(Field.BASIS_NOTE)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Limit limit = LimitCellReader.read(
                        cells,
                        cells.text(Field.UNIT).isEmpty() ? usual : cells.read(Field.UNIT, UnitWithBasis::parse),
                        basis,
                        source)
                .combined();
        if (limit instanceof Limit.Bounds bounds) {
            limit = bounds.orOn(Basis.PRODUCT);
        }
        LocalDate from = Objects.requireNonNullElse(cells.date(Field.VALID_FROM), LocalDate.MIN);
        LocalDate to = Objects.requireNonNullElse(cells.date(Field.VALID_TO), LocalDate.MAX);
        boolean reversed = to.isBefore(from);
        if (reversed) {
            cells.problem(Field.VALID_TO, "the entry ends before it starts; swap the dates");
        }

        String fault =
                cells.problems().isEmpty() ? null : cells.problems().get(0).toString();
        cells.problems().clear();
        // An entry whose names are lost cannot be found by the results that need it, so it refuses the table.
        cells.refuseErrors(List.of(Field.ANALYTE, Field.COMMODITY, Field.PARENT));
        if (analyte.toString().isEmpty()) {
            cells.require(Field.ANALYTE, text -> text);
        }
        return new LimitEntry(
                cells.line(),
                analyte,
                commodity,
                reversed ? LocalDate.MIN : from,
                reversed ? LocalDate.MAX : to,
                limit instanceof Limit.Unknown ? new Limit.Unknown(source + " gives no number") : limit,
                fault,
                List.of());
    }

    private static Term term(RowCells cells, Field name, Field code, Field aliases) {
        return new Term(
                cells.text(name),
                cells.text(code),
                ALIASES.splitAsStream(cells.text(aliases))
                        .filter(alias -> !alias.isEmpty())
                        .toList());
    }
}
