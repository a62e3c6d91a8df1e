package org.limen.engine.grouping;

import java.util.Arrays;

/**
 * A set of names in at most 32 MiB. It never misses a name that was added. It may claim one that was not, when two
 * 64-bit hashes collide or the set is full, which only costs its user a sort.
 */
final class Fingerprints {

    private static final int MOST_SLOTS = 1 << 22;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private long[] slots = new long[1 << 8];
    private int size;

    /** Adds a name of some kind, and tells whether it is certainly new. */
    boolean add(char kind, String name) {
        if (contains(kind, name)) {
            return false;
        }
        long hash = hash(kind, name);
        slots[slot(hash)] = hash;
        size++;
        if (isFull() && slots.length < MOST_SLOTS) {
            long[] old = slots;
            slots = new long[2 * old.length];
            Arrays.stream(old).filter(kept -> kept != 0).forEach(kept -> slots[slot(kept)] = kept);
        }
        return true;
    }

    boolean contains(char kind, String name) {
        return isFull() || slots[slot(hash(kind, name))] != 0;
    }

    private boolean isFull() {
        return size >= slots.length / 4 * 3;
    }

    private int slot(long hash) {
        int slot = (int) (hash >>> Integer.SIZE) & (slots.length - 1);
        while (slots[slot] != 0 && slots[slot] != hash) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private static long hash(char kind, String name) {
        long hash = kind * MIXER;
        for (int i = 0; i < name.length(); i++) {
            hash = (Long.rotateLeft(hash, 27) ^ name.charAt(i)) * MIXER;
        }
        return hash | 1;
    }
}
