package org.limen.load.results.shape;

import java.util.Optional;
import org.limen.load.table.HeaderSearch;
import org.limen.load.table.MappedTable;
import org.limen.load.table.ReadOptions;

/** A table that already has one row for each result. */
final class LongShape implements TableShape {

    @Override
    public Optional<MappedTable> read(HeaderSearch search, HeaderSearch.HeaderGuess header, ReadOptions options) {
        return Optional.of(search.open(header));
    }
}
