package org.limen.input.limits;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.Basis;
import org.limen.domain.limits.Limit;
import org.limen.domain.limits.LimitEntries;
import org.limen.domain.limits.LimitEntry;
import org.limen.domain.limits.LimitFile;
import org.limen.domain.limits.TableTrait;
import org.limen.domain.text.Memo;
import org.limen.domain.vocabulary.CasNumber;
import org.limen.domain.vocabulary.CommodityName;
import org.limen.domain.vocabulary.Membership;
import org.limen.domain.vocabulary.ResidueName;
import org.limen.domain.vocabulary.Term;
import org.limen.input.cells.CellWords;
import org.limen.input.cells.UnitWithBasis;
import org.limen.input.columns.Field;
import org.limen.input.files.Source;
import org.limen.input.formats.Row;
import org.limen.input.layout.LimitConventions;
import org.limen.input.rows.ColumnAccount;
import org.limen.input.rows.MappedTable;
import org.limen.input.rows.RowCells;

/** Reads one file of limits. */
public final class LimitFileLoader {
    private static final Pattern ALIASES = Pattern.compile("\\s*[;|]\\s*");
    private static final Pattern EVERY_COMMODITY = Pattern.compile("(?i)\\*|all|any|");

    private final LimitFile file;
    private final LimitConventions conventions;
    private final @Nullable UnitWithBasis usual;
    private final LimitEntries entries;
    private final Set<Membership> memberships = new LinkedHashSet<>();
    private @Nullable LocalDate published;

    /** A large table repeats a few hundred terms, so each is made once. */
    private final Memo<List<String>, Term> analytes = new Memo<>(this::analyte);

    private final Memo<List<String>, Term> commodities = new Memo<>(this::commodity);
    private final Memo<String, List<String>> exceptions =
            new Memo<>(name -> CommodityName.of(name).exceptions());
    private final Memo<String, List<String>> footnotes = new Memo<>(CommodityName::exceptionsIn);

    private int rowsRead;

    /** Reads the limits. */
    public LimitFileLoader(MappedTable limits, ColumnAccount account) {
        this.conventions = limits.context().options().layout().rules().conventions();
        List<Row> opening = limits.data().head(2);
        this.file = new LimitFile(
                Source.shortName(limits.file()),
                opening.size() == 2 && opening.get(0).line() == opening.get(1).line(),
                conventions.traits(),
                conventions.law());
        UnreadLimitColumns unread = new UnreadLimitColumns(limits, account);
        String unit = limits.context().options().unit();
        this.usual = unit == null ? null : UnitWithBasis.parse(unit);
        Succession succession = new Succession();
        LimitEntries.EntriesBuilder read = new LimitEntries.EntriesBuilder();
        limits.readEach(cells -> {
            rowsRead++;
            if (!cells.text(Field.NO_ENTRY).isEmpty()) {
                return;
            }
            LimitEntry entry = entry(cells);
            if (!cells.text(Field.PARENT).isEmpty()) {
                memberships.add(new Membership(entry.commodity(), cells.text(Field.PARENT), true));
            }
            notePublication(cells);
            succession.note(cells.text(Field.STATUS));
            List<LimitEntry.EntryReading> others =
                    new ArrayList<>(unread.otherReadings(cells.row(), entry, this::entry));
            String number = cells.readAsThousands();
            if (number != null && !standsWithoutItsMark(number, cells.row())) {
                others.add(new LimitEntry.EntryReading(
                        message("limits.ambiguousNumber", number).toString(),
                        entry(new RowCells(limits, limits.columns(), cells.row(), true))));
            }
            read.add(entry.withOtherReadings(others));
        });
        this.entries = conventions.has(TableTrait.HOLDS_UNTIL_THE_NEXT) ? succession.dated(read.build()) : read.build();
        conventions.groups().forEach((group, members) -> addMembers(group, members, true));
        conventions.possibleGroups().forEach((group, members) -> addMembers(group, members, false));
    }

    /** Returns the entries, in the order of their rows. */
    public LimitEntries entries() {
        return entries;
    }

    /** Returns what the file and its layout say of groups. */
    public List<Membership> memberships() {
        return List.copyOf(memberships);
    }

    /** Returns the last day on which the file says that it was published, as YYYY-MM-DD. */
    public Optional<String> published() {
        return Optional.ofNullable(published).map(LocalDate::toString);
    }

    static List<String> aliases(String cell) {
        return ALIASES.splitAsStream(cell).filter(alias -> !alias.isEmpty()).toList();
    }

    private void addMembers(String group, List<String> members, boolean certain) {
        members.forEach(member -> memberships.add(new Membership(commodity(List.of(member, "", "")), group, certain)));
    }

    private int line(RowCells cells) {
        return file.onOneLine() ? rowsRead : cells.line();
    }

    private void notePublication(RowCells cells) {
        LocalDate day = cells.dateIfAny(Field.PUBLISHED);
        if (day != null && (published == null || day.isAfter(published))) {
            published = day;
        }
    }

    /** The Codex database gives each limit twice, as in 1500.0 and "1,500 mg/kg". */
    private static boolean standsWithoutItsMark(String thousands, Row row) {
        String digits = thousands.replaceAll("\\D", "");
        return row.cells().stream().anyMatch(cell -> cell.matches(digits + "([.,]0)?"));
    }

