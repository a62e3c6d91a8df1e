package org.limen.input.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rows that can be read any number of times. */
@FunctionalInterface
public interface Table {

    /** The most columns that a row may have: as many as a spreadsheet holds. */
    int MOST_COLUMNS = 16_384;

    /** The most characters that a row or record may have. */
    int MOST_ROW_CHARACTERS = 1 << 20;

    /** The most comments that are read. */
    int MOST_COMMENTS = 1_000;

    /** Hands over the rows in order, until they end or the reader returns false. */
    void read(Predicate<Row> reader);

    /** Returns a table of rows that are in memory. */
    static Table of(List<Row> rows) {
        return reader -> {
            for (Row row : rows) {
                if (!reader.test(row)) {
                    return;
                }
            }
        };
    }

    /** Returns the comments on its cells, each as a row of one cell. */
    default List<Row> comments() {
        return List.of();
    }

    /** Returns at most so many rows from the start. */
    default List<Row> head(int most) {
        List<Row> rows = new ArrayList<>();
        read(row -> rows.add(row) && rows.size() < most);
        return rows;
    }

    /** Returns the rows that follow the first one on a line. */
    default Table after(int line) {
        return reader -> read(new Predicate<>() {
            private boolean past;

            @Override
            public boolean test(Row row) {
                if (past) {
                    return reader.test(row);
                }
                past = row.line() == line;
                return true;
            }
        });
    }

    /** Returns the rows that pass a test, which also sees the next row that is not blank, or null after the last. */
    default Table filter(BiPredicate<Row, @Nullable Row> test) {
        return reader -> new LookAhead(test, reader).run(this);
    }

    /** Returns the rows of several tables, one after another. */
    static Table concat(List<Table> tables) {
        return reader -> {
            List<Row> refused = new ArrayList<>(1);
            tables.stream()
                    .takeWhile(table -> refused.isEmpty())
                    .forEach(table -> table.read(row -> reader.test(row) || !refused.add(row)));
        };
    }
}
