package org.limen.input.files;

import static org.limen.problem.Message.message;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limen.problem.ProblemException;

/** Lists the tables in a folder. */
public final class Folders {
    /** Hidden files, an open workbook's lock, and the notes and layouts that are kept beside tables. */
    private static final Pattern NO_TABLE =
            Pattern.compile("(?i)(\\.|~\\$).*|.*\\.(md|ya?ml)|readme(\\..*)?|thumbs\\.db");

    private Folders() {}

    /** Returns the files in a folder and in those below it, in the order of their names; any other name as it is. */
    public static List<String> tablesIn(String name) {
        if (!new File(name).isDirectory()) {
            return List.of(name);
        }
        try (Stream<Path> entries = Files.list(Path.of(name))) {
            List<String> files = entries.filter(entry ->
                            !NO_TABLE.matcher(entry.getFileName().toString()).matches())
                    .sorted()
                    .flatMap(entry -> tablesIn(entry.toString()).stream())
                    .toList();
            if (files.isEmpty()) {
                throw new ProblemException(name, 0, message("files.noTables"));
            }
            return files;
        } catch (IOException e) {
            throw ProblemException.of(name, e);
        }
    }
}
