package org.limen.domain.results;

import java.util.List;
import java.util.Map;
import org.limen.problem.BadValueException;

/** The earlier outcomes that a pack may read. Safe for use by several threads. */
@FunctionalInterface
public interface History {
    /** There is no register, so a pack that reads earlier outcomes is refused. */
    History UNKNOWN = columns -> {
        throw new IllegalStateException("a pack that reads earlier outcomes needs a register");
    };

    /** Nothing came before. */
    History EMPTY = columns -> List.of();

    /**
     * Returns the outcomes of the exporter that a sample's columns name, the oldest first.
     *
     * @throws BadValueException if they name none
     */
    List<PastConsignment> ofTheExporter(Map<String, String> columns);
}
