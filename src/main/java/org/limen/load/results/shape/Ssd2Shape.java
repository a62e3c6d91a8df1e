package org.limen.load.results.shape;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.limen.load.table.HeaderSearch;
import org.limen.load.table.MappedTable;
import org.limen.load.table.ReadOptions;

/** EFSA's Standard Sample Description 2, told by the names of its elements. */
public final class Ssd2Shape implements TableShape {

    @Override
    public Optional<MappedTable> read(HeaderSearch search, HeaderSearch.HeaderGuess header, ReadOptions options) {
        List<String> names = header.row().cells().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        boolean isSsd2 = names.stream().anyMatch(name -> name.startsWith("paramcode"))
                && (names.contains("restype") || names.contains("resval"));
        return isSsd2
                ? Optional.of(new Ssd2Records(header.row()).table(search.file(), header, options))
                : Optional.empty();
    }
}
