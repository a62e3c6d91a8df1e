package org.limen.engine.policy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.limen.engine.policy.drl.DrlCode;
import org.limen.engine.policy.tables.DecisionTable;
import org.limen.engine.policy.tables.LookUpTable;
import org.limen.input.files.Source;
import org.limen.input.files.YamlNode;
import org.limen.problem.ProblemException;

/**
 * The text of one pack's folder.
 *
 * @param location the folder, as messages name it
 * @param files the text by path within the folder
 * @param others the paths of the files that are no part of the pack
 */
public record PackSource(String location, SortedMap<String, String> files, List<String> others) {

    /** The file that makes a folder a pack. */
    public static final String MANIFEST = "pack.yaml";

    private static final String TESTS = "tests/";
    private static final Pattern LOOK_UP = Pattern.compile("lookup/([^/]+)\\.(?i:xls[xm]?|ods|csv|tsv)");
    private static final Pattern PART = Pattern.compile(
            "pack\\.yaml|messages(_[-\\w]+)?\\.properties|(?!tests/).*\\.(?i:drl)|tests/.*\\.(?i:ya?ml)");
    private static final Pattern SPREADSHEET = Pattern.compile("(?!tests/)(?i).*\\.(xls[xm]?|ods|csv|tsv)(#.*)?");

    /** What an editor or a system leaves behind. */
    private static final Pattern LEFT_BEHIND =
            Pattern.compile("(.*/)?(\\.|~\\$|#).*|.*(~|\\.(bak|orig|old|swp|tmp|disabled|off))");

    /** What is named like rules, a manifest or messages, and so is meant to bear on decisions. */
    private static final Pattern MEANT_AS_A_PART =
            Pattern.compile("(?i).*\\.(drl|properties)(\\.\\w+)?|pack\\.ya?ml(\\.\\w+)?"
                    + "|.*\\.(rdrl|dslr?|rdslr|dmn|drt|gdst|rules?|drools|dlr)");

    private static final int DEEPEST = 8;

    /** Copies the files. */
    public PackSource {
        files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
    }

    /** Takes the files of a pack that has no others. */
    public PackSource(String location, SortedMap<String, String> files) {
        this(location, files, List.of());
    }

    static PackSource read(Path folder, String location) {
        SortedMap<String, String> files = new TreeMap<>();
        List<String> others = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
                String name = folder.relativize(path).toString().replace('\\', '/');
                if (!LEFT_BEHIND.matcher(name).matches()) {
                    Map<String, String> parts =
                            parts(name, Source.opening(location + "/" + name, () -> Files.newInputStream(path)));
                    files.putAll(parts);
                    others.addAll(parts.isEmpty() ? List.of(name) : List.of());
                }
            }
        } catch (IOException e) {
            throw ProblemException.of(location, e);
        }
        return new PackSource(location, files, others);
    }

    static boolean isADecisionTable(String name) {
        return SPREADSHEET.matcher(name).matches();
    }

    /** Returns the name of the look-up table that a file is. A decision table is one in whichever folder it lies. */
    static Optional<String> lookUpName(String name, String cells) {
        Matcher file = LOOK_UP.matcher(name);
        return file.matches() && !Strings.CI.contains(cells, "\"RuleTable")
                ? Optional.of(file.group(1))
                : Optional.empty();
    }

    private static Map<String, String> parts(String name, Source file) {
        if (PART.matcher(name).matches()) {
            return Map.of(name, file.text());
        }
        if (isADecisionTable(name)) {
            Map<String, String> tables = new TreeMap<>();
            DecisionTable.sheets(file)
                    .forEach((sheet, cells) -> tables.put(sheet.isEmpty() ? name : name + "#" + sheet, cells));
            return tables.isEmpty() && LOOK_UP.matcher(name).matches()
                    ? Map.of(name, LookUpTable.cellsOf(file))
                    : tables;
        }
        if (MEANT_AS_A_PART.matcher(name).matches()
                || (name.matches("(?i)(?!readme)[^.]*(\\.txt)?") && holdsARule(file))) {
            throw new ProblemException(file.name(), 0, message("pack.misnamedRules"));
        }
        return Map.of();
    }

    private static boolean holdsARule(Source file) {
        DrlCode code = DrlCode.of(new String(file.head(1 << 16), UTF_8));
        return code.after("rule").at(0).isString()
                && code.after("rule").after("when").after("then").mentions("insert");
    }

    /** Returns the files that bear on decisions: all but the test cases. */
    public SortedMap<String, String> law() {
        SortedMap<String, String> law = new TreeMap<>(files);
        law.keySet().removeIf(name -> name.startsWith(TESTS));
        return law;
    }

    /** Returns the text of each file of test cases, by its path. */
    public Map<String, String> tests() {
        Map<String, String> tests = new TreeMap<>();
        files.forEach((name, text) -> {
            if (name.startsWith(TESTS)) {
                tests.put(path(name), text);
            }
        });
        return tests;
    }

    YamlNode manifest() {
        return YamlNode.parse(path(MANIFEST), files.getOrDefault(MANIFEST, ""));
    }

    String path(String name) {
        return location + "/" + name;
    }
}
