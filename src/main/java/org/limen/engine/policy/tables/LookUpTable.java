package org.limen.engine.policy.tables;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.limen.domain.text.Names;
import org.limen.domain.vocabulary.Food;
import org.limen.facts.Context;
import org.limen.facts.NameTests;
import org.limen.input.files.Source;
import org.limen.input.formats.TableFormats;
import org.limen.problem.ProblemException;

/**
 * A table in a pack that rules read by key. Its keys are its columns for the commodity, the analyte and the
 * origin, and its first column if it has neither of the first two. Like a decision table, it is kept as one JSON array
 * of cells on each line.
 */
public final class LookUpTable {
    private static final Set<String> ALWAYS_KEYS = Set.of("commodity", "analyte", "origin");

    private final String file;
    private final List<String> headers;
    private final List<String> keys;
    private final List<Map<String, String>> rows = new ArrayList<>();

    /** Reads the cells that {@link #cellsOf} gave. */
    public LookUpTable(String file, String cells) {
        this.file = file;
        List<List<String>> lines = StoredCells.parse(cells);
        int top = (int) lines.stream().takeWhile(LookUpTable::isATitle).count();
        if (lines.stream().skip(top + 1L).flatMap(List::stream).allMatch(String::isBlank)) {
            throw new ProblemException(file, 0, message("pack.emptyLookUp"));
        }
        this.headers = lines.get(top).stream().map(Names::key).toList();
        boolean namesItsSubject = headers.contains("commodity") || headers.contains("analyte");
        this.keys = IntStream.range(0, headers.size())
                .filter(i -> (i == 0 && !namesItsSubject) || ALWAYS_KEYS.contains(headers.get(i)))
                .mapToObj(i -> ALWAYS_KEYS.contains(headers.get(i))
                        ? headers.get(i)
                        : lines.get(top).get(i))
                .toList();
        if (headers.stream()
                .filter(header -> !header.isEmpty())
                .anyMatch(header -> Collections.frequency(headers, header) > 1)) {
            throw new ProblemException(file, top + 1, message("pack.lookUpHeaderRepeated"));
        }
        Set<List<String>> seen = new HashSet<>();
        for (int line = top + 1; line < lines.size(); line++) {
            List<String> row = lines.get(line);
            if (row.stream().anyMatch(cell -> !cell.isBlank())) {
                add(row, line + 1, seen);
            }
        }
    }

    /** Returns the cells of a CSV file, or of a workbook's first sheet. */
    public static String cellsOf(Source file) {
        return TableFormats.open(file, null, "").stream()
                .map(StoredCells::rowsOf)
                .filter(rows -> rows.stream().anyMatch(row -> !isATitle(row.cells())))
                .findFirst()
                .map(StoredCells::write)
                .orElse("");
    }

    /** Returns the file's name, as messages give it. */
    public String file() {
        return file;
    }

    /** Returns the columns that a row is found by. */
    public List<String> keys() {
        return keys;
    }

    /** Tells whether it has a column. */
    public boolean has(String column) {
        return headers.contains(Names.key(column));
    }

    /** Returns the names in one of its key columns; none for any other column. */
    public List<String> namesOf(String key) {
        return keys.contains(key)
                ? rows.stream().map(row -> cell(row, key)).distinct().toList()
                : List.of();
    }

    /** Returns the row for a fact: that of its very food, or else the first for a food or group that it lies in. */
    public Optional<Map<String, String>> rowFor(Context context) {
        Food food = context.commodity();
        return first((key, cell) -> NameTests.is(context.named(key), cell))
                .or(() -> first((key, cell) -> (food != null && key.equals("commodity"))
                        ? context.run().liesIn(food, cell)
                        : NameTests.is(context.named(key), cell)));
    }

    private Optional<Map<String, String>> first(BiPredicate<String, String> fits) {
        return rows.stream()
                .filter(row -> keys.stream().allMatch(key -> fits.test(key, cell(row, key))))
                .findFirst();
    }

    private void add(List<String> cells, int line, Set<List<String>> seen) {
        if (cells.stream().skip(headers.size()).anyMatch(cell -> !cell.isBlank())) {
            throw new ProblemException(file, line, message("pack.lookUpRowTooLong"));
        }
        Map<String, String> row = new HashMap<>();
        for (int i = 0; i < Math.min(cells.size(), headers.size()); i++) {
            row.put(headers.get(i), cells.get(i).strip());
        }
        List<String> key =
                keys.stream().map(column -> Names.fold(cell(row, column))).toList();
        if (key.contains("") || !seen.add(key)) {
            throw new ProblemException(
                    file, line, message("pack.lookUpKey", String.join(", ", key), String.join(", ", keys)));
        }
        rows.add(row);
    }

    private static String cell(Map<String, String> row, String column) {
        return row.getOrDefault(Names.key(column), "");
    }

    private static boolean isATitle(List<String> row) {
        return row.stream().filter(cell -> !cell.isBlank()).count() < 2;
    }
}
