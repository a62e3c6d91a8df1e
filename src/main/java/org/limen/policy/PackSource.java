package org.limen.policy;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.io.files.Source;
import org.limen.io.files.YamlNode;
import org.limen.problem.ProblemException;

/**
 * The text of one pack's folder.
 *
 * @param location the folder, as messages name it
 * @param files the text by path within the folder
 */
public record PackSource(String location, SortedMap<String, String> files) {

    static final String MANIFEST = "pack.yaml";
    private static final String TESTS = "tests/";
    private static final Pattern PART =
            Pattern.compile("(?i)pack\\.yaml|messages[-\\w]*\\.properties|[^.].*\\.drl|tests/[^.].*\\.ya?ml");

    /** Copies the files. */
    public PackSource {
        files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
    }

    static PackSource read(Path folder, String location) {
        SortedMap<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder, 3, FileVisitOption.FOLLOW_LINKS)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(path).toString().replace('\\', '/');
                if (PART.matcher(name).matches()) {
                    files.put(
                            name,
                            Source.of(location + "/" + name, Files.readAllBytes(path))
                                    .text());
                }
            }
        } catch (IOException e) {
            throw ProblemException.of(location, e);
        }
        return new PackSource(location, files);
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
