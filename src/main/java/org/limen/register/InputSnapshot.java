package org.limen.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.limen.input.files.Source;

/** Keeps hold of each file that a run reads, so that what is stored is exactly what was decided. */
public final class InputSnapshot implements Function<String, Source> {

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
        large.forEach(Source::requireUnchanged);
        return files;
    }

    private Source hold(String name) {
        Source file = origin.apply(name).named(name);

        if (!file.isLarge()) {
            return Source.of(name, file.head(Integer.MAX_VALUE));
        }
        file.digest();
        large.add(file);
        return file;
    }
}
