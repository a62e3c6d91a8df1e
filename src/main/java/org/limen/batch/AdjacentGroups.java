package org.limen.batch;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.limen.io.table.Row;
import org.limen.load.results.ResultTable;

/** Groups rows that stand together, and gives up as soon as a group may have been seen before. */
final class AdjacentGroups {

    private static final char LOT = 'L';
    private static final char SAMPLE_ALONE = 'S';
    private static final char SAMPLE_IN_LOT = 'M';

    private final ResultTable table;
    private final Consumer<RowGroup> consumer;
    private final Fingerprints seen = new Fingerprints();
    private @Nullable RowGroup group;
    private String sample = "";

    /** Tells that the rows need sorting. */
    static final class Scattered extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Scattered() {
            super(null, null, false, false);
        }
    }

    AdjacentGroups(ResultTable table, Consumer<RowGroup> consumer) {
        this.table = table;
        this.consumer = consumer;
    }

    void run() {
        table.rows().read(row -> {
            add(row);
            return true;
        });
        if (group != null) {
            consumer.accept(group);
        }
    }

    private void add(Row row) {
        String name = table.sample(row).isEmpty() ? sample : table.sample(row);
        String lot = table.lot(row);
        if (group == null || !lot.equals(group.lot()) || !name.equals(sample)) {
            // A sample that occurs both with a lot and without one needs the sort, to give all its rows that lot.
            if (lot.isEmpty() ? seen.contains(SAMPLE_IN_LOT, name) : seen.contains(SAMPLE_ALONE, name)) {
                throw new Scattered();
            }
            if (!lot.isEmpty()) {
                seen.add(SAMPLE_IN_LOT, name);
            }
            if (group == null || lot.isEmpty() || !lot.equals(group.lot())) {
                start(lot, name);
            }
        }
        sample = name;
        requireNonNull(group).add(new RowGroup.GroupedRow(row, name, false));
    }

    private void start(String lot, String name) {
        if (!(lot.isEmpty() ? seen.add(SAMPLE_ALONE, name) : seen.add(LOT, lot))) {
            throw new Scattered();
        }
        if (group != null) {
            consumer.accept(group);
        }
        group = new RowGroup(table.file(), lot);
    }
}
