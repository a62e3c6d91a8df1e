package org.limen.results;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a row says that cannot be misread, for reporting it whether or not it is decided. A blank cell is empty.
 *
 * @param reported the result as it was written
 * @param columns the columns that Limen does not read itself
 */
public record RowIdentity(
        int line,
        @Nullable LotId lot,
        SampleId sample,
        String analyte,
        String commodity,
        String reported,
        Map<String, String> columns) {}
