package org.limen.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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
import org.limen.load.table.HeaderSearch;
import org.limen.load.table.MappedTable;
import org.limen.load.table.ReadOptions;
import org.limen.load.table.TableKind;
import org.limen.problem.Problem;

/** Opens a run's files by name. A workbook's name may end in {@code #MappedTable}. */
public final class InputFiles {

    private static final Pattern SHEET = Pattern.compile("(?is)(.*\\.xls[xm]?|-)#(.+)");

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
        LimitTableLoader loader = new LimitTableLoader(table(name, TableKind.LIMITS));
        if (groups != null) {
            loader.addGroups(table(groups, TableKind.GROUPS));
        }
        return loader.table();
    }

    /** Reads residue definitions. */
    public Definitions definitions(String name) {
        return DefinitionsLoader.load(table(name, TableKind.DEFINITIONS));
    }

    /** Reads a methods file with the tables beside it. */
    public MethodsFile methods(String name) {
        return new MethodsFile(
                document(name),
                (data, kind) ->
                        table(Path.of(data).isAbsolute() ? data : name.replaceFirst("[^/\\\\]*$", "") + data, kind));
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

    private MappedTable table(String name, TableKind kind) {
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
