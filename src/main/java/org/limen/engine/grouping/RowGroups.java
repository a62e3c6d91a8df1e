package org.limen.engine.grouping;

import java.io.IOException;
import java.util.function.Consumer;
import org.limen.input.results.ResultTable;

/** A table's groups, in the order of their first rows. */
@FunctionalInterface
public interface RowGroups {

    /** Work on all groups that can be started again from nothing. */
    @FunctionalInterface
    interface Attempt<T> {
        T with(RowGroups groups) throws IOException;
    }

    void forEach(Consumer<RowGroup> consumer) throws IOException;

    /** Tries the work in one pass over the file, and again on sorted rows if a group turns out to be scattered. */
    static <T> T attempt(ResultTable table, Attempt<T> work) throws IOException {
        try {
            return work.with(consumer -> new AdjacentGroups(table, consumer).run());
        } catch (AdjacentGroups.Scattered e) {
            return work.with(new SortedGroups(table));
        }
    }
}
