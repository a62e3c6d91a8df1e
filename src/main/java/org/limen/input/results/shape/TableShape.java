package org.limen.input.results.shape;

import java.util.Optional;
import org.limen.input.header.HeadedTable;
import org.limen.input.header.TableContext;

/** One way in which a laboratory lays out its results. */
interface TableShape {

    /** Returns what a layout calls this shape. */
    String name();

    /** Returns the table a step nearer to one row for each result, if it has this shape. */
    Optional<HeadedTable> reshape(HeadedTable table, TableContext context);

    /** Tells whether the layout says that the table has this shape, so that weaker signs of it will do. */
    default boolean isAskedFor(TableContext context) {
        return context.options().layout().shape().contains(name());
    }
}
