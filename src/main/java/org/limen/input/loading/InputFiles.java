package org.limen.input.loading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.decision.FileReading;
import org.limen.domain.export.NameMatch;
import org.limen.domain.export.TestRequirement;
import org.limen.domain.limits.Definitions;
import org.limen.facts.SamplingPlan;
import org.limen.input.columns.SourceColumn;
import org.limen.input.columns.TableKind;
import org.limen.input.export.RequiredTestsLoader;
import org.limen.input.files.Source;
import org.limen.input.files.YamlNode;
import org.limen.input.formats.MessageHeader;
import org.limen.input.header.KnownNames;
import org.limen.input.header.TableContext;
import org.limen.input.layout.Layout;
import org.limen.input.layout.LayoutRules;
import org.limen.input.layout.ReadOptions;
import org.limen.input.layout.TableOptions;
import org.limen.input.limits.CutOffCheck;
import org.limen.input.limits.DefinitionsLoader;
import org.limen.input.limits.NamesLoader;
import org.limen.input.methods.MethodsFile;
import org.limen.input.plans.PlanLoader;
import org.limen.input.results.ResultTable;
import org.limen.input.results.shape.Shapes;
import org.limen.input.rows.ColumnAccount;
import org.limen.input.rows.MappedTable;
import org.limen.input.rows.SupportingColumns;
import org.limen.problem.Problem;

/** Opens a run's files by name, each by the layout that fits it. A workbook's name may end in {@code #Sheet}. */
public final class InputFiles {

    private static final Pattern SHEET = Pattern.compile("(?is)(.*\\.(?:xls[xm]?|ods)|-)#(.+)");

    private final Function<String, Source> files;
    private final ReadOptions options;
    private final List<Layout> layouts;
    private final Map<String, LayoutChoice> choices = new ConcurrentHashMap<>();
    private final Map<String, OpenedTable> opened = new LinkedHashMap<>();
    private final Map<String, Source> sources = new ConcurrentHashMap<>();
    private final List<TableRemarks> noted = new ArrayList<>();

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
    public InputFiles withColumnsFor(TableKind kind, String file) {
        boolean hasLayout = layouts.stream().anyMatch(layout -> layout.table().equals(kind.name()))
                || choice(file).isRecognisedAs(kind);
        return hasLayout
                ? this
                : new InputFiles(
                        files,
                        options,
                        Stream.concat(
                                        layouts.stream(),
                                        Stream.of(new Layout(
                                                "", kind.name(), "", "", options, null, Map.of(), LayoutRules.NONE)))
                                .toList());
    }

    /** Opens a table of results, on the given sheet unless that is empty. */
    public ResultTable results(String name, String sheet, KnownNames known) {
        Source source = files.apply(fileOf(name));
        return new LayoutChoice(source, options, layouts)
                .open(
                        TableKind.RESULTS,
                        sheetOf(name, sheet),
                        known,
                        (found, context) -> ResultTable.open(found, context, () -> MessageHeader.of(source)));
    }

    /** Returns the likeliest header of a table of results, whether or not its columns can be told. */
    public List<SourceColumn> headers(String name, String sheet) {
        return new LayoutChoice(source(name), options, List.of())
                .open(TableKind.RESULTS, sheetOf(name, sheet), KnownNames.NONE, (found, context) -> found.columns());
    }

    /** Takes results that are given as texts by header. */
    public ResultTable results(String name, List<Map<String, String>> rows, KnownNames known) {
        return LayoutChoice.firstThatFits(
                layouts.stream()
                        .filter(layout -> layout.table().equals(TableKind.RESULTS.name())
                                && layout.rules().recognise().isEmpty())
                        .toList(),
                layout -> ResultTable.of(
                        rows, new TableContext(name, new TableOptions(TableKind.RESULTS, layout, options), known)));
    }

    /** Reads some files as one table of limits, with its groups, the vocabulary and the user's own lists of names. */
    public LoadedLimits limits(List<String> limits, List<String> groups, List<String> vocabulary, List<String> names) {
        return new ReferenceTables(this).read(limits, groups, vocabulary, names);
    }

    /** Returns the text of a layout that Limen ships, by the name under which a reading cites it. */
    public static Optional<String> shippedLayout(String name) {
        return LayoutChoice.shippedText(name);
    }

    /** Reads residue definitions. */
    public Definitions definitions(String name) {
        return DefinitionsLoader.load(supporting(name, TableKind.DEFINITIONS));
    }

    /** Reads the tests that a market requires. */
    public List<TestRequirement> requiredTests(String name) {
        return RequiredTestsLoader.load(supporting(name, TableKind.REQUIRED_TESTS));
    }

    /** Reads what a list of names says that its names stand for. */
    public List<NameMatch> nameMatches(String name) {
        return NameMatch.in(NamesLoader.load(table(name, TableKind.NAMES).table()));
    }

