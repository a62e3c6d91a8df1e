package org.limen.engine.grouping;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.limen.domain.results.SubmittedGroup;
import org.limen.domain.text.Names;
import org.limen.engine.grouping.DiskSort.PackedRow;
import org.limen.input.formats.Row;
import org.limen.input.results.ResultTable;

/**
 * Groups rows that may stand anywhere, by sorting them on disk: by sample, to give each row its sample's lot; by lot,
 * to find each lot's first row; and by that first row, to restore the file's order. Names are sorted by
 * {@link Names#idKey}, so that those that differ only as typing does come together.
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
            RowPacker packer = new RowPacker(bySample, byLot);
            table.rows().read(packer);
            packer.releaseFollowers("");
            Set<String> inDoubt = assignLots(bySample, byLot, byFirstRow);
            PackedRow first = null;
            for (PackedRow row = byLot.next(); row != null; row = byLot.next()) {
                first = first != null && first.key().equals(row.key()) ? first : row;
                byFirstRow.add(row.under("", first.position(), row.lot()));
            }
            emit(byFirstRow, inDoubt, consumer);
        }
    }

    /** Returns the samples that stand in several lots and also have a row without one. */
    private static Set<String> assignLots(DiskSort bySample, DiskSort byLot, DiskSort byFirstRow) throws IOException {
        Set<String> inDoubt = new HashSet<>();
        SimilarSamples similar = null;
        for (PackedRow row = bySample.next(); row != null; row = bySample.next()) {
            similar = similar != null && similar.key.equals(row.key()) ? similar : new SimilarSamples(row);
            String lot = similar.lotOf(row);
            if (!lot.isEmpty()) {
                byLot.add(row.under(Names.idKey(lot), 0, lot));
            } else if (similar.inSeveralLots.contains(row.sample())) {
                inDoubt.add(row.sample());
                byFirstRow.add(row.under("", similar.firstWithoutLot(row), ""));
            } else if (!similar.anyLot.isEmpty()) {
                byLot.add(row.under(Names.idKey(similar.anyLot), 0, ""));
            } else {
                byFirstRow.add(row.under("", similar.firstWithoutLot(row), ""));
            }
        }
        return inDoubt;
    }

    private void emit(DiskSort byFirstRow, Set<String> inDoubt, Consumer<RowGroup> consumer) throws IOException {
        PackedRow row = byFirstRow.next();
        while (row != null) {
            RowGroup group = new RowGroup(table);
            long rank = row.rank();
            for (; row != null && row.rank() == rank; row = byFirstRow.next()) {
                RowGroup.GroupedRow grouped = new RowGroup.GroupedRow(
                        Row.fromBytes(row.payload()), row.sample(), row.lot(), inDoubt.contains(row.sample()));
                if (row.follower()) {
                    group.addFollower(grouped);
                } else {
                    group.add(grouped);
                }
            }
            consumer.accept(group);
        }
    }

    /** The lots of the samples that share a key. Their rows come with those that name a lot first. */
    private static final class SimilarSamples {
        private final String key;
        private final String anyLot;
        private final Map<String, String> lots = new HashMap<>();
        private final Set<String> inSeveralLots = new HashSet<>();
        private long firstWithoutLot = -1;

        SimilarSamples(PackedRow first) {
            this.key = first.key();
            this.anyLot = first.lot();
        }

        /** Returns the row's own lot, else the only one that its sample has, else empty. */
        String lotOf(PackedRow row) {
            if (row.lot().isEmpty()) {
                return inSeveralLots.contains(row.sample()) ? "" : lots.getOrDefault(row.sample(), "");
            }
            if (!lots.computeIfAbsent(row.sample(), absent -> row.lot()).equals(row.lot())) {
                inSeveralLots.add(row.sample());
            }
            return row.lot();
        }

        long firstWithoutLot(PackedRow row) {
            firstWithoutLot = firstWithoutLot < 0 ? row.position() : firstWithoutLot;
            return firstWithoutLot;
        }
    }

    /** Packs each row for the sorts. A row without a sample counts for the one above it. */
    private final class RowPacker implements Predicate<Row> {
        private final DiskSort bySample;
        private final DiskSort byLot;
        private String sample = "";
        private long position;
        private String lastLot = "";
        private String sampleThatNamedIt = "";
        private final List<PackedRow> followers = new ArrayList<>();

        RowPacker(DiskSort bySample, DiskSort byLot) {
            this.bySample = bySample;
            this.byLot = byLot;
        }

        @Override
        public boolean test(Row row) {
            sample = table.sample(row).isEmpty() ? sample : table.sample(row);
            String lot = table.lot(row);
            byte[] packed = row.toBytes();
            // Within a sample, the rows that name a lot come first.
            bySample.add(
                    new PackedRow(Names.idKey(sample), lot.isEmpty() ? 1 : 0, position, sample, lot, false, packed));
            if (!table.leavesLotBlank(row)) {
                releaseFollowers(Names.idKey(lot).equals(Names.idKey(lastLot)) ? lastLot : "");
                lastLot = lot;
                sampleThatNamedIt = sample;
            } else if (!lastLot.isEmpty()
                    && followers.size() < SubmittedGroup.MOST_FOLLOWERS
                    && !sample.equals(sampleThatNamedIt)) {
                followers.add(new PackedRow(Names.idKey(lastLot), 0, position, sample, "", true, packed));
            }
            position++;
            return true;
        }

        /** Hands on the rows since the last that named a lot, with the lot that encloses them, if any. */
        void releaseFollowers(String enclosingLot) {
            followers.forEach(row -> byLot.add(row.under(row.key(), 0, enclosingLot)));
            followers.clear();
        }
    }
}
