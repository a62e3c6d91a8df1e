package org.limen.io.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.limen.io.files.Source;

/** Records with named fields, as a table whose header is every name that occurs. */
abstract class RecordTable implements Table {

    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final Source source;

    /** A field's text, and whether it was stored as a number. */
    record FieldValue(String text, boolean number) {}

    RecordTable(Source source) {
        this.source = source;
    }

    /** Hands over each record with its line, until they end or the reader returns false. */
    abstract void records(BiPredicate<Integer, Map<String, FieldValue>> reader);

    final Source source() {
        return source;
    }

    @Override
    public final void read(Predicate<Row> reader) {
        if (!reader.test(new Row(0, header()))) {
            return;
        }
        records((line, fields) -> {
            List<String> cells = new ArrayList<>(Collections.nCopies(positions.size(), ""));
            BitSet numbers = new BitSet();
            fields.forEach((name, value) -> {
                int position = requireNonNull(positions.get(name), "the file changed while it was read");
                cells.set(position, value.text);
                numbers.set(position, value.number);
            });
            return reader.test(new Row(line, cells, numbers));
        });
    }

    private synchronized List<String> header() {
        if (positions.isEmpty()) {
            records((line, fields) -> {
                fields.keySet().forEach(name -> positions.putIfAbsent(name, positions.size()));
                if (positions.size() > MOST_COLUMNS) {
                    throw TableFormats.tooWide(source, line);
                }
                return true;
            });
        }
        return List.copyOf(positions.keySet());
    }
}
