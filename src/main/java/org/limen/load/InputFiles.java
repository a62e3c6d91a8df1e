package org.limen.load;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.decision.FileReading;
import org.limen.facts.SamplingPlan;
import org.limen.io.files.Source;
import org.limen.io.files.YamlNode;
import org.limen.io.table.MessageHeader;
import org.limen.limits.Definitions;
import org.limen.limits.LimitEntry;
import org.limen.limits.LimitTable;
import org.limen.load.limits.CutOffCheck;
import org.limen.load.limits.DefinitionsLoader;
import org.limen.load.limits.GroupsLoader;
import org.limen.load.limits.LimitFileLoader;
import org.limen.load.limits.NamesLoader;
import org.limen.load.methods.MethodsFile;
import org.limen.load.plans.PlanLoader;
import org.limen.load.results.ResultTable;
import org.limen.load.results.shape.Shapes;
import org.limen.load.table.ColumnAccount;
import org.limen.load.table.HeaderCheck;
import org.limen.load.table.KnownNames;
import org.limen.load.table.Layout;
import org.limen.load.table.LayoutRules;
import org.limen.load.table.MappedTable;
import org.limen.load.table.ReadOptions;
import org.limen.load.table.SourceColumn;
import org.limen.load.table.SupportingColumns;
import org.limen.load.table.TableContext;
import org.limen.load.table.TableKind;
import org.limen.load.table.TableOptions;
import org.limen.problem.Problem;
import org.limen.text.Digest;
import org.limen.text.Names;
import org.limen.vocabulary.Membership;
import org.limen.vocabulary.NameEntry;
import org.limen.vocabulary.NameLists;

/** Opens a run's files by name, each by the layout that fits it. A workbook's name may end in {@code #Sheet}. */
public final class InputFiles {
    private static final int MOST_FILES_NAMED = 3;
    private static final Pattern SHEET = Pattern.compile("(?is)(.*\\.(?:xls[xm]?|ods)|-)#(.+)");

    /** The vocabulary is the same for run after run, so it is indexed once for each text that it has. */
    private static final Map<String, NameLists> VOCABULARIES = new ConcurrentHashMap<>();

    private final Function<String, Source> files;
    private final ReadOptions options;
    private final List<Layout> layouts;
    private final Map<String, LayoutChoice> choices = new ConcurrentHashMap<>();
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
        Source source = source(name);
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

    /** Reads some files as one table of limits. One among them that a layout knows as groups is read as such. */
    public LoadedLimits limits(List<String> names, List<String> groups, NameLists lists) {
        List<LimitEntry> entries = new ArrayList<>();
        List<Membership> memberships = new ArrayList<>();
        List<LoadedLimits.LoadedFile> loaded = new ArrayList<>();
        Set<String> ofGroups = new LinkedHashSet<>(groups);
        for (String name : new LinkedHashSet<>(names)) {
            if (names.size() > 1 && choice(name).isRecognisedAs(TableKind.GROUPS)) {
                ofGroups.add(name);
                continue;
            }
            OpenedTable open = table(name, TableKind.LIMITS);
            LimitFileLoader loader = new LimitFileLoader(open.table, open.account);
            entries.addAll(loader.entries());
            memberships.addAll(loader.memberships());
            String title = open.table.context().options().layout().rules().title();
            loaded.add(new LoadedLimits.LoadedFile(
                    Source.shortName(open.table.file()),
                    title.isEmpty() ? null : title,
                    loader.published().orElse(null),
                    loader.entries().size()));
        }
        ofGroups.forEach(name -> memberships.addAll(GroupsLoader.load(supporting(name, TableKind.GROUPS))));
        String name = loaded.size() <= MOST_FILES_NAMED
                ? loaded.stream().map(LoadedLimits.LoadedFile::file).collect(joining(" + "))
                : loaded.get(0).file() + " + " + Names.count(loaded.size() - 1L, "other file");
        return new LoadedLimits(new LimitTable(name, entries, memberships, lists), loaded);
    }

    /** Reads the vocabulary's files, and then the user's lists of names. */
    public NameLists names(List<String> vocabulary, List<String> own) {
        if (own.isEmpty()) {
            Digest digest = new Digest();
            vocabulary.forEach(name -> digest.add(source(name).text()));
            return VOCABULARIES.computeIfAbsent(digest.hex(), absent -> NameLists.of(vocabulary(vocabulary)));
        }
        return NameLists.of(Stream.concat(
                        vocabulary(vocabulary).stream(),
                        own.stream().map(name -> NamesLoader.load(table(name, TableKind.NAMES).table)))
                .toList());
    }

    /** Returns the text of a layout that Limen ships, by the name under which a reading cites it. */
    public static Optional<String> shippedLayout(String name) {
        return LayoutChoice.shippedText(name);
    }

    /** The user's options and layouts are not meant for the vocabulary, whose files count as one list. */
    private List<List<NameEntry>> vocabulary(List<String> names) {
        List<NameEntry> rows = new ArrayList<>();
        for (String name : names) {
            rows.addAll(NamesLoader.load(
                    new LayoutChoice(source(name), ReadOptions.NONE, List.of()).openAsItIs(TableKind.NAMES)));
        }
        return List.of(rows);
    }

    /** Reads residue definitions. */
    public Definitions definitions(String name) {
        return DefinitionsLoader.load(supporting(name, TableKind.DEFINITIONS));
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
        ReadOptions reading = new ReadOptions(columns, List.of(), null, null, null, null, null, false, List.of());
        InputFiles own = new InputFiles(
                files,
                options,
                List.of(new Layout("", kind.name(), "", "", reading, null, Map.of(), LayoutRules.NONE)));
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
                        (found, context) -> HeaderCheck.open(found, Shapes.LONG, context));
        CutOffCheck.require(table, choice(name).source());
        OpenedTable open = new OpenedTable(table, new ColumnAccount(table, Shapes.LONG));
        opened.put(kind.name() + " " + name, open);
        return open;
    }

    /** Returns how the tables other than the results were read. */
    public List<FileReading> readings() {
        return opened.values().stream()
                .filter(one -> !one.table.context().options().kind().equals(TableKind.NAMES))
                .map(one -> one.account.reading())
                .toList();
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

    private LayoutChoice choice(String name) {
        return choices.computeIfAbsent(name, absent -> new LayoutChoice(source(name), options, layouts));
    }

    private Source source(String name) {
        Matcher named = SHEET.matcher(name);
        return files.apply(named.matches() ? named.group(1) : name);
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
