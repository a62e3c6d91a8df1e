package org.limen.input.loading;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.limen.domain.text.Packer;
import org.limen.domain.text.Unpacker;
import org.limen.input.files.UserCache;

/**
 * What was made of tables, by a key that covers their content and how they are read. It is kept in this process while
 * memory allows, so that a server reads a table once, and in the user's cache if it was slow to make.
 */
final class TableCache<T> {
    private static final int MOST_IN_MEMORY = 32;
    private static final int MOST_FILES = 40;
    private final Map<String, SoftReference<T>> held = new ConcurrentHashMap<>();

    /** Returns what is held under a key, or else makes it; two threads do not both make the same. */
    T inMemory(String key, Supplier<T> making) {
        if (held.size() > MOST_IN_MEMORY) {
            held.clear();
        }
        List<T> found = new ArrayList<>(1);
        held.compute(key, (same, earlier) -> {
            T value = earlier == null ? null : earlier.get();
            found.add(value != null ? value : making.get());
            return new SoftReference<>(found.get(0));
        });
        return found.get(0);
    }

    /** Returns what the user's cache has under a key, or else makes it and keeps it there. */
    static <T> T onDisk(String key, Supplier<T> making, Function<Unpacker, T> unpack, BiConsumer<T, Packer> pack) {
        UserCache cache = new UserCache(UserCache.standardFolder(), "table", MOST_FILES);
        return cache.read(key, unpack).orElseGet(() -> {
            T made = making.get();
            cache.write(key, out -> pack.accept(made, out));
            return made;
        });
    }
}
