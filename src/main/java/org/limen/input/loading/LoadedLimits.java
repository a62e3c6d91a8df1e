package org.limen.input.loading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.LimitTable;

/**
 * A table of limits, with what is known of each of its files.
 *
 * @param files the files of limits, in the order in which they were read
 */
public record LoadedLimits(LimitTable table, List<LoadedFile> files) {

    /**
     * One file.
     *
     * @param layout the title of the layout that it was read by, if it has one
     * @param published the day on which it says that it was published, as YYYY-MM-DD
     */
    public record LoadedFile(
            String file, @Nullable String layout, @Nullable String published, int rows) {}
}
