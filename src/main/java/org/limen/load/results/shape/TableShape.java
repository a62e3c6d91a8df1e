package org.limen.load.results.shape;

import java.util.List;
import java.util.Optional;
import org.limen.load.table.HeaderSearch;
import org.limen.load.table.MappedTable;
import org.limen.load.table.ReadOptions;

/** One way in which a laboratory lays out its results. */
public interface TableShape {

    /** Returns the shapes in the order in which they are tried. The last takes any table, or says what it lacks. */
    static List<TableShape> all() {
        return List.of(new Ssd2Shape(), new WideShape(), new LongShape());
    }

    /** Returns the table with one row for each result, if it has this shape. */
    Optional<MappedTable> read(HeaderSearch search, HeaderSearch.HeaderGuess header, ReadOptions options);
}
