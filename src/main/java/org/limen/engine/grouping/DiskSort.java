package org.limen.engine.grouping;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.limen.input.files.Spool;
import org.limen.problem.ProblemException;

/** A merge sort of rows in bounded memory: add them all, then take them in order. */
final class DiskSort implements Closeable {

    private static final int BYTES_IN_MEMORY = 24 << 20;
    private static final int BYTES_PER_ITEM = 200;
    private static final Comparator<PackedRow> ORDER = Comparator.comparing(PackedRow::key)
            .thenComparingLong(PackedRow::rank)
            .thenComparingLong(PackedRow::position);

    private final int bytesInMemory;
    private final List<PackedRow> pending = new ArrayList<>();
    private final Map<Spool, Integer> runs = new LinkedHashMap<>();
    private long pendingBytes;
    private @Nullable PriorityQueue<Cursor> merge;

    /**
     * A packed row, ordered by its key, then its rank, then its position in the file.
     *
     * @param follower whether this is a copy of the row, for a lot that it may belong to
     */
    @SuppressWarnings("ArrayRecordComponent") // Items are never compared for equality.
    record PackedRow(
            String key, long rank, long position, String sample, String lot, boolean follower, byte[] payload) {

        PackedRow under(String newKey, long newRank, String newLot) {
            return new PackedRow(newKey, newRank, position, sample, newLot, follower, payload);
        }
    }

    /** The next item of a sorted run, and how many follow it. */
    private record Cursor(PackedRow item, Spool run, DataInputStream in, int left) {}

    DiskSort() {
        this(BYTES_IN_MEMORY);
    }

    DiskSort(int bytesInMemory) {
        this.bytesInMemory = bytesInMemory;
    }

    void add(PackedRow item) {
        pending.add(item);
        pendingBytes += BYTES_PER_ITEM + item.payload.length + 2L * (item.sample.length() + item.lot.length());
        if (pendingBytes >= bytesInMemory) {
            try {
                spill();
            } catch (IOException e) {
                throw ProblemException.of("the temporary folder", e);
            }
        }
    }

    /** Returns the next item in order, or null after the last. */
    @Nullable
    PackedRow next() throws IOException {
        if (merge == null) {
            spill();
            merge = new PriorityQueue<>(Comparator.comparing(Cursor::item, ORDER));
            for (Map.Entry<Spool, Integer> run : runs.entrySet()) {
                advance(merge, run.getKey(), new DataInputStream(run.getKey().read()), run.getValue());
            }
        }
        Cursor least = merge.poll();
        if (least == null) {
            return null;
        }
        advance(merge, least.run, least.in, least.left);
        return least.item;
    }

    private void spill() throws IOException {
        pending.sort(ORDER);
        Spool run = new Spool();
        runs.put(run, pending.size());
        for (PackedRow item : pending) {
            byte[][] parts = {
                item.key.getBytes(UTF_8), item.sample.getBytes(UTF_8), item.lot.getBytes(UTF_8), item.payload
            };
            int size = 2 * Long.BYTES + 1;
            for (byte[] part : parts) {
                size += Integer.BYTES + part.length;
            }
            ByteBuffer out = ByteBuffer.allocate(Integer.BYTES + size)
                    .putInt(size)
                    .putLong(item.rank)
                    .putLong(item.position)
                    .put((byte) (item.follower ? 1 : 0));
            for (byte[] part : parts) {
                out.putInt(part.length).put(part);
            }
            run.write(out.array());
        }
        pending.clear();
        pendingBytes = 0;
    }

    private static void advance(Queue<Cursor> merge, Spool run, DataInputStream in, int left) throws IOException {
        if (left == 0) {
            run.close();
            return;
        }
        byte[] packed = new byte[in.readInt()];
        in.readFully(packed);
        ByteBuffer parts = ByteBuffer.wrap(packed);
        long rank = parts.getLong();
        long position = parts.getLong();
        boolean follower = parts.get() == 1;

        merge.add(new Cursor(
                new PackedRow(text(parts), rank, position, text(parts), text(parts), follower, part(parts)),
                run,
                in,
                left - 1));
    }

    private static String text(ByteBuffer parts) {
        return new String(part(parts), UTF_8);
    }

    private static byte[] part(ByteBuffer parts) {
        byte[] part = new byte[parts.getInt()];
        parts.get(part);
        return part;
    }

    @Override
    public void close() throws IOException {
        for (Spool run : runs.keySet()) {
            run.close();
        }
    }
}