    /** A row that cannot be read stays in the table as a fault, which only the results that need it will meet. */
    private LimitEntry entry(RowCells cells) {
        Term analyte = analytes.get(List.of(
                cells.text(Field.ANALYTE),
                cells.text(Field.ANALYTE_CODE),
                cells.text(Field.ALIASES),
                cells.text(Field.CAS)));
        Term written = commodities.get(
                List.of(underItsHeading(cells), cells.text(Field.COMMODITY_CODE), cells.text(Field.COMMODITY_ALIASES)));
        // A row that names only a group is an entry for that group.
        boolean namesNoFood = written.base().isEmpty()
                ? written.code().isEmpty()
                : EVERY_COMMODITY.matcher(written.base()).matches();
        Term commodity = namesNoFood ? Term.of(cells.text(Field.PARENT)) : written;
        Limit limit = limit(cells, commodity);
        LocalDate from = requireNonNullElse(cells.date(Field.VALID_FROM), LocalDate.MIN);
        LocalDate to = requireNonNullElse(cells.date(Field.VALID_TO), LocalDate.MAX);
        boolean reversed = to.isBefore(from);
        if (reversed) {
            cells.problem(Field.VALID_TO, message("limits.datesSwapped"));
        }
        String fault =
                cells.problems().isEmpty() ? null : cells.problems().get(0).toString();
        cells.problems().clear();
        // An entry whose names are lost cannot be found by the results that need it, so it refuses the table.
        cells.refuseErrors(List.of(Field.ANALYTE, Field.COMMODITY, Field.PARENT));
        if (analyte.names().isEmpty()) {
            cells.require(Field.ANALYTE, text -> text);
        }
        List<String> inFootnote = footnotes.get(cells.text(Field.FOOTNOTE));
        return new LimitEntry(
                file,
                line(cells),
                analyte,
                commodity,
                inFootnote.isEmpty()
                        ? exceptions.get(written.name())
                        : Stream.concat(exceptions.get(written.name()).stream(), inFootnote.stream())
                                .toList(),
                reversed ? LocalDate.MIN : from,
                reversed ? LocalDate.MAX : to,
                limit,
                fault,
                List.of());
    }

    /**
     * A name that means another food under each heading takes the heading with it, if the layout says what it means
     * there.
     */
    private String underItsHeading(RowCells cells) {
        String name = cells.text(Field.COMMODITY);
        String both = cells.text(Field.HEADING).isEmpty() ? name : cells.text(Field.HEADING) + " / " + name;
        return conventions.sameAs().containsKey(both) ? both : name;
    }

    private Limit limit(RowCells cells, Term commodity) {
        String source = Stream.of(
                        file.place(line(cells)),
                        commodity.toString(),
                        cells.text(Field.SOURCE),
                        cells.text(Field.FOOTNOTE))
                .filter(part -> !part.isEmpty())
                .collect(joining(", "))
                .replace('\u001a', '-');
        if (!cells.text(Field.UNSETTLED).isEmpty()) {
            return new Limit.Unknown(source + Limit.Unknown.SETTLES_NOTHING + cells.text(Field.UNSETTLED));
        }
        Basis basis = Stream.of(
                        cells.read(Field.LIMIT_BASIS, CellWords::parseBasis),
                        cells.read(Field.BASIS, CellWords::parseBasis),
                        CellWords.basis(cells.text(Field.BASIS_MARK)),
                        CellWords.basis(cells.text(Field.BASIS_NOTE)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        UnitWithBasis unit = cells.text(Field.UNIT).isEmpty() ? usual : cells.read(Field.UNIT, UnitWithBasis::parse);
        Limit limit = LimitCellReader.read(cells, unit, basis, source + marksInTheirColumns(cells))
                .combined();
        if (limit instanceof Limit.Bounds bounds) {
            return bounds.orOn(Basis.PRODUCT);
        }
        return limit instanceof Limit.Unknown ? new Limit.Unknown(source + " gives no number") : limit;
    }

    private String marksInTheirColumns(RowCells cells) {
        return conventions.marks().isEmpty()
                ? ""
                : Stream.of(Field.MARK, Field.BASIS_MARK, Field.BASIS_NOTE)
                        .map(cells::text)
                        .filter(conventions.marks()::containsKey)
                        .map(mark ->
                                ", marked " + mark + " " + conventions.marks().get(mark))
                        .collect(joining());
    }

    /** Takes the name, the code, the aliases and the CAS number. A number that fails its check is left out. */
    private Term analyte(List<String> cells) {
        String name = cells.get(0);
        ResidueName residue = ResidueName.of(name);
        return new Term(
                name,
                cells.get(1),
                Stream.concat(aliases(cells.get(2)).stream(), CasNumber.inItsOwnColumn(cells.get(3)).stream())
                        .toList(),
                conventions.has(TableTrait.DEFINITIONS_IN_BRACKETS)
                        ? ResidueName.ofAnyBrackets(name).base()
                        : residue.plain(),
                "");
    }

    /** Takes the name, the code and the aliases. */
    private Term commodity(List<String> cells) {
        String base = CommodityName.of(cells.get(0)).base();
        return new Term(
                cells.get(0),
                cells.get(1),
                aliases(cells.get(2)),
                conventions.sameAs().getOrDefault(base, base),
                conventions.language());
    }
}