    /** Reads a methods file with the tables beside it. */
    public MethodsFile methods(String name) {
        return new MethodsFile(
                document(name),
                (data, kind, columns) -> data(
                        Path.of(data).isAbsolute() ? data : name.replaceFirst("[^/\\\\]*$", "") + data, kind, columns));
    }

    /** A method's own columns are a layout for its table alone. */
    private MappedTable data(String name, TableKind kind, Map<String, String> columns) {
        if (columns.isEmpty()) {
            return supporting(name, kind);
        }
        columns.keySet().forEach(kind::field);
        ReadOptions readOptions = new ReadOptions(columns, List.of(), null, null, null, null, null, false, List.of());
        InputFiles own = new InputFiles(
                files,
                options,
                List.of(new Layout("", kind.name(), "", "", readOptions, null, Map.of(), LayoutRules.NONE)));
        MappedTable table = own.supporting(name, kind);
        opened.putAll(own.opened);
        return table;
    }

    /** Reads a sampling plan, written by hand or by {@code limen plan}. */
    public SamplingPlan plan(String name) {
        return PlanLoader.read(document(name));
    }

    /** Opens a table other than the results. */
    public OpenedTable table(String name, TableKind kind) {
        MappedTable table = choice(name)
                .open(
                        kind,
                        sheetOf(name, ""),
                        KnownNames.NONE,
                        (found, context) -> MappedTable.checked(found, Shapes.LONG, context));
        CutOffCheck.require(table, choice(name).source());
        OpenedTable open = new OpenedTable(table, new ColumnAccount(table, Shapes.LONG));
        opened.put(kind.name() + " " + name, open);
        return open;
    }

    /** Returns how the tables other than the results were read. */
    public List<FileReading> readings() {
        return Stream.concat(
                        noted.stream().flatMap(remarks -> remarks.readings().stream()),
                        opened.values().stream()
                                .filter(one ->
                                        !one.table.context().options().kind().equals(TableKind.NAMES))
                                .map(one -> one.account.reading()))
                .distinct()
                .toList();
    }

    /** Returns what was passed over in the tables other than the results. */
    public List<Problem> notices() {
        return Stream.concat(
                        noted.stream().flatMap(remarks -> remarks.notices().stream()),
                        opened.values().stream()
                                .flatMap(one -> Stream.concat(
                                        one.table.context().notices().stream(), one.account.notices().stream())))
                .distinct()
                .toList();
    }

    TableRemarks remarks() {
        return new TableRemarks(readings(), notices());
    }

    /** Adds the remarks on tables that were read apart, or not again. */
    void note(TableRemarks remarks) {
        noted.add(remarks);
    }

    /** Returns the same files, with remarks of their own. */
    InputFiles apart() {
        return new InputFiles(this::source, options, layouts);
    }

    /** Returns the names and digests of some files. */
    List<String> fingerprint(List<String> names) {
        return names.stream()
                .flatMap(name ->
                        Stream.of(name, source(name).name(), source(name).digest()))
                .toList();
    }

    /** Returns all that bears on how a table other than the results is read. */
    List<String> howTablesAreRead() {
        List<String> others = layouts.stream()
                .filter(layout -> !layout.table().equals(TableKind.RESULTS.name()))
                .map(Layout::file)
                .toList();
        return Stream.of(
                        Stream.of(
                                        options.decimalMark(),
                                        options.dateOrder(),
                                        options.encoding(),
                                        options.wide(),
                                        options.sample(),
                                        options.ignored().size())
                                .map(String::valueOf),
                        options.ignored().stream(),
                        fingerprint(others).stream())
                .flatMap(Function.identity())
                .toList();
    }

    boolean isRecognisedAs(String name, TableKind kind) {
        return choice(name).isRecognisedAs(kind);
    }

    /** Opens a table that Limen ships, for which the user's options and layouts are not meant. */
    MappedTable asItIs(String name, TableKind kind) {
        return new LayoutChoice(source(name), ReadOptions.NONE, List.of()).openAsItIs(kind);
    }

    MappedTable supporting(String name, TableKind kind) {
        OpenedTable open = table(name, kind);
        SupportingColumns.requireNoneInDoubt(open.table, open.account);
        return open.table;
    }

    private LayoutChoice choice(String name) {
        return choices.computeIfAbsent(name, absent -> new LayoutChoice(source(name), options, layouts));
    }

    /** Returns a table other than the results, which is opened once so that it has one digest. */
    Source source(String name) {
        return sources.computeIfAbsent(fileOf(name), files);
    }

    private static String fileOf(String name) {
        Matcher named = SHEET.matcher(name);
        return named.matches() ? named.group(1) : name;
    }

    private static String sheetOf(String name, String otherwise) {
        Matcher named = SHEET.matcher(name);
        return named.matches() ? named.group(2) : otherwise;
    }

    private YamlNode document(String name) {
        return document(files, name);
    }

    private static YamlNode document(Function<String, Source> files, String name) {
        Source source = files.apply(name);
        return YamlNode.parse(source.name(), source.text());
    }
}
