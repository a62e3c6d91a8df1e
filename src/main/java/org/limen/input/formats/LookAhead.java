package org.limen.input.formats;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Hands on the rows that pass a test, each once the next filled one is known. Blank rows pass untested. */
final class LookAhead implements Predicate<Row> {
    private final BiPredicate<Row, @Nullable Row> test;
    private final Predicate<Row> reader;
    private @Nullable Row held;
    private @Nullable Row gap;
    private boolean reading = true;

    LookAhead(BiPredicate<Row, @Nullable Row> test, Predicate<Row> reader) {
        this.test = test;
        this.reader = reader;
    }

    void run(Table table) {
        table.read(this);
        if (reading) {
            release(null);
        }
    }

    @Override
    public boolean test(Row row) {
        if (row.filled() == 0) {
            gap = row;
        } else {
            release(row);
            held = row;
        }
        return reading;
    }

    private void release(@Nullable Row next) {
        reading = (held == null || !test.test(held, next) || reader.test(held)) && (gap == null || reader.test(gap));
        gap = null;
    }
}
