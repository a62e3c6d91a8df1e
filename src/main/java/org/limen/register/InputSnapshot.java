package org.limen.register;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.limen.io.files.Source;

/** Reads each of a run's files once into memory, so that what is stored is exactly what was decided. */
public final class InputSnapshot implements Function<String, Source> {

    private static final int MOST_MEBIBYTES = 64;

    private final Function<String, Source> origin;
    private final Map<String, byte[]> files = new TreeMap<>();

    /** Takes its files from the given place. */
    public InputSnapshot(Function<String, Source> origin) {
        this.origin = origin;
    }

    @Override
    public Source apply(String name) {
        return Source.of(
                name,
                files.computeIfAbsent(
                        name,
                        key -> origin.apply(key).bytes(MOST_MEBIBYTES, "split it, or decide it without a register")));
    }

    /** Returns the files that were read, by name. */
    public Map<String, byte[]> files() {
        return files;
    }
}
