package org.limen.engine.doubts;

import org.jspecify.annotations.Nullable;
import org.limen.domain.results.LotId;
import org.limen.domain.results.RowIdentity;
import org.limen.domain.results.SampleId;

/**
 * A result, sample or lot as the file has it, by which it is found again under another reading.
 *
 * @param sample missing for a lot
 * @param line a row's line; 0 for anything else, a computed sum included
 * @param analyte empty for a sample or a lot
 */
public record Topic(@Nullable LotId lot, @Nullable SampleId sample, int line, String analyte, String reported) {

    /** Returns the topic of a row, or of a sum that Limen computed. */
    public static Topic ofResult(RowIdentity row) {
        return new Topic(
                row.lot(), row.sample(), row.reported().isEmpty() ? 0 : row.line(), row.analyte(), row.reported());
    }

    /** Returns the topic of the sample that a row names. */
    public static Topic ofSample(RowIdentity row) {
        return ofResult(row).itsSample();
    }

    /** Returns the topic of a lot. */
    public static Topic ofLot(LotId lot) {
        return new Topic(lot, null, 0, "", "");
    }

    /** Returns this sum as another sample has it. */
    public Topic in(Topic other) {
        return new Topic(other.lot, other.sample, line, analyte, reported);
    }

    /** Tells whether this is a sum that Limen computed. */
    public boolean isSum() {
        return isResult() && reported.isEmpty();
    }

    boolean isResult() {
        return !analyte.isEmpty();
    }

    boolean isLot() {
        return sample == null;
    }

    Topic itsSample() {
        return new Topic(lot, sample, 0, "", "");
    }
}
