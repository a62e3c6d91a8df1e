package org.limen.load;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.facts.SamplingPlan;
import org.limen.io.cells.CellWords;
import org.limen.io.cells.UnitWithBasis;
import org.limen.io.files.Source;
import org.limen.io.files.YamlNode;
import org.limen.io.table.TableFormats;
import org.limen.limits.Basis;
import org.limen.limits.Definitions;
import org.limen.limits.Limit;
import org.limen.limits.LimitTable;
import org.limen.load.limits.LimitCellReader;
import org.limen.load.methods.MethodsFile;
import org.limen.load.plans.PlanLoader;
import org.limen.load.results.ResultTable;
import org.limen.load.table.Field;
import org.limen.load.table.HeaderSearch;
import org.limen.load.table.MappedTable;
import org.limen.load.table.ReadOptions;
import org.limen.load.table.RowCells;
import org.limen.load.table.TableKind;
import org.limen.problem.Problem;
import org.limen.text.Names;
import org.limen.vocabulary.CommodityGroups;
import org.limen.vocabulary.Term;

/** Opens a run's files by name. A workbook's name may end in {@code #MappedTable}. */
public final class InputFiles {

    private static final Pattern SHEET = Pattern.compile("(?is)(.*\\.xls[xm]?|-)#(.+)");
    private static final Pattern ALIASES = Pattern.compile("\\s*[;|]\\s*");

    private final Function<String, Source> files;
    private final ReadOptions options;
    private final List<MappedTable> opened = new ArrayList<>();

    /** Reads from the given files; the user's hints on notation hold for all of them. */
    public InputFiles(Function<String, Source> files, ReadOptions options) {
        this.files = files;
        this.options = options;
    }

    /** Opens a table of results, on the given sheet unless that is empty. */
    public ResultTable results(String name, String sheet) {
        Matcher named = SHEET.matcher(name);
        Source source = files.apply(named.matches() ? named.group(1) : name);
        return ResultTable.open(
                source,
                named.matches() ? named.group(2) : sheet,
                TableFormats.open(source, options.charset()),
                options);
    }

    /** Reads a table of limits, and the groups of commodities if a file of them is named. */
    public LimitTable limits(String name, @Nullable String groups) {
        MappedTable sheet = sheet(name, TableKind.LIMITS);
        String table = Source.shortName(sheet.file());
        List<String> unread = sheet.columns().others().stream()
                .map(i -> sheet.columns().headers().get(i).text())
                .filter(header -> !header.isEmpty())
                .toList();
        if (!unread.isEmpty()) {
            sheet.notice(0, "these columns are not read: " + String.join(", ", unread));
        }
        List<CommodityGroups.Membership> members = new ArrayList<>();
        List<LimitTable.LimitEntry> entries = sheet.readAll(cells -> {
            LimitTable.LimitEntry entry = entry(cells, table);
            if (!cells.text(Field.PARENT).isEmpty()) {
                members.add(new CommodityGroups.Membership(entry.commodity(), cells.text(Field.PARENT)));
            }
            return entry;
        });
        if (groups != null) {
            members.addAll(sheet(groups, TableKind.GROUPS)
                    .readAll(cells -> new CommodityGroups.Membership(
                            term(cells, Field.COMMODITY, Field.COMMODITY_CODE, Field.ALIASES),
                            cells.text(Field.PARENT))));
        }
        return new LimitTable(table, entries, members);
    }

    /** A row that cannot be read stays in the table as a fault, which only the results that need it will meet. */
    private static LimitTable.LimitEntry entry(RowCells cells, String table) {
        Term analyte = term(cells, Field.ANALYTE, Field.ANALYTE_CODE, Field.ALIASES);
        Term written = term(cells, Field.COMMODITY, Field.COMMODITY_CODE, Field.COMMODITY_ALIASES);
        // A row that names only a group is an entry for that group.
        Term commodity =
                written.name().matches("(?i)\\*|all|any") || written.toString().isEmpty()
                        ? Term.of(cells.text(Field.PARENT))
                        : written;
        String source = Stream.of(
                        table + ":" + cells.line(),
                        commodity.toString(),
                        cells.text(Field.SOURCE),
                        cells.text(Field.FOOTNOTE))
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
        Basis basis = Stream.of(
                        cells.read(Field.BASIS, CellWords::parseBasis),
                        CellWords.basis(cells.text(Field.BASIS_MARK)),
                        CellWords.basis(cells.text(Field.BASIS_NOTE)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Limit limit = LimitCellReader.read(cells, cells.read(Field.UNIT, UnitWithBasis::parse), basis, source);
        if (limit instanceof Limit.Bounds bounds && bounds.basis() == null) {
            limit = new Limit.Bounds(
                    bounds.maximum(), bounds.minimum(), Basis.PRODUCT, bounds.atQuantification(), source);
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
        if (analyte.toString().isEmpty()) {
            cells.require(Field.ANALYTE, text -> text);
        }
        return new LimitTable.LimitEntry(
                cells.line(),
                analyte,
                commodity,
                reversed ? LocalDate.MIN : from,
                reversed ? LocalDate.MAX : to,
                limit instanceof Limit.Unknown ? new Limit.Unknown(source + " gives no number") : limit,
                fault);
    }

    private static Term term(RowCells cells, Field name, Field code, Field aliases) {
        return new Term(
                cells.text(name),
                cells.text(code),
                ALIASES.splitAsStream(cells.text(aliases))
                        .filter(alias -> !alias.isEmpty())
                        .toList());
    }

    /** Reads residue definitions: one row for each part of each sum. */
    public Definitions definitions(String name) {
        Map<String, Definitions.Sum> sums = new LinkedHashMap<>();
        sheet(name, TableKind.DEFINITIONS).readAll(cells -> {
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
                cells.problem(Field.CORRELATION, "a sum has one correlation, from 0 to 1; write it on its first row");
            }
            if (known.parts().stream()
                    .anyMatch(other -> Names.fold(other.analyte()).equals(Names.fold(part)))) {
                cells.problem(Field.COMPONENT, Problem.quote(part) + " is already a part of this sum; keep one row");
            }
            known.parts().add(new Definitions.Summand(part, factor));
            return cells;
        });
        return new Definitions(List.copyOf(sums.values()));
    }

    /** Reads a methods file with the tables beside it. */
    public MethodsFile methods(String name) {
        return new MethodsFile(
                document(name),
                (data, kind) ->
                        sheet(Path.of(data).isAbsolute() ? data : name.replaceFirst("[^/\\\\]*$", "") + data, kind));
    }

    /** Reads a sampling plan, written by hand or by {@code limen plan}. */
    public SamplingPlan plan(String name) {
        return PlanLoader.read(document(name));
    }

    /** Returns what was passed over in the tables other than the results. */
    public List<Problem> notices() {
        return opened.stream()
                .flatMap(sheet -> sheet.notices().stream())
                .distinct()
                .toList();
    }

    private YamlNode document(String name) {
        Source source = files.apply(name);
        return YamlNode.parse(source.name(), source.text());
    }

    private MappedTable sheet(String name, TableKind kind) {
        Matcher named = SHEET.matcher(name);
        Source source = files.apply(named.matches() ? named.group(1) : name);
        HeaderSearch search = new HeaderSearch(source, kind, options);
        HeaderSearch.HeaderGuess guess =
                search.best(named.matches() ? named.group(2) : "", TableFormats.open(source, null));
        MappedTable sheet = search.open(guess);
        guess.tellEncoding(sheet);
        opened.add(sheet);
        return sheet;
    }
}
