package org.limen.engine.grouping;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.limen.domain.text.Names;
import org.limen.input.formats.Row;
import org.limen.input.results.ResultTable;

/** Groups rows that stand together, and gives up as soon as a group may have been seen before. */
final class AdjacentGroups {

    private static final char LOT = 'L';
    private static final char SAMPLE_ALONE = 'S';
    private static final char SAMPLE_IN_LOT = 'M';

    private final ResultTable table;
    private final Consumer<RowGroup> consumer;
    private final Fingerprints seen = new Fingerprints();
    private @Nullable RowGroup group;
    private int samplesInGroup;
    private String sample = "";
    private String sampleKey = "";
    private String lot = "";
    private String lotKey = "";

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
        String rowSample = table.sample(row).isEmpty() ? sample : table.sample(row);
        String rowLot = table.lot(row);
        if (group == null || !rowLot.equals(lot) || !rowSample.equals(sample)) {
            // The rows below a lot that is named for one sample only may belong to it, which the sort takes care of.
            if (group != null && !lot.isEmpty() && samplesInGroup == 1 && table.leavesLotBlank(row)) {
                throw new Scattered();
            }
            enter(Names.idKey(rowLot), Names.idKey(rowSample));
            samplesInGroup++;
            sample = rowSample;
            lot = rowLot;
        }
        requireNonNull(group).add(new RowGroup.GroupedRow(row, rowSample, rowLot, false));
    }

    /** Goes on to another sample, in the same group if its lot, or else its own name, differs only as typing does. */
    private void enter(String newLot, String newSample) {
        // A sample that occurs both with a lot and without one needs the sort, to give all its rows that lot.
        if (seen.contains(newLot.isEmpty() ? SAMPLE_IN_LOT : SAMPLE_ALONE, newSample)) {
            throw new Scattered();
        }
        if (!newLot.isEmpty()) {
            seen.add(SAMPLE_IN_LOT, newSample);
        }
        if (group == null || !newLot.equals(lotKey) || (newLot.isEmpty() && !newSample.equals(sampleKey))) {
            if (!(newLot.isEmpty() ? seen.add(SAMPLE_ALONE, newSample) : seen.add(LOT, newLot))) {
                throw new Scattered();
            }
            if (group != null) {
                consumer.accept(group);
            }
            group = new RowGroup(table);
            samplesInGroup = 0;
        }
        lotKey = newLot;
        sampleKey = newSample;
    }
}
