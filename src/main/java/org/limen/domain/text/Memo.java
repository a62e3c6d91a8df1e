package org.limen.domain.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers a function's answers, up to a bound, since a large file repeats the same few names. Thread-safe. */
public final class Memo<K, V> {

    private static final int MOST_ANSWERS = 10_000;

    private final Map<K, V> answers = new ConcurrentHashMap<>();
    private final Function<K, V> function;

    /** Wraps a function that always gives the same answer for the same key. */
    public Memo(Function<K, V> function) {
        this.function = function;
    }

    /** Returns the function's answer. */
    public V get(K key) {
        V answer = answers.get(key);
        if (answer == null) {
            answer = function.apply(key);
            if (answers.size() >= MOST_ANSWERS) {
                answers.clear();
            }
            answers.put(key, answer);
        }
        return answer;
    }

    /** Returns a supplier that asks another when it is first needed, and then remembers the answer. */
    public static <V> Supplier<V> once(Supplier<V> supplier) {
        AtomicReference<@Nullable V> known = new AtomicReference<>();
        return () -> {
            V answer = known.get();
            if (answer == null) {
                answer = supplier.get();
                known.set(answer);
            }
            return answer;
        };
    }
}
