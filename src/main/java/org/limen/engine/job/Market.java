package org.limen.engine.job;

import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.Message.message;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.CaseUtils;
import org.jspecify.annotations.Nullable;
import org.limen.decision.MarketStamp;
import org.limen.domain.export.Country;
import org.limen.domain.export.ExportTerms;
import org.limen.domain.export.ValidityPeriod;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.text.IsoDate;
import org.limen.domain.text.Names;
import org.limen.engine.policy.drools.Policy;
import org.limen.input.files.Folders;
import org.limen.input.files.ShippedFiles;
import org.limen.input.files.Source;
import org.limen.input.files.YamlNode;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;

/**
 * A pack with tables of its own, as a {@code market.yaml} describes it.
 *
 * @param id the name of its folder
 * @param pack the pack's name, or the path of its folder
 * @param layouts the paths of the layouts by which its tables are read
 * @param oldest the date before which a table is old
 */
public record Market(
        String id,
        String name,
        boolean invented,
        String pack,
        List<MarketTable> tables,
        List<String> layouts,
        LocalDate oldest,
        ExportTerms export) {
    /** The name of the file that makes a folder a market. */
    public static final String MANIFEST = "market.yaml";

    private static final List<Job.Role> TABLES =
            List.of(Job.Role.LIMITS, Job.Role.GROUPS, Job.Role.DEFINITIONS, Job.Role.NAMES, Job.Role.REQUIRED_TESTS);

    /** Most authorities change their limits several times a year. */
    private static final int USUAL_DAYS_UNTIL_OLD = 365;

    /**
     * One of a market's tables.
     *
     * @param title the file or folder as the market names it
     * @param paths the files that it consists of
     */
    public record MarketTable(Job.Role role, String title, String publisher, LocalDate date, List<String> paths) {}

    /** Returns what identifies it in a decision. */
    public MarketStamp stamp() {
        return new MarketStamp(
                name,
                invented,
                tables.stream()
                        .map(table -> new MarketStamp.TableStamp(
                                table.role.toString(),
                                table.title,
                                table.publisher,
                                table.date.toString(),
                                table.date.isBefore(oldest)))
                        .toList());
    }

    /** Returns the policy that gives the border's answer, or the exporter's, with packs from the given place. */
    public Policy policy(Function<String, Policy> packs, boolean forExport) {
        return forExport ? packs.apply(export.exportPack()).exportingTo(packs.apply(pack)) : packs.apply(pack);
    }

    /** Returns the paths of its tables by their role. */
    public Map<Job.Role, List<String>> files() {
        return tables.stream()
                .collect(Collectors.groupingBy(
                        MarketTable::role, Collectors.flatMapping(table -> table.paths.stream(), Collectors.toList())));
    }

    /** Returns the same market with other tables and layouts. */
    public Market with(List<MarketTable> otherTables, List<String> otherLayouts) {
        return new Market(id, name, invented, pack, otherTables, otherLayouts, oldest, export);
    }

    /** Returns the markets' folders that lie in some folders, and in those of {@code LIMEN_MARKETS}. */
    public static List<Path> foldersIn(List<Path> first) {
        return Stream.concat(first.stream(), ShippedFiles.folders("LIMEN_MARKETS").stream())
                .flatMap(folder -> Arrays.stream(
                                requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                        .sorted())
                .map(File::toPath)
                .filter(Market::isAMarket)
                .toList();
    }

    /** Reads the market in a folder, or the one of that name in the folders of {@code LIMEN_MARKETS}. */
    public static Market find(String nameOrFolder, LocalDate today) {
        List<Path> known = foldersIn(List.of());
        Path given = Path.of(nameOrFolder);
        return read(
                Stream.concat(
                                Stream.of(given.endsWith(MANIFEST) ? given.resolveSibling("") : given),
                                known.stream()
                                        .filter(folder ->
                                                folder.getFileName().toString().equals(nameOrFolder)))
                        .filter(Market::isAMarket)
                        .findFirst()
                        .orElseThrow(() -> new ProblemException(message(
                                "job.unknownMarket",
                                nameOrFolder,
                                MANIFEST,
                                known.isEmpty()
                                        ? message("job.nameItsFolder")
                                        : Names.choices(
                                                nameOrFolder,
                                                known.stream()
                                                        .map(folder -> folder.getFileName()
                                                                .toString())
                                                        .toList())))),
                today);
    }

    /** Tells whether a folder is a market's. */
    public static boolean isAMarket(Path folder) {
        return Files.isRegularFile(folder.resolve(MANIFEST));
    }

    /** Returns a warning for each of a market's tables that is old. */
    public static List<Problem> warnings(@Nullable MarketStamp market) {
        return market == null
                ? List.of()
                : market.tables().stream()
                        .filter(MarketStamp.TableStamp::old)
                        .map(table -> Problem.at(
                                table.file(), 0, message("job.oldTable", market.name(), table.date(), MANIFEST)))
                        .toList();
    }

    /** Reads the market in a folder. */
    public static Market read(Path folder, LocalDate today) {
        Source source = Source.of(folder.resolve(MANIFEST).toString());
        YamlNode manifest = YamlNode.parse(source.name(), source.certainText())
                .only(
                        "name",
                        "pack",
                        "invented",
                        "oldAfterDays",
                        "limits",
                        "groups",
                        "definitions",
                        "names",
                        "layouts",
                        "countries",
                        "exportPack",
                        "checklist",
                        "requiredTests",
                        "resultsValidFor",
                        "certificateValidFor");
        LocalDate oldest = today.minusDays(
                manifest.as("oldAfterDays", days -> Decimals.whole(days, 1)).orElse(USUAL_DAYS_UNTIL_OLD));
        if (manifest.get("limits").list().isEmpty()
                || manifest.list("definitions").size() > 1) {
            throw manifest.problem(message("job.marketTables"));
        }
        if (manifest.get("name").text().isEmpty()) {
            throw manifest.get("name").problem(message("job.marketWithoutName"));
        }
        List<MarketTable> tables = new ArrayList<>();
        for (Job.Role role : TABLES) {
            for (YamlNode table : manifest.list(CaseUtils.toCamelCase(role.name(), false, '_'))) {
                String file =
                        table.only("file", "publisher", "date").get("file").text();
                LocalDate date = table.get("date").as(IsoDate::parse);
                tables.add(new MarketTable(
                        role,
                        file,
                        table.get("publisher").text(),
                        date,
                        Folders.tablesIn(folder.resolve(file).toString())));
            }
        }

        return new Market(
                String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
                manifest.get("name").text(),
                manifest.yes("invented"),
                packIn(folder, manifest.get("pack").text()),
                tables,
                manifest.texts("layouts").stream()
                        .map(layout -> folder.resolve(layout).toString())
                        .toList(),
                oldest,
                exportTerms(folder, manifest));
    }

    private static ExportTerms exportTerms(Path folder, YamlNode manifest) {
        Map<String, String> periods = new TreeMap<>();
        ExportTerms.PERIODS.forEach(name ->
                manifest.as(name, ValidityPeriod::parse).ifPresent(period -> periods.put(name, period.toString())));
        return new ExportTerms(
                manifest.list("countries").stream()
                        .map(country -> country.as(Country::parse))
                        .toList(),
                packIn(folder, manifest.text("exportPack", ExportTerms.USUAL_PACK)),
                packIn(folder, manifest.text("checklist", ExportTerms.USUAL_CHECKLIST)),
                periods);
    }

    /** A pack is a folder beside the market's file, or else goes by its name. */
    private static String packIn(Path folder, String pack) {
        return Files.isDirectory(folder.resolve(pack))
                ? folder.resolve(pack).toAbsolutePath().toString()
                : pack;
    }
}
