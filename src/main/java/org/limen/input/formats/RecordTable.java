package org.limen.input.formats;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.limen.domain.text.Memo;
import org.limen.input.files.Source;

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

    /** Returns the table with its records kept, so that a file which is slow to parse is parsed once. */
    final RecordTable inMemory() {
        Supplier<List<Map.Entry<Integer, Map<String, FieldValue>>>> all = Memo.once(() -> {
            List<Map.Entry<Integer, Map<String, FieldValue>>> kept = new ArrayList<>();
            records((line, fields) -> kept.add(Map.entry(line, fields)));
            return kept;
        });
        return new RecordTable(source) {
            @Override
            void records(BiPredicate<Integer, Map<String, FieldValue>> reader) {
                for (Map.Entry<Integer, Map<String, FieldValue>> record : all.get()) {
                    if (!reader.test(record.getKey(), record.getValue())) {
                        return;
                    }
                }
            }
        };
    }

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
            Map<String, Integer> found = new LinkedHashMap<>();
            records((line, fields) -> {
                fields.keySet().forEach(name -> found.putIfAbsent(name, found.size()));
                if (found.size() > MOST_COLUMNS) {
                    throw TableFormats.tooWide(source, line);
                }
                return true;
            });
            positions.putAll(found);
        }
        return List.copyOf(positions.keySet());
    }
}
