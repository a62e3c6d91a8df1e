package org.limen.batch;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.limen.io.table.Row;
import org.limen.load.results.ResultTable;

/**
 * Groups rows that may stand anywhere, by sorting them on disk: by sample, to give each row its sample's lot; by lot,
 * to find each lot's first row; and by that first row, to restore the file's order.
 */
final class SortedGroups implements RowGroups {

    private final ResultTable table;

    SortedGroups(ResultTable table) {
        this.table = table;
    }

    @Override
    public void forEach(Consumer<RowGroup> consumer) throws IOException {
        try (DiskSort bySample = new DiskSort();
                DiskSort byLot = new DiskSort();
                DiskSort byFirstRow = new DiskSort()) {
            table.rows().read(new RowPacker(bySample));
            Set<String> inDoubt = assignLots(bySample, byLot, byFirstRow);
            DiskSort.PackedRow first = null;
            for (DiskSort.PackedRow row = byLot.next(); row != null; row = byLot.next()) {
                first = first != null && first.lot().equals(row.lot()) ? first : row;
                byFirstRow.add(row.under("", first.position(), row.lot()));
            }
            emit(byFirstRow, inDoubt, consumer);
        }
    }

    /** Returns the samples that stand in several lots and also have a row without one. */
    private static Set<String> assignLots(DiskSort bySample, DiskSort byLot, DiskSort byFirstRow) throws IOException {
        Set<String> inDoubt = new HashSet<>();
        String sample = null;
        String lot = "";
        boolean severalLots = false;
        long first = -1;
        for (DiskSort.PackedRow row = bySample.next(); row != null; row = bySample.next()) {
            if (!row.sample().equals(sample)) {
                sample = row.sample();
                lot = row.lot();
                severalLots = false;
                first = -1;
            }
            if (!row.lot().isEmpty()) {
                severalLots |= !row.lot().equals(lot);
                byLot.add(row.under(row.lot(), 0, row.lot()));
            } else if (!lot.isEmpty() && !severalLots) {
                byLot.add(row.under(lot, 0, lot));
            } else {
                first = first < 0 ? row.position() : first;
                byFirstRow.add(row.under("", first, ""));
                if (severalLots) {
                    inDoubt.add(sample);
                }
            }
        }
        return inDoubt;
    }

    private void emit(DiskSort byFirstRow, Set<String> inDoubt, Consumer<RowGroup> consumer) throws IOException {
        DiskSort.PackedRow row = byFirstRow.next();
        while (row != null) {
            RowGroup group = new RowGroup(table.file(), row.lot());
            long rank = row.rank();
            for (; row != null && row.rank() == rank; row = byFirstRow.next()) {
                group.add(new RowGroup.GroupedRow(
                        Row.fromBytes(row.payload()), row.sample(), inDoubt.contains(row.sample())));
            }
            consumer.accept(group);
        }
    }

    /** Packs each row for the sort by sample. A row without a sample counts for the one above it. */
    private final class RowPacker implements Predicate<Row> {
        private final DiskSort bySample;
        private String sample = "";
        private long position;

        RowPacker(DiskSort bySample) {
            this.bySample = bySample;
        }

        @Override
        public boolean test(Row row) {
            sample = table.sample(row).isEmpty() ? sample : table.sample(row);
            String lot = table.lot(row);
            // Within a sample, the rows that name a lot come first.
            bySample.add(new DiskSort.PackedRow(sample, lot.isEmpty() ? 1 : 0, position++, sample, lot, row.toBytes()));
            return true;
        }
    }
}
