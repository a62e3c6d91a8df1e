package org.limen.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.limen.io.files.Source;

/** Keeps hold of each file that a run reads, so that what is stored is exactly what was decided. */
public final class InputSnapshot implements Function<String, Source> {
    private static final int MOST_BYTES_IN_MEMORY = 4 << 20;
    private final Function<String, Source> origin;
    private final Map<String, Source> files = new TreeMap<>();
    private final List<Source> large = new ArrayList<>();
    /** Takes its files from the given place. */
    public InputSnapshot(Function<String, Source> origin) {
        this.origin = origin;
    }

    @Override
    public Source apply(String name) {
        return files.computeIfAbsent(name, this::hold);
    }
    /** Returns the files that were read, by name, and refuses a large one that has changed since. */
    public Map<String, Source> files() {
        for (Source file : large) {
            if (!file.digest().equals(file.readDigest())) {
                throw StoredFiles.changed(file);
            }
        }
        return files;
    }

    private Source hold(String name) {
        Source file = origin.apply(name).named(name);
        byte[] start = file.head(MOST_BYTES_IN_MEMORY + 1);
        if (start.length <= MOST_BYTES_IN_MEMORY) {
            return Source.of(name, start);
        }
        file.digest();
        large.add(file);
        return file;
    }
}
