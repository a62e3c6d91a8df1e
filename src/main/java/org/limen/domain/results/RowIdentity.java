package org.limen.domain.results;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a row says that cannot be misread, for reporting it whether or not it is decided. A blank cell is empty.
 *
 * @param reported the result as it was written
 * @param columns the columns that Limen does not read itself
 * @param cellsForRules those that it does read and that the pack reads too, by the pack's name for them
 */
public record RowIdentity(
        int line,
        @Nullable LotId lot,
        SampleId sample,
        String analyte,
        String commodity,
        String reported,
        Map<String, String> columns,
        Map<String, String> cellsForRules) {

    /** Starts what stands as the reported result of a mean of replicates. */
    public static final String MEAN_OF = "mean of ";

    /** Stands as the source of the limit of each row that went into such a mean. */
    public static final String FOR_THE_MEAN = "the limit is for the mean";

    /** Returns the same row as if it had reported something else. */
    public RowIdentity reportedAs(String other) {
        return new RowIdentity(line, lot, sample, analyte, commodity, other, columns, cellsForRules);
    }

    /** Returns the same row as if it named a lot. */
    public RowIdentity inLot(LotId other) {
        return new RowIdentity(line, other, sample, analyte, commodity, reported, columns, cellsForRules);
    }

    /** Returns every cell that a rule may read. */
    public Map<String, String> cells() {
        if (cellsForRules.isEmpty()) {
            return columns;
        }
        Map<String, String> all = new LinkedHashMap<>(columns);
        all.putAll(cellsForRules);
        return all;
    }
}
