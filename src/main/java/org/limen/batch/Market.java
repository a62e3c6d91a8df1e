package org.limen.batch;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.MarketStamp;
import org.limen.io.files.Folders;
import org.limen.io.files.ShippedFiles;
import org.limen.io.files.Source;
import org.limen.io.files.YamlNode;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.quantity.Decimals;
import org.limen.text.IsoDate;
import org.limen.text.Names;

/**
 * A pack with tables of its own, as a {@code market.yaml} describes it.
 *
 * @param pack the pack's name, or the path of its folder
 * @param files the paths of its tables
 * @param layouts the paths of the layouts by which they are read
 */
public record Market(MarketStamp stamp, String pack, Map<Job.Role, List<String>> files, List<String> layouts) {
    /** The name of the file that makes a folder a market. */
    public static final String MANIFEST = "market.yaml";

    private static final List<Job.Role> TABLES =
            List.of(Job.Role.LIMITS, Job.Role.GROUPS, Job.Role.DEFINITIONS, Job.Role.NAMES);
    /** Most authorities change their limits several times a year. */
    private static final int USUAL_DAYS_UNTIL_OLD = 365;

    /** Reads the market in a folder, or the one of that name in the folders of {@code LIMEN_MARKETS}. */
    public static Market find(String nameOrFolder, LocalDate today) {
        List<Path> known = ShippedFiles.folders("LIMEN_MARKETS").stream()
                .flatMap(folder ->
                        Arrays.stream(requireNonNullElse(folder.toFile().listFiles(), new File[0])))
                .map(File::toPath)
                .filter(Market::isAMarket)
                .sorted()
                .toList();
        Path given = Path.of(nameOrFolder);
        return read(
                Stream.concat(
                                Stream.of(given.endsWith(MANIFEST) ? given.resolveSibling("") : given),
                                known.stream()
                                        .filter(folder ->
                                                folder.getFileName().toString().equals(nameOrFolder)))
                        .filter(Market::isAMarket)
                        .findFirst()
                        .orElseThrow(() -> new ProblemException(Problem.quote(nameOrFolder)
                                + " is neither a known market nor a folder with a " + MANIFEST + "; "
                                + (known.isEmpty()
                                        ? "name its folder"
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
                                table.file(),
                                0,
                                "this table of " + market.name() + " is old: it dates from " + table.date()
                                        + ", and the law may have changed; fetch today's edition, and put its date in "
                                        + MANIFEST))
                        .toList();
    }

    private static Market read(Path folder, LocalDate today) {
        Source source = Source.of(folder.resolve(MANIFEST).toString());
        YamlNode manifest = YamlNode.parse(source.name(), source.text())
                .only(
                        "name",
                        "pack",
                        "invented",
                        "oldAfterDays",
                        "limits",
                        "groups",
                        "definitions",
                        "names",
                        "layouts");
        LocalDate oldest = today.minusDays(
                manifest.as("oldAfterDays", days -> Decimals.whole(days, 1)).orElse(USUAL_DAYS_UNTIL_OLD));
        if (manifest.get("limits").list().isEmpty()
                || manifest.list("definitions").size() > 1) {
            throw manifest.problem("a market has at least one table of limits, and at most one of definitions");
        }
        Map<Job.Role, List<String>> files = new EnumMap<>(Job.Role.class);
        List<MarketStamp.TableStamp> tables = new ArrayList<>();
        for (Job.Role role : TABLES) {
            for (YamlNode table : manifest.list(role.toString())) {
                String file =
                        table.only("file", "publisher", "date").get("file").text();
                LocalDate date = table.get("date").as(IsoDate::parse);
                files.computeIfAbsent(role, absent -> new ArrayList<>())
                        .addAll(Folders.tablesIn(folder.resolve(file).toString()));
                tables.add(new MarketStamp.TableStamp(
                        role.toString(), file, table.get("publisher").text(), date.toString(), date.isBefore(oldest)));
            }
        }
        String pack = manifest.get("pack").text();
        return new Market(
                new MarketStamp(manifest.get("name").text(), manifest.yes("invented"), tables),
                Files.isDirectory(folder.resolve(pack))
                        ? folder.resolve(pack).toAbsolutePath().toString()
                        : pack,
                files,
                manifest.texts("layouts").stream()
                        .map(layout -> folder.resolve(layout).toString())
                        .toList());
    }
}
