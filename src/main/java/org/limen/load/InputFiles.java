package org.limen.load;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.FileReading;
import org.limen.facts.SamplingPlan;
import org.limen.io.files.Source;
import org.limen.io.files.YamlNode;
import org.limen.io.table.TableFormats;
import org.limen.limits.Definitions;
import org.limen.limits.LimitTable;
import org.limen.load.limits.DefinitionsLoader;
import org.limen.load.limits.LimitTableLoader;
import org.limen.load.methods.MethodsFile;
import org.limen.load.plans.PlanLoader;
import org.limen.load.results.ResultTable;
import org.limen.load.results.shape.Shapes;
import org.limen.load.table.ColumnAccount;
import org.limen.load.table.HeadedTable;
import org.limen.load.table.HeaderCheck;
import org.limen.load.table.HeaderSearch;
import org.limen.load.table.KnownNames;
import org.limen.load.table.Layout;
import org.limen.load.table.MappedTable;
import org.limen.load.table.ReadOptions;
import org.limen.load.table.SupportingColumns;
import org.limen.load.table.TableContext;
import org.limen.load.table.TableKind;
import org.limen.load.table.TableOptions;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/** Opens a run's files by name, each by the layout that fits it. A workbook's name may end in {@code #Sheet}. */
public final class InputFiles {
    private static final Pattern SHEET = Pattern.compile("(?is)(.*\\.(?:xls[xm]?|ods)|-)#(.+)");

    private final Function<String, Source> files;
    private final ReadOptions options;
    private final List<Layout> layouts;
    private final Map<String, OpenedTable> opened = new LinkedHashMap<>();

    /** A table other than the results, with the account of its columns. */
    public record OpenedTable(MappedTable table, ColumnAccount account) {}

    /** Reads from the given files; the user's options hold for all of them. */
    public InputFiles(Function<String, Source> files, ReadOptions options) {
        this(
                files,
                options,
                options.layouts().stream()
                        .map(name -> Layout.read(name, document(files, name)))
                        .toList());
    }

    private InputFiles(Function<String, Source> files, ReadOptions options, List<Layout> layouts) {
        this.files = files;
        this.options = options;
        this.layouts = layouts;
    }

    /** Returns these files with the options that are otherwise about the results applied to another kind of table. */
    public InputFiles withColumnsFor(TableKind kind) {
        boolean hasLayout = layouts.stream().anyMatch(layout -> layout.table().equals(kind.name()));
        return hasLayout
                ? this
                : new InputFiles(files, options, List.of(new Layout("", kind.name(), "", "", options, null, Map.of())));
    }

    /** Opens a table of results, on the given sheet unless that is empty. */
    public ResultTable results(String name, String sheet, KnownNames known) {
        return open(name, sheet, TableKind.RESULTS, known, ResultTable::open);
    }

    /** Takes results that are given as texts by header. */
    public ResultTable results(String name, List<Map<String, String>> rows, KnownNames known) {
        return byTheFirstThatFits(
                TableKind.RESULTS, tableOptions -> ResultTable.of(rows, new TableContext(name, tableOptions, known)));
    }

    /** Reads a table of limits, and the groups of commodities if a file of them is named. */
    public LimitTable limits(String name, @Nullable String groups) {
        OpenedTable limits = table(name, TableKind.LIMITS);
        LimitTableLoader loader = new LimitTableLoader(limits.table, limits.account);
        if (groups != null) {
            loader.addGroups(supporting(groups, TableKind.GROUPS));
        }
        return loader.table();
    }

    /** Reads residue definitions. */
    public Definitions definitions(String name) {
        return DefinitionsLoader.load(supporting(name, TableKind.DEFINITIONS));
    }

    /** Reads a methods file with the tables beside it. */
    public MethodsFile methods(String name) {
        return new MethodsFile(
                document(name),
                (data, kind) -> supporting(
                        Path.of(data).isAbsolute() ? data : name.replaceFirst("[^/\\\\]*$", "") + data, kind));
    }

    /** Reads a sampling plan, written by hand or by {@code limen plan}. */
    public SamplingPlan plan(String name) {
        return PlanLoader.read(document(name));
    }

    /** Opens a table other than the results. */
    public OpenedTable table(String name, TableKind kind) {
        MappedTable table = open(
                name, "", kind, KnownNames.NONE, (found, context) -> HeaderCheck.open(found, Shapes.LONG, context));
        OpenedTable open = new OpenedTable(table, new ColumnAccount(table, Shapes.LONG));
        opened.put(kind.name() + " " + name, open);
        return open;
    }

    /** Returns how the tables other than the results were read. */
    public List<FileReading> readings() {
        return opened.values().stream().map(one -> one.account.reading()).toList();
    }

    /** Returns what was passed over in the tables other than the results. */
    public List<Problem> notices() {
        return opened.values().stream()
                .flatMap(one -> Stream.concat(one.table.context().notices().stream(), one.account.notices().stream()))
                .distinct()
                .toList();
    }

    private MappedTable supporting(String name, TableKind kind) {
        OpenedTable open = table(name, kind);
        SupportingColumns.requireNoneInDoubt(open.table, open.account);
        return open.table;
    }

    private <T> T open(
            String name,
            String sheet,
            TableKind kind,
            KnownNames known,
            BiFunction<HeadedTable, TableContext, T> opener) {
        Matcher named = SHEET.matcher(name);
        Source source = files.apply(named.matches() ? named.group(1) : name);
        String chosen = named.matches() ? named.group(2) : sheet;
        return byTheFirstThatFits(kind, tableOptions -> {
            TableContext context = new TableContext(source.name(), tableOptions, known);
            List<TableFormats.Candidate> candidates = TableFormats.open(source, tableOptions.charset(source));
            return opener.apply(
                    new HeaderSearch(context)
                            .find(chosen.isEmpty() ? tableOptions.layout().sheet() : chosen, candidates),
                    context);
        });
    }

    /**
     * Tries each layout for a kind of table. Where there are some and none fits, the file is refused with all their
     * reasons.
     */
    private <T> T byTheFirstThatFits(TableKind kind, Function<TableOptions, T> opener) {
        List<Layout> candidates = layouts.stream()
                .filter(layout -> layout.table().equals(kind.name()))
                .toList();
        if (candidates.isEmpty()) {
            return opener.apply(new TableOptions(kind, Layout.NONE, options));
        }
        Set<Problem> reasons = new LinkedHashSet<>();
        for (Layout layout : candidates) {
            try {
                return opener.apply(new TableOptions(kind, layout, options));
            } catch (ProblemException e) {
                reasons.addAll(e.problems());
            }
        }
        throw new ProblemException(List.copyOf(reasons));
    }

    private YamlNode document(String name) {
        return document(files, name);
    }

    private static YamlNode document(Function<String, Source> files, String name) {
        Source source = files.apply(name);
        return YamlNode.parse(source.name(), source.text());
    }
}
